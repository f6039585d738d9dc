package dev.ambit.grammar.scan;

import static dev.ambit.grammar.generated.CSharpParser.AMP;
import static dev.ambit.grammar.generated.CSharpParser.AMP_AMP;
import static dev.ambit.grammar.generated.CSharpParser.AMP_ASSIGN;
import static dev.ambit.grammar.generated.CSharpParser.ARROW;
import static dev.ambit.grammar.generated.CSharpParser.ASSIGN;
import static dev.ambit.grammar.generated.CSharpParser.BANG;
import static dev.ambit.grammar.generated.CSharpParser.BAR;
import static dev.ambit.grammar.generated.CSharpParser.BAR_ASSIGN;
import static dev.ambit.grammar.generated.CSharpParser.BAR_BAR;
import static dev.ambit.grammar.generated.CSharpParser.CARET;
import static dev.ambit.grammar.generated.CSharpParser.CARET_ASSIGN;
import static dev.ambit.grammar.generated.CSharpParser.CHARACTER;
import static dev.ambit.grammar.generated.CSharpParser.COALESCE;
import static dev.ambit.grammar.generated.CSharpParser.COALESCE_ASSIGN;
import static dev.ambit.grammar.generated.CSharpParser.COLON;
import static dev.ambit.grammar.generated.CSharpParser.COLON_COLON;
import static dev.ambit.grammar.generated.CSharpParser.COMMA;
import static dev.ambit.grammar.generated.CSharpParser.DOT;
import static dev.ambit.grammar.generated.CSharpParser.DOT_DOT;
import static dev.ambit.grammar.generated.CSharpParser.EQ;
import static dev.ambit.grammar.generated.CSharpParser.FAT_ARROW;
import static dev.ambit.grammar.generated.CSharpParser.GE;
import static dev.ambit.grammar.generated.CSharpParser.GT;
import static dev.ambit.grammar.generated.CSharpParser.HOLE_CLOSE;
import static dev.ambit.grammar.generated.CSharpParser.HOLE_OPEN;
import static dev.ambit.grammar.generated.CSharpParser.LBRACE;
import static dev.ambit.grammar.generated.CSharpParser.LBRACKET;
import static dev.ambit.grammar.generated.CSharpParser.LE;
import static dev.ambit.grammar.generated.CSharpParser.LPAREN;
import static dev.ambit.grammar.generated.CSharpParser.LT;
import static dev.ambit.grammar.generated.CSharpParser.MINUS;
import static dev.ambit.grammar.generated.CSharpParser.MINUS_ASSIGN;
import static dev.ambit.grammar.generated.CSharpParser.MINUS_MINUS;
import static dev.ambit.grammar.generated.CSharpParser.NE;
import static dev.ambit.grammar.generated.CSharpParser.NUMBER;
import static dev.ambit.grammar.generated.CSharpParser.PERCENT;
import static dev.ambit.grammar.generated.CSharpParser.PERCENT_ASSIGN;
import static dev.ambit.grammar.generated.CSharpParser.PLUS;
import static dev.ambit.grammar.generated.CSharpParser.PLUS_ASSIGN;
import static dev.ambit.grammar.generated.CSharpParser.PLUS_PLUS;
import static dev.ambit.grammar.generated.CSharpParser.QUESTION;
import static dev.ambit.grammar.generated.CSharpParser.QUESTION_DOT;
import static dev.ambit.grammar.generated.CSharpParser.RBRACE;
import static dev.ambit.grammar.generated.CSharpParser.RBRACKET;
import static dev.ambit.grammar.generated.CSharpParser.RPAREN;
import static dev.ambit.grammar.generated.CSharpParser.SEMICOLON;
import static dev.ambit.grammar.generated.CSharpParser.SHL;
import static dev.ambit.grammar.generated.CSharpParser.SHL_ASSIGN;
import static dev.ambit.grammar.generated.CSharpParser.SLASH;
import static dev.ambit.grammar.generated.CSharpParser.SLASH_ASSIGN;
import static dev.ambit.grammar.generated.CSharpParser.STAR;
import static dev.ambit.grammar.generated.CSharpParser.STAR_ASSIGN;
import static dev.ambit.grammar.generated.CSharpParser.TEXT;
import static dev.ambit.grammar.generated.CSharpParser.TEXT_CLOSE;
import static dev.ambit.grammar.generated.CSharpParser.TEXT_OPEN;
import static dev.ambit.grammar.generated.CSharpParser.TILDE;
import static dev.ambit.grammar.generated.CSharpParser.UNKNOWN;
import static org.antlr.v4.runtime.Token.EOF;

