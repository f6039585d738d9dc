package dev.ambit.project;

/** A project, solution or assets file that cannot be understood. The message names no file. */
final class BrokenFileException extends Exception {
  private static final long serialVersionUID = 1;

  private final int line;

  BrokenFileException(int line, String message) {
    super(message);
    this.line = line;
  }

  int line() {
    return line;
  }
}
