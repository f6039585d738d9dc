package dev.ambit.grammar.parse;

import static dev.ambit.grammar.generated.CSharpParser.ALLOWS;
import static dev.ambit.grammar.generated.CSharpParser.ARGLIST;
import static dev.ambit.grammar.generated.CSharpParser.ASSIGN;
import static dev.ambit.grammar.generated.CSharpParser.AWAIT;
import static dev.ambit.grammar.generated.CSharpParser.AWAITED;
import static dev.ambit.grammar.generated.CSharpParser.BREAK;
import static dev.ambit.grammar.generated.CSharpParser.CASE;
import static dev.ambit.grammar.generated.CSharpParser.CHECKED;
import static dev.ambit.grammar.generated.CSharpParser.COLON;
import static dev.ambit.grammar.generated.CSharpParser.COMMA;
import static dev.ambit.grammar.generated.CSharpParser.CONST;
import static dev.ambit.grammar.generated.CSharpParser.DECLARE;
import static dev.ambit.grammar.generated.CSharpParser.DEFAULT;
import static dev.ambit.grammar.generated.CSharpParser.DOT;
import static dev.ambit.grammar.generated.CSharpParser.END;
import static dev.ambit.grammar.generated.CSharpParser.EXTENSION;
import static dev.ambit.grammar.generated.CSharpParser.EXTERN;
import static dev.ambit.grammar.generated.CSharpParser.FAT_ARROW;
import static dev.ambit.grammar.generated.CSharpParser.FOREACH;
import static dev.ambit.grammar.generated.CSharpParser.ID;
import static dev.ambit.grammar.generated.CSharpParser.IN;
import static dev.ambit.grammar.generated.CSharpParser.INTERNAL;
import static dev.ambit.grammar.generated.CSharpParser.LBRACE;
import static dev.ambit.grammar.generated.CSharpParser.LBRACKET;
import static dev.ambit.grammar.generated.CSharpParser.LOCAL;
import static dev.ambit.grammar.generated.CSharpParser.LPAREN;
import static dev.ambit.grammar.generated.CSharpParser.LT;
import static dev.ambit.grammar.generated.CSharpParser.METHOD;
import static dev.ambit.grammar.generated.CSharpParser.NAMED;
import static dev.ambit.grammar.generated.CSharpParser.NAMELESS;
import static dev.ambit.grammar.generated.CSharpParser.NEW;
import static dev.ambit.grammar.generated.CSharpParser.NEXT;
import static dev.ambit.grammar.generated.CSharpParser.OUT;
import static dev.ambit.grammar.generated.CSharpParser.PARAMS;
import static dev.ambit.grammar.generated.CSharpParser.PRIVATE;
import static dev.ambit.grammar.generated.CSharpParser.PROTECTED;
import static dev.ambit.grammar.generated.CSharpParser.PUBLIC;
import static dev.ambit.grammar.generated.CSharpParser.QUESTION;
import static dev.ambit.grammar.generated.CSharpParser.RBRACE;
import static dev.ambit.grammar.generated.CSharpParser.READONLY;
import static dev.ambit.grammar.generated.CSharpParser.REF;
import static dev.ambit.grammar.generated.CSharpParser.RETURN;
import static dev.ambit.grammar.generated.CSharpParser.RPAREN;
import static dev.ambit.grammar.generated.CSharpParser.RULE_blockEntry;
import static dev.ambit.grammar.generated.CSharpParser.RULE_statementsEntry;
import static dev.ambit.grammar.generated.CSharpParser.RULE_switchBlock;
import static dev.ambit.grammar.generated.CSharpParser.SCOPE;
import static dev.ambit.grammar.generated.CSharpParser.SCOPED;
import static dev.ambit.grammar.generated.CSharpParser.SEMICOLON;
import static dev.ambit.grammar.generated.CSharpParser.STATIC;
import static dev.ambit.grammar.generated.CSharpParser.THIS;
import static dev.ambit.grammar.generated.CSharpParser.UNCHECKED;
import static dev.ambit.grammar.generated.CSharpParser.UNSAFE;
import static dev.ambit.grammar.generated.CSharpParser.UNTYPED;
import static dev.ambit.grammar.generated.CSharpParser.USING;
import static dev.ambit.grammar.generated.CSharpParser.VOLATILE;
import static dev.ambit.grammar.generated.CSharpParser.WHERE;
import static dev.ambit.grammar.generated.CSharpParser.YIELD;
import static org.antlr.v4.runtime.Token.EOF;

