package dev.ambit.syntax;

/**
 * A preprocessor line, by offsets: from its {@code #} to the end of the line.
 *
 * @param argument what follows the keyword, such as a condition, less a closing comment
 * @param skipped it lies within a branch that the preprocessor left out
 */
public record Directive(Kind kind, int start, int end, String argument, boolean skipped) {
  /** Its keyword. */
  public enum Kind {
    IF,
    ELIF,
    ELSE,
    ENDIF,
    DEFINE,
    UNDEF,
    NULLABLE,
    PRAGMA,
    LINE,
    REGION,
    ENDREGION,
    ERROR,
    WARNING,
    /** {@code #r} in a script. */
    REFERENCE,
    LOAD,
    /** {@code #!}. */
    SHEBANG,
    /** {@code #:} in a file-based program. */
    SETTING,
    UNKNOWN;

    /** Whether it opens or closes a branch. */
    public boolean isConditional() {
      return this == IF || this == ELIF || this == ELSE || this == ENDIF;
    }
  }
}
