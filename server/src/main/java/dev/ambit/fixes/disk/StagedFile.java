package dev.ambit.fixes.disk;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;

import dev.ambit.fixes.edit.Rewrite;
import dev.ambit.text.NotTextException;
import dev.ambit.text.SourceText;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;

/**
 * One file on its way to its new text. A draft beside it takes its place by a rename, which no
 * reader or crash can see half done. Where a draft cannot pass for the file, because it has another
 * owner or lacks its hard links, the file is written in place, and a copy holds the old text.
 */
final class StagedFile {
  private static final int ANY_WRITE = 0222;
  private static final String OWNERSHIP = "unix:uid,gid,mode,nlink";

  private final Rewrite rewrite;
  private final Path file;
  private final Path draft;
  private final Path backup;
  private final Deque<Path> madeFolders = new ArrayDeque<>();
  private byte[] before = {};
  private byte[] after = {};
  private boolean inPlace;
  private Progress progress = Progress.UNTOUCHED;

  private enum Progress {
    UNTOUCHED,
    WRITING,
    WRITTEN
  }

  /** A reason not to write, in a whole sentence. */
  static final class Refusal extends IOException {
    private static final long serialVersionUID = 1;

    Refusal(String message) {
      super(message);
    }
  }

  StagedFile(Rewrite rewrite) {
    this.rewrite = rewrite;
    this.file = Boundary.realPath(rewrite.file());
    String stem = ".ambit" + Long.toHexString(ThreadLocalRandom.current().nextLong());
    this.draft = file.resolveSibling(stem + ".new");
    this.backup = file.resolveSibling(stem + ".old");
  }

  Path name() {
    return rewrite.file();
  }

  /** Does all that takes room or permission, and changes nothing. */
  void stage() throws IOException {
    after = bytesOf(rewrite.after());
    SourceText old = rewrite.before();
    if (old == null) {
      requireAbsent();
      makeFolder(Objects.requireNonNull(file.getParent()));
      overwrite(Files.createFile(draft), after);
      return;
    }
    before = bytesOf(old);
    requireUnchanged(file);
    boolean unix = file.getFileSystem().supportedFileAttributeViews().contains("unix");
    // The system lets root write to anything, but a mode still says what was meant.
    if (!Files.isWritable(file)
        || (unix && ((int) Files.getAttribute(file, "unix:mode") & ANY_WRITE) == 0)) {
      throw new Refusal(name() + " is read-only");
    }
    // Copying is the portable way to carry over the mode, owner and extended attributes.
    Files.copy(file, draft, COPY_ATTRIBUTES);
    inPlace =
        !unix
            || !Files.readAttributes(draft, OWNERSHIP)
                .equals(Files.readAttributes(file, OWNERSHIP));
    if (inPlace) {
      Files.move(draft, backup);
    } else {
      overwrite(draft, after);
    }
  }

  void commit() throws IOException {
    if (rewrite.before() == null) {
      requireAbsent();
      Files.move(draft, file);
    } else if (inPlace) {
      requireUnchanged(file);
      progress = Progress.WRITING;
      overwrite(file, after);
    } else {
      requireUnchanged(file);
      try {
        Files.createLink(backup, file);
      } catch (IOException | UnsupportedOperationException _) {
        Files.copy(file, backup, COPY_ATTRIBUTES);
      }
      Files.move(draft, file, ATOMIC_MOVE);
    }
    progress = Progress.WRITTEN;
  }

  /** A program that had the file open may have written to what is now the backup. */
  void confirm() throws IOException {
    if (rewrite.before() != null) {
      requireUnchanged(backup);
    }
  }

  /** Puts the old file back, but never over somebody's edit. */
  void undo() throws IOException {
    if (progress == Progress.UNTOUCHED) {
      return;
    }
    if (progress == Progress.WRITTEN && !holds(file, after)) {
      throw new IOException("it has been edited since");
    }
    if (rewrite.before() == null) {
      Files.delete(file);
    } else if (inPlace) {
      overwrite(file, before);
    } else {
      Files.move(backup, file, ATOMIC_MOVE);
    }
    progress = Progress.UNTOUCHED;
  }

  /** The end of a sentence about a file that could not be put back. */
  String whereItWas() {
    return Files.exists(backup) ? ", and its old text is in " + backup : "";
  }

  /** Takes away all that it made but the new file. */
  void tidy() {
    try {
      Files.deleteIfExists(draft);
      Files.deleteIfExists(backup);
      while (progress == Progress.UNTOUCHED && !madeFolders.isEmpty()) {
        Files.delete(madeFolders.pop());
      }
    } catch (IOException _) {
      // What is left is no part of any project, and harms nothing.
    }
  }

  private void makeFolder(Path folder) throws IOException {
    if (!Files.exists(folder)) {
      makeFolder(Objects.requireNonNull(folder.getParent()));
      madeFolders.push(Files.createDirectory(folder));
    }
  }

  private byte[] bytesOf(SourceText text) throws Refusal {
    try {
      return text.encoding().encode(text.content());
    } catch (NotTextException _) {
      throw new Refusal(name() + " cannot hold the new text in its encoding");
    }
  }

  private void requireAbsent() throws Refusal {
    if (Files.exists(file, NOFOLLOW_LINKS)) {
      throw changed();
    }
  }

  private void requireUnchanged(Path copy) throws IOException {
    if (!holds(copy, before)) {
      throw changed();
    }
  }

  private Refusal changed() {
    return new Refusal(name() + " has changed since it was read");
  }

  private static boolean holds(Path path, byte[] bytes) throws IOException {
    return Files.isRegularFile(path, NOFOLLOW_LINKS)
        && Arrays.equals(Files.readAllBytes(path), bytes);
  }

  /** It cuts the file last, so that the old text keeps its room on a disk that is full. */
  private static void overwrite(Path path, byte[] bytes) throws IOException {
    try (FileChannel out = FileChannel.open(path, StandardOpenOption.WRITE)) {
      for (ByteBuffer rest = ByteBuffer.wrap(bytes); rest.hasRemaining(); ) {
        out.write(rest);
      }
      out.truncate(bytes.length);
      out.force(true);
    }
  }
}
