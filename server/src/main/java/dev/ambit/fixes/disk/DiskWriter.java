package dev.ambit.fixes.disk;

import com.google.common.util.concurrent.Uninterruptibles;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.ambit.fixes.edit.Rewrite;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Saves rewritten files, all of them or none. Every file is staged before the first is changed, and
 * a failure or Ctrl-C puts back those that were.
 */
public final class DiskWriter {
  private final List<StagedFile> files = new ArrayList<>();
  private volatile boolean interrupted;

  /** How the disk was left, once that is settled. */
  private @Nullable String outcome;

  private interface Step {
    void take(StagedFile file) throws IOException;
  }

  DiskWriter(List<Rewrite> rewrites, Boundary boundary) throws IOException {
    for (Rewrite rewrite : onePerFile(rewrites, boundary)) {
      files.add(new StagedFile(rewrite));
    }
  }

  /**
   * Saves the files.
   *
   * @throws IOException if a file may not or cannot be written, or has changed since it was read.
   *     The message says which, and how the disk was left.
   */
  public static void write(List<Rewrite> rewrites, Boundary boundary) throws IOException {
    DiskWriter writer = new DiskWriter(rewrites, boundary);
    Thread hook = new Thread(() -> System.err.println("ambit: interrupted; " + writer.interrupt()));
    Runtime.getRuntime().addShutdownHook(hook);
    try {
      writer.run(() -> {});
    } finally {
      try {
        Runtime.getRuntime().removeShutdownHook(hook);
      } catch (IllegalStateException _) {
        // The hook has the last word, and the process ends with it.
        Uninterruptibles.joinUninterruptibly(Thread.currentThread());
      }
    }
  }

  /**
   * The rewrites with each file once, however many names it has.
   *
   * @throws IOException if one is past the boundary, or two disagree about a file
   */
  public static List<Rewrite> onePerFile(List<Rewrite> rewrites, Boundary boundary)
      throws IOException {
    Map<Object, Rewrite> distinct = new LinkedHashMap<>();
    for (Rewrite rewrite : rewrites) {
      Optional<String> objection = boundary.objection(rewrite.file());
      Rewrite twin = distinct.putIfAbsent(identityOf(rewrite.file()), rewrite);
      if (twin != null && !twin.after().equals(rewrite.after())) {
        objection = Optional.of("is also " + twin.file() + ", and the two need different changes");
      }
      if (objection.isPresent()) {
        throw new IOException(rewrite.file() + " " + objection.get() + "; no file was changed");
      }
    }
    return List.copyOf(distinct.values());
  }

  /**
   * @param between runs before each step on each file
   */
  void run(Runnable between) throws IOException {
    try {
      forEach(StagedFile::stage, between);
      forEach(StagedFile::commit, between);
      forEach(StagedFile::confirm, between);
      finish();
    } catch (IOException e) {
      throw new IOException(e.getMessage() + "; " + rollBack(), e);
    } catch (RuntimeException | Error e) {
      rollBack();
      throw e;
    }
  }

  /** Ends the run from another thread, and says how the disk was left. */
  String interrupt() {
    interrupted = true;
    return rollBack();
  }

  private void forEach(Step step, Runnable between) throws IOException {
    for (StagedFile file : files) {
      between.run();
      synchronized (this) {
        if (interrupted) {
          throw new IOException("interrupted");
        }
        try {
          step.take(file);
        } catch (StagedFile.Refusal e) {
          throw e;
        } catch (IOException e) {
          throw new IOException(file.name() + " cannot be written (" + reasonOf(e) + ")", e);
        }
      }
    }
  }

  private synchronized void finish() throws IOException {
    if (outcome != null) {
      throw new IOException("interrupted");
    }
    outcome = "every file had been written";
    files.forEach(StagedFile::tidy);
  }

  @CanIgnoreReturnValue
  private synchronized String rollBack() {
    if (outcome == null) {
      List<String> stuck = new ArrayList<>();
      for (int i = files.size() - 1; i >= 0; i--) {
        StagedFile file = files.get(i);
        try {
          file.undo();
          file.tidy();
        } catch (IOException e) {
          stuck.add(file.name() + " was not put back (" + reasonOf(e) + ")" + file.whereItWas());
        }
      }
      outcome =
          stuck.isEmpty()
              ? "no file was changed"
              : String.join("; ", stuck) + "; no other file was changed";
    }
    return outcome;
  }

  private static String reasonOf(IOException failure) {
    if (failure instanceof AccessDeniedException) {
      return "no permission to write to it or in its folder";
    }
    String reason =
        failure instanceof FileSystemException known ? known.getReason() : failure.getMessage();
    return Objects.requireNonNullElse(reason, failure.getClass().getSimpleName());
  }

  private static Object identityOf(Path file) throws IOException {
    Object key =
        Files.exists(file) ? Files.readAttributes(file, BasicFileAttributes.class).fileKey() : null;
    return key != null ? key : Boundary.realPath(file);
  }
}
