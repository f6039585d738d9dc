package dev.ambit.grammar.parse;

import static dev.ambit.grammar.generated.CSharpParser.FAT_ARROW;
import static dev.ambit.grammar.generated.CSharpParser.LBRACE;
import static dev.ambit.grammar.generated.CSharpParser.LPAREN;
import static dev.ambit.grammar.generated.CSharpParser.PROTECTED;
import static dev.ambit.grammar.generated.CSharpParser.PUBLIC;
import static dev.ambit.grammar.generated.CSharpParser.RBRACE;
import static dev.ambit.grammar.generated.CSharpParser.RECORD;
import static dev.ambit.grammar.generated.CSharpParser.SEMICOLON;
import static dev.ambit.grammar.generated.CSharpParser.SKIPPED_BLOCK;
import static dev.ambit.grammar.generated.CSharpParser.SKIPPED_EXPRESSION;
import static dev.ambit.grammar.generated.CSharpParser.SKIPPED_STATEMENTS;
import static dev.ambit.grammar.generated.CSharpParser.UNION;
import static org.antlr.v4.runtime.Token.EOF;

import dev.ambit.grammar.scan.Caution;
import dev.ambit.grammar.scan.Kinds;
import dev.ambit.grammar.scan.Tokens;

/** Finds where a half-typed signature ends, so that it does not run on into the next one. */
final class HalfTyped {
  private static final int SIGNATURE_TOKENS = 200;

  private final Tokens tokens;
  private final Faults faults;

  HalfTyped(Cursor cursor) {
    this.tokens = cursor.tokens;
    this.faults = cursor.faults;
  }

  /** Before parsing: a line that cannot go on with this signature, though the grammar allows it. */
  int foreignLine(int start) {
    boolean byIndentation = tokens.spans.caution == Caution.BRACES;
    int accessibility = 0;
    for (int i = tokens.afterAttributes(start);
        i < start + SIGNATURE_TOKENS && !endsSignature(i);
        i++) {
      int kind = tokens.kind(i);
      if (Kinds.isAccessibility(kind)) {
        if (accessibility != 0 && !combine(accessibility, kind) && tokens.startsLine(i)) {
          return i;
        }
        accessibility = kind;
      }
      if (byIndentation
          && i > start
          && tokens.startsLine(i)
          && tokens.indent(i) < tokens.indent(start)) {
        return i;
      }
      if (kind == LPAREN) {
        break;
      }
    }
    return Cursor.NO_FENCE;
  }

  /** After parsing: the line within a faulty signature that looks like the next declaration. */
  int swallowedLine(int start, int end) {
    if (!faults.touches(start, end)) {
      return Cursor.NO_FENCE;
    }

    int line = Cursor.NO_FENCE;
    int i = tokens.afterAttributes(start) + 1;
    for (; i < end && !endsSignature(i); i++) {
      if (line == Cursor.NO_FENCE && startsDeclarationLine(i, start)) {
        line = i;
      }
    }
    return faults.touches(start, i) ? line : Cursor.NO_FENCE;
  }

  private boolean endsSignature(int i) {
    return switch (tokens.kind(i)) {
      case EOF,
          LBRACE,
          RBRACE,
          SEMICOLON,
          FAT_ARROW,
          SKIPPED_BLOCK,
          SKIPPED_EXPRESSION,
          SKIPPED_STATEMENTS ->
          true;
      default -> false;
    };
  }

  private boolean startsDeclarationLine(int i, int start) {
    int kind = tokens.kind(i);
    return (Kinds.startsMember(kind)
            || Kinds.isContextualModifier(kind)
            || kind == RECORD
            || kind == UNION)
        && tokens.startsLine(i)
        && tokens.indent(i) <= tokens.indent(start);
  }

  private static boolean combine(int first, int second) {
    return first != second
        && first != PUBLIC
        && second != PUBLIC
        && (first == PROTECTED || second == PROTECTED);
  }
}
