package dev.ambit.project.load;

import dev.ambit.project.LoadOptions;
import dev.ambit.project.Project;
import dev.ambit.project.draft.Draft;
import dev.ambit.project.files.Disk;
import dev.ambit.project.unity.UnityLayout;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds the projects that were not asked for, and that a change to the loaded ones could break. */
public final class WholeBuild {
  private final Disk disk;
  private final Catalog catalog;
  private final Discovery discovery;
  private final LoadOptions options;

  public WholeBuild(Disk disk, Catalog catalog, Discovery discovery, LoadOptions options) {
    this.disk = disk;
    this.catalog = catalog;
    this.discovery = discovery;
    this.options = options;
  }

  /**
   * Every target of the loaded projects, and of those around them that refer to one of them or
   * share a file with one.
   */
  public List<Draft> around(LoadRequest request, List<ProjectLinker.Linked> loaded) {
    Set<Path> reached = new HashSet<>();
    Set<Path> sources = new HashSet<>();
    Set<Path> projects = new LinkedHashSet<>();
    Set<Path> unityRoots = new LinkedHashSet<>();
    for (ProjectLinker.Linked each : loaded) {
      Path file = each.project().file();
      sources.addAll(each.project().sources());
      if (reached.add(disk.identity(file))) {
        Path root =
            each.project().kind() != Project.Kind.UNITY
                ? null
                : Disk.has(file, ".asmdef")
                    ? UnityLayout.rootOf(disk, Disk.parent(file))
                    : Disk.parent(file);
        if (root != null) {
          unityRoots.add(root);
        } else if (Disk.has(file, ".csproj")) {
          projects.add(file);
        }
      }
    }
    Set<Path> searched = new HashSet<>();
    for (Draft root : request.roots()) {
      search(Disk.parent(root.project().file()), searched, projects);
    }
    List<List<Draft>> candidates = new ArrayList<>();
    for (Path project : projects) {
      candidates.add(catalog.everyTarget(project));
    }
    for (Path root : unityRoots) {
      for (Draft draft : catalog.unity(root)) {
        candidates.add(List.of(draft));
      }
    }
    return related(candidates, reached, sources);
  }

  /** The nearest solution says which projects belong together; with none, the repository does. */
  private void search(Path start, Set<Path> searched, Set<Path> projects) {
    for (Path folder = start; folder != null && searched.add(folder); folder = folder.getParent()) {
      if (!disk.list(folder).solutions().isEmpty()) {
        projects.addAll(discovery.projectsAround(folder));
        return;
      }
      if (disk.list(folder).find(".git") != null
          || (folder.getParent() == null && start.startsWith(options.workingFolder()))) {
        for (Path file :
            disk.treeWithoutSources(
                folder.getParent() == null ? options.workingFolder() : folder)) {
          if (Disk.has(file, ".csproj")) {
            projects.add(file);
          }
        }
        return;
      }
    }
  }

  private List<Draft> related(List<List<Draft>> candidates, Set<Path> reached, Set<Path> sources) {
    Map<Path, List<List<Draft>>> referrers = new HashMap<>();
    Deque<List<Draft>> open = new ArrayDeque<>();
    for (List<Draft> project : candidates) {
      for (Draft draft : project) {
        for (Draft.Link link : draft.links()) {
          referrers
              .computeIfAbsent(disk.identity(link.project()), key -> new ArrayList<>())
              .add(project);
        }
        if (reached.contains(disk.identity(draft.project().file()))
            || !Collections.disjoint(sources, draft.project().sources())) {
          open.add(project);
        }
      }
    }
    List<Draft> related = new ArrayList<>();
    Set<Path> taken = new HashSet<>();
    while (!open.isEmpty()) {
      List<Draft> project = open.remove();
      Path file = disk.identity(project.getFirst().project().file());
      if (taken.add(file)) {
        related.addAll(project);
        open.addAll(referrers.getOrDefault(file, List.of()));
      }
    }
    return related;
  }
}
