package dev.ambit.fixes.verify;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import dev.ambit.fixes.disk.Boundary;
import dev.ambit.project.Solution;
import dev.ambit.workspace.FileView;
import dev.ambit.workspace.Snapshot;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Which files of a snapshot a fix may write. */
final class Editable {
  private static final Cache<Solution, Boundary> BOUNDARIES =
      CacheBuilder.newBuilder().weakKeys().build();

  private Editable() {}

  static boolean admits(Snapshot snapshot, Path file) {
    return snapshot.once(
        List.of(Editable.class, file),
        () ->
            !snapshot.solution().isExcluded(file)
                && snapshot.text(file).isPresent()
                && snapshot.views(file).stream().noneMatch(FileView::isGenerated)
                && boundaryOf(snapshot).admits(file));
  }

  static boolean mayCreate(Snapshot snapshot, Path file) {
    return !Files.exists(file)
        && snapshot.text(file).isEmpty()
        && boundaryOf(snapshot).admits(file);
  }

  /** A file that an editor has opened brings its repository with it. */
  private static Boundary boundaryOf(Snapshot snapshot) {
    return BOUNDARIES
        .asMap()
        .computeIfAbsent(
            snapshot.solution(),
            _ -> {
              Path working = snapshot.options().workingFolder();
              List<Path> named = new ArrayList<>(snapshot.roots());
              snapshot.openFiles().stream()
                  .filter(file -> snapshot.roots().stream().noneMatch(file::startsWith))
                  .forEach(named::add);
              named.replaceAll(path -> path.startsWith(working) ? working.relativize(path) : path);
              return Boundary.around(named, snapshot.options());
            });
  }
}
