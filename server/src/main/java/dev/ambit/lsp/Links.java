package dev.ambit.lsp;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;

/**
 * Editors resolve symbolic links in some paths and not in others, so one file has several names.
 */
final class Links {
  private Links() {}

  /** The name that a file has under one of the folders, if links lead there; else its own. */
  static Path under(Set<Path> folders, Path file) {
    for (Path folder : folders) {
      if (file.startsWith(folder)) {
        return file;
      }
    }
    Path target = resolved(file);
    for (Path folder : folders) {
      Path base = resolved(folder);
      if (target.startsWith(base)) {
        return folder.resolve(base.relativize(target));
      }
    }
    return file;
  }

  /** As far as it exists, since a file may be unsaved or deleted. */
  private static Path resolved(Path path) {
    Path existing = path;
    while (existing != null && !Files.exists(existing)) {
      existing = existing.getParent();
    }
    try {
      return existing == null ? path : existing.toRealPath().resolve(existing.relativize(path));
    } catch (IOException e) {
      return path;
    }
  }
}