import dev.ambit.grammar.generated.CSharpParser.LambdaContext;
import dev.ambit.grammar.generated.CSharpParser.TypeDeclarationContext;
import dev.ambit.grammar.scan.Kinds;
import dev.ambit.grammar.scan.Tokens;

/** Tells statements apart, and finds the next one after an error. The grammar calls it. */
public class StatementRetagger {
  final Cursor cursor;
  final Tokens tokens;
  final Lookahead ahead;

  StatementRetagger(Cursor cursor, Lookahead ahead) {
    this.cursor = cursor;
    this.tokens = cursor.tokens;
    this.ahead = ahead;
  }

  /** Makes the next token a keyword if it spells this one. */
  public final void keyword(int kind) {
    if (cursor.next == ID && tokens.contextual(cursor.at) == kind) {
      cursor.retag(kind);
    }
  }

  public final void nameBefore(int kind) {
    if (cursor.next == ID && tokens.kind(cursor.at + 1) == kind) {
      cursor.hint(NAMED);
    }
  }

  public final void nextStatement() {
    Piece block = cursor.rule;
    int rule = block.getRuleIndex();
    if (block.opener == Tokens.NONE && rule != RULE_statementsEntry) {
      cursor.hint(END);
      return;
    }
    if (block.last != null && block.last.from == cursor.at && cursor.next != EOF) {
      cursor.discardTo(cursor.at + 1);
    }
    while (cursor.next != EOF && !closes(block)) {
      boolean label =
          cursor.next == CASE || (cursor.next == DEFAULT && tokens.kind(cursor.at + 1) == COLON);
      if (label && rule == RULE_switchBlock) {
        return;
      }
      if (Kinds.startsStatement(cursor.next) || isFunctionWithAccessibility(cursor.at)) {
        cursor.hint(NEXT);
        return;
      }
      cursor.discardTo(cursor.at + 1);
    }
  }

  /** That is a fault, but one for the checks to explain. */
  private boolean isFunctionWithAccessibility(int at) {
    int name =
        Kinds.isAccessibility(tokens.kind(at))
            ? ahead.declaredName(ahead.afterModifiers(at))
            : Lookahead.NO;
    return name != Lookahead.NO && (tokens.kind(name + 1) == LPAREN || tokens.kind(name + 1) == LT);
  }

  /** Only its last token closes a body, so an extra brace loses no statement. */
  private boolean closes(Piece block) {
    return cursor.next == RBRACE
        && block.opener != Tokens.NONE
        && (block.opener > 0
            || block.outerRule() != RULE_blockEntry
            || tokens.kind(cursor.at + 1) == EOF);
  }

  public final void statement() {
    int at = cursor.at;
    switch (cursor.next) {
      case ID -> wordStatement(at);
      case CHECKED, UNCHECKED, UNSAFE -> {
        if (tokens.kind(at + 1) == LBRACE) {
          cursor.hint(SCOPE);
        } else if (cursor.next == UNSAFE && (tokens.kind(at + 1) != LPAREN || declares(at + 1))) {
          local(at);
        }
      }
      case USING -> usingDeclaration(at);
      case CONST, STATIC, EXTERN, READONLY, VOLATILE, REF -> local(at);
      case PUBLIC, PROTECTED, INTERNAL, PRIVATE -> local(at);
      case LBRACKET -> {
        int start = tokens.afterAttributes(at);
        if (declares(ahead.afterModifiers(start))) {
          local(start);
        }
      }
      default -> {
        if (Kinds.startsType(cursor.next) && (declares(at) || isLoneKeyword(at))) {
          cursor.hint(LOCAL);
        }
      }
    }
  }

  private boolean isLoneKeyword(int at) {
    return Kinds.isPredefined(tokens.kind(at)) && tokens.kind(at + 1) != DOT;
  }

  private void wordStatement(int at) {
    int next = tokens.kind(at + 1);
    int word = tokens.contextual(at);
    if (next == COLON) {
      cursor.hint(NAMED);
    } else if (word == YIELD && (next == RETURN || next == BREAK)) {
      cursor.retag(YIELD);
    } else if (word == AWAIT && (next == USING || next == FOREACH)) {
      cursor.retag(AWAITED);
      if (next == USING) {
        usingDeclaration(at + 1);
      }
    } else if (word != AWAIT && declares(word == 0 ? at : ahead.afterModifiers(at))) {
      local(at);
    }
  }

