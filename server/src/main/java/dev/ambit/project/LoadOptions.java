package dev.ambit.project;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import dev.ambit.project.draft.TargetFramework;
import dev.ambit.project.files.Strings;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;

/**
 * The user's choices about how projects are read.
 *
 * @param framework the one target to check multi-targeted projects for; empty for all
 * @param configuration empty for the build's own, which is Debug unless a response file says
 *     otherwise
 * @param defines more preprocessor symbols, for every project
 * @param excludes globs for files and folders that are read but not reported on
 * @param workingFolder where relative paths and excludes start from
 * @param environment the variables that project files see, and by which frameworks are found
 * @param wholeBuild whether to load, and not report on, the other projects around the paths that a
 *     change to those could break
 */
public record LoadOptions(
    String framework,
    String configuration,
    ImmutableSet<String> defines,
    ImmutableList<String> excludes,
    FrameworkDir frameworkDir,
    Path workingFolder,
    Map<String, String> environment,
    boolean wholeBuild) {

  /** Every target, the build's own configuration, and whatever framework is installed. */
  public static LoadOptions defaults() {
    return new LoadOptions(
        "",
        "",
        ImmutableSet.of(),
        ImmutableList.of(),
        FrameworkDir.AUTO,
        Path.of("").toAbsolutePath(),
        System.getenv(),
        false);
  }

  /**
   * Whether the framework, if one is given, is neither a .NET target nor one that a project of the
   * solution names.
   */
  public boolean namesNoFramework(Solution solution) {
    if (framework.isEmpty()
        || TargetFramework.parse(framework).family() != TargetFramework.Family.OTHER) {
      return false;
    }
    for (Project project : solution.projects()) {
      if (project.kind() != Project.Kind.LOOSE
          && project.targetFramework().equalsIgnoreCase(framework)) {
        return false;
      }
    }
    return true;
  }

  public LoadOptions withFramework(String framework) {
    return new LoadOptions(
        framework,
        configuration,
        defines,
        excludes,
        frameworkDir,
        workingFolder,
        environment,
        wholeBuild);
  }

  public LoadOptions withConfiguration(String configuration) {
    return new LoadOptions(
        framework,
        configuration,
        defines,
        excludes,
        frameworkDir,
        workingFolder,
        environment,
        wholeBuild);
  }

  /** Each entry may be a list, such as {@code A;B}. */
  public LoadOptions withDefines(Collection<String> symbols) {
    return new LoadOptions(
        framework,
        configuration,
        ImmutableSet.copyOf(Strings.words(String.join(";", symbols))),
        excludes,
        frameworkDir,
        workingFolder,
        environment,
        wholeBuild);
  }

  public LoadOptions withExcludes(Collection<String> globs) {
    return new LoadOptions(
        framework,
        configuration,
        defines,
        ImmutableList.copyOf(globs),
        frameworkDir,
        workingFolder,
        environment,
        wholeBuild);
  }

  public LoadOptions withFrameworkDir(FrameworkDir frameworkDir) {
    return new LoadOptions(
        framework,
        configuration,
        defines,
        excludes,
        frameworkDir,
        workingFolder,
        environment,
        wholeBuild);
  }

  public LoadOptions withWorkingFolder(Path folder) {
    return new LoadOptions(
        framework,
        configuration,
        defines,
        excludes,
        frameworkDir,
        folder.toAbsolutePath().normalize(),
        environment,
        wholeBuild);
  }

  public LoadOptions withEnvironment(Map<String, String> variables) {
    return new LoadOptions(
        framework,
        configuration,
        defines,
        excludes,
        frameworkDir,
        workingFolder,
        Map.copyOf(variables),
        wholeBuild);
  }

  public LoadOptions withWholeBuild() {
    return new LoadOptions(
        framework,
        configuration,
        defines,
        excludes,
        frameworkDir,
        workingFolder,
        environment,
        true);
  }

  public LoadOptions withoutWholeBuild() {
    return new LoadOptions(
        framework,
        configuration,
        defines,
        excludes,
        frameworkDir,
        workingFolder,
        environment,
        false);
  }

  /** The configuration for code that has no build files to choose one. */
  public String configurationOrDebug() {
    return configuration.isEmpty() ? "Debug" : configuration;
  }

  /** Leaves out the environment, which may hold secrets. */
  @Override
  public String toString() {
    return "LoadOptions"
        + List.of(framework, configuration, defines, excludes, frameworkDir, workingFolder);
  }
}
