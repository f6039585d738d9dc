package dev.ambit.audit;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.ImmutableSet;
import dev.ambit.project.Project;
import dev.ambit.text.NotTextException;
import dev.ambit.text.TextFiles;
import dev.ambit.workspace.Checkpoint;
import dev.ambit.workspace.Snapshot;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashSet;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;

/**
 * Reads the rest of the repository as words: projects that were not loaded, files that only another
 * target compiles, templates and markup.
 */
final class Surroundings extends SimpleFileVisitor<Path> {
  private static final ImmutableSet<String> CODE =
      ImmutableSet.of("cs", "csx", "vb", "fs", "fsx", "tt", "ttinclude", "t4", "ps1", "psm1", "gd");
  private static final ImmutableSet<String> MARKUP =
      ImmutableSet.of(
          "xaml",
          "axaml",
          "razor",
          "cshtml",
          "vbhtml",
          "aspx",
          "ascx",
          "asax",
          "master",
          "config",
          "hbm.xml",
          "unity",
          "prefab",
          "asset",
          "anim",
          "controller",
          "uxml",
          "tscn",
          "liquid",
          "scriban",
          "sbn");
  private static final ImmutableSet<String> PROJECTS =
      ImmutableSet.of("csproj", "vbproj", "fsproj", "asmdef");
  private static final int MAX_LEVELS_TO_SOLUTION = 3;
  private static final int MAX_WHOLE = 16 << 20;

  private final Set<Path> read;
  private final UnseenCode unseen;
  private final NamesInText names;
  private final Checkpoint checkpoint;

  private Surroundings(Set<Path> compiled, Survey survey, Checkpoint checkpoint) {
    this.read = new HashSet<>(compiled);
    // Bindings and tag helpers name members in ways that the compiler never sees.
    read.removeIf(file -> MARKUP.contains(extensionOf(file)));
    this.unseen = survey.unseen;
    this.names = survey.ofProduct.names();
    this.checkpoint = checkpoint;
  }

  static void read(Snapshot snapshot, Set<Path> compiled, Survey survey, Checkpoint checkpoint) {
    Surroundings surroundings = new Surroundings(compiled, survey, checkpoint);
    Set<Path> roots = new TreeSet<>();
    for (Project project : snapshot.solution().projects()) {
      // A lone loose file belongs to nothing around it.
      if (project.kind() != Project.Kind.LOOSE || Files.isDirectory(project.file())) {
        roots.add(
            rootOf(
                Files.isDirectory(project.file())
                    ? project.file()
                    : Objects.requireNonNull(project.file().getParent())));
      }
      project.markup().forEach(surroundings::add);
      project.sources().forEach(surroundings::add);
    }
    for (Path root : roots) {
      if (roots.stream().noneMatch(other -> !other.equals(root) && root.startsWith(other))) {
        try {
          // The dot lets the root itself be a link, or have a name that is skipped below it.
          Files.walkFileTree(root.resolve("."), surroundings);
        } catch (IOException _) {
          survey.unseen.addUnreadable(root);
        }
      }
    }
  }

  /** The repository's root; without one, the farthest folder nearby that holds a solution. */
  private static Path rootOf(Path folder) {
    Path root = folder;
    int level = 0;
    for (Path step = folder; step != null; step = step.getParent()) {
      if (Files.exists(step.resolve(".git"))) {
        return step;
      }
      root = level++ <= MAX_LEVELS_TO_SOLUTION && holdsSolution(step) ? step : root;
    }
    return root;
  }

  private static boolean holdsSolution(Path folder) {
    try (var solutions = Files.newDirectoryStream(folder, "*.{sln,slnx}")) {
      return solutions.iterator().hasNext();
    } catch (IOException _) {
      return false;
    }
  }

  @Override
  public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
    checkpoint.pass();
    String name = String.valueOf(folder.getFileName());
    boolean isUnityCache =
        name.equals("Library") && Files.isDirectory(folder.resolveSibling("ProjectSettings"));
    return !name.equals(".") && (Snapshot.isSkippedFolder(name) || isUnityCache)
        ? FileVisitResult.SKIP_SUBTREE
        : FileVisitResult.CONTINUE;
  }

  @Override
  public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
    if (attributes.isRegularFile()) {
      add(file.normalize());
    }
    return FileVisitResult.CONTINUE;
  }

  /** No build could read it either. */
  @Override
  public FileVisitResult visitFileFailed(Path file, IOException failure) {
    return FileVisitResult.CONTINUE;
  }

  private void add(Path file) {
    String name = String.valueOf(file.getFileName());
    String extension = extensionOf(file);
    if (PROJECTS.contains(extension) && name.contains(".")) {
      unseen.addProject(name.substring(0, name.lastIndexOf('.')));
    } else if ((CODE.contains(extension) || MARKUP.contains(extension))
        && Files.isRegularFile(file)
        && read.add(file)) {
      checkpoint.pass();
      try {
        readText(
            file,
            CODE.contains(extension)
                ? code -> unseen.addUnloaded(file, code)
                : markup -> names.addMarkup(file, markup));
      } catch (NotTextException _) {
        // A binary scene names nothing that can be read.
      } catch (IOException e) {
        unseen.addUnreadable(file);
      }
    }
  }

  private static void readText(Path file, Consumer<String> action) throws IOException {
    if (Files.size(file) <= MAX_WHOLE) {
      action.accept(TextFiles.read(file).content());
      return;
    }
    try (BufferedReader lines =
        new BufferedReader(new InputStreamReader(Files.newInputStream(file), UTF_8))) {
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        action.accept(line);
      }
    }
  }

  private static String extensionOf(Path file) {
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    return name.endsWith(".hbm.xml") ? "hbm.xml" : name.substring(name.lastIndexOf('.') + 1);
  }
}
