package dev.ambit.project.msbuild;

import dev.ambit.project.Cause.Gap;
import dev.ambit.project.Cause.Kind;
import dev.ambit.project.Notice;
import dev.ambit.project.draft.Doubts;
import dev.ambit.project.draft.Remarks;
import dev.ambit.project.files.BrokenFileException;
import dev.ambit.project.files.Disk;
import dev.ambit.project.files.Glob;
import dev.ambit.project.files.Strings;
import dev.ambit.project.files.Xml;
import dev.ambit.project.libraries.KnownPackages;
import dev.ambit.project.msbuild.expression.BuildCondition;
import dev.ambit.project.msbuild.expression.Expander;
import dev.ambit.project.msbuild.expression.Guess;
import dev.ambit.project.msbuild.expression.Likelihood;
import dev.ambit.project.msbuild.expression.Properties;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * MSBuild's first pass over a project and its imports: it sets the properties, and gathers the item
 * elements for {@link Items} and the targets for {@link Targets}.
 */
public final class Evaluation {
  private static final int MAX_IMPORT_DEPTH = 50;
  private static final List<String> TELLING =
      List.of("DefineConstants", "AssemblyName", "TargetFramework");

  public final Disk disk;
  public final Path project;
  public final Properties properties;
  public final Expander expander;
  public final Doubts doubts = new Doubts();
  public final Remarks remarks = new Remarks();
  public final Sdks sdks;

  /** Every {@code ItemGroup} outside a target, in order. */
  final List<Placed> itemGroups = new ArrayList<>();

  final List<Placed> itemDefinitions = new ArrayList<>();
  final Map<String, Placed> targets = new LinkedHashMap<>();
  final List<String> initialTargets = new ArrayList<>();

  private final Map<String, Placed> assignments = new HashMap<>();
  private final Set<Path> imported = new HashSet<>();
  private final Set<Path> glanced = new HashSet<>();
  private int depth;
  private boolean inPackage;
  private boolean blind;

  private Evaluation(Disk disk, Path project, Properties properties) {
    this.disk = disk;
    this.project = project;
    this.properties = properties;
    this.expander = new Expander(disk, properties);
    this.sdks = new Sdks(this);
  }

  /**
   * Evaluates a project.
   *
   * @param implied stands for the project file, where a source file's directives make it
   */
  public static Evaluation of(
      Disk disk,
      Path project,
      @Nullable Xml implied,
      Map<String, String> environment,
      Map<String, Guess> globals) {
    Evaluation evaluation =
        new Evaluation(disk, project, new Properties(disk, project, environment, globals));
    evaluation.run(implied);
    return evaluation;
  }

  private void run(@Nullable Xml implied) {
    imported.add(disk.identity(project));
    try {
      document(implied != null ? implied : disk.xml(project, "Project"), project, Likelihood.YES);
    } catch (BrokenFileException e) {
      // Its files are still worth reading, as those of an ordinary project about which nothing is
      // sure.
      remarks.broken(project, e);
      sdks.importProps(Sdks.PLAIN, project, 1);
      loseSight(Kind.BROKEN_FILE, Disk.name(project));
      doubts.addDefines(Kind.BROKEN_FILE, Disk.name(project), Guess.UNKNOWN.doubts());
      sdks.importTargets(Sdks.PLAIN);
    }
    properties.nowReading(project);
  }

  /** Notes that a part of the build cannot be read, and may have done anything. */
  void loseSight(Kind kind, String subject) {
    if (inPackage) {
      // A package is no likelier to do anything else than one that is not restored.
      doubts.add(Kind.GENERATOR, subject, Gap.GENERATORS);
      return;
    }
    blind = true;
    properties.mayBeSet(List.of(""));
    doubts.add(kind, subject, Gap.REFERENCES, Gap.SOURCES, Gap.FRIENDS, Gap.GENERATORS);
  }

  /** Whether a part of the build could not be read. */
  public boolean isBlind() {
    return blind;
  }

  /** The element that last set a property, named in lower case. */
  public @Nullable Placed assignmentOf(String name) {
    return assignments.get(name);
  }

  void importFile(Path file, Likelihood applies) {
    if (depth >= MAX_IMPORT_DEPTH) {
      remarks.log(file, 1, "imports are nested too deeply to follow");
      loseSight(Kind.UNEVALUATED, Disk.name(file));
      return;
    }
    // A file that was only glanced at, under an unlikely condition, can still be imported for real.
    Path identity = disk.identity(file);
    if (imported.contains(identity)
        || !(applies.holds() ? imported : glanced).add(identity)
        || (inPackage && KnownPackages.changesNothing(Disk.stem(file)))) {
      return;
    }
    Path outer = properties.thisFile();
    boolean outerInPackage = inPackage;
    inPackage |= Disk.name(file).contains(".nuget.g.");
    depth++;
    try {
      document(disk.xml(file, "Project"), file, applies);
    } catch (BrokenFileException e) {
      remarks.broken(file, e);
      loseSight(Kind.BROKEN_FILE, Disk.name(file));
    }
    depth--;
    inPackage = outerInPackage;
    properties.nowReading(outer);
  }

  private void document(Xml root, Path file, Likelihood applies) {
    List<String> names = Strings.split(root.attribute("sdk"), ";");
    for (Xml child : root.children()) {
      if (child.is("Sdk")) {
        names.add(child.attribute("name"));
      }
    }
    for (String name : Strings.split(root.attribute("treataslocalproperty"), ";")) {
      properties.treatAsLocal(name);
    }
    initialTargets.add(root.attribute("initialtargets"));
    for (String name : names) {
      sdks.importProps(name, file, root.line());
    }
    properties.nowReading(file);
    children(root, file, applies);
    for (String name : names) {
      sdks.importTargets(name);
    }
  }

