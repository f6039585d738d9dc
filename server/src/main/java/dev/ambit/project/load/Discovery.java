package dev.ambit.project.load;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.ambit.project.BadPathException;
import dev.ambit.project.LoadOptions;
import dev.ambit.project.Notice;
import dev.ambit.project.Unchecked;
import dev.ambit.project.draft.Draft;
import dev.ambit.project.draft.Remarks;
import dev.ambit.project.files.Disk;
import dev.ambit.project.files.Strings;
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
  private final Programs programs;
  private final LoadOptions options;
  private final Remarks remarks;
  private final LoadRequest request = new LoadRequest();
  private final Set<Path> asked = request.files();
  private final Set<String> traversed = new HashSet<>();

  public Discovery(
      Disk disk, Catalog catalog, Programs programs, LoadOptions options, Remarks remarks) {
    this.disk = disk;
    this.catalog = catalog;
    this.programs = programs;
    this.options = options;
    this.remarks = remarks;
  }

  public LoadRequest discover(List<Path> paths) throws BadPathException {
    List<Path> folders = new ArrayList<>();
    List<Path> files = new ArrayList<>();
    for (Path given : paths) {
      Path path = locate(given);
      if (Files.isDirectory(path)) {
        folders.add(path);
      } else if (Disk.has(path, ".cs")
          || Disk.has(path, ".csx")
          || Disk.isMarkup(path)
          || Disk.has(path, ".asmdef")) {
        files.add(path);
      } else if (Disk.has(path, ".shproj")) {
        folders.add(Disk.parent(path));
      } else if (isBuildable(path)) {
        build(path, catalog.usual(path));
      } else {
        throw new BadPathException(
            given, "is not a folder, a solution, a C# project or a .cs file");
      }
    }
    // Projects come first, so that a file which any of them links is not taken for a stray.
    for (Path folder : folders) {
      List<Path> solutions = disk.list(folder).solutions();
      if (solutions.size() == 1) {
        configure(solutions.getFirst(), catalog.response(folder), new Remarks());
      }
      for (Path file : disk.treeWithoutSources(folder)) {
        if (Disk.has(file, ".csproj") && !catalog.isUnitys(file)) {
          request.addWhole(catalog.asked(file));
        }
      }
    }
    Collections.sort(folders);
    for (Path folder : folders) {
      addFolder(folder);
    }
    for (Path file : files) {
      addFile(file);
    }
    request.finish(disk, remarks);
    return request;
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

  private static boolean isBuildable(Path file) {
    return Disk.has(file, ".csproj") || Disk.has(file, ".proj") || SolutionFile.is(file);
  }

  /** Asks for what building a project, a solution or a traversal would compile. */
  private void build(Path file, Map<String, String> globals) {
    if (!traversed.add(disk.identity(file) + "" + globals)) {
      return;
    }
    if (SolutionFile.is(file)) {
      for (SolutionFile.Entry entry : configure(file, globals, remarks)) {
        List<Draft> drafts = catalog.asked(entry.project());
        if (entry.built()) {
          request.addWhole(drafts);
          continue;
        }
        for (Draft draft : drafts) {
          for (Path source : draft.project().sources()) {
            request.skip(source, Unchecked.Reason.NOT_BUILT);
          }
        }
      }
    } else if (Disk.has(file, ".csproj") && !catalog.file(file, globals).isTraversal()) {
      catalog.configure(file, Map.of(), globals);
      request.addWhole(catalog.asked(file, globals));
    } else {
      List<Draft.Link> listed = catalog.file(file, globals).listed(remarks);
      if (listed.isEmpty()) {
        remarks.notice(
            file,
            1,
            Notice.Kind.NOT_IN_PROJECT,
            Disk.name(file) + " lists no projects, so nothing is checked for it.");
      }
      for (Draft.Link link : listed) {
        if (isBuildable(link.project())) {
          catalog.configure(link.project(), Map.of(), globals);
          build(link.project(), Catalog.with(globals, link.set()));
        }
      }
    }
  }

  /** Tells the catalog how a solution builds its projects. */
  @CanIgnoreReturnValue
  private List<SolutionFile.Entry> configure(
      Path solution, Map<String, String> globals, Remarks said) {
    List<SolutionFile.Entry> entries =
        SolutionFile.entries(
            disk,
            solution,
            Strings.unescape(
                globals.getOrDefault(
                    "Configuration", Strings.escape(options.configurationOrDebug()))),
            globals.getOrDefault("Platform", ""),
            said);
    Map<String, String> others = Catalog.with(globals, Map.of("Configuration", "", "Platform", ""));
    for (SolutionFile.Entry entry : entries) {
      catalog.configure(entry.project(), entry.configuration(), others);
    }
    return entries;
  }

  private void addFolder(Path folder) {
    request.scopes().add(folder);
    Set<Path> owned = new HashSet<>();
    List<Path> scripts = new ArrayList<>();
    boolean holdsProjects = false;
    for (Path file : disk.treeWithoutSources(folder)) {
      if (Disk.has(file, ".csx")) {
        scripts.add(file);
      } else if (Disk.has(file, ".projitems")
          || (Disk.has(file, ".csproj") && !catalog.isUnitys(file))) {
        owned.add(Disk.parent(file));
        holdsProjects |= Disk.has(file, ".csproj");
      }
    }
    request.addWhole(programs.scripts(scripts));
    List<Path> sources = new ArrayList<>();
    List<Path> markup = new ArrayList<>();
    for (Path file : disk.tree(folder)) {
      if (Disk.has(file, ".cs")) {
        sources.add(file);
      } else if (!holdsProjects && Disk.isMarkup(file)) {
        markup.add(file);
      }
    }
    if (!markup.isEmpty()) {
      claimFromOutside(folder, markup);
    }
    if (!holdsProjects && !sources.isEmpty()) {
      claimFromOutside(folder, sources);
    }
    boolean inProject = !projectsAbove(folder).isEmpty();
    List<Path> unclaimed = unasked(sources);
    List<Path> between = new ArrayList<>();
    for (Path file : inProject && holdsProjects ? unclaimed : List.<Path>of()) {
      if (!Disk.isUnder(owned, file)) {
        between.add(file);
      }
    }
    if (!between.isEmpty()) {
      claimFromOutside(folder, between);
    }
    List<Path> strays = new ArrayList<>();
    for (Path file : unasked(unclaimed)) {
      if (!inProject && !Disk.isUnder(owned, file)) {
        strays.add(file);
      } else if (programs.saysItStandsAlone(file)) {
        request.addWhole(programs.fileBased(file));
      }
    }
    if (inProject
        && !holdsProjects
        && !sources.isEmpty()
        && unasked(sources).size() == sources.size()) {
      leftOut(sources.getFirst(), "Nothing in " + Disk.name(folder) + " is checked");
    }
    addStrays(folder, withoutUnity(strays), strays.size() == sources.size() && owned.isEmpty());
  }

  private List<Path> unasked(List<Path> files) {
    List<Path> rest = new ArrayList<>();
    for (Path file : files) {
      if (!asked.contains(file)) {
        rest.add(file);
      }
    }
    return rest;
  }

  private void addStrays(Path folder, List<Path> strays, boolean alone) {
    for (Path file : strays) {
      if (programs.standsAlone(file)) {
        request.addWhole(programs.fileBased(file));
      }
    }
    List<Path> files = unasked(strays);
    if (alone && !files.isEmpty()) {
      request.addWhole(LooseFiles.ofTree(folder, files, files.size() < strays.size(), options));
      return;
    }
    // Beside real projects, what is left over is scripts, samples and test data: never one program.
    for (Map.Entry<Path, List<Path>> group : byFolder(files).entrySet()) {
      request.addWhole(List.of(LooseFiles.ofFolder(group.getKey(), group.getValue(), options)));
    }
  }

  private List<Path> withoutUnity(List<Path> files) {
    Set<Path> unityRoots = new LinkedHashSet<>();
    List<Path> rest = new ArrayList<>();
    for (Map.Entry<Path, List<Path>> group : byFolder(files).entrySet()) {
      Path root = UnityLayout.rootOf(disk, group.getKey());
      if (root == null) {
        rest.addAll(group.getValue());
      } else {
        unityRoots.add(root);
      }
    }
    for (Path root : unityRoots) {
      request.claim(catalog.unity(root), new HashSet<>(files));
    }
    return unasked(rest);
  }

  private void addFile(Path file) {
    request.scopes().add(file);
    Path folder = Disk.parent(file);
    if (Disk.has(file, ".asmdef")) {
      addAssemblyDefinition(file);
      return;
    }
    if (!asked.contains(file) && Disk.has(file, ".csx")) {
      request.claim(programs.scripts(List.of(file)), Set.of(file));
    }
    if (!asked.contains(file)) {
      claimFromOutside(folder, List.of(file));
    }
    if (asked.contains(file)) {
      return;
    }
    if (Disk.isMarkup(file)) {
      request.skip(file, Unchecked.Reason.MARKUP);
      return;
    }
    boolean loose = projectsAbove(folder).isEmpty() && !withoutUnity(List.of(file)).isEmpty();
    if (loose
        ? programs.standsAlone(file)
        : !asked.contains(file) && programs.saysItStandsAlone(file)) {
      request.claim(programs.fileBased(file), Set.of(file));
    } else if (loose) {
      List<Path> neighbours = new ArrayList<>();
      for (Path other : disk.list(folder).filesEnding(".cs")) {
        if (!programs.standsAlone(other)) {
          neighbours.add(other);
        }
      }
      request.add(LooseFiles.ofFolder(folder, Disk.inBuildOrder(neighbours), options));
      asked.add(file);
    } else if (!asked.contains(file)) {
      leftOut(file, Disk.name(file) + " is not checked");
    }
  }

  private void leftOut(Path file, String consequence) {
    request.skip(file, Unchecked.Reason.LEFT_OUT);
    remarks.notice(
        file,
        1,
        Notice.Kind.NOT_IN_PROJECT,
        consequence + ": the project around it leaves it out.");
  }

  private void addAssemblyDefinition(Path file) {
    Path root = UnityLayout.rootOf(disk, Disk.parent(file));
    for (Draft draft : catalog.unity(root == null ? Disk.parent(file) : root)) {
      if (draft.project().file().equals(file)) {
        request.addWhole(List.of(draft));
      }
    }
  }

  /**
   * Looks above a folder for the projects that compile its files. Linked files, and those of a
   * shared project, are found through the nearest solution.
   */
  private void claimFromOutside(Path start, List<Path> files) {
    Set<Path> wanted = new HashSet<>(files);
    for (Path project : projectsAbove(start)) {
      request.claim(catalog.asked(project), wanted);
    }
    if (asked.containsAll(files)) {
      return;
    }
    for (Path project : projectsAround(start)) {
      request.claim(catalog.asked(project), wanted);
    }
  }

  /** The projects of the solutions in the nearest folder, at or above this one, that has any. */
  List<Path> projectsAround(Path start) {
    List<Path> solutions = List.of();
    for (Path folder = start; folder != null && solutions.isEmpty(); folder = folder.getParent()) {
      solutions = disk.list(folder).solutions();
    }
    List<Path> projects = new ArrayList<>();
    for (Path solution : solutions) {
      for (SolutionFile.Entry entry :
          SolutionFile.entries(disk, solution, options.configurationOrDebug(), "", new Remarks())) {
        projects.add(entry.project());
      }
    }
    return projects;
  }

  /** The projects of the nearest folder, at or above this one, that has any. */
  private List<Path> projectsAbove(Path start) {
    List<Path> projects = new ArrayList<>();
    for (Path folder = start; folder != null && projects.isEmpty(); folder = folder.getParent()) {
      for (Path project : disk.list(folder).filesEnding(".csproj")) {
        if (!catalog.isUnitys(project)) {
          projects.add(project);
        }
      }
    }
    return projects;
  }

  private static Map<Path, List<Path>> byFolder(List<Path> files) {
    Map<Path, List<Path>> groups = new LinkedHashMap<>();
    for (Path file : files) {
      groups.computeIfAbsent(Disk.parent(file), key -> new ArrayList<>()).add(file);
    }
    return groups;
  }
}
