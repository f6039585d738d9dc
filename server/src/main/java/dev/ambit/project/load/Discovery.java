package dev.ambit.project.load;

import dev.ambit.project.BadPathException;
import dev.ambit.project.LoadOptions;
import dev.ambit.project.Notice;
import dev.ambit.project.draft.Draft;
import dev.ambit.project.draft.Remarks;
import dev.ambit.project.files.Disk;
import dev.ambit.project.unity.UnityLayout;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Turns the paths that were asked for into projects, and the files to report on. */
public final class Discovery {
  private final Disk disk;
  private final Catalog catalog;
  private final LoadOptions options;
  private final Remarks remarks;
  private final Map<Path, Draft> roots = new LinkedHashMap<>();
  private final Set<Path> asked = new LinkedHashSet<>();
  private final List<Path> scopes = new ArrayList<>();
  private final Set<Path> wholeProjects = new HashSet<>();

  /**
   * What to load.
   *
   * @param wholeProjects the projects of which every file is asked for, and not just some
   * @param scopes the folders and source files that were named
   */
  public record Request(
      List<Draft> roots, Set<Path> files, Set<Path> wholeProjects, List<Path> scopes) {}

  public Discovery(Disk disk, Catalog catalog, LoadOptions options, Remarks remarks) {
    this.disk = disk;
    this.catalog = catalog;
    this.options = options;
    this.remarks = remarks;
  }

  public Request discover(List<Path> paths) throws BadPathException {
    List<Path> folders = new ArrayList<>();
    List<Path> files = new ArrayList<>();
    for (Path given : paths) {
      Path path = locate(given);
      if (Files.isDirectory(path)) {
        folders.add(path);
      } else if (Disk.has(path, ".cs") || Disk.has(path, ".asmdef")) {
        files.add(path);
      } else if (Disk.has(path, ".shproj")) {
        folders.add(Disk.parent(path));
      } else if (Disk.has(path, ".csproj")) {
        addWhole(catalog.peek(path));
      } else if (SolutionFile.is(path)) {
        addProjects(SolutionFile.projects(disk, path, remarks));
      } else {
        throw new BadPathException(
            given, "is not a folder, a solution, a C# project or a .cs file");
      }
    }
    // Projects come first, so that a file which any of them links is not taken for a stray.
    for (Path folder : folders) {
      addProjects(ending(disk.tree(folder), ".csproj"));
    }
    Collections.sort(folders);
    for (Path folder : folders) {
      addFolder(folder);
    }
    for (Path file : files) {
      addFile(file);
    }
    return new Request(List.copyOf(roots.values()), asked, wholeProjects, scopes);
  }

  private Path locate(Path given) throws BadPathException {
    Path path = options.workingFolder().resolve(given).normalize();
    if (Files.exists(path)) {
      return path;
    }
    Path respelled = disk.locate(options.workingFolder(), given.toString());
    if (!disk.exists(respelled) || Files.isSymbolicLink(respelled)) {
      throw new BadPathException(given, "does not exist");
    }
    return respelled;
  }

  private void addProjects(List<Path> projects) {
    for (Path project : projects) {
      addWhole(catalog.peek(project));
    }
  }

  private void addWhole(Draft draft) {
    add(draft);
    wholeProjects.add(draft.project().file());
    asked.addAll(draft.project().sources());
  }

  private void add(Draft draft) {
    catalog.choose(draft);
    roots.putIfAbsent(draft.project().file(), draft);
  }

  private void addFolder(Path folder) {
    scopes.add(folder);
    Set<Path> owned = new HashSet<>();
    List<Path> unclaimed = new ArrayList<>();
    boolean holdsProjects = false;
    for (Path file : disk.tree(folder)) {
      if (Disk.has(file, ".cs")) {
        unclaimed.add(file);
      } else if (Disk.has(file, ".csproj") || Disk.has(file, ".projitems")) {
        owned.add(Disk.parent(file));
        holdsProjects |= Disk.has(file, ".csproj");
      }
    }
    if (!holdsProjects && !unclaimed.isEmpty()) {
      claimFromOutside(folder, unclaimed);
    }
    List<Path> strays = new ArrayList<>();
    for (Path file : unclaimed) {
      if (!asked.contains(file) && !isUnder(owned, file)) {
        strays.add(file);
      }
    }
    if (strays.isEmpty()) {
      return;
    }
    if (!isInProjectFolder(folder)) {
      addStrays(folder, withoutUnity(strays), strays.size() == unclaimed.size() && owned.isEmpty());
    } else if (holdsProjects) {
      claimFromOutside(folder, strays);
    } else if (strays.size() == unclaimed.size()) {
      leftOut(strays.get(0), "Nothing in " + Disk.name(folder) + " is checked");
    }
  }

