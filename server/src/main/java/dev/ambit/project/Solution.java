package dev.ambit.project;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import dev.ambit.project.draft.Remarks;
import dev.ambit.project.draft.SourceRules;
import dev.ambit.project.files.Disk;
import dev.ambit.project.load.Discovery;
import dev.ambit.project.load.Exclusions;
import dev.ambit.project.load.ProjectLinker;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The immutable result of a load. Paths are absolute and normal. */
public final class Solution {
  private static final List<String> LAYOUT_FILES =
      List.of(
          ".csproj",
          ".projitems",
          ".props",
          ".targets",
          ".sln",
          ".slnx",
          ".asmdef",
          ".asmref",
          ".editorconfig",
          ".globalconfig");

  private final ImmutableList<Project> projects;
  private final Map<Path, Entry> entries = new LinkedHashMap<>();
  private final Map<Path, ImmutableList<Project>> owners = new HashMap<>();
  private final ImmutableSet<Path> reported;
  private final Set<Path> wholeProjects;
  private final List<Path> scopes;
  private final Exclusions exclusions;
  private final ImmutableList<Notice> notices;
  private final ImmutableList<String> log;
  private final ImmutableSet<Path> inputs;

  private record Entry(
      Project project, SourceRules rules, BuildSettings settings, @Nullable Path frameworkFolder) {}

  Solution(
      List<ProjectLinker.Linked> linked,
      Discovery.Request request,
      Exclusions exclusions,
      Remarks remarks,
      Set<Path> inputs) {
    ImmutableList.Builder<Project> ordered = ImmutableList.builder();
    for (ProjectLinker.Linked each : linked) {
      Project project = each.project();
      ordered.add(project);
      entries.put(
          project.file(),
          new Entry(
              project, each.draft().rules(), each.draft().settings(), each.frameworkFolder()));
      addOwner(project);
    }
    ImmutableSet.Builder<Path> files = ImmutableSet.builderWithExpectedSize(request.files().size());
    for (Path file : request.files()) {
      if (!exclusions.covers(file) && !exclusions.coversAll(projectsOf(file))) {
        files.add(file);
      }
    }
    ImmutableList.Builder<Notice> shown = ImmutableList.builder();
    for (Notice notice : remarks.notices()) {
      if (!exclusions.covers(notice.file())) {
        shown.add(notice);
      }
    }
    this.projects = ordered.build();
    this.reported = files.build();
    this.wholeProjects = request.wholeProjects();
    this.scopes = request.scopes();
    this.exclusions = exclusions;
    this.notices = shown.build();
    this.log = remarks.lines();
    this.inputs = ImmutableSet.copyOf(inputs);
  }

  private void addOwner(Project project) {
    ImmutableList<Project> alone = ImmutableList.of(project);
    for (Path file : project.sources()) {
      ImmutableList<Project> others = owners.putIfAbsent(file, alone);
      if (others != null) {
        List<Project> all = new ArrayList<>(others);
        all.add(nearness(project, file) > nearness(others.get(0), file) ? 0 : all.size(), project);
        owners.put(file, ImmutableList.copyOf(all));
      }
    }
  }

  private static int nearness(Project project, Path file) {
    Path folder = Disk.parent(project.file());
    if (project.kind() == Project.Kind.LOOSE) {
      return -1;
    }
    return file.startsWith(folder) ? folder.getNameCount() : 0;
  }

  /** Every project that was asked for or referred to, each after those that it refers to. */
  public ImmutableList<Project> projects() {
    return projects;
  }

  /** The project that a {@link Project#file} or a project reference names. */
  public Optional<Project> project(Path file) {
    Entry entry = entries.get(file);
    return entry == null ? Optional.empty() : Optional.of(entry.project());
  }

  /** The projects that compile a file. The one whose folder is nearest above it comes first. */
  public ImmutableList<Project> projectsOf(Path file) {
    return owners.getOrDefault(file, ImmutableList.of());
  }

  /** The projects that would compile a file if it were created. This does not touch the disk. */
  public ImmutableList<Project> projectsTaking(Path file) {
    ImmutableList.Builder<Project> taking = ImmutableList.builder();
    for (Entry entry : entries.values()) {
      if (entry.rules().takes(file)) {
        taking.add(entry.project());
      }
    }
    return taking.build();
  }

  /** The source files that were asked for and not excluded. The rest only declare things. */
  public ImmutableSet<Path> reportedFiles() {
    return reported;
  }

  /** Whether findings in a file are wanted. It may be one that was created since the load. */
  public boolean isReported(Path file) {
    if (owners.containsKey(file) || exclusions.covers(file)) {
      return reported.contains(file);
    }
    for (Project project : projectsTaking(file)) {
      if (wholeProjects.contains(project.file()) || isInScope(file)) {
        return true;
      }
    }
    return false;
  }

  /** Whether one of the user's exclude globs covers a file. */
  public boolean isExcluded(Path file) {
    return exclusions.covers(file);
  }

  private boolean isInScope(Path file) {
    for (Path scope : scopes) {
      if (file.startsWith(scope)) {
        return true;
      }
    }
    return false;
  }

  /** What kept code from being checked. */
  public ImmutableList<Notice> notices() {
    return notices;
  }

  /** The conditions and references that could not be worked out, each said once. */
  public ImmutableList<String> log() {
    return log;
  }

  /** Where a project's framework was found; empty where the built-in core library serves. */
  public Optional<Path> frameworkOf(Project project) {
    Entry entry = entries.get(project.file());
    return Optional.ofNullable(entry == null ? null : entry.frameworkFolder());
  }

  /** Every file that was read or looked for to make this, whether or not it exists. */
  public ImmutableSet<Path> inputs() {
    return inputs;
  }

  /** Whether the creation, change or deletion of a file calls for a new load. */
  public boolean dependsOn(Path file) {
    for (String extension : LAYOUT_FILES) {
      if (Disk.has(file, extension) && !Disk.name(file).contains(".nuget.g.")) {
        return true;
      }
    }
    return inputs.contains(file);
  }

  public BuildSettings settingsOf(Project project) {
    Entry entry = entries.get(project.file());
    return entry == null ? BuildSettings.NONE : entry.settings();
  }
}
