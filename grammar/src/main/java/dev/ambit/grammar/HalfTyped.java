package dev.ambit.grammar;

import static dev.ambit.grammar.generated.CSharpParser.ASSIGN;
import static dev.ambit.grammar.generated.CSharpParser.COLON;
import static dev.ambit.grammar.generated.CSharpParser.COLON_COLON;
import static dev.ambit.grammar.generated.CSharpParser.COMMA;
import static dev.ambit.grammar.generated.CSharpParser.DOT;
import static dev.ambit.grammar.generated.CSharpParser.FAT_ARROW;
import static dev.ambit.grammar.generated.CSharpParser.GT;
import static dev.ambit.grammar.generated.CSharpParser.ID;
import static dev.ambit.grammar.generated.CSharpParser.LBRACE;
import static dev.ambit.grammar.generated.CSharpParser.LT;
import static dev.ambit.grammar.generated.CSharpParser.OPERATOR;
import static dev.ambit.grammar.generated.CSharpParser.PROTECTED;
import static dev.ambit.grammar.generated.CSharpParser.PUBLIC;
import static dev.ambit.grammar.generated.CSharpParser.RBRACE;
import static dev.ambit.grammar.generated.CSharpParser.RBRACKET;
import static dev.ambit.grammar.generated.CSharpParser.SEMICOLON;
import static dev.ambit.grammar.generated.CSharpParser.WHERE;
import static org.antlr.v4.runtime.Token.EOF;

/** Keeps a half-typed signature from running on into the declaration below it. */
final class HalfTyped {
  private HalfTyped() {}

  /** The token at which the declaration that starts here must stop. A valid one has none. */
  static int fence(Tokens tokens, int start) {
    int nextLine = Cursor.NO_FENCE;
    int accessibility = 0;
    int angles = 0;
    int names = 0;
    boolean signature = true;
    int i = start;
    for (int kind = tokens.kind(i); !endsHeader(kind); kind = tokens.kind(i)) {
      if (i > start
          && nextLine == Cursor.NO_FENCE
          && tokens.kind(i - 1) != RBRACKET
          && startsDeclarationLine(tokens, i, start)) {
        nextLine = i;
      }
      if (Kinds.isAccessibility(kind)) {
        if (accessibility != 0 && !combine(accessibility, kind) && tokens.startsLine(i)) {
          return i;
        }
        accessibility = kind;
      }
      if (Kinds.isOpener(kind) && tokens.closer(i) == Tokens.NONE) {
        return lineAfter(tokens, i, start);
      }
      signature &= kind != OPERATOR && tokens.contextual(i) != WHERE;
      angles += !signature ? 0 : kind == LT ? 1 : kind == GT ? -1 : 0;
      if (signature && angles == 0 && startsTypeOrName(tokens, i, start) && ++names > 2) {
        return nextLine;
      }
      i = Kinds.isOpener(kind) ? tokens.after(i) : i + 1;
    }
    return angles > 0 ? nextLine : Cursor.NO_FENCE;
  }

  private static boolean endsHeader(int kind) {
    return kind == EOF
        || kind == LBRACE
        || kind == RBRACE
        || kind == SEMICOLON
        || kind == ASSIGN
        || kind == FAT_ARROW;
  }

  /** A signature has at most two of these: its type and its name. */
  private static boolean startsTypeOrName(Tokens tokens, int i, int start) {
    int kind = tokens.kind(i);
    if ((kind != ID && !Kinds.isPredefined(kind))
        || Kinds.isContextualModifier(tokens.contextual(i))) {
      return false;
    }
    int before = i > start ? tokens.kind(i - 1) : 0;
    return before != DOT && before != COLON_COLON && before != COMMA && before != COLON;
  }

  private static boolean combine(int first, int second) {
    return first != second
        && first != PUBLIC
        && second != PUBLIC
        && (first == PROTECTED || second == PROTECTED);
  }

  private static int lineAfter(Tokens tokens, int opener, int start) {
    int i = opener + 1;
    while (tokens.kind(i) != EOF
        && tokens.kind(i) != LBRACE
        && tokens.kind(i) != SEMICOLON
        && !startsDeclarationLine(tokens, i, start)) {
      i++;
    }
    return tokens.kind(i) == LBRACE || tokens.kind(i) == SEMICOLON ? Cursor.NO_FENCE : i;
  }

  private static boolean startsDeclarationLine(Tokens tokens, int i, int start) {
    return tokens.startsLine(i) && tokens.indent(i) <= tokens.indent(start);
  }
}