  private void usingDeclaration(int using) {
    if (tokens.kind(using + 1) != LPAREN) {
      local(using + 1);
    }
  }

  private void local(int modifiers) {
    ahead.retagModifiers(modifiers, ahead.afterModifiers(modifiers));
    cursor.hint(LOCAL);
  }

  /** Whether a type and a name start here, and not a half-typed line and the statement below it. */
  private boolean declares(int start) {
    int name = ahead.declaredName(start);
    if (name == Lookahead.NO) {
      return false;
    }
    for (int i = start + 1; i < name; i++) {
      if (tokens.kind(i) == DOT
          && tokens.startsLine(i + 1)
          && tokens.indent(i + 1) <= tokens.indent(start)) {
        return false;
      }
    }
    int next = tokens.kind(name + 1);
    if (!tokens.startsLine(name) && tokens.kind(name - 1) != QUESTION) {
      return true;
    }
    if (next == LPAREN || next == LT) {
      int open = ahead.namePart(name);
      int after = tokens.kind(open) == LPAREN ? tokens.after(open) : open;
      return tokens.kind(after) == LBRACE
          || tokens.kind(after) == FAT_ARROW
          || tokens.contextual(after) == WHERE
          || (tokens.kind(after) == SEMICOLON && tokens.kind(name - 1) == QUESTION);
    }
    return next == ASSIGN || next == SEMICOLON || next == COMMA;
  }

  public final void localName() {
    if (cursor.next == ID
        && (tokens.kind(cursor.at + 1) == LPAREN || tokens.kind(cursor.at + 1) == LT)) {
      cursor.hint(METHOD);
    }
  }

  /** At the head of {@code for}, {@code using} or {@code fixed}. */
  public final void variables() {
    int start = cursor.next == NEW ? cursor.at : ahead.afterModifiers(cursor.at);
    int name = tokens.contextual(start) == AWAIT ? Lookahead.NO : ahead.declaredName(start);
    if (name == Lookahead.NO || ahead.startsQuery(start)) {
      return;
    }
    int next = tokens.kind(name + 1);
    if (next == ASSIGN || next == COMMA || next == SEMICOLON) {
      local(cursor.at);
    }
  }

  public final void loopVariable() {
    int start = ahead.afterModifiers(cursor.at);
    if (ahead.declaredName(start) != Lookahead.NO) {
      ahead.retagModifiers(cursor.at, start);
      cursor.hint(DECLARE);
    }
  }

  public final void attributeTarget() {
    if (Kinds.isReserved(cursor.next) && tokens.kind(cursor.at + 1) == COLON) {
      cursor.retag(ID);
    }
    nameBefore(COLON);
  }

  public final void constraint() {
    if (tokens.kind(cursor.at + 1) == REF) {
      keyword(ALLOWS);
    }
  }

  public final void parameterModifiers() {
    int i = cursor.next == THIS || cursor.next == PARAMS ? cursor.at + 1 : cursor.at;
    if (tokens.contextual(i) != SCOPED) {
      return;
    }
    int next = tokens.kind(i + 1);
    boolean untyped = next == ID && cursor.rule.parent.parent instanceof LambdaContext;
    if (untyped
        || next == REF
        || next == IN
        || next == OUT
        || next == THIS
        || next == PARAMS
        || ahead.declaredName(i + 1) != Lookahead.NO) {
      tokens.retag(i, SCOPED);
      cursor.seek(cursor.at);
    }
  }

  public final void parameter() {
    if (cursor.next != ID) {
      return;
    }
    int next = tokens.kind(cursor.at + 1);
    if ((next == COMMA || next == RPAREN || next == ASSIGN)
        && (cursor.rule.parent.parent instanceof LambdaContext
            || tokens.contextual(cursor.at) == ARGLIST)) {
      cursor.hint(UNTYPED);
    }
  }

  /** The receiver of an extension block needs no name. */
  public final void receiverName() {
    if (cursor.next == RPAREN
        && cursor.rule.parent.parent instanceof TypeDeclarationContext type
        && tokens.kind(((Piece) type).from) == EXTENSION) {
      cursor.hint(NAMELESS);
    }
  }
}
