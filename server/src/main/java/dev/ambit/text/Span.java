package dev.ambit.text;

/** A range of UTF-16 offsets. The end is exclusive. */
public record Span(int start, int end) {
  public Span {
    if (start < 0 || end < start) {
      throw new IllegalArgumentException("not a span: " + start + ".." + end);
    }
  }

  /** The empty span at an offset. */
  public static Span at(int offset) {
    return new Span(offset, offset);
  }

  public int length() {
    return end - start;
  }

  public boolean contains(int offset) {
    return start <= offset && offset < end;
  }

  /** Like {@link #contains}, but a caret just after the last character counts too. */
  public boolean touches(int offset) {
    return start <= offset && offset <= end;
  }

  public boolean overlaps(Span other) {
    return start < other.end && other.start < end;
  }
}
