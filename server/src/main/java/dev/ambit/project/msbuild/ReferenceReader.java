package dev.ambit.project.msbuild;

import com.google.common.collect.ImmutableList;
import dev.ambit.project.Notice;
import dev.ambit.project.draft.Doubts.Gap;
import dev.ambit.project.draft.Draft;
import dev.ambit.project.draft.TargetFramework;
import dev.ambit.project.files.Disk;
import dev.ambit.project.files.Strings;
import dev.ambit.project.libraries.Frameworks;
import dev.ambit.project.msbuild.expression.Guess;
import dev.ambit.project.msbuild.expression.Properties;
import java.nio.file.Path;
import java.util.ArrayList;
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
        evaluation.doubts.add(Gap.GENERATORS);
      }
      if (item.get("referenceoutputassembly").equalsIgnoreCase("false")) {
        continue;
      }
      if (isReadable(item)) {
        links.add(
            new Draft.Link(
                item.path(),
                item.aliases(),
                !item.listsCompileAssets("privateassets"),
                item.file(),
                item.line()));
      } else {
        evaluation.doubts.add(Gap.REFERENCES);
      }
    }
    return links;
  }

  private boolean isReadable(Item project) {
    String name = project.name().plain();
    boolean exists = evaluation.disk.probe(project.path());
    if (!exists && project.isSure()) {
      evaluation.remarks.notice(
          project.file(),
          project.line(),
          Notice.Kind.MISSING_FILE,
          "The referenced project "
              + name
              + " does not exist, so uses of its types are not checked.");
      return false;
    }
    if (!exists || !Disk.has(project.path(), ".csproj") || isPublicized(project)) {
      evaluation.remarks.log(
          project.file(), project.line(), "the project " + name + " is not read");
      return false;
    }
    return true;
  }

  private boolean isPublicized(Item project) {
    for (String type : List.of("publicize", "ignoresaccesschecksto", "internalsassemblyname")) {
      for (Item item : items.of(type)) {
        if (Strings.before(item.name().plain(), ':').equalsIgnoreCase(Disk.stem(project.path()))) {
          return true;
        }
      }
    }
    return properties.isTrue("PublicizeAll") || project.get("publicize").equalsIgnoreCase("true");
  }

  Draft.Needs needs() {
    List<Item> packages = certainOrLikely("packagereference");
    for (Item global : certainOrLikely("globalpackagereference")) {
      packages.add(
          global.with(
              Map.of("privateassets", Guess.of("all"), "excludeassets", Guess.of("compile"))));
    }
    boolean publicized = false;
    for (Item item : packages) {
      String name = Strings.lower(item.name().plain());
      publicized |= name.contains("publicizer") || name.contains("ignoresaccesschecks");
      if (BuildSteps.grantsFriends(name)) {
        evaluation.doubts.add(Gap.FRIENDS);
      }
    }
    if (!items.of("comreference").isEmpty() || !items.of("sdkreference").isEmpty()) {
      evaluation.doubts.add(Gap.REFERENCES);
    }
    return new Draft.Needs(frameworks(), packages, assemblies(), assets(), publicized);
  }

  private Path assets() {
    String folder = properties.text("MSBuildProjectExtensionsPath");
    Path base = properties.projectFolder();
    if (properties.isTrue("UseArtifactsOutput") || !properties.text("ArtifactsPath").isEmpty()) {
      Path props = evaluation.disk.above(base, "Directory.Build.props");
      String root = properties.text("ArtifactsPath");
      root =
          root.isEmpty()
              ? Disk.text(props == null ? base : Disk.parent(props)) + "/artifacts"
              : root;
      folder = root + "/obj/" + Disk.stem(evaluation.project);
    }
    return evaluation.disk.locate(
        base, (folder.isEmpty() ? "obj" : folder) + "/project.assets.json");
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
      evaluation.doubts.add(Gap.REFERENCES, Gap.GENERATORS);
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
    return names;
  }

  private List<Item> certainOrLikely(String type) {
    List<Item> found = new ArrayList<>();
    for (Item item : items.of(type)) {
      if (!item.isSure()) {
        evaluation.doubts.add(Gap.REFERENCES, Gap.GENERATORS);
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
