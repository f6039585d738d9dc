package dev.ambit.lsp;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.primitives.Ints;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Cuts a stream into messages. Unlike LSP4J's reader, it finds its way back after a wrong or
 * missing length.
 */
final class Frames {
  private static final String LENGTH = "content-length:";
  private static final int MAX_MESSAGE = 256 << 20;
  private static final int MAX_HEADER = 1024;

  private final InputStream in;

  Frames(InputStream in) {
    this.in = new BufferedInputStream(in, 1 << 16);
  }

  /** The next message's content; null at the end of the stream. */
  @Nullable String next() throws IOException {
    int length = -1;
    for (String line = line(); line != null; line = line()) {
      // What is left of a broken message runs into the next one's header.
      int at = line.toLowerCase(Locale.ROOT).lastIndexOf(LENGTH);
      if (at >= 0) {
        Integer given = Ints.tryParse(line.substring(at + LENGTH.length()).strip());
        length = given == null || given > MAX_MESSAGE ? -1 : given;
      } else if (line.isEmpty() && length >= 0) {
        byte[] content = in.readNBytes(length);
        return content.length < length ? null : new String(content, UTF_8);
      }
    }
    return null;
  }

  /** Of a long line, only the end is kept. */
  private @Nullable String line() throws IOException {
    StringBuilder line = new StringBuilder();
    for (int c = in.read(); c != '\n'; c = in.read()) {
      if (c < 0) {
        return null;
      }
      if (c != '\r') {
        line.append(c < 0x80 ? (char) c : '?');
      }
      if (line.length() == 2 * MAX_HEADER) {
        line.delete(0, MAX_HEADER);
      }
    }
    return line.toString();
  }
}
