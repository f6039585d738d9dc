package dev.ambit.workspace;

import com.google.common.collect.ImmutableList;
import dev.ambit.project.Project;
import java.nio.file.Path;

/** Variations on a project's description. */
final class Projects {
  private Projects() {}

  static Project withMissingSources(Project project) {
    Project.Gaps gaps = project.gaps();
    return with(
        project,
        project.sources(),
        new Project.Gaps(
            gaps.references(), true, gaps.friends(), gaps.generators(), gaps.defines()));
  }

  /** Whether the two differ at most in which files they list. */
  static boolean agree(Project a, Project b) {
    return with(a, b.sources(), a.gaps()).equals(b);
  }

  private static Project with(Project project, ImmutableList<Path> sources, Project.Gaps gaps) {
    return new Project(
        project.file(),
        project.kind(),
        project.assemblyName(),
        project.targetFramework(),
        project.languageVersion(),
        project.executable(),
        sources,
        project.defines(),
        project.usings(),
        project.projectReferences(),
        project.frameworkLibraries(),
        project.libraries(),
        project.friends(),
        project.noWarn(),
        project.markup(),
        gaps);
  }
}
