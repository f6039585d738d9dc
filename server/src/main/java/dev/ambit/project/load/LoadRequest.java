package dev.ambit.project.load;

import dev.ambit.project.Notice;
import dev.ambit.project.Project;
import dev.ambit.project.Unchecked;
import dev.ambit.project.draft.Draft;
import dev.ambit.project.draft.Remarks;
import dev.ambit.project.files.Disk;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What a load is asked for: the compilations to check, and the files to report on. */
public final class LoadRequest {
  /** Kinds of file that hold C# among other things. */
  private static final List<String> MARKUP =
      List.of(".razor", ".cshtml", ".aspx", ".ascx", ".master", ".ashx", ".asmx", ".cake");

  private final Map<Project.Id, Draft> roots = new LinkedHashMap<>();
  private final Set<Path> asked = new LinkedHashSet<>();
  private final List<Path> scopes = new ArrayList<>();
  private final Set<Path> wholeProjects = new HashSet<>();
  private final Set<Path> projectFolders = new LinkedHashSet<>();
  private final Map<Path, Unchecked> unchecked = new LinkedHashMap<>();

  LoadRequest() {}

  public Collection<Draft> roots() {
    return roots.values();
  }

  /** The source files that are asked for. */
  public Set<Path> files() {
    return asked;
  }

  /** The folders and source files that were named. */
  public List<Path> scopes() {
    return scopes;
  }

  /** The projects of which every file is asked for, and not just some. */
  public Set<Path> wholeProjects() {
    return wholeProjects;
  }

  public Collection<Unchecked> unchecked() {
    return unchecked.values();
  }

  void add(Draft draft) {
    roots.putIfAbsent(draft.project().id(), draft);
  }

  void addWhole(List<Draft> drafts) {
    for (Draft draft : drafts) {
      Project project = draft.project();
      add(draft);
      wholeProjects.add(project.file());
      asked.addAll(project.sources());
      if (project.kind() == Project.Kind.SDK || project.kind() == Project.Kind.LEGACY) {
        projectFolders.add(Disk.parent(project.file()));
      }
    }
  }

  /** Takes a project if it compiles any of these files, and asks for those. */
  void claim(List<Draft> drafts, Set<Path> files) {
    for (Draft draft : drafts) {
      for (Path file : draft.project().sources()) {
        if (files.contains(file)) {
          add(draft);
          asked.add(file);
        }
      }
    }
  }

  void skip(Path file, Unchecked.Reason reason) {
    unchecked.putIfAbsent(file, new Unchecked(file, reason));
  }

  /** Takes back what nobody should be told about, and notes what holds C# and is not checked. */
  void finish(Disk disk, Remarks remarks) {
    unchecked.keySet().removeAll(asked);
    Set<Path> folders = new LinkedHashSet<>(scopes);
    folders.addAll(projectFolders);
    Set<Path> named = new HashSet<>(scopes);
    for (Path folder : folders) {
      if (!asked.contains(folder) && !Disk.isUnder(named, folder) && Files.isDirectory(folder)) {
        survey(disk, folder, named.contains(folder), remarks);
      }
    }
    Set<Path> unsure = new LinkedHashSet<>();
    for (Draft draft : roots.values()) {
      asked.removeAll(draft.sources().borrowed());
      unsure.addAll(draft.sources().unsure());
    }
    for (Draft draft : unsure.isEmpty() ? List.<Draft>of() : roots.values()) {
      for (Path file : draft.project().sources()) {
        if (!draft.sources().unsure().contains(file)) {
          unsure.remove(file);
        }
      }
    }
    for (Path file : unsure) {
      if (asked.remove(file)) {
        skip(file, Unchecked.Reason.UNSURE);
      }
    }
  }

  /**
   * @param whole whether the folders of other projects within it are asked about too
   */
  private void survey(Disk disk, Path folder, boolean whole, Remarks remarks) {
    Set<Path> others = new HashSet<>();
    for (Path file : whole ? List.<Path>of() : disk.treeWithoutSources(folder)) {
      if (Disk.has(file, ".csproj") && !projectFolders.contains(file.getParent())) {
        others.add(Disk.parent(file));
      }
    }
    for (Path file : disk.tree(folder)) {
      if (asked.contains(file)) {
        continue;
      }
      boolean markup = false;
      for (String extension : MARKUP) {
        markup |= Disk.has(file, extension);
      }
      if ((markup || Disk.has(file, ".cs")) && !Disk.isUnder(others, file)) {
        skip(file, markup ? Unchecked.Reason.MARKUP : Unchecked.Reason.LEFT_OUT);
      }
    }
    for (Path closed : disk.unreadableIn(folder)) {
      if (!Disk.isUnder(others, closed)) {
        remarks.notice(
            closed,
            1,
            Notice.Kind.MISSING_FILE,
            "This folder cannot be read, so no file in it is checked.");
      }
    }
  }
}
