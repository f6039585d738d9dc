package dev.ambit.project.msbuild;

import dev.ambit.project.files.Disk;
import dev.ambit.project.files.Strings;
import dev.ambit.project.files.Xml;
import dev.ambit.project.msbuild.Placed.Stage;
import dev.ambit.project.msbuild.expression.BuildCondition;
import dev.ambit.project.msbuild.expression.Likelihood;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Works out which of a project's targets run before the compiler, and in what order. */
final class Schedule {
  /** The toolset's targets on the way to the compiler, in the order in which they start. */
  private static final List<String> BEFORE_COMPILER =
      Strings.words(
          Strings.lower(
              "_CheckForInvalidConfigurationAndPlatform BeforeBuild BuildOnlySettings GetFrameworkPaths GetReferenceAssemblyPaths"
                  + " AssignLinkMetadata PrepareForBuild PreBuildEvent BeforeResolveReferences AssignProjectConfiguration"
                  + " PrepareProjectReferences ResolvePackageAssets ResolvePackageDependenciesForBuild ResolveProjectReferences"
                  + " ResolveAssemblyReferences AfterResolveReferences ResolveReferences AssignTargetPaths PrepareResourceNames"
                  + " BeforeResGen CoreResGen AfterResGen ResGen PrepareResources ResolveKeySource FindReferenceAssembliesForReferences"
                  + " _GenerateCompileInputs GetAssemblyVersion GetAssemblyAttributes CreateGeneratedAssemblyInfoInputsCacheFile"
                  + " CoreGenerateAssemblyInfo GenerateAssemblyInfo GenerateGlobalUsings BeforeCompile _GenerateCompileDependencyCache"
                  + " GenerateMSBuildEditorConfigFile CoreCompile"));

  /** Targets that start after the compiler, for those that depend on it do too, or in no build. */
  private static final List<String> AFTER_COMPILER =
      Strings.words(
          Strings.lower(
              "Compile AfterCompile CoreBuild Build AfterBuild Rebuild AfterRebuild BeforeRebuild PostBuildEvent PrepareForRun"
                  + " CopyFilesToOutputDirectory GetCopyToOutputDirectoryItems GetTargetPath Clean BeforeClean AfterClean CoreClean Pack"
                  + " GenerateNuspec _GetPackageFiles Publish BeforePublish AfterPublish PrepareForPublish ComputeFilesToPublish"
                  + " ComputeResolvedFilesToPublishList VSTest Test Restore CollectPackageReferences DispatchToInnerBuilds"));

  /**
   * The properties by which a project puts a target among the toolset's, with the target that they
   * lead up to.
   */
  private static final List<String> HOOKS =
      Strings.words(
          "PrepareForBuildDependsOn prepareforbuild ResolveReferencesDependsOn resolvereferences"
              + " PrepareResourcesDependsOn prepareresources CoreCompileDependsOn corecompile");

  private static final int MAX_DEPTH = 100;

  private final Evaluation evaluation;
  private final Map<String, List<String>> before = new HashMap<>();
  private final Map<String, List<String>> after = new HashMap<>();
  private final Map<String, Stage> stages = new LinkedHashMap<>();
  private final Set<String> entered = new HashSet<>();
  private Stage stage = Stage.EARLY;

  private Schedule(Evaluation evaluation) {
    this.evaluation = evaluation;
  }

  /** Every target by its key, those that surely run before the compiler first and in order. */
  static Map<String, Stage> of(Evaluation evaluation) {
    return evaluation.targets.isEmpty() ? Map.of() : new Schedule(evaluation).walk();
  }

