package dev.ambit.grammar;

import dev.ambit.grammar.scan.Edit;

/** The start and end of each of an outline's tokens. Most files are short enough for 16 bits. */
final class Edges {
  private static final char[] NO_NARROW = {};
  private static final int[] NO_WIDE = {};

  private final char[] narrow;
  private final int[] wide;

  Edges(int[] offsets, int textLength) {
    boolean fits = textLength <= Character.MAX_VALUE;
    wide = fits ? NO_WIDE : offsets;
    narrow = fits ? new char[offsets.length] : NO_NARROW;
    for (int i = 0; i < narrow.length; i++) {
      narrow[i] = (char) offsets[i];
    }
  }

  int get(int index) {
    return narrow.length == 0 ? wide[index] : narrow[index];
  }

  int size() {
    return narrow.length + wide.length;
  }

  /** Those of the text that an edit has made. */
  Edges after(Edit edit, int textLength) {
    int[] offsets = narrow.length == 0 ? wide : new int[narrow.length];
    for (int i = 0; i < narrow.length; i++) {
      offsets[i] = narrow[i];
    }
    return new Edges(Edit.shift(offsets, edit.end(), edit.delta()), textLength);
  }
}
