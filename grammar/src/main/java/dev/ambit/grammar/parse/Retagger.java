package dev.ambit.grammar.parse;

import static dev.ambit.grammar.generated.CSharpParser.AMP;
import static dev.ambit.grammar.generated.CSharpParser.ASSIGN;
import static dev.ambit.grammar.generated.CSharpParser.ASYNC;
import static dev.ambit.grammar.generated.CSharpParser.AWAIT;
import static dev.ambit.grammar.generated.CSharpParser.CARET;
import static dev.ambit.grammar.generated.CSharpParser.CAST;
import static dev.ambit.grammar.generated.CSharpParser.COMMA;
import static dev.ambit.grammar.generated.CSharpParser.DECLARE;
import static dev.ambit.grammar.generated.CSharpParser.DELEGATE;
import static dev.ambit.grammar.generated.CSharpParser.DOT;
import static dev.ambit.grammar.generated.CSharpParser.DOT_DOT;
import static dev.ambit.grammar.generated.CSharpParser.END;
import static dev.ambit.grammar.generated.CSharpParser.FAT_ARROW;
import static dev.ambit.grammar.generated.CSharpParser.FROM;
import static dev.ambit.grammar.generated.CSharpParser.GE;
import static dev.ambit.grammar.generated.CSharpParser.GENERIC;
import static dev.ambit.grammar.generated.CSharpParser.GT;
import static dev.ambit.grammar.generated.CSharpParser.ID;
import static dev.ambit.grammar.generated.CSharpParser.IF_NOT_NULL;
import static dev.ambit.grammar.generated.CSharpParser.IN;
import static dev.ambit.grammar.generated.CSharpParser.LAMBDA;
import static dev.ambit.grammar.generated.CSharpParser.LBRACE;
import static dev.ambit.grammar.generated.CSharpParser.LBRACKET;
import static dev.ambit.grammar.generated.CSharpParser.LPAREN;
import static dev.ambit.grammar.generated.CSharpParser.LT;
import static dev.ambit.grammar.generated.CSharpParser.NAMED;
import static dev.ambit.grammar.generated.CSharpParser.OUT;
import static dev.ambit.grammar.generated.CSharpParser.QUESTION;
import static dev.ambit.grammar.generated.CSharpParser.QUESTION_DOT;
import static dev.ambit.grammar.generated.CSharpParser.RBRACKET;
import static dev.ambit.grammar.generated.CSharpParser.READONLY;
import static dev.ambit.grammar.generated.CSharpParser.REF;
import static dev.ambit.grammar.generated.CSharpParser.RETURN;
import static dev.ambit.grammar.generated.CSharpParser.RPAREN;
import static dev.ambit.grammar.generated.CSharpParser.SCOPED;
import static dev.ambit.grammar.generated.CSharpParser.SHR;
import static dev.ambit.grammar.generated.CSharpParser.SHR_ASSIGN;
import static dev.ambit.grammar.generated.CSharpParser.SPREAD;
import static dev.ambit.grammar.generated.CSharpParser.STAR;
import static dev.ambit.grammar.generated.CSharpParser.STATIC;
import static dev.ambit.grammar.generated.CSharpParser.THIS;
import static dev.ambit.grammar.generated.CSharpParser.TYPED;
import static dev.ambit.grammar.generated.CSharpParser.USHR;
import static dev.ambit.grammar.generated.CSharpParser.USHR_ASSIGN;
import static dev.ambit.grammar.generated.CSharpParser.VAR;
import static dev.ambit.grammar.generated.CSharpParser.WITH;
import static dev.ambit.grammar.generated.CSharpParser.YIELD;

import dev.ambit.grammar.generated.CSharpParser.ExpressionContext;
import dev.ambit.grammar.generated.CSharpParser.OperationContext;
import dev.ambit.grammar.generated.CSharpParser.ParenthesizedContext;
import dev.ambit.grammar.generated.CSharpParser.SwitchLabelContext;
import dev.ambit.grammar.scan.Kinds;
import dev.ambit.grammar.scan.Tokens;

/** Settles the ambiguities of expressions. The grammar calls it as it reaches each. */
public final class Retagger extends StatementRetagger {
  private int fenceOutsideType = Cursor.NO_FENCE;

  Retagger(Cursor cursor, Lookahead ahead) {
    super(cursor, ahead);
  }

  public void operand() {
    int at = cursor.at;
    switch (cursor.next) {
      case ID -> word(at);
      case LPAREN -> {
        if (ahead.isLambdaHead(at) || ahead.lambdaAfterType(at) != Lookahead.NO) {
          cursor.hint(LAMBDA);
        } else if (ahead.isCast(at)) {
          cursor.hint(CAST);
        }
      }
      case LBRACKET -> {
        int start = tokens.afterAttributes(at);
        if (start > at) {
          lambda(start);
        }
      }
      case REF, DELEGATE -> {
        if (cursor.next == REF || tokens.kind(at + 1) == STAR) {
          lambda(at);
        }
      }
      default -> {
        if (Kinds.isPredefined(cursor.next)) {
          lambda(at);
        }
      }
    }
  }