  private Map<String, Stage> walk() {
    for (Map.Entry<String, Placed> target : evaluation.targets.entrySet()) {
      hook(before, target.getValue().element().attribute("beforetargets"), target.getKey());
      hook(after, target.getValue().element().attribute("aftertargets"), target.getKey());
    }
    enterAll(names(String.join(";", evaluation.initialTargets)), 0);
    enterAhead("$(BuildDependsOn)", "corebuild");
    enterAhead("$(CompileDependsOn)", "corecompile");
    for (int i = 0; i < BEFORE_COMPILER.size() - 1; i++) {
      String name = BEFORE_COMPILER.get(i);
      enterHooked(name);
      enter(name, 0);
      // Those that hook BeforeCompile were declared before the SDK's own, which hook it too.
      stage = name.equals("beforecompile") ? Stage.LATE : stage;
    }
    enterHooked("corecompile");
    enterAll(before.getOrDefault("corecompile", List.of()), 0);
    stage = Stage.NEVER;
    enterAll(after.getOrDefault("corecompile", List.of()), 0);
    enterAll(AFTER_COMPILER, 0);
    for (String key : evaluation.targets.keySet()) {
      stages.putIfAbsent(key, Stage.UNKNOWN);
    }
    return stages;
  }

  /** Enters those of a list that stand before one of the toolset's. */
  private void enterAhead(String list, String toolsets) {
    List<String> names = names(list);
    enterAll(names.subList(0, Math.max(0, names.indexOf(toolsets))), 0);
  }

  private void enterHooked(String name) {
    int at = HOOKS.indexOf(name);
    if (at >= 0) {
      enterAll(names("$(" + HOOKS.get(at - 1) + ")"), 0);
    }
  }

  private void enterAll(List<String> names, int depth) {
    for (String name : names) {
      enter(name, depth + 1);
    }
  }

  private void enter(String name, int depth) {
    if (depth > MAX_DEPTH
        || (stage != Stage.NEVER && (AFTER_COMPILER.contains(name) || name.equals("corecompile")))
        || !entered.add(name)) {
      return;
    }
    Placed target = evaluation.targets.get(name);
    if (stage == Stage.NEVER && target != null && mayRunSooner(target)) {
      return;
    }
    // What a target under a condition depends on may not run, and is left as unknown.
    if (target != null && (stage == Stage.NEVER || surelyHolds(target))) {
      enterAll(names(target.element().attribute("dependsontargets")), depth);
    }
    enterAll(before.getOrDefault(name, List.of()), depth);
    // The SDK comes after the project, and replaces a target that is named like one of its own.
    if (target != null && !(evaluation.sdks.isSdkStyle() && BEFORE_COMPILER.contains(name))) {
      stages.put(name, stage);
      for (Xml task : surelyHolds(target) ? target.element().children() : List.<Xml>of()) {
        if (task.is("CallTarget") && task.attribute("condition").isEmpty()) {
          enterAll(names(task.attribute("targets")), depth);
        }
      }
    }
    enterAll(after.getOrDefault(name, List.of()), depth);
  }

  /** Whether it also hooks a target of the toolset or of a package, whose time is not known. */
  private boolean mayRunSooner(Placed target) {
    for (String name :
        names(
            target.element().attribute("beforetargets")
                + ";"
                + target.element().attribute("aftertargets"))) {
      if (!AFTER_COMPILER.contains(name)
          && !name.equals("corecompile")
          && !evaluation.targets.containsKey(name)) {
        return true;
      }
    }
    return false;
  }

  private boolean surelyHolds(Placed target) {
    return target.applies() == Likelihood.YES
        && BuildCondition.evaluate(
                target.element().attribute("condition"),
                evaluation.expander,
                evaluation.disk,
                Disk.parent(evaluation.project))
            == Likelihood.YES;
  }

  private void hook(Map<String, List<String>> hooks, String written, String target) {
    for (String name : names(written)) {
      hooks.putIfAbsent(name, new ArrayList<>());
      Objects.requireNonNull(hooks.get(name)).add(target);
    }
  }

  private List<String> names(String written) {
    return Strings.split(Strings.lower(evaluation.expander.expand(written).text()), ";");
  }
}
