package dev.ambit.markup;

import dev.ambit.syntax.SyntaxError;
import dev.ambit.text.Span;
import java.util.List;
import java.util.Map;

/**
 * What a reader makes of a markup file.
 *
 * @param errors the faults of the markup itself
 * @param modifiers by the offset of a declaration's name, how the markup states its accessibility
 */
record Translated(Translation translation, List<SyntaxError> errors, Map<Integer, Knob> modifiers) {
  /** No member starts so. Put in a class, it marks the class as one that was not read whole. */
  static final String DAMAGE = "\n%\n";

  /**
   * The stretch to replace with a keyword, and the text to put around that.
   *
   * @param keywords those that a build takes here
   */
  record Knob(Span span, String before, String after, List<String> keywords) {}
}
