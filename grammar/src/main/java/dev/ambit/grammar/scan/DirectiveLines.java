package dev.ambit.grammar.scan;

import dev.ambit.syntax.Directive;
import dev.ambit.syntax.Directive.Kind;

/** Reads one preprocessor line. */
final class DirectiveLines {
  private DirectiveLines() {}

  static Kind kind(Chars chars, int hash) {
    int start = chars.skipBlanks(hash + 1);
    return switch (chars.text(start, keywordEnd(chars, hash))) {
      case "if" -> Kind.IF;
      case "elif" -> Kind.ELIF;
      case "else" -> Kind.ELSE;
      case "endif" -> Kind.ENDIF;
      case "define" -> Kind.DEFINE;
      case "undef" -> Kind.UNDEF;
      case "nullable" -> Kind.NULLABLE;
      case "pragma" -> Kind.PRAGMA;
      case "line" -> Kind.LINE;
      case "region" -> Kind.REGION;
      case "endregion" -> Kind.ENDREGION;
      case "error" -> Kind.ERROR;
      case "warning" -> Kind.WARNING;
      case "r" -> Kind.REFERENCE;
      case "load" -> Kind.LOAD;
      case "!" -> Kind.SHEBANG;
      case ":" -> Kind.SETTING;
      default -> Kind.UNKNOWN;
    };
  }

  static int keywordEnd(Chars chars, int hash) {
    int start = chars.skipBlanks(hash + 1);
    return chars.array[start] == '!' || chars.array[start] == ':'
        ? start + 1
        : chars.wordEnd(start);
  }

  static Directive read(String text, int hash) {
    int end = hash;
    while (end < text.length() && !Chars.isNewline(text.charAt(end))) {
      end++;
    }
    Chars line = new Chars(text, hash, end);
    Kind kind = kind(line, 0);
    int stop =
        switch (kind) {
          case REGION, ENDREGION, ERROR, WARNING, SHEBANG, SETTING -> line.length;
          default -> commentStart(line);
        };
    return new Directive(kind, hash, end, line.text(keywordEnd(line, 0), stop).strip(), false);
  }

  private static int commentStart(Chars line) {
    boolean quoted = false;
    for (int i = 0; i < line.length; i++) {
      quoted ^= line.array[i] == '"';
      if (!quoted && line.array[i] == '/' && line.array[i + 1] == '/') {
        return i;
      }
    }
    return line.length;
  }
}
