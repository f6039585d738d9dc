package dev.ambit.syntax;

import java.util.List;
import java.util.Set;

/** One text, parsed under one set of preprocessor symbols. Immutable, and safe across threads. */
public interface SyntaxFile {
  String text();

  Outline outline();

  /** The offset that a mark of this file's outline or bodies stands for. */
  int offset(int mark);

  default int start(Node node) {
    return offset(node.from());
  }

  default int end(Node node) {
    return offset(node.to());
  }

  /** Parses one body. Nothing is kept. */
  ParsedBody parse(Body body);

  /**
   * The file with a new text. It keeps this very {@link Outline} object where the two are equal.
   */
  SyntaxFile withText(String text);

  /** The errors outside bodies. */
  List<SyntaxError> errors();

  List<Pragma> pragmas();

  /** Every preprocessor line in order, also in branches left out. Worked out on each call. */
  List<Directive> directives();

  /**
   * What the preprocessor left out, by offsets. Each runs from the {@code #} of one directive to
   * the end of another, or of the text.
   */
  List<Stretch> inactiveRegions();

  /** Whether an offset lies outside all that the preprocessor left out. */
  default boolean isActive(int offset) {
    List<Stretch> regions = inactiveRegions();
    int low = 0;
    for (int high = regions.size(); low < high; ) {
      int middle = (low + high) >>> 1;
      if (regions.get(middle).from() <= offset) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low == 0 || offset >= regions.get(low - 1).to();
  }

  /** The C# that this file stands for, with the same outline: itself, unless it is markup. */
  default SyntaxFile code() {
    return this;
  }

  /** The preprocessor symbols that {@code #if} and {@code #elif} ask about. */
  Set<String> testedSymbols();

  /** The words in the branches that the preprocessor left out. Worked out on each call. */
  Set<String> inactiveWords();
}
