package dev.ambit.lsp;

import com.google.common.collect.ImmutableSet;
import com.google.common.util.concurrent.Uninterruptibles;
import dev.ambit.workspace.Snapshot;
import java.io.IOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.TimeUnit;

/**
 * Looks for changes on disk. Once the editor has shown that it watches files, that is only outside
 * its folders and in the kinds of file that it is not asked to watch.
 */
final class Poller implements Runnable {
  /**
   * The extensions that an editor is asked to watch. A project may import a file with any other.
   */
  static final ImmutableSet<String> WATCHED =
      ImmutableSet.of(
          "cs",
          "csx",
          "razor",
          "cshtml",
          "xaml",
          "axaml",
          "csproj",
          "proj",
          "rsp",
          "snk",
          "config",
          "projitems",
          "props",
          "targets",
          "sln",
          "slnx",
          "asmdef",
          "asmref",
          "dll",
          "json",
          "editorconfig",
          "globalconfig");

  private static final long MIN_PAUSE_MILLIS = 1000;

  /** For an editor that has agreed to watch, and has yet to show that it does. */
  private static final long TRUSTING_PAUSE_MILLIS = 3000;

  /** The pause is this many times as long as a scan, which bounds the cost in a huge folder. */
  private static final int PAUSE_FACTOR = 30;

  /** A file's time may lag the clock. */
  private static final long CLOCK_SLACK_MILLIS = 50;

  private static final long ABSENT = 0;

  private final Session session;
  private volatile boolean editorAgreed;
  private volatile boolean editorWatches;
  private Map<Path, Stamp> stamps = Map.of();
  private Set<Path> walked = Set.of();
  private long lastScan = System.currentTimeMillis();

  /**
   * @param identity changes with the file's time, size or place on the disk
   */
  private record Stamp(long modified, long identity) {
    static Stamp of(BasicFileAttributes file) {
      long time = file.lastModifiedTime().to(TimeUnit.NANOSECONDS);
      return new Stamp(
          file.lastModifiedTime().toMillis(),
          (time * 31 + file.size()) * 31 + Objects.hashCode(file.fileKey()));
    }
  }

  Poller(Session session) {
    this.session = session;
  }

  /** Some agree, and then report only what they write themselves. */
  void editorAgreesToWatch() {
    editorAgreed = true;
  }

  void leaveFoldersToEditor() {
    editorWatches = true;
  }

  @Override
  public void run() {
    long pause = MIN_PAUSE_MILLIS;
    while (!session.isClosed()) {
      Uninterruptibles.sleepUninterruptibly(pause, TimeUnit.MILLISECONDS);
      session.gate().awaitOpen();
      long started = System.nanoTime();
      try {
        poll();
      } catch (RuntimeException e) {
        session.client().logFailure("Looking for changes on disk", e);
      }
      long share = PAUSE_FACTOR * TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - started);
      pause =
          editorAgreed && !editorWatches
              ? Math.max(TRUSTING_PAUSE_MILLIS, share)
              : Math.clamp(share, MIN_PAUSE_MILLIS, 10 * MIN_PAUSE_MILLIS);
    }
  }

  private void poll() {
    State state = session.latest();
    if (state == null) {
      return;
    }
    long started = System.currentTimeMillis();
    Snapshot snapshot = state.snapshot();
    Set<Path> roots = state.folders().keySet();
    boolean everywhere = !editorWatches;
    Map<Path, Stamp> now = new HashMap<>();
    for (Path root : everywhere ? roots : Set.<Path>of()) {
      walk(root, snapshot, now);
    }
    for (Path file : snapshot.inputs()) {
      if (!now.containsKey(file) && (everywhere || !isWatched(roots, file))) {
        now.put(file, stampOf(file));
      }
    }
    List<Path> changed = differences(now, snapshot);
    stamps = now;
    walked = everywhere ? roots : Set.of();
    lastScan = started;
    if (!changed.isEmpty()) {
      session.submit("Following the disk", () -> session.inputs().noteDiskChanges(changed));
    }
  }

  private List<Path> differences(Map<Path, Stamp> now, Snapshot snapshot) {
    List<Path> changed = new ArrayList<>();
    for (Map.Entry<Path, Stamp> entry : now.entrySet()) {
      Stamp before = stamps.get(entry.getKey());
      if (before == null
          ? isNews(entry.getKey(), entry.getValue(), snapshot)
          : before.identity() != entry.getValue().identity()) {
        changed.add(entry.getKey());
      }
    }
    for (Map.Entry<Path, Stamp> entry : stamps.entrySet()) {
      if (!now.containsKey(entry.getKey())
          && entry.getValue().identity() != ABSENT
          && !Files.exists(entry.getKey())) {
        changed.add(entry.getKey());
      }
    }
    return changed;
  }

  /** Whether a file that no scan has seen may have changed since it was loaded. */
  private boolean isNews(Path file, Stamp stamp, Snapshot snapshot) {
    if (stamp.identity() == ABSENT) {
      return !snapshot.solution().projectsOf(file).isEmpty();
    }
    return stamp.modified() >= lastScan - CLOCK_SLACK_MILLIS || isUnder(walked, file);
  }

  private static void walk(Path root, Snapshot snapshot, Map<Path, Stamp> found) {
    try {
      // The dot lets the walk enter a root that is itself a link.
      Path start = root.resolve(".");
      Files.walkFileTree(
          start,
          new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
              boolean skipped = !folder.equals(start) && isSkipped(folder);
              return skipped ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
              Path path = file.normalize();
              if (snapshot.mayDependOn(path)) {
                found.put(path, attributes.isSymbolicLink() ? stampOf(path) : Stamp.of(attributes));
              }
              return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFileFailed(Path file, IOException failure) {
              return FileVisitResult.CONTINUE;
            }
          });
    } catch (IOException _) {
      // The folder is changing under the walk; the next scan sees how it ended.
    }
  }

  /** Unity fills its own folders with files. The few that are inputs are looked at one by one. */
  private static boolean isSkipped(Path folder) {
    String name = String.valueOf(folder.getFileName());
    return Snapshot.isSkippedFolder(name)
        || ((name.equals("Library") || name.equals("Temp"))
            && Files.exists(folder.resolveSibling("ProjectSettings/ProjectVersion.txt")));
  }

  private static Stamp stampOf(Path file) {
    try {
      return Stamp.of(Files.readAttributes(file, BasicFileAttributes.class));
    } catch (IOException _) {
      return new Stamp(0, ABSENT);
    }
  }

  private static boolean isWatched(Set<Path> roots, Path file) {
    String name = file.toString();
    return isUnder(roots, file) && WATCHED.contains(name.substring(name.lastIndexOf('.') + 1));
  }

  private static boolean isUnder(Set<Path> folders, Path file) {
    for (Path folder : folders) {
      if (file.startsWith(folder)) {
        return true;
      }
    }
    return false;
  }
}
