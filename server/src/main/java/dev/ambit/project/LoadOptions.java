package dev.ambit.project;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import dev.ambit.project.draft.TargetFramework;
import dev.ambit.project.files.Strings;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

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
    return with(copy -> copy.framework = framework);
  }

  public LoadOptions withConfiguration(String configuration) {
    return with(copy -> copy.configuration = configuration);
  }

  /** Each entry may be a list, such as {@code A;B}. */
  public LoadOptions withDefines(Collection<String> symbols) {
    return with(
        copy -> copy.defines = ImmutableSet.copyOf(Strings.words(String.join(";", symbols))));
  }

  public LoadOptions withExcludes(Collection<String> globs) {
    return with(copy -> copy.excludes = ImmutableList.copyOf(globs));
  }

  public LoadOptions withFrameworkDir(FrameworkDir frameworkDir) {
    return with(copy -> copy.frameworkDir = frameworkDir);
  }

  public LoadOptions withWorkingFolder(Path folder) {
    return with(copy -> copy.workingFolder = folder.toAbsolutePath().normalize());
  }

  public LoadOptions withEnvironment(Map<String, String> variables) {
    return with(copy -> copy.environment = Map.copyOf(variables));
  }

  public LoadOptions withWholeBuild() {
    return with(copy -> copy.wholeBuild = true);
  }

  public LoadOptions withoutWholeBuild() {
    return with(copy -> copy.wholeBuild = false);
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

  private LoadOptions with(Consumer<Copy> change) {
    Copy copy = new Copy();
    change.accept(copy);
    return new LoadOptions(
        copy.framework,
        copy.configuration,
        copy.defines,
        copy.excludes,
        copy.frameworkDir,
        copy.workingFolder,
        copy.environment,
        copy.wholeBuild);
  }

  private final class Copy {
    String framework = framework();
    String configuration = configuration();
    ImmutableSet<String> defines = defines();
    ImmutableList<String> excludes = excludes();
    FrameworkDir frameworkDir = frameworkDir();
    Path workingFolder = workingFolder();
    Map<String, String> environment = environment();
    boolean wholeBuild = wholeBuild();
  }
}
