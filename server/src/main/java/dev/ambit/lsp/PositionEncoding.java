package dev.ambit.lsp;

import dev.ambit.text.Position;
import dev.ambit.text.SourceText;
import dev.ambit.text.Span;
import java.util.List;

/** What the columns of the protocol count. */
enum PositionEncoding {
  UTF_16("utf-16"),
  UTF_8("utf-8"),
  UTF_32("utf-32");

  private final String id;

  PositionEncoding(String id) {
    this.id = id;
  }

  /** UTF-16 needs no conversion, and is what a client that offers nothing else must know. */
  static PositionEncoding among(List<String> offered) {
    for (PositionEncoding encoding : values()) {
      if (offered.contains(encoding.id)) {
        return encoding;
      }
    }
    return UTF_16;
  }

  String id() {
    return id;
  }

  /** A column past its line means the line's end. */
  int offset(SourceText text, org.eclipse.lsp4j.Position position) {
    int line = position.getLine();
    if (this == UTF_16 || line < 0 || line >= text.lineCount()) {
      return text.offset(new Position(line, position.getCharacter()));
    }
    Span span = text.lineSpan(line);
    int offset = span.start();
    for (int column = 0; column < position.getCharacter() && offset < span.end(); ) {
      int c = text.content().codePointAt(offset);
      column += widthOf(c);
      offset += Character.charCount(c);
    }
    return offset;
  }

  org.eclipse.lsp4j.Position position(SourceText text, int offset) {
    Position position = text.position(offset);
    int column = position.column();
    if (this != UTF_16) {
      int start = text.lineSpan(position.line()).start();
      column = 0;
      for (int at = start; at < start + position.column(); ) {
        int c = text.content().codePointAt(at);
        column += widthOf(c);
        at += Character.charCount(c);
      }
    }
    return new org.eclipse.lsp4j.Position(position.line(), column);
  }

  private int widthOf(int c) {
    if (this == UTF_32 || c < 0x80) {
      return 1;
    }
    return c < 0x800 ? 2 : c < 0x10000 ? 3 : 4;
  }
}
