package dev.ambit.lsp;

import dev.ambit.fixes.disk.Boundary;
import java.nio.file.Path;
import java.util.Set;

/**
 * Editors resolve symbolic links in some paths and not in others, so one file has several names.
 */
final class FileAliases {
  private FileAliases() {}

  /** The name that a file has under one of the folders, if links lead there; else its own. */
  static Path under(Set<Path> folders, Path file) {
    for (Path folder : folders) {
      if (file.startsWith(folder)) {
        return file;
      }
    }
    Path target = Boundary.realPath(file);
    for (Path folder : folders) {
      Path base = Boundary.realPath(folder);
      if (target.startsWith(base)) {
        return folder.resolve(base.relativize(target));
      }
    }
    return file;
  }
}