  private void word(int at) {
    int word = tokens.contextual(at);
    int next = tokens.kind(at + 1);
    if (next == FAT_ARROW) {
      cursor.hint(LAMBDA);
    } else if (word == AWAIT && awaits(at + 1)) {
      cursor.retag(AWAIT);
    } else if (word == FROM && ahead.startsQuery(at)) {
      cursor.retag(FROM);
    } else if (word == VAR && next == LPAREN && isAssigned(at + 1)) {
      cursor.hint(DECLARE);
    } else if (word == ASYNC) {
      lambda(at);
    } else if (next != COMMA && next != RPAREN && ahead.lambdaAfterType(at) != Lookahead.NO) {
      cursor.hint(LAMBDA);
    }
  }

  /** {@code await - 1} subtracts from a variable, and {@code await -x} awaits. */
  private boolean awaits(int next) {
    int kind = tokens.kind(next);
    if (!Kinds.startsOperand(kind)) {
      return false;
    }
    return Kinds.onlyStartsOperand(kind)
        || kind == LPAREN
        || (!tokens.touchesNext(next - 1) && tokens.touchesNext(next));
  }

  private boolean isAssigned(int open) {
    int next = tokens.kind(tokens.after(open));
    return next == ASSIGN || next == IN;
  }

  private void lambda(int modifiers) {
    int i = afterLambdaModifiers(modifiers);
    boolean plain =
        (tokens.kind(i) == ID && tokens.kind(i + 1) == FAT_ARROW)
            || ahead.isLambdaHead(i)
            || tokens.kind(i) == DELEGATE;
    if (plain || ahead.lambdaAfterType(i) != Lookahead.NO) {
      ahead.retagModifiers(modifiers, i);
      cursor.hint(LAMBDA);
    }
  }

  private int afterLambdaModifiers(int start) {
    int i = start;
    while (tokens.kind(i) == STATIC
        || tokens.kind(i) == REF
        || tokens.kind(i) == READONLY
        || (tokens.contextual(i) == ASYNC && tokens.kind(i + 1) != FAT_ARROW)) {
      i++;
    }
    return i;
  }

  public void lambdaModifiers() {
    ahead.retagModifiers(cursor.at, afterLambdaModifiers(cursor.at));
    cursor.seek(cursor.at);
  }

  public void lambdaType() {
    if (!ahead.isLambdaHead(cursor.at)) {
      int end = ahead.type(cursor.at);
      if (end != Lookahead.NO && ahead.isLambdaHead(end)) {
        boundType(TYPED, end);
      }
    }
  }

  /** The rule of section 6.2.5 of the standard. */
  public void typeArguments() {
    if (cursor.next != LT) {
      return;
    }
    int end = ahead.typeArguments(cursor.at);
    if (end == Lookahead.NO) {
      return;
    }
    int next = tokens.kind(end);
    boolean generic =
        switch (next) {
          case LPAREN, LBRACKET, CARET, AMP -> true;
          case GT, GE -> !tokens.touchesNext(end - 1);
          case ID ->
              !ahead.startsOperand(end)
                  || (!ahead.isVariable(end) && tokens.contextual(end) != FROM);
          default -> !Kinds.startsOperand(next);
        };
    if (generic) {
      cursor.hint(GENERIC);
    }
  }

  /** After a dot at the end of a line, a declaration or {@code await} is not the member's name. */
  public void memberName() {
    int at = cursor.at;
    if (cursor.next == THIS && !tokens.startsLine(at)) {
      // Java's Outer.this is a fault, but one for the checks to explain.
      cursor.retag(ID);
    }
    if (cursor.next != ID || tokens.touchesNext(at - 1) || !tokens.startsLine(at)) {
      return;
    }
    int name = ahead.declaredName(at);
    boolean declares =
        name != Lookahead.NO
            && ahead.isVariable(name)
            && (tokens.kind(name - 1) == ID || tokens.kind(name + 1) == ASSIGN);
    if (declares || (tokens.contextual(at) == YIELD && tokens.kind(at + 1) == RETURN)) {
      cursor.hint(END);
    }
  }

