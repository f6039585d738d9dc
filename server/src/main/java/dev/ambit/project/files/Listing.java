package dev.ambit.project.files;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** What one folder holds, in the order of the names. It is read once. */
public final class Listing {
  private final TreeMap<String, Path> entries = new TreeMap<>();
  private final Map<String, Path> byLowerName = new HashMap<>();
  private final Set<Path> unsaved;
  private final List<Path> files = new ArrayList<>();
  private final List<Path> folders = new ArrayList<>();
  private final Set<Path> implied = new HashSet<>();
  private final Set<Path> links = new HashSet<>();
  private final Map<Path, Object> keys = new HashMap<>();
  private @Nullable List<Path> solutions;
  private boolean sorted;
  private boolean unreadable;

  Listing(Path folder, Set<Path> unsaved) {
    this.unsaved = unsaved;
    try (DirectoryStream<Path> stream = Files.newDirectoryStream(folder)) {
      for (Path entry : stream) {
        entries.put(Disk.name(entry), entry);
      }
    } catch (NoSuchFileException | NotDirectoryException _) {
      // Callers ask about folders that may not be there.
    } catch (IOException | DirectoryIteratorException _) {
      entries.clear();
      unreadable = true;
    }
    for (Path file : unsaved) {
      if (file.startsWith(folder) && !file.equals(folder)) {
        // It may lie in a folder that does not exist yet.
        Path entry = folder.resolve(file.getName(folder.getNameCount()));
        entries.put(Disk.name(entry), entry);
        if (!entry.equals(file)) {
          implied.add(entry);
        }
      }
    }
  }

  /** The entry of that name, in the same letter case if there is one, and else in any. */
  public @Nullable Path find(String name) {
    Path exact = entries.get(name);
    if (exact != null) {
      return exact;
    }
    if (byLowerName.isEmpty()) {
      for (Map.Entry<String, Path> entry : entries.entrySet()) {
        byLowerName.putIfAbsent(Strings.lower(entry.getKey()), entry.getValue());
      }
    }
    return byLowerName.get(Strings.lower(name));
  }

  /** The regular files whose names end so. */
  public List<Path> filesEnding(String suffix) {
    List<Path> found = new ArrayList<>();
    for (Map.Entry<String, Path> entry : entries.entrySet()) {
      Path path = entry.getValue();
      if (Strings.endsWith(entry.getKey(), suffix)
          && !entry.getKey().startsWith("._")
          && (unsaved.contains(path) || Files.isRegularFile(path))) {
        found.add(path);
      }
    }
    return found;
  }

  public List<Path> solutions() {
    if (solutions == null) {
      solutions = filesEnding(".sln");
      solutions.addAll(filesEnding(".slnx"));
    }
    return solutions;
  }

  public boolean isEmpty() {
    return entries.isEmpty();
  }

  /** Whether the folder is there, but what it holds is not known. */
  boolean isUnreadable() {
    return unreadable;
  }

  List<Path> files() {
    sort();
    return files;
  }

  public List<Path> folders() {
    sort();
    return folders;
  }

  boolean isLink(Path entry) {
    sort();
    return links.contains(entry);
  }

  /** What the system knows a file by, whatever its name; null on one that does not say. */
  @Nullable Object keyOf(Path file) {
    sort();
    return keys.get(file);
  }

  private void sort() {
    if (sorted) {
      return;
    }
    sorted = true;
    for (Map.Entry<String, Path> entry : entries.entrySet()) {
      Path path = entry.getValue();
      // macOS leaves a binary "._Name.cs" beside each file in archives and on foreign disks.
      if (entry.getKey().startsWith("._")) {
        continue;
      }
      BasicFileAttributes kind = attributes(path);
      if (kind == null ? unsaved.contains(path) : kind.isRegularFile()) {
        files.add(path);
        if (kind != null && kind.fileKey() != null) {
          keys.put(path, kind.fileKey());
        }
      } else if (kind == null ? implied.contains(path) : kind.isDirectory()) {
        folders.add(path);
      }
    }
  }

  private @Nullable BasicFileAttributes attributes(Path path) {
    try {
      BasicFileAttributes own =
          Files.readAttributes(path, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
      if (!own.isSymbolicLink() && !own.isOther()) {
        return own;
      }
      links.add(path);
      return Files.readAttributes(path, BasicFileAttributes.class);
    } catch (IOException _) {
      return null;
    }
  }
}
