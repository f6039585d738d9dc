package dev.ambit.text;

import java.io.IOException;

/** Bytes that are no text, or a text that its encoding cannot hold. The message names no file. */
public final class NotTextException extends IOException {
  private static final long serialVersionUID = 1;

  NotTextException(String message) {
    super(message);
  }
}
