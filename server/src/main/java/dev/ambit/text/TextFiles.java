package dev.ambit.text;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;

/** Reads files as they are saved, and writes them back the same way. */
public final class TextFiles {
  private TextFiles() {}

  /**
   * Reads a file in whatever encoding it has.
   *
   * @throws NotTextException if it is binary, or cut off within a character
   */
  public static SourceText read(Path file) throws IOException {
    return decode(Files.readAllBytes(file));
  }

  /**
   * Reads a file as the compiler does when it is told a code page, which a byte order mark
   * overrides.
   *
   * @param codePage 0 for none. If it is unknown, or the bytes do not fit it, the encoding is
   *     guessed.
   */
  public static SourceText read(Path file, int codePage) throws IOException {
    return Decoder.decode(Files.readAllBytes(file), codePage);
  }

  public static SourceText decode(byte[] bytes) throws NotTextException {
    return Decoder.decode(bytes, 0);
  }

  /**
   * Replaces a file all at once or not at all, in the text's own encoding. A link stays a link, the
   * permissions stay as they are, and a read-only file is refused.
   */
  public static void replace(Path file, SourceText text) throws IOException {
    ByteBuffer bytes = ByteBuffer.wrap(text.encoding().encode(text.content()));
    Path target = file.toRealPath();
    if (!Files.isWritable(target)) {
      throw new AccessDeniedException(file.toString(), null, "the file is read-only");
    }
    Path draft = Files.createTempFile(target.getParent(), ".ambit", ".tmp");
    try {
      // Copying is the portable way to carry over the mode, owner and extended attributes.
      Files.copy(
          target, draft, StandardCopyOption.REPLACE_EXISTING, StandardCopyOption.COPY_ATTRIBUTES);
      try (FileChannel out =
          FileChannel.open(draft, StandardOpenOption.WRITE, StandardOpenOption.TRUNCATE_EXISTING)) {
        while (bytes.hasRemaining()) {
          out.write(bytes);
        }
        out.force(true);
      }
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }
}
