package dev.ambit.project.csproj;

import com.google.common.collect.ImmutableList;
import dev.ambit.project.Cause;
import dev.ambit.project.Cause.Gap;
import dev.ambit.project.Notice;
import dev.ambit.project.draft.Draft;
import dev.ambit.project.draft.TargetFramework;
import dev.ambit.project.files.BrokenFileException;
import dev.ambit.project.files.Disk;
import dev.ambit.project.files.Strings;
import dev.ambit.project.files.Xml;
import dev.ambit.project.libraries.Frameworks;
import dev.ambit.project.libraries.KnownPackages;
import dev.ambit.project.msbuild.Evaluation;
import dev.ambit.project.msbuild.Item;
import dev.ambit.project.msbuild.Items;
import dev.ambit.project.msbuild.Sdks;
import dev.ambit.project.msbuild.Targets;
import dev.ambit.project.msbuild.expression.Guess;
import dev.ambit.project.msbuild.expression.Properties;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads a project's references to projects, packages, assemblies and frameworks. */
final class ReferenceReader {
  private static final List<String> IMPLICIT_ASSEMBLIES =
      List.of(
          "System",
          "System.Data",
          "System.Drawing",
          "System.Xml",
          "System.Runtime.Serialization",
          "System.Xml.Linq",
          "System.Numerics",
          "System.IO.Compression.FileSystem");
  private static final List<String> WPF_ASSEMBLIES =
      List.of("PresentationCore", "PresentationFramework", "WindowsBase", "System.Xaml");

  private final Evaluation evaluation;
  private final Properties properties;
  private final Items items;
  private final TargetFramework target;

  ReferenceReader(Evaluation evaluation, Items items, TargetFramework target) {
    this.evaluation = evaluation;
    this.properties = evaluation.properties;
    this.items = items;
    this.target = target;
  }

  List<Draft.Link> links() {
    List<Draft.Link> links = new ArrayList<>();
    for (Item item : certainOrLikely("projectreference")) {
      if (item.get("outputitemtype").equalsIgnoreCase("Analyzer")) {
        evaluation.doubts.add(Cause.Kind.GENERATOR, Disk.name(item.path()), Gap.GENERATORS);
      }
      if (item.get("referenceoutputassembly").equalsIgnoreCase("false")) {
        continue;
      }
      if (isReadable(item)) {
        links.add(link(item));
      }
    }
    return links;
  }

  static Draft.Link link(Item item) {
    Map<String, String> set = new LinkedHashMap<>();
    for (String key : List.of("globalpropertiestoremove", "undefineproperties")) {
      for (String name : Strings.split(item.get(key), ";")) {
        set.put(name, "");
      }
    }
    for (String key :
        List.of(
            "setconfiguration",
            "setplatform",
            "settargetframework",
            "properties",
            "additionalproperties")) {
      String name = "";
      for (String part :
          Strings.split(item.metadata().getOrDefault(key, Guess.EMPTY).text(), ";")) {
        // A part with no name of its own goes on the list before it.
        int equals = part.indexOf('=');
        name = equals > 0 ? Strings.before(part, '=') : name;
        set.put(name, equals > 0 ? part.substring(equals + 1).trim() : set.get(name) + ";" + part);
      }
    }
    set.remove("");
    return new Draft.Link(
        item.path(),
        item.aliases(),
        !item.listsCompileAssets("privateassets"),
        set,
        item.file(),
        item.line());
  }

  private boolean isReadable(Item project) {
    String name = project.name().plain();
    boolean exists = evaluation.disk.probe(project.path());
    if (exists && Disk.has(project.path(), ".csproj")) {
      return true;
    }
    evaluation.doubts.add(
        exists ? Cause.Kind.FOREIGN_PROJECT : Cause.Kind.MISSING_FILE,
        Disk.name(project.path()),
        Gap.REFERENCES);
    if (!exists && project.isSure()) {
      evaluation.remarks.notice(
          project.file(),
          project.line(),
          Notice.Kind.MISSING_FILE,
          "The referenced project "
              + name
              + " does not exist, so uses of its types are not checked.");
    } else {
      evaluation.remarks.log(
          project.file(), project.line(), "the project " + name + " is not read");
    }
    return false;
  }

  Draft.Needs needs() {
    List<Draft.PackageNeed> packages = new ArrayList<>();
    for (Item item : certainOrLikely("packagereference")) {
      boolean compiled =
          (item.get("includeassets").isEmpty() || item.listsCompileAssets("includeassets"))
              && !item.listsCompileAssets("excludeassets");
      packages.add(
          new Draft.PackageNeed(
              item.name().plain(), compiled, !item.listsCompileAssets("privateassets")));
    }
    for (Item item : certainOrLikely("globalpackagereference")) {
      packages.add(new Draft.PackageNeed(item.name().plain(), false, false));
    }
    List<String> names = oldStylePackages();
    for (Draft.PackageNeed need : packages) {
      names.add(need.name());
    }
    boolean publicizer = false;
    for (String name : names) {
      publicizer |= KnownPackages.publicizes(name);
      if (Targets.mentionsFriends(name)) {
        evaluation.doubts.add(Cause.Kind.GENERATOR, name, Gap.FRIENDS);
      }
    }
    for (String type : List.of("comreference", "sdkreference")) {
      for (Item item : items.of(type)) {
        evaluation.doubts.add(Cause.Kind.MISSING_LIBRARY, item.name().plain(), Gap.REFERENCES);
      }
    }
    return new Draft.Needs(frameworks(), packages, assemblies(), assets(), publicized(publicizer));
  }

