package dev.ambit.lsp;

import dev.ambit.text.PathCase;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Which file a URI means, given the open buffers and the workspace's folders. */
record OpenFiles(Map<Path, Buffer> buffers, Set<Path> folders) {
  /** Null unless it names a file that this system could have. */
  @Nullable Path onDisk(@Nullable String uri) {
    Path path = Uris.toPath(uri);
    if (path == null || buffers.containsKey(path)) {
      return path;
    }
    Path linked = FileAliases.under(folders, path);
    for (Path folder : folders) {
      if (linked.startsWith(folder) && !linked.equals(folder)) {
        return folder.resolve(PathCase.asOnDisk(folder, folder.relativize(linked)));
      }
    }
    return linked;
  }

  /** The path under which a snapshot knows a document, if it does. */
  Path pathOf(String uri) {
    for (Map.Entry<Path, Buffer> buffer : buffers.entrySet()) {
      if (buffer.getValue().uri().equals(uri)) {
        return buffer.getKey();
      }
    }
    Path path = onDisk(uri);
    return path != null ? path : Uris.standInFor(uri);
  }
}
