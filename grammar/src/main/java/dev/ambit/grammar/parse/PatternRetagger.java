package dev.ambit.grammar.parse;

import static dev.ambit.grammar.generated.CSharpParser.AND;
import static dev.ambit.grammar.generated.CSharpParser.ARM_ARROW;
import static dev.ambit.grammar.generated.CSharpParser.COLON;
import static dev.ambit.grammar.generated.CSharpParser.DECLARE;
import static dev.ambit.grammar.generated.CSharpParser.DOT;
import static dev.ambit.grammar.generated.CSharpParser.DOT_DOT;
import static dev.ambit.grammar.generated.CSharpParser.FAT_ARROW;
import static dev.ambit.grammar.generated.CSharpParser.GT;
import static dev.ambit.grammar.generated.CSharpParser.ID;
import static dev.ambit.grammar.generated.CSharpParser.LBRACE;
import static dev.ambit.grammar.generated.CSharpParser.LBRACKET;
import static dev.ambit.grammar.generated.CSharpParser.LPAREN;
import static dev.ambit.grammar.generated.CSharpParser.NAMED;
import static dev.ambit.grammar.generated.CSharpParser.NAMEOF;
import static dev.ambit.grammar.generated.CSharpParser.NOT;
import static dev.ambit.grammar.generated.CSharpParser.OR;
import static dev.ambit.grammar.generated.CSharpParser.POSITIONAL;
import static dev.ambit.grammar.generated.CSharpParser.QUESTION;
import static dev.ambit.grammar.generated.CSharpParser.SEMICOLON;
import static dev.ambit.grammar.generated.CSharpParser.SEQUENCE;
import static dev.ambit.grammar.generated.CSharpParser.SPREAD;
import static dev.ambit.grammar.generated.CSharpParser.TERM;
import static dev.ambit.grammar.generated.CSharpParser.TYPED;
import static dev.ambit.grammar.generated.CSharpParser.VAR;
import static dev.ambit.grammar.generated.CSharpParser.WHEN;
import static org.antlr.v4.runtime.Token.EOF;

import dev.ambit.grammar.generated.CSharpParser.ConstantContext;
import dev.ambit.grammar.generated.CSharpParser.OperationContext;
import dev.ambit.grammar.generated.CSharpParser.PatternContext;
import dev.ambit.grammar.generated.CSharpParser.SimplePatternContext;
import dev.ambit.grammar.scan.Kinds;
import dev.ambit.grammar.scan.Tokens;

/** Settles the ambiguities of patterns. The grammar calls it as it reaches each. */
public final class PatternRetagger {
  private final Cursor cursor;
  private final Tokens tokens;
  private final Lookahead ahead;
  private final Retagger tag;

  PatternRetagger(Cursor cursor, Lookahead ahead, Retagger tag) {
    this.cursor = cursor;
    this.tokens = cursor.tokens;
    this.ahead = ahead;
    this.tag = tag;
  }

  /** Sets an arm's arrow apart, so that nothing before it is taken for a lambda. */
  public void arm() {
    int i = cursor.at;
    for (int kind = cursor.next;
        kind != EOF && kind != SEMICOLON && !Kinds.isCloser(kind);
        kind = tokens.kind(i)) {
      if (kind == FAT_ARROW || kind == ARM_ARROW) {
        tokens.retag(i, ARM_ARROW);
        return;
      }
      if (kind == LBRACE && tokens.closer(i) == Tokens.NONE) {
        return;
      }
      i = Kinds.isOpener(kind) ? tokens.after(i) : i + 1;
    }
  }

  public void pattern() {
    int at = cursor.at;
    int word = cursor.next == ID ? tokens.contextual(at) : 0;
    if (cursor.next == DOT_DOT) {
      cursor.retag(SPREAD);
    } else if (cursor.next == LBRACKET) {
      cursor.hint(SEQUENCE);
    } else if (word == NOT && Kinds.startsPattern(tokens.kind(at + 1))) {
      cursor.retag(NOT);
    } else if (word == VAR && (tokens.kind(at + 1) == LPAREN || ahead.isVariable(at + 1))) {
      cursor.retag(VAR);
    } else if (cursor.next == LPAREN) {
      parenthesizedPattern(at);
    } else if (Kinds.startsType(cursor.next)
        && !(word == NAMEOF && tokens.kind(at + 1) == LPAREN)) {
      typePattern(at);
    }
  }

  private void parenthesizedPattern(int open) {
    int after = tokens.after(open);
    int type = ahead.testedType(open);
    boolean cast =
        ahead.isCast(open)
            && ahead.startsOperand(after)
            && (tokens.kind(after) != ID || ahead.isVariable(after));
    if (type > after) {
      tag.boundType(TYPED, type);
    } else if (!cast && !continuesConstant(after)) {
      cursor.hint(POSITIONAL);
    }
  }

  /** A bare dotted name is left to be a constant. */
  private void typePattern(int start) {
    int end = ahead.testedType(start);
    if (end == Lookahead.NO || tokens.kind(end) == DOT) {
      return;
    }
    int next = tokens.kind(end);
    if (tokens.kind(end - 1) != ID || next == LPAREN || next == LBRACE || ahead.isVariable(end)) {
      tag.boundType(TYPED, end);
    }
  }

  public void patternVariable() {
    if (cursor.next == ID && ahead.isVariable(cursor.at)) {
      cursor.hint(DECLARE);
    }
  }

  public void combinator() {
    int word = cursor.next == ID ? tokens.contextual(cursor.at) : 0;
    if (word == AND || word == OR || word == WHEN) {
      cursor.retag(word);
    }
  }

  public void subpattern() {
    int i = cursor.at;
    while (tokens.kind(i) == ID && tokens.kind(i + 1) == DOT) {
      i += 2;
    }
    if (tokens.kind(i) == ID && tokens.kind(i + 1) == COLON) {
      cursor.hint(NAMED);
    }
  }

  public void term() {
    if (cursor.next != EOF && continuesConstant(cursor.at)) {
      tag.joinAngles();
      cursor.hint(TERM);
    }
  }

  /** Right after {@code is}, only the operators that bind tighter belong to a constant. */
  private boolean continuesConstant(int i) {
    int kind = tokens.kind(i);
    if (Kinds.isArithmetic(kind)
        || (kind == GT && tokens.kind(i + 1) == GT && tokens.touchesNext(i))) {
      return true;
    }
    if (!Kinds.isBinary(kind) && kind != QUESTION) {
      return false;
    }
    Piece piece = cursor.rule;
    while (piece instanceof ConstantContext
        || piece instanceof SimplePatternContext
        || piece instanceof PatternContext) {
      piece = piece.outer();
    }
    return !(piece instanceof OperationContext);
  }
}
