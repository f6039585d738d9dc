package dev.ambit.project.files;

/** A project, solution or assets file that cannot be understood. The message names no file. */
public final class BrokenFileException extends Exception {
  private static final long serialVersionUID = 1;

  private final int line;

  public BrokenFileException(int line, String message) {
    super(message);
    this.line = line;
  }

  public int line() {
    return line;
  }
}
