package dev.ambit.fixes;

import dev.ambit.fixes.edit.Rewrite;
import dev.ambit.text.NotTextException;
import dev.ambit.text.SourceText;
import dev.ambit.text.TextFiles;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Objects;

/** Saves rewritten files. */
public final class DiskWriter {
  private DiskWriter() {}

  /**
   * Replaces each file atomically, having first made sure of them all.
   *
   * @throws IOException if a file is read-only, has changed since it was read, or cannot be
   *     written. The message says how many files had been written by then.
   */
  public static void write(List<Rewrite> rewrites) throws IOException {
    int written = 0;
    try {
      for (Rewrite rewrite : rewrites) {
        check(rewrite);
      }
      for (Rewrite rewrite : rewrites) {
        check(rewrite);
        save(rewrite);
        written++;
      }
    } catch (IOException e) {
      boolean bare = e instanceof FileSystemException failure && failure.getReason() == null;
      throw new IOException(
          e.getMessage()
              + (bare ? " cannot be written" : "")
              + "; "
              + (written == 0
                  ? "no file was changed"
                  : written + " of " + rewrites.size() + " files were changed"),
          e);
    }
  }

  private static void check(Rewrite rewrite) throws IOException {
    Path file = rewrite.file();
    SourceText before = rewrite.before();
    boolean exists = Files.exists(file, LinkOption.NOFOLLOW_LINKS);
    if (before == null ? exists : !exists || !TextFiles.read(file).equals(before)) {
      throw new IOException(file + " has changed since it was read");
    }
    if (exists && !Files.isWritable(file)) {
      throw new IOException(file + " is read-only");
    }
    try {
      rewrite.after().encoding().encode(rewrite.after().content());
    } catch (NotTextException e) {
      throw new IOException(file + " cannot hold the new text in its encoding", e);
    }
  }

  private static void save(Rewrite rewrite) throws IOException {
    SourceText text = rewrite.after();
    if (rewrite.before() != null) {
      TextFiles.replace(rewrite.file(), text);
    } else {
      Files.createDirectories(Objects.requireNonNull(rewrite.file().getParent()));
      Files.write(
          rewrite.file(), text.encoding().encode(text.content()), StandardOpenOption.CREATE_NEW);
    }
  }
}
