package dev.ambit.markup;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.ambit.syntax.SyntaxError;
import java.util.ArrayList;
import java.util.List;

/** A place in a markup file, and the faults found so far. It only ever moves forward. */
final class MarkupCursor {
  final String text;
  final List<SyntaxError> errors = new ArrayList<>();
  int at;

  MarkupCursor(String text) {
    this.text = text;
  }

  boolean more() {
    return at < text.length();
  }

  /** Zero outside the text. */
  char charAt(int offset) {
    return offset >= 0 && offset < text.length() ? text.charAt(offset) : 0;
  }

  char peek() {
    return charAt(at);
  }

  char peek(int ahead) {
    return charAt(at + ahead);
  }

  boolean sees(String what) {
    return text.startsWith(what, at);
  }

  @CanIgnoreReturnValue
  boolean take(String what) {
    boolean there = sees(what);
    at += there ? what.length() : 0;
    return there;
  }

  void skipSpace() {
    at = afterSpace(at);
  }

  int afterSpace(int from) {
    int end = from;
    while (Character.isWhitespace(charAt(end))) {
      end++;
    }
    return end;
  }

  /** Moves past the text that closes what starts here, or reports it and moves to the end. */
  void skipPast(String opener, String closer, String what) {
    int end = text.indexOf(closer, at + opener.length());
    if (end < 0) {
      unclosed(at, what);
    }
    at = end < 0 ? text.length() : end + closer.length();
  }

  /** The C# identifier or keyword that starts at an offset; empty if there is none. */
  String wordAt(int start) {
    int end = start;
    while (end == start ? Identifiers.isStart(charAt(end)) : Identifiers.isPart(charAt(end))) {
      end++;
    }
    return end == start ? "" : text.substring(start, end);
  }

  void unclosed(int start, String what) {
    fault(start, what + " is never closed");
  }

  void fault(int start, String message) {
    int end = Math.min(start + 1, text.length());
    errors.add(new SyntaxError(Math.min(start, end), end, message));
  }
}
