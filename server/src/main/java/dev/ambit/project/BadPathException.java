package dev.ambit.project;

import java.nio.file.Path;

/** A path that was asked for does not exist, or is nothing that can be checked. */
public final class BadPathException extends Exception {
  private static final long serialVersionUID = 1;

  public BadPathException(Path path, String fault) {
    super(path + " " + fault);
  }
}
