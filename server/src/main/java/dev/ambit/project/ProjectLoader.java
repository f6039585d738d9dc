package dev.ambit.project;

import dev.ambit.project.draft.Draft;
import dev.ambit.project.draft.Remarks;
import dev.ambit.project.files.Disk;
import dev.ambit.project.files.Listing;
import dev.ambit.project.files.Strings;
import dev.ambit.project.libraries.Frameworks;
import dev.ambit.project.load.Catalog;
import dev.ambit.project.load.Discovery;
import dev.ambit.project.load.Exclusions;
import dev.ambit.project.load.LoadRequest;
import dev.ambit.project.load.LooseFiles;
import dev.ambit.project.load.Programs;
import dev.ambit.project.load.ProjectLinker;
import dev.ambit.project.load.WholeBuild;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Works out which files form which assembly. It reads files, and runs nothing. */
public final class ProjectLoader {
  private final LoadOptions options;
  private final Disk disk;
  private final Remarks remarks = new Remarks();
  private final Catalog catalog;
  private final Frameworks frameworks;
  private final ProjectLinker linker;

  private ProjectLoader(LoadOptions options, Map<Path, String> overlays) {
    Map<String, String> environment = new HashMap<>();
    for (Map.Entry<String, String> variable : options.environment().entrySet()) {
      environment.put(Strings.lower(variable.getKey()), variable.getValue());
    }
    this.options = options;
    this.disk = new Disk(overlays);
    this.catalog = new Catalog(disk, options, environment, remarks);
    this.frameworks = new Frameworks(disk, options, environment);
    this.linker = new ProjectLinker(disk, catalog, frameworks, remarks);
  }

  /**
   * Loads folders, solutions, projects and source files, and the projects that they refer to.
   *
   * @param overlays text that stands in for files, which need not exist on disk
   * @param scanner reads the start of each source file that has no project
   */
  public static Solution load(
      List<Path> paths, LoadOptions options, Map<Path, String> overlays, SourceHead.Scanner scanner)
      throws BadPathException {
    return new ProjectLoader(options, overlays).load(paths, scanner);
  }

  /** The same for a caller that is after project files: it takes no source file for a program. */
  public static Solution load(List<Path> paths, LoadOptions options, Map<Path, String> overlays)
      throws BadPathException {
    return load(paths, options, overlays, text -> SourceHead.PLAIN);
  }

  /** A project of one unsaved buffer or stray file, whose path identifies it and need not exist. */
  public static Project loose(Path file, LoadOptions options) {
    Draft draft = LooseFiles.ofFile(options.workingFolder().resolve(file).normalize(), options);
    return new ProjectLoader(options, Map.of()).linker.link(draft).project();
  }

  private Solution load(List<Path> paths, SourceHead.Scanner scanner) throws BadPathException {
    checkFrameworkDir();
    Programs programs = new Programs(disk, catalog, options, scanner, remarks);
    Discovery discovery = new Discovery(disk, catalog, programs, options, remarks);
    LoadRequest request = discovery.discover(paths);
    Set<Path> roots = new HashSet<>();
    for (Draft root : request.roots()) {
      roots.add(root.project().file());
      if (!options.framework().isEmpty()) {
        linker.pick(root);
        noteOtherTarget(root.project());
      }
    }
    for (Draft root : request.roots()) {
      linker.link(root);
    }
    if (options.wholeBuild()) {
      for (Draft draft :
          new WholeBuild(disk, catalog, discovery, options).around(request, linker.all())) {
        linker.link(draft);
      }
    }
    List<ProjectLinker.Linked> projects = linker.all();
    for (ProjectLinker.Linked linked : projects) {
      if (linked.project().checked() && roots.contains(linked.project().file())) {
        remarks.addAll(linked.draft().remarks());
      } else {
        remarks.addQuietly(linked.draft().remarks());
      }
    }
    return new Solution(
        projects,
        request,
        new Exclusions(disk, options, paths),
        remarks,
        disk,
        programs.heads(),
        frameworks.allPackageFolders());
  }

  private void checkFrameworkDir() throws BadPathException {
    if (options.frameworkDir() instanceof FrameworkDir.Folder folder) {
      Listing listing = disk.list(options.workingFolder().resolve(folder.path()).normalize());
      if (listing.find("packs") == null && listing.filesEnding(".dll").isEmpty()) {
        throw new BadPathException(folder.path(), "is not a folder of reference assemblies");
      }
    }
  }

  private void noteOtherTarget(Project project) {
    if (!options.framework().isEmpty()
        && !options.framework().equalsIgnoreCase(project.targetFramework())) {
      remarks.log(
          project.file(),
          1,
          "has no target "
              + options.framework()
              + ", and is checked for "
              + project.targetFramework());
    }
  }
}
