package dev.ambit.text;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Locale;

/** A disk that ignores case finds a file by many spellings, and projects list only one of them. */
public final class PathCase {
  private PathCase() {}

  /** The path as its folders spell it. A relative one starts at the base, and stays relative. */
  public static Path asOnDisk(Path base, Path path) {
    Path spelled = path.getRoot() == null ? base.getFileSystem().getPath("") : path.getRoot();
    for (Path name : path) {
      spelled = spelled.resolve(nameIn(base.resolve(spelled), name.toString(), name));
    }
    return spelled;
  }

  private static Path nameIn(Path folder, String name, Path given) {
    String lower = name.toLowerCase(Locale.ROOT);
    String other = lower.equals(name) ? name.toUpperCase(Locale.ROOT) : lower;
    // Where case matters this is the only look at the disk, unless two names differ just in that.
    if (other.equals(name)
        || name.indexOf('\uFFFD') >= 0
        || !exists(folder, other)
        || !exists(folder, name)) {
      return given;
    }
    Path found = given;
    try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
      for (Path entry : entries) {
        String listed = String.valueOf(entry.getFileName());
        if (listed.equals(name)) {
          return given;
        }
        found = listed.equalsIgnoreCase(name) ? folder.getFileSystem().getPath(listed) : found;
      }
    } catch (IOException | DirectoryIteratorException _) {
      // Then no project can list its files either.
    }
    return found;
  }

  private static boolean exists(Path folder, String name) {
    return Files.exists(folder.resolve(name), LinkOption.NOFOLLOW_LINKS);
  }
}
