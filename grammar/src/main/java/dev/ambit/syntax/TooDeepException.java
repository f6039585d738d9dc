package dev.ambit.syntax;

/** The text nests deeper, or chains longer, than the parser follows. */
public final class TooDeepException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public TooDeepException() {
    super("The code is nested too deeply to be checked");
  }
}
