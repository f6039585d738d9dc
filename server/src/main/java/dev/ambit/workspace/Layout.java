package dev.ambit.workspace;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import dev.ambit.project.BadPathException;
import dev.ambit.project.FrameworkDir;
import dev.ambit.project.LoadOptions;
import dev.ambit.project.Project;
import dev.ambit.project.ProjectLoader;
import dev.ambit.project.Severities;
import dev.ambit.project.Solution;
import dev.ambit.project.SourceHead;
import dev.ambit.project.files.Disk;
import dev.ambit.text.SourceText;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;

/**
 * Which files form which projects. Snapshots share it until a file or project comes, goes or
 * changes.
 */
final class Layout {
  final List<Path> roots;
  final LoadOptions options;
  final Solution solution;
  final Severities severities;

  /** The solution's, each after those that it refers to; then one for each stray buffer. */
  final List<Project> projects;

  final ImmutableSet<Path> reported;
  private final Map<Project.Id, Integer> indexes = new HashMap<>();
  private final Map<Path, List<Place>> places = new HashMap<>();
  private final Set<Path> inputFolders = new HashSet<>();

  /** A file's place: indexes into the projects, and into that project's sources. */
  record Place(int project, int source) {}

  private Layout(List<Path> roots, LoadOptions options, Solution solution, Set<Path> buffers) {
    this.roots = roots;
    this.options = options;
    this.solution = solution;
    this.severities = new Severities(solution);
    this.projects = new ArrayList<>(solution.projects());
    List<Path> strays = new ArrayList<>();
    for (Path buffer : new TreeSet<>(buffers)) {
      if (isSource(buffer)
          && solution.projectsOf(buffer).isEmpty()
          && !solution.isExcluded(buffer)) {
        projects.add(ProjectLoader.loose(buffer, options));
        strays.add(buffer);
      }
    }
    this.reported =
        strays.isEmpty()
            ? solution.reportedFiles()
            : ImmutableSet.<Path>builder().addAll(solution.reportedFiles()).addAll(strays).build();
    for (int i = 0; i < projects.size(); i++) {
      indexes.put(projects.get(i).id(), i);
      addPlaces(i);
    }
  }

  static Layout load(List<Path> roots, LoadOptions options) throws BadPathException {
    List<Path> absolute = new ArrayList<>();
    for (Path root : roots) {
      absolute.add(options.workingFolder().resolve(root).normalize());
    }
    return new Layout(
        absolute, options, ProjectLoader.load(roots, options, Map.of(), Heads.SCANNER), Set.of());
  }

  /**
   * A root that is gone is passed over, and a buffer outside the roots brings in its own project.
   */
  static Layout open(List<Path> roots, LoadOptions options, Buffers buffers) {
    List<Path> present = new ArrayList<>();
    for (Path root : roots) {
      if (Files.exists(root)) {
        present.add(root);
      }
    }
    List<Path> paths = new ArrayList<>(present);
    Map<Path, String> overlays = new HashMap<>();
    for (Map.Entry<Path, SourceText> text : buffers.texts().entrySet()) {
      overlays.put(text.getKey(), text.getValue().content());
    }
    for (Path buffer : new TreeSet<>(buffers.open())) {
      if ((isSource(buffer) || (Disk.isMarkup(buffer) && Files.exists(buffer)))
          && !isUnder(present, buffer)) {
        paths.add(buffer);
      }
    }
    return new Layout(
        List.copyOf(roots), options, loadWhatCanBe(paths, options, overlays), buffers.open());
  }

  private static Solution loadWhatCanBe(
      List<Path> paths, LoadOptions options, Map<Path, String> overlays) {
    try {
      return ProjectLoader.load(paths, options, overlays, Heads.SCANNER);
    } catch (BadPathException _) {
      if (options.frameworkDir() instanceof FrameworkDir.Folder folder
          && !Files.isDirectory(options.workingFolder().resolve(folder.path()))) {
        return loadWhatCanBe(paths, options.withFrameworkDir(FrameworkDir.AUTO), overlays);
      }
      List<Path> folders = new ArrayList<>(paths);
      boolean dropped = folders.removeIf(path -> !Files.isDirectory(path));
      return loadWhatCanBe(dropped ? folders : List.of(), options, overlays);
    }
  }

  Set<Path> inputs() {
    Set<Path> inputs = new HashSet<>(solution.inputs());
    inputs.addAll(places.keySet());
    for (Project project : projects) {
      for (Project.Reference library : project.libraries()) {
        inputs.add(library.path());
      }
      for (Path folder = project.file(); folder != null; folder = folder.getParent()) {
        inputs.add(folder.resolve(".editorconfig"));
      }
    }
    return inputs;
  }

  /** The file as the disk has it. */
  Document document(Path file) {
    return Document.onDisk(file, solution.codePageOf(file));
  }

