package dev.ambit.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The text of one file, and how it was saved. Lines end at CR, LF or CRLF. */
public final class SourceText {
  private final String content;
  private final Encoding encoding;
  private volatile int @Nullable [] lineStarts;
  private @Nullable String lineEnding;

  private SourceText(String content, Encoding encoding) {
    this.content = content;
    this.encoding = encoding;
  }

  public static SourceText of(String content) {
    return new SourceText(content, Encoding.UTF_8);
  }

  public static SourceText of(String content, Encoding encoding) {
    return new SourceText(content, encoding);
  }

  /** The characters, with no byte order mark. */
  public String content() {
    return content;
  }

  public Encoding encoding() {
    return encoding;
  }

  public int length() {
    return content.length();
  }

  public String slice(Span span) {
    return content.substring(span.start(), span.end());
  }

  /** One more than the number of line endings: a final ending opens an empty line. */
  public int lineCount() {
    return lineStarts().length;
  }

  /** The position of an offset, which is first clamped to the text. */
  public Position position(int offset) {
    int clamped = Math.clamp(offset, 0, content.length());
    int[] starts = lineStarts();
    int found = Arrays.binarySearch(starts, clamped);
    int line = found >= 0 ? found : -found - 2;
    return new Position(line, clamped - starts[line]);
  }

  /** A column past its line means the line's end, and a line past the text means the text's. */
  public int offset(Position position) {
    if (position.line() < 0) {
      return 0;
    }
    if (position.line() >= lineCount()) {
      return content.length();
    }
    Span line = lineSpan(position.line());
    return line.start() + Math.clamp(position.column(), 0, line.length());
  }

  /** A line's text, without its ending. */
  public String line(int line) {
    return slice(lineSpan(line));
  }

  /** A line's span, without its ending. */
  public Span lineSpan(int line) {
    int[] starts = lineStarts();
    if (line == starts.length - 1) {
      return new Span(starts[line], content.length());
    }
    int next = starts[line + 1];
    return new Span(starts[line], next - (content.startsWith("\r\n", next - 2) ? 2 : 1));
  }

  /** The commonest line ending; LF where there is none. */
  public String lineEnding() {
    if (lineEnding == null) {
      lineEnding = findLineEnding();
    }
    return lineEnding;
  }

  private String findLineEnding() {
    int[] starts = lineStarts();
    int lf = 0;
    int cr = 0;
    int crlf = 0;
    for (int i = 1; i < starts.length; i++) {
      if (content.startsWith("\r\n", starts[i] - 2)) {
        crlf++;
      } else if (content.charAt(starts[i] - 1) == '\n') {
        lf++;
      } else {
        cr++;
      }
    }
    if (lf >= crlf && lf >= cr) {
      return "\n";
    }
    return crlf >= cr ? "\r\n" : "\r";
  }

  /**
   * Makes edits whose spans all refer to this text. Insertions at one offset keep their order.
   *
   * @throws IllegalArgumentException if edits overlap or reach past the end
   */
  public SourceText apply(List<TextEdit> edits) {
    List<TextEdit> ordered = new ArrayList<>(edits);
    if (ordered.size() > 1) {
      ordered.sort(
          Comparator.comparingInt((TextEdit edit) -> edit.span().start())
              .thenComparingInt(edit -> edit.span().end()));
    }
    StringBuilder result = new StringBuilder(content.length() + 64);
    int copied = 0;
    for (TextEdit edit : ordered) {
      Span span = edit.span();
      if (span.start() < copied || span.end() > content.length()) {
        throw new IllegalArgumentException("edit overlaps another or leaves the text: " + span);
      }
      result.append(content.substring(copied, span.start())).append(edit.replacement());
      copied = span.end();
    }
    return new SourceText(result.append(content.substring(copied)).toString(), encoding);
  }

  private int[] lineStarts() {
    int[] starts = lineStarts;
    if (starts == null) {
      starts = findLineStarts(content);
      lineStarts = starts;
    }
    return starts;
  }

  private static int[] findLineStarts(String content) {
    int[] starts = new int[content.length() / 32 + 2];
    int count = 1;
    int feed = content.indexOf('\n');
    int carriage = content.indexOf('\r');
    while (feed >= 0 || carriage >= 0) {
      boolean lone = carriage >= 0 && (feed < 0 || carriage < feed - 1);
      int start = (lone ? carriage : feed) + 1;
      starts = count < starts.length ? starts : Arrays.copyOf(starts, count * 2);
      starts[count++] = start;
      feed = feed < 0 || feed >= start ? feed : content.indexOf('\n', start);
      carriage = carriage < 0 || carriage >= start ? carriage : content.indexOf('\r', start);
    }
    return Arrays.copyOf(starts, count);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof SourceText text
        && encoding == text.encoding
        && content.equals(text.content);
  }

  @Override
  public int hashCode() {
    return content.hashCode();
  }

  @Override
  public String toString() {
    return content;
  }
}