  /** Those of {@code packages.config}. Their DLLs have hint paths, so only their names matter. */
  private List<String> oldStylePackages() {
    List<String> names = new ArrayList<>();
    for (String name :
        evaluation.sdks.isSdkStyle()
            ? List.<String>of()
            : List.of("packages.config", "packages." + Disk.stem(evaluation.project) + ".config")) {
      Path file = evaluation.disk.locate(properties.projectFolder(), name);
      try {
        for (Xml entry :
            evaluation.disk.probe(file)
                ? evaluation.disk.xml(file, "packages").children()
                : List.<Xml>of()) {
          names.add(entry.attribute("id"));
        }
      } catch (BrokenFileException e) {
        evaluation.remarks.broken(file, e);
      }
    }
    return names;
  }

  /** Where a publicizer is in use and nothing in sight says on what, it may be on every DLL. */
  private Draft.Publicized publicized(boolean publicizer) {
    Set<String> names = new HashSet<>();
    boolean all = properties.isTrue("PublicizeAll");
    for (String type : List.of("publicize", "ignoresaccesschecksto", "internalsassemblyname")) {
      for (Item item : items.of(type)) {
        all |= !item.name().isSure();
        // It may be a name, a name with a member after a colon, or a file.
        names.add(
            Strings.lower(
                Disk.has(item.path(), ".dll")
                    ? Disk.stem(item.path())
                    : Strings.before(item.name().plain(), ':')));
      }
    }
    names.addAll(Strings.split(Strings.lower(properties.text("InternalsAssemblyNames")), ";"));
    for (String type : List.of("reference", "projectreference", "packagereference")) {
      for (Item item : items.of(type)) {
        if (item.get("publicize").equalsIgnoreCase("true")) {
          // A package's DLLs may be named anyhow.
          publicizer = true;
          names.add(
              type.equals("packagereference")
                  ? ""
                  : Strings.lower(
                      type.equals("projectreference") || Disk.has(item.path(), ".dll")
                          ? Disk.stem(item.path())
                          : Strings.before(item.name().plain(), ',')));
          if (!item.get("hintpath").isEmpty()) {
            names.add(
                Strings.lower(
                    Disk.stem(
                        evaluation.disk.locate(properties.projectFolder(), item.get("hintpath")))));
          }
        }
      }
    }
    boolean unnamed = publicizer && (names.isEmpty() || names.contains(""));
    return all || unnamed || !names.isEmpty()
        ? new Draft.Publicized(names, all || unnamed, all)
        : Draft.Publicized.NONE;
  }

  private Path assets() {
    String folder = properties.text("MSBuildProjectExtensionsPath");
    String named = properties.text("ProjectAssetsFile");
    return evaluation.disk.locate(
        properties.projectFolder(),
        !named.isEmpty() ? named : (folder.isEmpty() ? "obj" : folder) + "/project.assets.json");
  }

  private Set<String> frameworks() {
    Set<String> frameworks = new LinkedHashSet<>();
    if (target.family() != TargetFramework.Family.CORE) {
      return frameworks;
    }
    if (evaluation.sdks.uses(Sdks.WEB)) {
      frameworks.add(Frameworks.ASP_NET);
    }
    if (properties.isTrue("UseWPF") || properties.isTrue("UseWindowsForms")) {
      frameworks.add(Frameworks.DESKTOP);
    }
    for (Item item : certainOrLikely("frameworkreference")) {
      String name = item.name().plain();
      frameworks.add(Strings.startsWith(name, Frameworks.DESKTOP) ? Frameworks.DESKTOP : name);
    }
    frameworks.remove(Frameworks.BASE);

    if (target.needsWorkload() || properties.isTrue("UseMaui")) {
      evaluation.remarks.log("the libraries of workloads, such as MAUI and Android, are not read");
      evaluation.doubts.add(
          Cause.Kind.MISSING_FRAMEWORK, target.moniker(), Gap.REFERENCES, Gap.GENERATORS);
    }
    return frameworks;
  }

  private List<Draft.Assembly> assemblies() {
    List<Draft.Assembly> assemblies = new ArrayList<>();
    for (String name : implicitAssemblies()) {
      assemblies.add(new Draft.Assembly(name, null, ImmutableList.of()));
    }
    for (Item item : certainOrLikely("reference")) {
      String hint = item.get("hintpath");
      if (Disk.has(item.path(), ".dll") && hint.isEmpty()) {
        assemblies.add(new Draft.Assembly(Disk.stem(item.path()), item.path(), item.aliases()));
      } else {
        Path path =
            hint.isEmpty() ? null : evaluation.disk.locate(properties.projectFolder(), hint);
        assemblies.add(
            new Draft.Assembly(Strings.before(item.name().plain(), ','), path, item.aliases()));
      }
    }
    return assemblies;
  }

  private List<String> implicitAssemblies() {
    if (target.family() != TargetFramework.Family.FRAMEWORK) {
      return List.of();
    }
    List<String> names = new ArrayList<>(List.of("mscorlib", "System.Core"));
    if (evaluation.sdks.isSdkStyle() && !properties.isTrue("DisableImplicitFrameworkReferences")) {
      names.addAll(IMPLICIT_ASSEMBLIES);
    }
    if (properties.isTrue("UseWPF")) {
      names.addAll(WPF_ASSEMBLIES);
    }
    if (properties.isTrue("UseWindowsForms")) {
      names.add("System.Windows.Forms");
    }
    return List.copyOf(names);
  }

  private List<Item> certainOrLikely(String type) {
    List<Item> found = new ArrayList<>();
    for (Item item : items.of(type)) {
      if (!item.isSure()) {
        evaluation.doubts.unevaluated(item.file(), Gap.REFERENCES, Gap.GENERATORS);
        evaluation.remarks.log(
            item.file(), item.line(), "could not work out this reference or its condition");
      }
      if (item.applies().holds()) {
        found.add(item);
      }
    }
    return found;
  }
}
