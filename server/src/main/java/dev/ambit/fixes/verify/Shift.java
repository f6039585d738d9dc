package dev.ambit.fixes.verify;

import dev.ambit.text.Span;
import dev.ambit.text.TextEdit;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Carries offsets of one file across some edits. */
public final class Shift {
  /** The image of an offset within replaced text. */
  static final int GONE = -1;

  private final List<Span> before = new ArrayList<>();
  private final List<Span> after = new ArrayList<>();

  Shift(List<TextEdit> edits) {
    List<TextEdit> ordered = new ArrayList<>(edits);
    ordered.sort(
        Comparator.comparingInt((TextEdit edit) -> edit.span().start())
            .thenComparingInt(edit -> edit.span().end()));
    int growth = 0;
    for (TextEdit edit : ordered) {
      int start = edit.span().start() + growth;
      before.add(edit.span());
      after.add(new Span(start, start + edit.replacement().length()));
      growth += edit.replacement().length() - edit.span().length();
    }
  }

  /** The shift of any file in a snapshot that has not been edited. */
  public static Shift none(Path unused) {
    return new Shift(List.of());
  }

  int forward(int offset) {
    return carry(offset, before, after);
  }

  public int backward(int offset) {
    return carry(offset, after, before);
  }

  /** What the edits replace, in the old text. */
  List<Span> removed() {
    return before;
  }

  /** What they put there, in the new text. */
  List<Span> inserted() {
    return after;
  }

  private static int carry(int offset, List<Span> from, List<Span> to) {
    int low = 0;
    for (int high = from.size(); low < high; ) {
      int middle = (low + high) >>> 1;
      if (from.get(middle).start() <= offset) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    if (low == 0) {
      return offset;
    }
    int end = from.get(low - 1).end();
    return offset < end ? GONE : offset + to.get(low - 1).end() - end;
  }
}
