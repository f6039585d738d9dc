package dev.ambit.cli;

import dev.ambit.fixes.disk.Boundary;
import dev.ambit.project.BadPathException;
import dev.ambit.project.LoadOptions;
import dev.ambit.project.Project;
import dev.ambit.project.ProjectLoader;
import dev.ambit.project.Solution;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Finds the projects that a fix could break, although the user did not name them. */
final class WholeSolution {
  private WholeSolution() {}

  /**
   * The other projects of the repository that share a file with a loaded one, or refer to one that
   * is loaded or does. A solution that was named is whole already.
   */
  static List<Path> restOf(Solution loaded, List<Path> named, LoadOptions options)
      throws BadPathException {
    List<Path> repositories =
        named.stream()
            .filter(path -> !path.toString().matches("(?i).*\\.slnx?"))
            .map(path -> Boundary.repositoryOf(path, options.workingFolder()))
            .filter(root -> named.stream().noneMatch(path -> isAt(path, root, options)))
            .distinct()
            .toList();
    if (repositories.isEmpty()) {
      return List.of();
    }
    List<Project> all = ProjectLoader.load(repositories, options, Map.of()).projects();
    Set<Path> editable = new HashSet<>();
    for (Project project : all) {
      if (project.sources().stream().anyMatch(file -> !loaded.projectsOf(file).isEmpty())) {
        editable.add(project.file());
      }
    }
    List<Path> rest = new ArrayList<>();
    for (Project project : all) {
      boolean affected =
          editable.contains(project.file())
              || project.projectReferences().stream()
                  .anyMatch(reference -> editable.contains(reference.path()));
      if (affected && isElsewhere(project, loaded)) {
        // An assembly that Unity predefines has no file, and is found from its root.
        Path file = project.file();
        rest.add(Files.exists(file) ? file : Objects.requireNonNull(file.getParent()));
      }
    }
    return rest.stream().distinct().toList();
  }

  private static boolean isAt(Path named, Path folder, LoadOptions options) {
    return options.workingFolder().resolve(named).normalize().equals(folder);
  }

  /**
   * Loose files are grouped by what was named, so the same ones may come out as another project.
   */
  private static boolean isElsewhere(Project project, Solution loaded) {
    return loaded.project(project.file()).isEmpty()
        && (project.kind() != Project.Kind.LOOSE || !project.projectReferences().isEmpty());
  }
}
