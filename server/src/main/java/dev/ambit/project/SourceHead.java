package dev.ambit.project;

import java.util.List;

/**
 * What the start of a source file says about the program that it belongs to.
 *
 * @param shebang whether it opens with {@code #!}
 * @param statements whether it has top-level statements
 */
public record SourceHead(boolean shebang, List<Line> lines, boolean statements) {
  public static final SourceHead PLAIN = new SourceHead(false, List.of(), false);

  /**
   * A directive.
   *
   * @param name {@code :project} for {@code #:project}, {@code r} for {@code #r}, and so on
   * @param argument the rest, without quotes around it
   * @param line from 1
   */
  public record Line(String name, String argument, int line) {}

  /** Whoever knows the grammar reads heads for a load. */
  public interface Scanner {
    SourceHead scan(String text);
  }

  /** Whether the file says that it is a program of its own. */
  public boolean declaresProgram() {
    for (Line line : lines) {
      if (line.name().startsWith(":")) {
        return true;
      }
    }
    return shebang;
  }
}
