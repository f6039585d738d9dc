package dev.ambit.project.load;

import dev.ambit.project.LoadOptions;
import dev.ambit.project.Project;
import dev.ambit.project.draft.Draft;
import dev.ambit.project.draft.Remarks;
import dev.ambit.project.draft.TargetFramework;
import dev.ambit.project.files.Disk;
import dev.ambit.project.msbuild.ProjectFile;
import dev.ambit.project.unity.UnityLayout;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The projects that one load has met, each under one path however many links lead to it. */
public final class Catalog {
  private final Disk disk;
  private final LoadOptions options;
  private final Map<String, String> environment;
  private final Map<Path, ProjectFile> files = new HashMap<>();
  private final Map<Path, Draft> chosen = new HashMap<>();
  private final Map<Path, List<Draft>> unityLayouts = new HashMap<>();

  public Catalog(Disk disk, LoadOptions options, Map<String, String> environment) {
    this.disk = disk;
    this.options = options;
    this.environment = environment;
  }

  /** A project as it would be checked. Nothing is settled by asking. */
  Draft peek(Path project) {
    return file(project).draft();
  }

  /** Settles which evaluation stands for a project. */
  void choose(Draft draft) {
    chosen.putIfAbsent(draft.project().file(), draft);
  }

  /** The one evaluation of a referenced project. If none is settled, its first referrer's is. */
  Draft referenced(Path project, TargetFramework consumer) {
    Draft known = chosen.get(project);
    if (known != null) {
      return known;
    }
    Draft draft = file(project).draftFor(consumer);
    choose(draft);
    return chosen.getOrDefault(draft.project().file(), draft);
  }

  /** What a build for that target would really see of a project. */
  Draft seenBy(Draft draft, TargetFramework consumer) {
    return draft.project().kind() == Project.Kind.SDK
        ? file(draft.project().file()).draftFor(consumer)
        : draft;
  }

  List<Draft> unity(Path root, Remarks remarks) {
    List<Draft> drafts = unityLayouts.get(root);
    if (drafts == null) {
      drafts = new UnityLayout(disk, root, options, remarks).drafts();
      unityLayouts.put(root, drafts);
      for (Draft draft : drafts) {
        choose(draft);
      }
    }
    return drafts;
  }

  private ProjectFile file(Path path) {
    Path identity = disk.identity(path);
    ProjectFile file = files.get(identity);
    if (file == null) {
      file = new ProjectFile(disk, path, options, environment);
      files.put(identity, file);
    }
    return file;
  }
}