  /** The place of a compilation among the projects. */
  int indexOf(Project.Id id) {
    return Objects.requireNonNull(indexes.get(id));
  }

  /** Whether a new text of a file with no project changes which program it belongs to. */
  boolean hangsOnHead(Document document) {
    SourceHead head = solution.headOf(document.path()).orElse(null);
    return head != null && !head.equals(Heads.SCANNER.scan(document.content().text().content()));
  }

  /** The sources that an earlier layout read in another code page. */
  List<Path> recodedSince(Layout earlier) {
    List<Path> files = new ArrayList<>();
    for (Path file :
        namesCodePage() || earlier.namesCodePage() ? places.keySet() : Set.<Path>of()) {
      if (solution.codePageOf(file) != earlier.solution.codePageOf(file)) {
        files.add(file);
      }
    }
    return files;
  }

  private boolean namesCodePage() {
    for (Project project : projects) {
      if (solution.settingsOf(project).codePage() != 0) {
        return true;
      }
    }
    return false;
  }

  /** Whether opening this file, or closing it, changes which files there are. */
  boolean hangsOnBuffer(Path file) {
    if (!isSource(file)) {
      return solution.dependsOn(file) || (Disk.isMarkup(file) && !isUnder(roots, file));
    }
    return solution.projectsOf(file).isEmpty() || !isUnder(roots, file) || !Files.exists(file);
  }

  /** Whether this file or folder, having come, gone or changed on disk, calls for a new load. */
  boolean hangsOnDisk(Path path) {
    if (solution.dependsOn(path)) {
      return true;
    }
    if (!solution.projectsOf(path).isEmpty()) {
      return !Files.exists(path);
    }
    if (!solution.projectsTaking(path).isEmpty()) {
      return true;
    }
    if (isSource(path) || Disk.isTranslated(path) || Files.isDirectory(path)) {
      return isSearched(path) || holdsInputs(path);
    }
    return !Files.exists(path) && holdsInputs(path);
  }

  boolean isLibrary(Path file) {
    for (Project project : hasExtension(file, ".dll") ? projects : List.<Project>of()) {
      for (Project.Reference library : project.libraries()) {
        if (library.path().equals(file)) {
          return true;
        }
      }
      if (project.frameworkLibraries().contains(file)) {
        return true;
      }
    }
    return false;
  }

  /** Its place in each compilation that holds it, in the order of {@link Solution#projectsOf}. */
  List<Place> placesOf(Path file) {
    return places.getOrDefault(file, List.of());
  }

  /** The sources that are this file, or are in this folder. */
  List<Path> sourcesAt(Path path) {
    if (places.containsKey(path)) {
      return List.of(path);
    }
    List<Path> found = new ArrayList<>();
    for (Path file : holdsInputs(path) ? places.keySet() : Set.<Path>of()) {
      if (file.startsWith(path)) {
        found.add(file);
      }
    }
    return List.copyOf(found);
  }

  /** A build or a branch switch asks this for thousands of paths at once. */
  private synchronized boolean holdsInputs(Path folder) {
    if (inputFolders.isEmpty()) {
      for (Path file : Iterables.concat(solution.inputs(), places.keySet())) {
        Path above = file.getParent();
        while (above != null && inputFolders.add(above)) {
          above = above.getParent();
        }
      }
    }
    return inputFolders.contains(folder);
  }

  static boolean isSource(Path file) {
    return hasExtension(file, ".cs") || hasExtension(file, ".csx");
  }

  private static boolean hasExtension(Path file, String extension) {
    String name = file.toString();
    return name.regionMatches(
        true, name.length() - extension.length(), extension, 0, extension.length());
  }

  private boolean isSearched(Path path) {
    for (Path root : roots) {
      boolean searched = path.startsWith(root);
      for (int i = root.getNameCount(); searched && i < path.getNameCount(); i++) {
        searched = !Snapshot.isSkippedFolder(path.getName(i).toString());
      }
      if (searched) {
        return true;
      }
    }
    return false;
  }

  private static boolean isUnder(List<Path> folders, Path file) {
    for (Path folder : folders) {
      if (file.startsWith(folder)) {
        return true;
      }
    }
    return false;
  }

  private void addPlaces(int index) {
    Project project = projects.get(index);
    for (int i = 0; i < project.sources().size(); i++) {
      Path file = project.sources().get(i);
      Place place = new Place(index, i);
      List<Project> owners = solution.projectsOf(file);
      if (owners.size() <= 1) {
        places.put(file, List.of(place));
        continue;
      }
      List<Place> all = places.computeIfAbsent(file, _ -> Arrays.asList(new Place[owners.size()]));
      for (int at = 0; at < owners.size(); at++) {
        if (owners.get(at).variant().equals(project.variant())
            && owners.get(at).file().equals(project.file())) {
          all.set(at, place);
        }
      }
    }
  }
}
