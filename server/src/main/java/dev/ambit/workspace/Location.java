package dev.ambit.workspace;

import dev.ambit.text.Position;
import dev.ambit.text.SourceText;
import dev.ambit.text.Span;
import java.nio.file.Path;

/** A stretch of a file, by offsets and by positions. */
public record Location(Path file, Span span, Position start, Position end) {
  public static Location in(Path file, SourceText text, Span span) {
    return new Location(file, span, text.position(span.start()), text.position(span.end()));
  }

  /** For what concerns a file as a whole. */
  public static Location startOf(Path file) {
    return new Location(file, Span.at(0), new Position(0, 0), new Position(0, 0));
  }
}