/** Turns characters into tokens, one call at a time. */
final class Scanner {
  private final Chars chars;
  private final char[] c;
  private final Spans spans;
  private final Tokens tokens;
  private int position;

  Scanner(Chars chars, Spans spans, Tokens tokens) {
    this.chars = chars;
    this.c = chars.array;
    this.spans = spans;
    this.tokens = tokens;
  }

  void moveTo(int at) {
    position = at;
  }

  /** Adds the next token, or all those of an interpolated string. At the end it adds EOF. */
  void scan() {
    int start = skipTrivia(position);
    if (start >= chars.length) {
      tokens.add(EOF, chars.length, chars.length);
    } else {
      position = token(start);
    }
  }

  int skipTrivia(int from) {
    char[] c = this.c;
    int i = from;
    while (true) {
      char ch = c[i];
      if (ch == ' ' || ch == '\t' || ch == '\n' || ch == '\r') {
        i++;
      } else if (ch == '/' || ch == '#') {
        int end = spans.trivia(i);
        if (end == i) {
          return i;
        }
        if (spans.unclosed == i) {
          tokens.addUnclosed(i, end);
        }
        i = end;
      } else if ((ch < ' ' || ch > '~') && (Chars.isBlank(ch) || Chars.isNewline(ch))) {
        i++;
      } else {
        return i;
      }
    }
  }

  private int token(int at) {
    char ch = c[at];
    if (ch >= 'a' ? ch <= 'z' : ch >= 'A' && ch <= 'Z') {
      return word(at);
    }
    char next = c[at + 1];
    return switch (ch) {
      case '(' -> add(LPAREN, at, 1);
      case ')' -> add(RPAREN, at, 1);
      case '[' -> add(LBRACKET, at, 1);
      case ']' -> add(RBRACKET, at, 1);
      case '{' -> add(LBRACE, at, 1);
      case '}' -> add(RBRACE, at, 1);
      case ';' -> add(SEMICOLON, at, 1);
      case ',' -> add(COMMA, at, 1);
      case '~' -> add(TILDE, at, 1);
      case '.' ->
          Chars.isDigit(next) ? number(at) : next == '.' ? add(DOT_DOT, at, 2) : add(DOT, at, 1);
      case ':' -> next == ':' ? add(COLON_COLON, at, 2) : add(COLON, at, 1);
      case '?' -> question(at);
      case '=' -> next == '>' ? add(FAT_ARROW, at, 2) : operator(at, 1, ASSIGN, EQ);
      case '!' -> operator(at, 1, BANG, NE);
      case '<' -> next == '<' ? operator(at, 2, SHL, SHL_ASSIGN) : operator(at, 1, LT, LE);
      case '>' -> operator(at, 1, GT, GE);
      case '+' -> next == '+' ? add(PLUS_PLUS, at, 2) : operator(at, 1, PLUS, PLUS_ASSIGN);
      case '-' ->
          next == '-'
              ? add(MINUS_MINUS, at, 2)
              : next == '>' ? add(ARROW, at, 2) : operator(at, 1, MINUS, MINUS_ASSIGN);
      case '*' -> operator(at, 1, STAR, STAR_ASSIGN);
      case '/' -> operator(at, 1, SLASH, SLASH_ASSIGN);
      case '%' -> operator(at, 1, PERCENT, PERCENT_ASSIGN);
      case '^' -> operator(at, 1, CARET, CARET_ASSIGN);
      case '&' -> next == '&' ? add(AMP_AMP, at, 2) : operator(at, 1, AMP, AMP_ASSIGN);
      case '|' -> next == '|' ? add(BAR_BAR, at, 2) : operator(at, 1, BAR, BAR_ASSIGN);
      case '\'' -> literal(CHARACTER, at, spans.character(at));
      case '"' -> string(at);
      case '$' -> spans.startsString(at) ? string(at) : add(UNKNOWN, at, spans.run(at));
      case '@' -> spans.startsString(at) ? string(at) : escapedWord(at, at + 1);
      default -> Chars.isDigit(ch) ? number(at) : word(at);
    };
  }

