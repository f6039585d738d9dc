package dev.ambit.project.msbuild;

import dev.ambit.project.Notice;
import dev.ambit.project.draft.Doubts;
import dev.ambit.project.draft.Doubts.Gap;
import dev.ambit.project.draft.Remarks;
import dev.ambit.project.files.BrokenFileException;
import dev.ambit.project.files.Disk;
import dev.ambit.project.files.Glob;
import dev.ambit.project.files.Strings;
import dev.ambit.project.files.Xml;
import dev.ambit.project.msbuild.expression.BuildCondition;
import dev.ambit.project.msbuild.expression.Expander;
import dev.ambit.project.msbuild.expression.Guess;
import dev.ambit.project.msbuild.expression.Likelihood;
import dev.ambit.project.msbuild.expression.Properties;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * MSBuild's first pass over a project and its imports: it sets the properties, and gathers the item
 * elements for {@link Items}. Targets are looked at, never run.
 */
final class Evaluation {
  private static final int MAX_IMPORT_DEPTH = 50;
  private static final List<String> TELLING =
      List.of("DefineConstants", "AssemblyName", "TargetFramework");

  final Disk disk;
  final Path project;
  final Properties properties;
  final Expander expander;
  final Doubts doubts = new Doubts();
  final Remarks remarks = new Remarks();
  final Sdks sdks;

  /** Every {@code ItemGroup}, in order. */
  final List<Placed> itemGroups = new ArrayList<>();

  final List<Placed> itemDefinitions = new ArrayList<>();

  private final Set<Path> imported = new HashSet<>();
  private final Set<Path> glanced = new HashSet<>();
  private int depth;

  /** An element, its file, and whether the conditions around it hold. */
  record Placed(Xml element, Path file, Likelihood applies) {}

  private Evaluation(Disk disk, Path project, Properties properties) {
    this.disk = disk;
    this.project = project;
    this.properties = properties;
    this.expander = new Expander(disk, properties);
    this.sdks = new Sdks(this);
  }

  static Evaluation of(
      Disk disk, Path project, Map<String, String> environment, Map<String, Guess> globals) {
    Evaluation evaluation =
        new Evaluation(disk, project, new Properties(disk, project, environment, globals));
    evaluation.run();
    return evaluation;
  }

  private void run() {
    imported.add(disk.identity(project));
    try {
      document(disk.xml(project, "Project"), project, Likelihood.YES);
    } catch (BrokenFileException e) {
      // Its files are still worth reading, as those of an ordinary project about which nothing is
      // sure.
      remarks.broken(project, e);
      sdks.importProps(Sdks.PLAIN, project, 1);
      loseSight();
      doubts.addDefines(Guess.UNKNOWN.doubts());
      sdks.importTargets(Sdks.PLAIN);
    }
  }

  /** Notes that a part of the build cannot be read, and may have done anything. */
  void loseSight() {
    properties.mayBeSet(List.of(""));
    doubts.add(Gap.values());
  }

  void importFile(Path file, Likelihood applies) {
    if (depth >= MAX_IMPORT_DEPTH) {
      remarks.log(file, 1, "imports are nested too deeply to follow");
      loseSight();
      return;
    }
    // A file that was only glanced at, under an unlikely condition, can still be imported for real.
    Path identity = disk.identity(file);
    if (imported.contains(identity) || !(applies.holds() ? imported : glanced).add(identity)) {
      return;
    }
    Path outer = properties.thisFile();
    depth++;
    try {
      document(disk.xml(file, "Project"), file, applies);
    } catch (BrokenFileException e) {
      remarks.broken(file, e);
      loseSight();
    }
    depth--;
    properties.nowReading(outer);
  }

  private void document(Xml root, Path file, Likelihood applies) {
    List<String> names = Strings.split(root.attribute("sdk"), ";");
    for (Xml child : root.children()) {
      if (child.is("Sdk")) {
        names.add(child.attribute("name"));
      }
    }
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
        case "itemgroup" -> itemGroups.add(new Placed(child, file, outer));
        case "itemdefinitiongroup" -> itemDefinitions.add(new Placed(child, file, outer));
        case "import" -> importElement(child, file, outer.and(test(child, file)));
        case "importgroup" -> branch(child, file, outer.and(test(child, file)));
        case "choose" -> choose(child, file, outer);
        case "target" -> target(child, file);
        default -> {}
      }
    }
  }

  private void target(Xml target, Path file) {
    Doubts changes = BuildSteps.changesOf(target);
    if (!changes.isEmpty()) {
      remarks.log(
          file,
          target.line(),
          "the target " + target.attribute("name") + " changes what is compiled, and is not run");
      doubts.addAll(changes);
    }
  }

  private void branch(Xml element, Path file, Likelihood applies) {
    if (applies != Likelihood.NO) {
      children(element, file, applies);
    }
  }

  private void choose(Xml choose, Path file, Likelihood outer) {
    Likelihood open = outer;
    for (Xml option : choose.children()) {
      Likelihood chosen = test(option, project);
      branch(option, file, open.and(chosen));
      open = open.and(chosen.not());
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
        if (disk.probe(found)) {
          importFile(found, applies);
        } else {
          missingImport(element, file, applies.given(written));
        }
      }
    }
  }

  private void missingImport(Xml element, Path file, Likelihood applies) {
    if (!applies.holds()) {
      return;
    }
    String written = element.attribute("project");
    String lower = Strings.lower(written).replace('\\', '/');
    if (lower.contains("packages/") || lower.contains(".nuget/") || lower.contains(".paket/")) {
      remarks.log(file, element.line(), "the import " + written + " is not restored");
      doubts.add(Gap.REFERENCES, Gap.GENERATORS);
      return;
    }
    if (applies.isSure()) {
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
    loseSight();
  }

  /** The element's condition, with {@code Exists} starting from the folder of that file. */
  Likelihood test(Xml element, Path file) {
    String condition = element.attribute("condition");
    return condition.isEmpty()
        ? Likelihood.YES
        : BuildCondition.evaluate(condition, expander, disk, Disk.parent(file));
  }
}
