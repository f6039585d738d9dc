package dev.ambit.cli;

/** A command cannot run. The message says why, in the user's terms. */
final class CommandException extends Exception {
  private static final long serialVersionUID = 1;

  CommandException(String message) {
    super(message);
  }
}