  private void children(Xml parent, Path file, Likelihood outer) {
    for (Xml child : parent.children()) {
      switch (Strings.lower(child.name())) {
        case "propertygroup" -> propertyGroup(child, file, outer.and(test(child, file)));
        case "itemgroup" -> itemGroups.add(place(child, outer, null));
        case "itemdefinitiongroup" -> itemDefinitions.add(place(child, outer, null));
        case "import" -> importElement(child, file, outer.and(test(child, file)));
        case "importgroup" -> branch(child, file, outer.and(test(child, file)), child);
        case "choose" -> choose(child, file, outer);
        case "target" -> target(child, outer);
        default -> {}
      }
    }
  }

  Placed place(Xml element, Likelihood applies, @Nullable Xml guard) {
    return new Placed(element, properties.now(), applies, guard, inPackage, null);
  }

  /** A later target of the same name takes the earlier one's place. */
  private void target(Xml target, Likelihood applies) {
    String name = Strings.lower(target.attribute("name").trim());
    if (applies.isSure()) {
      targets.remove(name);
    }
    targets.put(
        targets.containsKey(name) ? name + "/" + targets.size() : name,
        place(target, applies, null));
  }

  /** The items of a branch that is not taken are kept, to say why they do nothing. */
  private void branch(Xml element, Path file, Likelihood applies, Xml guard) {
    if (applies != Likelihood.NO) {
      children(element, file, applies);
      return;
    }
    for (Xml child : element.children()) {
      if (child.is("ItemGroup")) {
        itemGroups.add(place(child, applies, guard));
      }
    }
  }

  private void choose(Xml choose, Path file, Likelihood outer) {
    Likelihood open = outer;
    Xml taken = null;
    for (Xml option : choose.children()) {
      Likelihood chosen = test(option, project);
      branch(option, file, open.and(chosen), taken == null ? option : taken);
      open = open.and(chosen.not());
      taken = taken == null && chosen == Likelihood.YES ? option : taken;
    }
  }

  private void propertyGroup(Xml group, Path file, Likelihood outer) {
    if (outer == Likelihood.NO) {
      return;
    }
    for (Xml property : group.children()) {
      properties.nowAssigning(property.name());
      Likelihood applies = outer.and(test(property, project));
      if (applies != Likelihood.NO) {
        Guess value = expander.expand(property.text());
        boolean wasSure = properties.setting(property.name()).isSure();
        properties.assign(property.name(), value, applies);
        assignments.put(Strings.lower(property.name()), place(property, applies, null));
        if ((!applies.isSure() || (wasSure && !value.isSure()))
            && Strings.startsWithAny(property.name(), TELLING)) {
          remarks.log(
              file,
              property.line(),
              "could not work out <" + property.name() + "> or its condition");
        }
      }
    }
    properties.nowAssigning("");
  }

  private void importElement(Xml element, Path file, Likelihood applies) {
    if (applies == Likelihood.NO) {
      return;
    }
    Guess written = expander.expand(element.attribute("project"));
    String sdk = element.attribute("sdk");
    if (!sdk.isEmpty()) {
      if (applies.holds()) {
        sdks.importPart(sdk, written.plain(), file, element.line());
      }
      return;
    }
    if (written.plain().isEmpty() && !written.isSure()) {
      missingImport(element, file, applies.given(written));
    }
    for (String pattern : Strings.split(written.text(), ";")) {
      if (pattern.startsWith(Properties.TOOLSET)) {
        sdks.importFromToolset(pattern);
        continue;
      }
      Glob glob = Glob.parse(disk, Disk.parent(file), pattern);
      for (Path found : glob.spansTheDisk() ? List.<Path>of() : glob.expand(disk)) {
        if (!disk.probe(found)) {
          missingImport(element, file, applies.given(written));
          continue;
        }
        boolean outerInPackage = inPackage;
        inPackage |= isOldStylePackage(found);
        importFile(found, applies);
        inPackage = outerInPackage;
      }
    }
  }

  /**
   * With {@code packages.config}, a package lies in {@code packages/Name.1.0}, beside its archive.
   */
  private boolean isOldStylePackage(Path file) {
    for (Path folder = file.getParent(); folder != null; folder = folder.getParent()) {
      if (Disk.name(Disk.parent(folder)).equalsIgnoreCase("packages")) {
        return disk.list(folder).find(Disk.name(folder) + ".nupkg") != null;
      }
    }
    return false;
  }

  private void missingImport(Xml element, Path file, Likelihood applies) {
    if (!applies.holds()) {
      return;
    }
    String written = element.attribute("project");
    String lower = Strings.lower(written).replace('\\', '/');
    String name =
        written.substring(Math.max(written.lastIndexOf('/'), written.lastIndexOf('\\')) + 1);
    if (lower.contains("packages/") || lower.contains(".nuget/") || lower.contains(".paket/")) {
      remarks.log(file, element.line(), "the import " + written + " is not restored");
      doubts.add(Kind.UNRESTORED_PACKAGE, name, Gap.REFERENCES, Gap.GENERATORS);
      return;
    }
    if (applies.isSure() && !inPackage) {
      remarks.notice(
          file,
          element.line(),
          Notice.Kind.MISSING_FILE,
          "The imported file "
              + written
              + " does not exist, so what it might declare is not checked.");
    } else {
      remarks.log(file, element.line(), "could not find the import " + written);
    }
    loseSight(Kind.MISSING_FILE, name);
  }

  /** The element's condition, with {@code Exists} starting from the folder of that file. */
  private Likelihood test(Xml element, Path file) {
    String condition = element.attribute("condition");
    return condition.isEmpty()
        ? Likelihood.YES
        : BuildCondition.evaluate(condition, expander, disk, Disk.parent(file));
  }
}
