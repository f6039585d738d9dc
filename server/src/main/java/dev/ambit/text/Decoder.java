package dev.ambit.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Works out how some bytes were saved. */
final class Decoder {
  private static final int SAMPLE = 1024;

  private Decoder() {}

  static SourceText decode(byte[] bytes, int codePage) throws NotTextException {
    SourceText text = guess(bytes, codePage);
    if (looksBinary(text.content())) {
      throw new NotTextException("it holds binary data, not text");
    }
    return text;
  }

  private static SourceText guess(byte[] bytes, int codePage) throws NotTextException {
    Encoding evident = evidentEncoding(bytes);
    if (evident != null) {
      return SourceText.of(evident.decode(bytes), evident);
    }
    Encoding named = codePage == 0 ? null : Encoding.ofCodePage(codePage);
    if (named != null) {
      try {
        return SourceText.of(named.decode(bytes), named);
      } catch (NotTextException _) {
        return guess(bytes, 0);
      }
    }
    String utf8 = new String(bytes, UTF_8);
    if (utf8.indexOf('\uFFFD') < 0 || Arrays.equals(utf8.getBytes(UTF_8), bytes)) {
      return SourceText.of(utf8);
    }
    return firstThatFits(
        bytes, mayHideBackslash(bytes) ? List.of(Encoding.SHIFT_JIS, Encoding.GBK) : List.of());
  }

  private static SourceText firstThatFits(byte[] bytes, List<Encoding> candidates)
      throws NotTextException {
    if (candidates.isEmpty()) {
      return SourceText.of(Encoding.WINDOWS_1252.decode(bytes), Encoding.WINDOWS_1252);
    }
    try {
      return SourceText.of(candidates.getFirst().decode(bytes), candidates.getFirst());
    } catch (NotTextException _) {
      return firstThatFits(bytes, candidates.subList(1, candidates.size()));
    }
  }

  private static @Nullable Encoding evidentEncoding(byte[] bytes) {
    if (bytes.length > 0 && bytes[0] <= 0) {
      for (Encoding encoding : Encoding.values()) {
        if (encoding.marks(bytes)) {
          return encoding;
        }
      }
    }
    // Code is mostly ASCII, so unmarked UTF-16 has a zero in every other byte.
    int pairs = bytes.length % 2 == 0 ? Math.min(bytes.length, SAMPLE) / 2 : 0;
    int lean = 0;
    for (int i = 0; i < pairs; i++) {
      lean += (bytes[2 * i + 1] == 0 ? 1 : 0) - (bytes[2 * i] == 0 ? 1 : 0);
    }
    if (Math.abs(lean) * 5 <= pairs) {
      return null;
    }
    return lean > 0 ? Encoding.UTF_16LE : Encoding.UTF_16BE;
  }

  /**
   * In the East Asian code pages a character's second byte may be that of a backslash, which read
   * alone would escape a closing quote. Their high bytes come in runs; accented letters do not.
   */
  private static boolean mayHideBackslash(byte[] bytes) {
    int high = 0;
    int inRuns = 0;
    boolean backslash = false;
    for (int i = 1; i < bytes.length; i++) {
      if (bytes[i - 1] < 0) {
        high++;
        inRuns += bytes[i] < 0 ? 1 : 0;
        backslash |= bytes[i] == '\\';
      }
    }
    return backslash && inRuns * 3 >= high;
  }

  private static boolean looksBinary(String text) {
    int sample = Math.min(text.length(), SAMPLE);
    int controls = 0;
    for (int i = 0; i < sample; i++) {
      char c = text.charAt(i);
      if (c == 0 && text.startsWith("\0", i + 1)) {
        return true;
      }
      if (c < '\t' || (c > '\r' && c < ' ' && c != 0x1A && c != 0x1B)) {
        controls++;
      }
    }
    return controls > 2 && controls * 20 > sample;
  }
}