  private int question(int at) {
    if (c[at + 1] == '?') {
      return operator(at, 2, COALESCE, COALESCE_ASSIGN);
    }
    boolean access = c[at + 1] == '.' && c[at + 2] != '.' && !Chars.isDigit(c[at + 2]);
    return access ? add(QUESTION_DOT, at, 2) : add(QUESTION, at, 1);
  }

  private int operator(int at, int length, int plain, int withEquals) {
    return c[at + length] == '=' ? add(withEquals, at, length + 1) : add(plain, at, length);
  }

  private int word(int start) {
    char[] c = this.c;
    int hash = 0;
    int i = start;
    char ch = c[i];
    while (ch >= 'a' ? ch <= 'z' : ch >= 'A' ? ch <= 'Z' || ch == '_' : ch >= '0' && ch <= '9') {
      hash = hash * 31 + ch;
      ch = c[++i];
    }
    if (i == start || ch == '\\' || (ch > '~' && Chars.isWordPart(ch))) {
      return escapedWord(start, start);
    }
    tokens.add(Word.of(c, start, i, hash), start, i);
    return i;
  }

  /** A word with an {@code @}, an escape, or a character beyond ASCII. */
  private int escapedWord(int start, int from) {
    StringBuilder text = new StringBuilder();
    int i = from;
    while (true) {
      int digits = c[i] != '\\' ? 0 : c[i + 1] == 'u' ? 4 : c[i + 1] == 'U' ? 8 : 0;
      int code = digits > 0 ? Literals.hex(c, i + 2, digits) : Chars.isWordPart(c[i]) ? c[i] : -1;
      if (code < 0) {
        break;
      }
      if (Character.getType(code) != Character.FORMAT) {
        text.appendCodePoint(code);
      }
      i += digits > 0 ? digits + 2 : 1;
    }
    if (text.length() == 0) {
      return add(UNKNOWN, start, Math.max(1, i - start));
    }
    tokens.add(Word.identifier(text.toString()), start, i);
    return i;
  }

  private int number(int start) {
    int i = chars.wordEnd(start);
    if (c[i] == '.' && Chars.isDigit(c[i + 1])) {
      i = chars.wordEnd(i + 1);
    }
    boolean hex = (c[start + 1] | 0x20) == 'x';
    if (!hex && (c[i - 1] | 0x20) == 'e' && (c[i] == '+' || c[i] == '-')) {
      i = chars.wordEnd(i + 1);
    }
    return add(NUMBER, start, i - start);
  }

  private int string(int start) {
    if (c[start] != '$' && (c[start] != '@' || c[start + 1] != '$')) {
      return literal(TEXT, start, spans.string(start, null));
    }
    IntList holes = new IntList();
    int end = spans.string(start, holes);
    if (spans.unclosed == start) {
      tokens.addUnclosed(start, end);
    }
    int quote = start;
    int dollars = 0;
    for (; c[quote] != '"'; quote++) {
      dollars += c[quote] == '$' ? 1 : 0;
    }
    int quotes = 1;
    if (quote - start == dollars && c[quote + 1] == '"' && c[quote + 2] == '"') {
      while (c[quote + quotes] == '"') {
        quotes++;
      }
    }
    int braces = quotes > 1 ? dollars : 1;
    int reached = add(TEXT_OPEN, start, quote + quotes - start);
    for (int i = 0; i < holes.size() && holes.get(i) <= end; i += 3) {
      tokens.add(HOLE_OPEN, holes.get(i) - braces, holes.get(i));
      int code = hole(holes.get(i), Math.min(end, holes.get(i + 1)));
      reached = Math.max(code, Math.min(end, holes.get(i + 2) + braces - 1));
      tokens.add(HOLE_CLOSE, code, reached);
      end = Math.max(end, reached);
    }
    end = Math.max(end, reached);
    tokens.add(TEXT_CLOSE, spans.unclosed == start ? end : Math.max(reached, end - quotes), end);
    return end;
  }

  private int hole(int start, int end) {
    int reached = start;
    for (int i = skipTrivia(start); i < end; i = skipTrivia(reached)) {
      reached = token(i);
    }
    return Math.max(reached, end);
  }

  private int literal(int kind, int start, int end) {
    if (spans.unclosed == start) {
      tokens.addUnclosed(start, end);
    }
    return add(kind, start, end - start);
  }

  private int add(int kind, int start, int length) {
    tokens.add(kind, start, start + length);
    return start + length;
  }
}
