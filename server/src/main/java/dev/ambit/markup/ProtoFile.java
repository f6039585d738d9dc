package dev.ambit.markup;

import dev.ambit.text.Span;
import java.util.ArrayList;
import java.util.List;

/** Reads a protobuf file as nested statements, valid or not. It knows no keyword. */
final class ProtoFile {
  private static final int MAX_DEPTH = 32;

  private final String text;
  private int at;
  private boolean sound = true;

  /**
   * The tokens up to a {@code ;} or a block. Options in square brackets are left out.
   *
   * @param block empty where there is none
   */
  record Statement(List<Span> tokens, List<Statement> block) {}

  /**
   * @param sound whether every bracket, string and comment was closed
   */
  record Read(List<Statement> statements, boolean sound) {}

  private ProtoFile(String text) {
    this.text = text;
  }

  static Read read(String text) {
    ProtoFile file = new ProtoFile(text);
    List<Statement> statements = file.block(0);
    return new Read(statements, file.sound);
  }

  private List<Statement> block(int depth) {
    List<Statement> statements = new ArrayList<>();
    List<Span> tokens = new ArrayList<>();
    int brackets = 0;
    while (skipTrivia()) {
      char c = text.charAt(at);
      Span token = token();
      brackets += c == '[' ? 1 : 0;
      if (brackets > 0) {
        brackets -= c == ']' ? 1 : 0;
      } else if (c == '}') {
        sound &= depth > 0 && tokens.isEmpty();
        if (depth > 0) {
          return statements;
        }
      } else if (c == '{' && depth == MAX_DEPTH) {
        sound = false;
        at = text.length();
      } else if (c == '{' || c == ';') {
        statements.add(new Statement(tokens, c == '{' ? blockOf(tokens, depth) : List.of()));
        tokens = new ArrayList<>();
      } else {
        tokens.add(token);
      }
    }
    sound &= depth == 0 && tokens.isEmpty() && brackets == 0;
    return statements;
  }

  /** The value of an option is in another notation, so only its braces count. */
  private List<Statement> blockOf(List<Span> head, int depth) {
    if (head.isEmpty() || text.charAt(head.getLast().start()) != '=') {
      return block(depth + 1);
    }
    int open = 1;
    while (open > 0 && skipTrivia()) {
      char c = text.charAt(token().start());
      open += c == '{' ? 1 : c == '}' ? -1 : 0;
    }
    sound &= open == 0;
    return List.of();
  }

  /** A dotted name, a number, a string or one other character. */
  private Span token() {
    int start = at;
    char first = text.charAt(at++);
    if (first == '"' || first == '\'') {
      while (at < text.length() && text.charAt(at) != first && text.charAt(at) != '\n') {
        at += text.charAt(at) == '\\' ? 2 : 1;
      }
      sound &= at < text.length() && text.charAt(at) == first;
      at = Math.min(at + 1, text.length());
    } else if (isWordPart(first)) {
      while (at < text.length() && isWordPart(text.charAt(at))) {
        at++;
      }
    }
    return new Span(start, at);
  }

  private static boolean isWordPart(char c) {
    return c == '.' || (c < 0x80 && Identifiers.isPart(c));
  }

  /** Whether a token follows. */
  private boolean skipTrivia() {
    while (at < text.length()) {
      if (text.startsWith("//", at)) {
        int end = text.indexOf('\n', at);
        at = end < 0 ? text.length() : end;
      } else if (text.startsWith("/*", at)) {
        int end = text.indexOf("*/", at + 2);
        sound &= end >= 0;
        at = end < 0 ? text.length() : end + 2;
      } else if (Character.isWhitespace(text.charAt(at))) {
        at++;
      } else {
        return true;
      }
    }
    return false;
  }
}
