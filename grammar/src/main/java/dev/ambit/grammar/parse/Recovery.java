package dev.ambit.grammar.parse;

import static dev.ambit.grammar.generated.CSharpParser.ARM_ARROW;
import static dev.ambit.grammar.generated.CSharpParser.HOLE_CLOSE;
import static dev.ambit.grammar.generated.CSharpParser.HOLE_OPEN;
import static dev.ambit.grammar.generated.CSharpParser.ID;
import static dev.ambit.grammar.generated.CSharpParser.LBRACE;
import static dev.ambit.grammar.generated.CSharpParser.RBRACE;
import static dev.ambit.grammar.generated.CSharpParser.RULE_constraint;
import static dev.ambit.grammar.generated.CSharpParser.RULE_constructorCall;
import static dev.ambit.grammar.generated.CSharpParser.RULE_designation;
import static dev.ambit.grammar.generated.CSharpParser.RULE_element;
import static dev.ambit.grammar.generated.CSharpParser.RULE_event;
import static dev.ambit.grammar.generated.CSharpParser.RULE_gotoStatement;
import static dev.ambit.grammar.generated.CSharpParser.RULE_guarded;
import static dev.ambit.grammar.generated.CSharpParser.RULE_lambda;
import static dev.ambit.grammar.generated.CSharpParser.RULE_local;
import static dev.ambit.grammar.generated.CSharpParser.RULE_member;
import static dev.ambit.grammar.generated.CSharpParser.RULE_operand;
import static dev.ambit.grammar.generated.CSharpParser.RULE_operatorSymbol;
import static dev.ambit.grammar.generated.CSharpParser.RULE_parameter;
import static dev.ambit.grammar.generated.CSharpParser.RULE_rangeVariable;
import static dev.ambit.grammar.generated.CSharpParser.RULE_simplePattern;
import static dev.ambit.grammar.generated.CSharpParser.RULE_statement;
import static dev.ambit.grammar.generated.CSharpParser.RULE_type;
import static dev.ambit.grammar.generated.CSharpParser.RULE_typedMember;
import static dev.ambit.grammar.generated.CSharpParser.RULE_value;
import static dev.ambit.grammar.generated.CSharpParser.SEMICOLON;
import static dev.ambit.grammar.generated.CSharpParser.TEXT_CLOSE;
import static dev.ambit.grammar.generated.CSharpParser.TYPED;
import static org.antlr.v4.runtime.Token.EOF;

import dev.ambit.grammar.scan.Kinds;
import dev.ambit.grammar.scan.Tokens;
import org.antlr.v4.runtime.ANTLRErrorStrategy;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Token;

/**
 * What is missing is taken as read, and the rule goes on. Tokens are dropped only on the way to a
 * closing bracket, or to the end of a line that lacks its semicolon.
 */
public final class Recovery implements ANTLRErrorStrategy {
  private final Cursor cursor;
  private final Tokens tokens;

  Recovery(Cursor cursor) {
    this.cursor = cursor;
    this.tokens = cursor.tokens;
  }

  void missing(int kind) {
    cursor.seek(cursor.at);
    if (kind == EOF) {
      cursor.faults.unexpected(cursor.at, cursor.at + 1);
      return;
    }
    cursor.faults.expected(cursor.at, describe(kind));
    int found = Tokens.NONE;
    if (Kinds.isOpener(kind)) {
      cursor.rule.opener = Tokens.NONE;
    } else if (Kinds.isCloser(kind) && cursor.rule.opener != Tokens.NONE) {
      found = tokens.closer(cursor.rule.opener);
    } else if (kind == SEMICOLON) {
      found = semicolonOnLine();
    } else if (kind == HOLE_CLOSE) {
      found = endOfHole();
    }
    if (found >= cursor.at && found < cursor.fence) {
      cursor.discardTo(found + 1);
    }
  }

  private int semicolonOnLine() {
    int i = cursor.at;
    while (!tokens.startsLine(i)) {
      int kind = tokens.kind(i);
      if (kind == SEMICOLON) {
        return i;
      }
      if (kind == EOF
          || kind == LBRACE
          || kind == RBRACE
          || kind == HOLE_CLOSE
          || Kinds.isAccessibility(kind)) {
        break;
      }
      i = Kinds.isOpener(kind) ? tokens.after(i) : i + 1;
    }
    return i - 1;
  }

  private int endOfHole() {
    int depth = 0;
    for (int i = cursor.at; tokens.kind(i) != EOF; i++) {
      depth += tokens.kind(i) == HOLE_OPEN ? 1 : tokens.kind(i) == HOLE_CLOSE ? -1 : 0;
      if (depth < 0) {
        return i;
      }
    }
    return Tokens.NONE;
  }

  private static String describe(int kind) {
    return switch (kind) {
      case ID -> "a name";
      case TYPED -> "a type";
      case ARM_ARROW -> "'=>'";
      case HOLE_CLOSE, TEXT_CLOSE -> "the end of the interpolation";
      default -> "'" + Kinds.spelling(kind) + "'";
    };
  }

  private String describeRule() {
    return switch (cursor.rule.getRuleIndex()) {
      case RULE_operand, RULE_value, RULE_element, RULE_guarded, RULE_lambda -> "an expression";
      case RULE_type, RULE_constraint, RULE_rangeVariable -> "a type";
      case RULE_statement -> "a statement";
      case RULE_simplePattern -> "a pattern";
      case RULE_parameter -> "a parameter";
      case RULE_operatorSymbol -> "an operator";
      case RULE_constructorCall -> "'base' or 'this'";
      case RULE_member -> "a declaration";
      case RULE_typedMember, RULE_event, RULE_local, RULE_designation, RULE_gotoStatement ->
          "a name";
      default -> "a body or ';'";
    };
  }

  @Override
  public void reportError(Parser parser, RecognitionException failure) {
    cursor.seek(cursor.at);
    cursor.faults.expected(cursor.at, describeRule());
  }

  @Override
  public Token recoverInline(Parser parser) {
    cursor.faults.expected(cursor.at, describeRule());
    return Cursor.ANY_TOKEN;
  }

  @Override
  public void recover(Parser parser, RecognitionException failure) {}

  @Override
  public void sync(Parser parser) {}

  @Override
  public void reset(Parser parser) {}

  @Override
  public void reportMatch(Parser parser) {}

  @Override
  public boolean inErrorRecoveryMode(Parser parser) {
    return false;
  }
}
