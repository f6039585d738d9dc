package dev.ambit.project;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import dev.ambit.project.Cause.Gap;
import dev.ambit.project.draft.Remarks;
import dev.ambit.project.draft.SourceRules;
import dev.ambit.project.draft.TargetFramework;
import dev.ambit.project.files.Disk;
import dev.ambit.project.load.Exclusions;
import dev.ambit.project.load.LoadRequest;
import dev.ambit.project.load.ProjectLinker;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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
          ".globalconfig",
          ".rsp");

  private final ImmutableList<Project> projects;
  private final Map<Project.Id, Entry> entries = new LinkedHashMap<>();
  private final Map<Path, List<Project>> targets = new LinkedHashMap<>();
  private final Map<Path, ImmutableList<Project>> owners = new HashMap<>();
  private final ImmutableSet<Path> reported;
  private final Set<Path> wholeProjects;
  private final List<Path> scopes;
  private final Exclusions exclusions;
  private final ImmutableList<Notice> notices;
  private final ImmutableList<String> log;
  private final ImmutableSet<Path> inputs;
  private final ImmutableList<Unchecked> unchecked;
  private final Map<Path, SourceHead> heads;
  private final Set<Path> packageFolders;
  private final Map<Path, List<Path>> names;

  private record Entry(
      Project project,
      SourceRules rules,
      BuildSettings settings,
      ImmutableList<Cause> causes,
      @Nullable Path frameworkFolder) {}

  Solution(
      List<ProjectLinker.Linked> linked,
      LoadRequest request,
      Exclusions exclusions,
      Remarks remarks,
      Disk disk,
      Map<Path, SourceHead> heads,
      Set<Path> packageFolders) {
    ImmutableList.Builder<Project> ordered = ImmutableList.builder();
    for (ProjectLinker.Linked each : linked) {
      Project project = each.project();
      ordered.add(project);
      entries.put(
          project.id(),
          new Entry(
              project,
              each.draft().sources().rules(),
              each.draft().settings(),
              each.causes(),
              each.frameworkFolder()));
      addTarget(project);
    }
    for (List<Project> compilations : targets.values()) {
      for (Project project : compilations) {
        addOwner(project);
      }
    }
    ImmutableList.Builder<Unchecked> skipped = ImmutableList.builder();
    for (Unchecked each : request.unchecked()) {
      if (!exclusions.covers(each.file()) && !isInExcludedProject(each.file(), exclusions)) {
        skipped.add(each);
      }
    }
    ImmutableSet.Builder<Path> files = ImmutableSet.builderWithExpectedSize(request.files().size());
    for (Path file : request.files()) {
      if (!exclusions.covers(file) && !exclusions.coversAll(projectsOf(file))) {
        files.add(file);
      }
    }
    ImmutableList.Builder<Notice> shown = ImmutableList.builder();
    for (Notice notice : remarks.notices()) {
      if (!exclusions.coversFileOrFolder(notice.file())) {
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
    this.inputs = ImmutableSet.copyOf(disk.inputs());
    this.names = disk.sameFiles(owners.keySet());
    this.unchecked = skipped.build();
    this.heads = heads;
    this.packageFolders = packageFolders;
  }

  private boolean isInExcludedProject(Path file, Exclusions exclusions) {
    for (Path project : exclusions.isEmpty() ? Set.<Path>of() : targets.keySet()) {
      if (file.startsWith(Disk.parent(project)) && exclusions.covers(project)) {
        return true;
      }
    }
    return false;
  }

  private void addTarget(Project project) {
    targets.putIfAbsent(project.file(), new ArrayList<>(1));
    List<Project> others = Objects.requireNonNull(targets.get(project.file()));
    int at = others.size();
    while (at > 0 && precedes(project, others.get(at - 1))) {
      at--;
    }
    others.add(at, project);
  }

  private static boolean precedes(Project project, Project other) {
    if (project.checked() != other.checked()) {
      return project.checked();
    }
    if (project.properties().isEmpty() != other.properties().isEmpty()) {
      return project.properties().isEmpty();
    }
    return TargetFramework.parse(project.targetFramework()).rank()
        > TargetFramework.parse(other.targetFramework()).rank();
  }

  /** Files that have had the same owners so far go on sharing one list. */
  private void addOwner(Project project) {
    ImmutableList<Project> alone = ImmutableList.of(project);
    ImmutableList<Project> before = alone;
    ImmutableList<Project> after = alone;
    int placed = -1;
    for (Path file : project.sources()) {
      ImmutableList<Project> others = owners.putIfAbsent(file, alone);
      if (others == null) {
        continue;
      }
      int at = 0;
      while (at < others.size() && others.get(at).file().equals(project.file())) {
        at++;
      }
      at =
          at > 0 || nearness(project, file) > nearness(others.getFirst(), file)
              ? at
              : others.size();
      if (at != placed || !isSameList(others, before)) {
        List<Project> all = new ArrayList<>(others);
        all.add(at, project);
        before = others;
        after = ImmutableList.copyOf(all);
        placed = at;
      }
      owners.put(file, after);
    }
  }

  @SuppressWarnings("ReferenceEquality") // Comparing the projects would cost more than a new list.
  private static boolean isSameList(ImmutableList<Project> left, ImmutableList<Project> right) {
    return left == right;
  }

  private static int nearness(Project project, Path file) {
    Path folder = Disk.parent(project.file());
    if (project.kind() == Project.Kind.LOOSE) {
      return -1;
    }
    return file.startsWith(folder) ? folder.getNameCount() : 0;
  }

  /** Every compilation that was asked for or referred to, each after those that it refers to. */
  public ImmutableList<Project> projects() {
    return projects;
  }

  /** The compilation that a {@link Project#id} or a project reference names. */
  public Optional<Project> project(Project.Id id) {
    Entry entry = entries.get(id);
    return entry == null ? Optional.empty() : Optional.of(entry.project());
  }

  /** The first of a project file's {@link #targetsOf targets}. */
  public Optional<Project> project(Path file) {
    return targets.containsKey(file) ? Optional.of(targetsOf(file).getFirst()) : Optional.empty();
  }

  /** The compilations of a project file: those that are checked first, and of those the newest. */
  public List<Project> targetsOf(Path file) {
    return Collections.unmodifiableList(targets.getOrDefault(file, List.of()));
  }

  /**
   * The compilations of a source file. Those of the project whose folder is nearest above it come
   * first, in the order of {@link #targetsOf}.
   */
  public ImmutableList<Project> projectsOf(Path file) {
    return owners.getOrDefault(file, ImmutableList.of());
  }

  /**
   * The paths by which projects reach one source file, in the same order whichever is asked about.
   */
  public List<Path> namesOf(Path file) {
    List<Path> all = names.get(file);
    return all == null ? List.of(file) : Collections.unmodifiableList(all);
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

  /**
   * The files that were asked about, hold C#, and are not checked. Excluded ones are not among
   * them.
   */
  public ImmutableList<Unchecked> unchecked() {
    return unchecked;
  }

  /** Why a compilation has {@link Project#gaps}, or may leave names unresolved. */
  public ImmutableList<Cause> causes(Project project) {
    Entry entry = entries.get(project.id());
    return entry == null
        ? ImmutableList.of(
            new Cause(
                Cause.Kind.NO_PROJECT,
                "",
                ImmutableSet.of(Gap.REFERENCES, Gap.SOURCES, Gap.GENERATORS)))
        : entry.causes();
  }

  /** The code page that the nearest project reads a source file in; 0 where it names none. */
  public int codePageOf(Path file) {
    List<Project> projects = projectsOf(file);
    return projects.isEmpty() ? 0 : settingsOf(projects.getFirst()).codePage();
  }

  /**
   * The start of a source file, where the load went by it. If it changes, a new load is called for.
   */
  public Optional<SourceHead> headOf(Path file) {
    return Optional.ofNullable(heads.get(file));
  }

  /**
   * Whether a file lies where NuGet or Unity keeps packages, so that an edit to it would not last.
   */
  public boolean isInPackageCache(Path file) {
    for (Path folder : packageFolders) {
      if (file.startsWith(folder)) {
        return true;
      }
    }
    return Disk.text(file).contains("/Library/PackageCache/");
  }

  /** The {@code .cs} files in a project's folder that it does not compile. This reads the disk. */
  public ImmutableList<Path> leftOutOf(Project project) {
    if (project.kind() != Project.Kind.SDK && project.kind() != Project.Kind.LEGACY) {
      return ImmutableList.of();
    }
    Path folder = Disk.parent(project.file());
    List<Path> tree = new Disk(Map.of()).tree(folder);
    Set<Path> others = new HashSet<>();
    for (Path file : tree) {
      if (Disk.has(file, ".csproj") && !folder.equals(file.getParent())) {
        others.add(Disk.parent(file));
      }
    }
    Set<Path> compiled = new HashSet<>(project.sources());
    ImmutableList.Builder<Path> leftOut = ImmutableList.builder();
    for (Path file : tree) {
      if (Disk.has(file, ".cs") && !compiled.contains(file) && !Disk.isUnder(others, file)) {
        leftOut.add(file);
      }
    }
    return leftOut.build();
  }

  /** The conditions and references that could not be worked out, each said once. */
  public ImmutableList<String> log() {
    return log;
  }

  /** Where a project's framework was found; empty where the built-in core library serves. */
  public Optional<Path> frameworkOf(Project project) {
    Entry entry = entries.get(project.id());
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
    Entry entry = entries.get(project.id());
    return entry == null ? BuildSettings.NONE : entry.settings();
  }
}