  private void addStrays(Path folder, List<Path> files, boolean alone) {
    if (files.isEmpty()) {
      return;
    }
    if (alone) {
      for (Draft draft : LooseFiles.ofTree(folder, files, options)) {
        addWhole(draft);
      }
      return;
    }
    // Beside real projects, what is left over is scripts, samples and test data: never one program.
    for (Map.Entry<Path, List<Path>> group : byFolder(files).entrySet()) {
      addWhole(LooseFiles.ofFolder(group.getKey(), group.getValue(), options));
    }
  }

  private List<Path> withoutUnity(List<Path> files) {
    Set<Path> unityRoots = new LinkedHashSet<>();
    List<Path> rest = new ArrayList<>();
    for (Map.Entry<Path, List<Path>> group : byFolder(files).entrySet()) {
      Path root = UnityLayout.rootOf(disk, group.getKey());
      if (root != null) {
        unityRoots.add(root);
        continue;
      }
      for (Path file : group.getValue()) {
        if (!asked.contains(file)) {
          rest.add(file);
        }
      }
    }
    for (Path root : unityRoots) {
      for (Draft draft : catalog.unity(root, remarks)) {
        claim(draft, files);
      }
    }
    return rest;
  }

  private void addFile(Path file) {
    scopes.add(file);
    Path folder = Disk.parent(file);
    if (Disk.has(file, ".asmdef")) {
      addAssemblyDefinition(file);
      return;
    }
    if (!asked.contains(file)) {
      claimFromOutside(folder, List.of(file));
    }
    if (asked.contains(file)) {
      return;
    }
    if (!isInProjectFolder(folder) && !withoutUnity(List.of(file)).isEmpty()) {
      add(LooseFiles.ofFolder(folder, disk.list(folder).filesEnding(".cs"), options));
      asked.add(file);
    } else if (!asked.contains(file)) {
      leftOut(file, Disk.name(file) + " is not checked");
    }
  }

  private void leftOut(Path file, String consequence) {
    remarks.notice(
        file,
        1,
        Notice.Kind.NOT_IN_PROJECT,
        consequence + ": the project around it leaves it out.");
  }

  private void addAssemblyDefinition(Path file) {
    Path root = UnityLayout.rootOf(disk, Disk.parent(file));
    for (Draft draft : catalog.unity(root == null ? Disk.parent(file) : root, remarks)) {
      if (draft.project().file().equals(file)) {
        addWhole(draft);
      }
    }
  }

  /**
   * Looks above a folder for the projects that compile its files. Linked files, and those of a
   * shared project, are found through the nearest solution.
   */
  private void claimFromOutside(Path start, List<Path> files) {
    for (Draft draft : projectsAbove(start)) {
      claim(draft, files);
    }
    if (asked.containsAll(files)) {
      return;
    }
    List<Path> solutions = List.of();
    for (Path folder = start; folder != null && solutions.isEmpty(); folder = folder.getParent()) {
      solutions = SolutionFile.in(disk, folder);
    }
    for (Path solution : solutions) {
      for (Path project : SolutionFile.projects(disk, solution, new Remarks())) {
        claim(catalog.peek(project), files);
      }
    }
  }

  /** Loads a project if it compiles any of these files, and asks for those. */
  private void claim(Draft draft, List<Path> files) {
    Set<Path> sources = new HashSet<>(draft.project().sources());
    for (Path file : files) {
      if (sources.contains(file)) {
        add(draft);
        asked.add(file);
      }
    }
  }

  /** The projects of the nearest folder, at or above this one, that has any. */
  private List<Draft> projectsAbove(Path start) {
    List<Draft> drafts = new ArrayList<>();
    for (Path folder = start; folder != null && drafts.isEmpty(); folder = folder.getParent()) {
      for (Path project : disk.list(folder).filesEnding(".csproj")) {
        drafts.add(catalog.peek(project));
      }
    }
    return drafts;
  }

  private boolean isInProjectFolder(Path folder) {
    return !projectsAbove(folder).isEmpty();
  }

  private static boolean isUnder(Set<Path> folders, Path file) {
    for (Path folder = file.getParent(); folder != null; folder = folder.getParent()) {
      if (folders.contains(folder)) {
        return true;
      }
    }
    return false;
  }

  private static Map<Path, List<Path>> byFolder(List<Path> files) {
    Map<Path, List<Path>> groups = new LinkedHashMap<>();
    for (Path file : files) {
      groups.computeIfAbsent(Disk.parent(file), key -> new ArrayList<>()).add(file);
    }
    return groups;
  }

  private static List<Path> ending(List<Path> files, String extension) {
    List<Path> found = new ArrayList<>();
    for (Path file : files) {
      if (Disk.has(file, extension)) {
        found.add(file);
      }
    }
    return found;
  }
}
