package dev.ambit.grammar.parse;

import static dev.ambit.grammar.generated.CSharpParser.LBRACE;
import static dev.ambit.grammar.generated.CSharpParser.RULE_accessor;
import static dev.ambit.grammar.generated.CSharpParser.RULE_enumMember;
import static dev.ambit.grammar.generated.CSharpParser.RULE_member;
import static dev.ambit.grammar.generated.CSharpParser.RULE_namespace;
import static dev.ambit.grammar.generated.CSharpParser.SEMICOLON;
import static dev.ambit.grammar.generated.CSharpParser.SKIPPED_BLOCK;
import static dev.ambit.grammar.generated.CSharpParser.SKIPPED_EXPRESSION;
import static dev.ambit.grammar.generated.CSharpParser.SKIPPED_STATEMENTS;

import dev.ambit.grammar.scan.Caution;
import dev.ambit.grammar.scan.Chars;
import dev.ambit.grammar.scan.Kinds;
import dev.ambit.grammar.scan.Skipper;
import dev.ambit.grammar.scan.Tokens;
import org.jspecify.annotations.Nullable;

/** Puts one token in the place of each body that the outline's parser comes to. */
public class BodySkipping {
  final Cursor cursor;
  final Tokens tokens;
  final Lookahead ahead;

  private final Chars chars;
  private final Skipper skipper;

  BodySkipping(Cursor cursor, Lookahead ahead) {
    this.cursor = cursor;
    this.tokens = cursor.tokens;
    this.ahead = ahead;
    chars = tokens.chars;
    skipper = new Skipper(chars, tokens.spans);
  }

  public final void skipBlock() {
    int at = cursor.at;
    if (cursor.next == LBRACE) {
      int open = tokens.start(at);
      int end = skipper.block(open);
      cursor.faults.unbalanced |= end == Skipper.NOT_FOUND;
      collapse(
          SKIPPED_BLOCK,
          open,
          end == Skipper.NOT_FOUND || trustsIndentation() ? blockByIndentation(open, end) : end);
    } else if (trustsIndentation() && lacksOpeningBrace(at)) {
      cursor.faults.expected(at, "'{'");
      collapse(
          SKIPPED_STATEMENTS,
          tokens.start(at),
          blockByIndentation(tokens.start(at), Skipper.NOT_FOUND));
    }
  }

  private boolean lacksOpeningBrace(int at) {
    return cursor.next != SEMICOLON
        && Kinds.startsStatement(cursor.next)
        && tokens.startsLine(at)
        && tokens.indent(at) > tokens.indent(owner().from);
  }

  /** Chooses between the brace that matches and the one that lines up. */
  private int blockByIndentation(int open, int matched) {
    Piece owner = owner();
    int indent = tokens.indent(owner.from);
    Piece around = ownerOf(owner.outer());
    boolean indented = around != null && tokens.indent(around.from) < indent;
    boolean found = matched != Skipper.NOT_FOUND;
    if (found && !indented) {
      return matched;
    }
    int line =
        skipper.outdentedLine(
            chars.array[open] == '{' ? open + 1 : chars.lineEnd(open), indented ? indent : -1);
    boolean linesUp = chars.array[line] == '}' && chars.indent(line) == indent;
    if (found && matched <= line + 1) {
      return linesUp ? line + 1 : matched;
    }
    if (found && chars.indent(matched - 1) == indent && parses(SKIPPED_BLOCK, open, matched)) {
      return matched;
    }
    if (linesUp) {
      return line + 1;
    }
    cursor.faults.touch(cursor.at);
    return skipper.lastTokenEnd(open, line);
  }

  public final void skipExpression() {
    skipExpression(Skipper.Commas.IGNORED);
  }

  public final void skipFieldValue() {
    skipExpression(Skipper.Commas.BETWEEN_FIELDS);
  }

  public final void skipEnumValue() {
    skipExpression(Skipper.Commas.BETWEEN_ENUM_MEMBERS);
  }

  private void skipExpression(Skipper.Commas commas) {
    int before = tokens.end(cursor.at - 1);
    Skipper.Extent extent = skipper.expression(before, tokens.start(owner().from), commas);
    int end = extent.end();
    if (extent.doubt() != Skipper.NOT_FOUND && !parses(SKIPPED_EXPRESSION, before, end)) {
      end = extent.doubt();
      cursor.faults.touch(cursor.at);
    }
    collapse(SKIPPED_EXPRESSION, Math.min(tokens.start(cursor.at), end), end);
  }

  private boolean parses(int kind, int start, int end) {
    boolean parses = BodyParser.parses(tokens.within(start, end), kind);
    if (!parses) {
      skipper.waste(end - start);
    }
    return parses;
  }

  final void collapse(int kind, int start, int end) {
    ahead.forgetFrom(cursor.at);
    tokens.collapse(cursor.at, kind, start, end);
    cursor.fenceAt(Cursor.NO_FENCE);
  }

  final boolean trustsIndentation() {
    return tokens.spans.caution == Caution.BRACES;
  }

  /** The declaration being parsed. */
  final Piece owner() {
    Piece owner = ownerOf(cursor.rule);
    return owner == null ? cursor.rule : owner;
  }

  private static @Nullable Piece ownerOf(@Nullable Piece inner) {
    for (Piece piece = inner; piece != null; piece = piece.outer()) {
      int rule = piece.getRuleIndex();
      if (rule == RULE_member
          || rule == RULE_accessor
          || rule == RULE_enumMember
          || rule == RULE_namespace) {
        return piece;
      }
    }
    return null;
  }
}
