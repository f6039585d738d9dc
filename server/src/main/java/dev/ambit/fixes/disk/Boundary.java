package dev.ambit.fixes.disk;

import dev.ambit.project.LoadOptions;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Where fixes may write: inside the repositories that were named, and in no package cache. A file
 * is where its symbolic links lead.
 */
public final class Boundary {
  private final Set<Path> roots = new LinkedHashSet<>();
  private final @Nullable Path packages;
  private final Map<Path, Boolean> caches = new ConcurrentHashMap<>();

  private Boundary(List<Path> named, LoadOptions options) {
    Path working = options.workingFolder();
    for (Path path : named) {
      roots.add(realPath(repositoryOf(path, working)));
    }
    String folder = options.environment().getOrDefault("NUGET_PACKAGES", "");
    packages = folder.isBlank() ? null : realPath(working.resolve(folder));
  }

  /** For some folders, solutions, projects or files, as the user spelled them. */
  public static Boundary around(List<Path> named, LoadOptions options) {
    return new Boundary(named, options);
  }

  /**
   * The Git checkout around a path. Where there is none, it is the widest of these: the folder of
   * the nearest solution or else project, the path's own, and for a relative path the working one.
   */
  public static Path repositoryOf(Path named, Path workingFolder) {
    Path path = workingFolder.resolve(named).normalize();
    Path start = Files.isDirectory(path) ? path : Objects.requireNonNull(path.getParent());
    // A checkout of the home folder holds somebody's settings, and not what lies below it.
    String home = System.getProperty("user.home");
    for (Path folder = start; folder != null; folder = folder.getParent()) {
      if (Files.exists(folder.resolve(".git")) && !folder.toString().equals(home)) {
        return folder;
      }
    }
    Path widest = nearest(start, "*.{sln,slnx}").or(() -> nearest(start, "*.csproj")).orElse(start);
    return !named.isAbsolute() && widest.startsWith(workingFolder) ? workingFolder : widest;
  }

  /** A path with its links resolved, as far as it exists. */
  public static Path realPath(Path path) {
    Path existing = path;
    while (existing != null && !Files.exists(existing)) {
      existing = existing.getParent();
    }
    try {
      return existing == null ? path : existing.toRealPath().resolve(existing.relativize(path));
    } catch (IOException _) {
      return path;
    }
  }

  public boolean admits(Path file) {
    return objection(file).isEmpty();
  }

  /** The repository that holds a file, by its real path. */
  public Optional<Path> rootOf(Path file) {
    return roots.stream().filter(realPath(file)::startsWith).findFirst();
  }

  /** What keeps a file from being written, as the rest of a sentence about it. */
  public Optional<String> objection(Path file) {
    if (isCached(realPath(file).getParent())) {
      return Optional.of("is in a package cache");
    }
    return rootOf(file).isPresent()
        ? Optional.empty()
        : Optional.of("is outside the repository that was named");
  }

  private boolean isCached(@Nullable Path folder) {
    return folder != null
        && (caches.computeIfAbsent(folder, this::isCache) || isCached(folder.getParent()));
  }

  /** NuGet's folders can be moved anywhere, but it leaves its mark in each package's. */
  private boolean isCache(Path folder) {
    String name = String.valueOf(folder.getFileName());
    String inParent = folder.getParent() == null ? "" : folder.getParent().getFileName() + "/";
    String ending = (inParent + name).toLowerCase(Locale.ROOT);
    return folder.equals(packages)
        || name.equals("node_modules")
        || ending.equals(".nuget/packages")
        || ending.equals("library/packagecache")
        || Files.exists(folder.resolve(".nupkg.metadata"))
        || Files.exists(folder.resolve(name + ".nupkg"))
        || Files.exists(folder.resolve(ending.replace('/', '.') + ".nupkg.sha512"));
  }

  private static Optional<Path> nearest(Path start, String glob) {
    for (Path folder = start; folder != null; folder = folder.getParent()) {
      try (DirectoryStream<Path> found = Files.newDirectoryStream(folder, glob)) {
        if (found.iterator().hasNext()) {
          return Optional.of(folder);
        }
      } catch (IOException | DirectoryIteratorException _) {
        // What cannot be listed is not the user's to write in.
        break;
      }
    }
    return Optional.empty();
  }
}
