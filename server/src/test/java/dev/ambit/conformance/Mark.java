package dev.ambit.conformance;

import dev.ambit.workspace.Diagnostic;
import dev.ambit.workspace.Location;
import java.nio.file.Path;

/**
 * A diagnostic's code and place. Lines and columns start at 1, and the end is exclusive.
 *
 * @param code with a leading {@code ?} where the compiler gives a code that is not Ambit's
 */
public record Mark(String file, int line, int column, int end, String code) {
  static final int END_OF_LINE = 1_000_000;

  static Mark of(Diagnostic diagnostic, Path folder) {
    Location at = diagnostic.location();
    return new Mark(
        folder.relativize(at.file()).toString().replace('\\', '/'),
        at.start().line() + 1,
        at.start().column() + 1,
        at.end().line() == at.start().line() ? at.end().column() + 1 : END_OF_LINE,
        diagnostic.code());
  }

  /** Whether a report here is neither asked for nor wrong. */
  public boolean isOptional() {
    return code.startsWith("?");
  }

  boolean touches(Mark other) {
    return file.equals(other.file)
        && line == other.line
        && column < other.end
        && other.column < end;
  }

  boolean agreesWith(Mark other) {
    return code.equals(other.code) && touches(other);
  }

  @Override
  public String toString() {
    return code + " " + file + ":" + line + ":" + column;
  }
}