  /**
   * Joins a {@code ?} to a dot that stands apart, and tells {@code a?[i]} from {@code a ? [i] : b}.
   */
  public void suffix() {
    if (cursor.next == QUESTION && tokens.kind(cursor.at + 1) == DOT) {
      cursor.seek(cursor.at + 1);
      cursor.retag(QUESTION_DOT);
    }
    if (cursor.next != QUESTION || tokens.kind(cursor.at + 1) != LBRACKET) {
      return;
    }
    int owed = tokens.touchesNext(cursor.at) ? colonsOwed() : 0;
    if (tokens.kind(cursor.at + 2) != RBRACKET && ahead.spareColons(cursor.at + 1) <= owed) {
      cursor.retag(IF_NOT_NULL);
    }
  }

  /** The conditionals and case labels around the cursor that still wait for their colon. */
  private int colonsOwed() {
    int owed = 0;
    Piece inner = cursor.rule;
    for (Piece piece = inner.outer();
        piece != null && piece.opener == Tokens.NONE;
        piece = piece.outer()) {
      boolean conditional =
          piece instanceof OperationContext
              && tokens.kind(piece.from) == QUESTION
              && inner instanceof ExpressionContext;
      owed += conditional || piece instanceof SwitchLabelContext ? 1 : 0;
      inner = piece;
    }
    return owed;
  }

  public void operator() {
    if (cursor.next == GT) {
      joinAngles();
    } else if (cursor.next == ID) {
      if (tokens.kind(cursor.at + 1) == LBRACE) {
        keyword(WITH);
      }
      queryWord();
    }
  }

  /** Makes one shift operator of adjacent {@code >} tokens. The last of them stands for it. */
  public void joinAngles() {
    int last = cursor.at;
    while (last < cursor.at + 2
        && tokens.kind(last) == GT
        && tokens.touchesNext(last)
        && (tokens.kind(last + 1) == GT || tokens.kind(last + 1) == GE)) {
      last++;
    }
    if (last > cursor.at) {
      boolean unsigned = last == cursor.at + 2;
      cursor.seek(last);
      cursor.retag(
          tokens.kind(last) == GT
              ? (unsigned ? USHR : SHR)
              : (unsigned ? USHR_ASSIGN : SHR_ASSIGN));
    }
  }

  public void enterQuery() {
    ahead.queries++;
  }

  public void leaveQuery() {
    ahead.queries--;
  }

  public void queryWord() {
    if (cursor.next == ID && !ahead.isName(cursor.at)) {
      cursor.retag(tokens.contextual(cursor.at));
    }
  }

  /** Finds the declaration in {@code out T x} and in {@code (T x, T y)}. */
  public void argument() {
    int at = cursor.at;
    boolean out = tokens.kind(at - 1) == OUT;
    if (!out && !(cursor.rule.parent instanceof ParenthesizedContext)) {
      return;
    }
    int start = tokens.contextual(at) == SCOPED ? ahead.afterModifiers(at) : at;
    int name = tokens.contextual(at) == AWAIT ? Lookahead.NO : ahead.declaredName(start);
    if (name == Lookahead.NO) {
      if (tokens.contextual(at) == VAR && tokens.kind(at + 1) == LPAREN) {
        cursor.hint(DECLARE);
      }
      return;
    }
    int next = tokens.kind(name + 1);
    if (out
        || (tokens.kind(name - 1) != STAR
            && (next == COMMA || (next == RPAREN && tokens.kind(at - 1) == COMMA)))) {
      ahead.retagModifiers(at, start);
      cursor.hint(DECLARE);
    }
  }

  public void element() {
    if (cursor.next == LBRACKET && tokens.kind(tokens.after(cursor.at)) == ASSIGN) {
      cursor.hint(NAMED);
    } else {
      nameBefore(ASSIGN);
    }
  }

  /** Only the first element can be {@code with(...)}. */
  public void collectionElement() {
    if (cursor.next == DOT_DOT) {
      cursor.retag(SPREAD);
    } else if (tokens.kind(cursor.at - 1) == LBRACKET
        && cursor.next == ID
        && tokens.kind(cursor.at + 1) == LPAREN) {
      keyword(WITH);
    }
  }

  public void testedType() {
    int end = ahead.testedType(cursor.at);
    boundType(TYPED, end == Lookahead.NO ? cursor.at : end);
  }

  public void createdType() {
    int end = ahead.type(cursor.at);
    if (end == Lookahead.NO) {
      return;
    }
    int next = tokens.kind(end);
    if (cursor.next != LPAREN
        || next == LBRACKET
        || tokens.kind(end - 1) == RBRACKET
        || (next == LPAREN && tokens.touchesNext(end - 1))) {
      boundType(TYPED, next == DOT ? end + 1 : end);
    }
  }

  /** Gives a hint, and lets the type after it reach no further than a token. */
  void boundType(int hint, int end) {
    fenceOutsideType = cursor.fence;
    cursor.fence = Math.min(cursor.fence, end);
    cursor.hint(hint);
  }

  public void endType() {
    cursor.fenceAt(fenceOutsideType);
  }
}
