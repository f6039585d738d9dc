package dev.ambit.explain.words;

import com.google.common.collect.ImmutableList;

/** One piece of an explanation. */
public sealed interface Block {
  record Paragraph(Line line) implements Block {}

  record Bullets(ImmutableList<Line> items) implements Block {}

  /** Lines to show in a fixed-width font. */
  record Diagram(ImmutableList<String> rows) implements Block {}

  /** Stands between the explanations of two faults at one place. */
  record Divider() implements Block {}
}
