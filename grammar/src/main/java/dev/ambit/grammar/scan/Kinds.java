package dev.ambit.grammar.scan;

import static dev.ambit.grammar.generated.CSharpParser.AMP;
import static dev.ambit.grammar.generated.CSharpParser.ASYNC;
import static dev.ambit.grammar.generated.CSharpParser.BANG;
import static dev.ambit.grammar.generated.CSharpParser.BASE;
import static dev.ambit.grammar.generated.CSharpParser.BOOL;
import static dev.ambit.grammar.generated.CSharpParser.BREAK;
import static dev.ambit.grammar.generated.CSharpParser.BY;
import static dev.ambit.grammar.generated.CSharpParser.CARET;
import static dev.ambit.grammar.generated.CSharpParser.CHARACTER;
import static dev.ambit.grammar.generated.CSharpParser.CHECKED;
import static dev.ambit.grammar.generated.CSharpParser.CLASS;
import static dev.ambit.grammar.generated.CSharpParser.COALESCE;
import static dev.ambit.grammar.generated.CSharpParser.CONST;
import static dev.ambit.grammar.generated.CSharpParser.CONTINUE;
import static dev.ambit.grammar.generated.CSharpParser.DEFAULT;
import static dev.ambit.grammar.generated.CSharpParser.DELEGATE;
import static dev.ambit.grammar.generated.CSharpParser.DO;
import static dev.ambit.grammar.generated.CSharpParser.DOT_DOT;
import static dev.ambit.grammar.generated.CSharpParser.ENUM;
import static dev.ambit.grammar.generated.CSharpParser.EVENT;
import static dev.ambit.grammar.generated.CSharpParser.EXPLICIT;
import static dev.ambit.grammar.generated.CSharpParser.EXTERN;
import static dev.ambit.grammar.generated.CSharpParser.FALSE;
import static dev.ambit.grammar.generated.CSharpParser.FIXED;
import static dev.ambit.grammar.generated.CSharpParser.FOR;
import static dev.ambit.grammar.generated.CSharpParser.FOREACH;
import static dev.ambit.grammar.generated.CSharpParser.FROM;
import static dev.ambit.grammar.generated.CSharpParser.GE;
import static dev.ambit.grammar.generated.CSharpParser.GET;
import static dev.ambit.grammar.generated.CSharpParser.GOTO;
import static dev.ambit.grammar.generated.CSharpParser.ID;
import static dev.ambit.grammar.generated.CSharpParser.IF;
import static dev.ambit.grammar.generated.CSharpParser.IMPLICIT;
import static dev.ambit.grammar.generated.CSharpParser.INTERFACE;
import static dev.ambit.grammar.generated.CSharpParser.LBRACE;
import static dev.ambit.grammar.generated.CSharpParser.LBRACKET;
import static dev.ambit.grammar.generated.CSharpParser.LOCK;
import static dev.ambit.grammar.generated.CSharpParser.LPAREN;
import static dev.ambit.grammar.generated.CSharpParser.LT;
import static dev.ambit.grammar.generated.CSharpParser.MINUS;
import static dev.ambit.grammar.generated.CSharpParser.MINUS_MINUS;
import static dev.ambit.grammar.generated.CSharpParser.NEW;
import static dev.ambit.grammar.generated.CSharpParser.NULL;
import static dev.ambit.grammar.generated.CSharpParser.NUMBER;
import static dev.ambit.grammar.generated.CSharpParser.PLUS;
import static dev.ambit.grammar.generated.CSharpParser.PLUS_PLUS;
import static dev.ambit.grammar.generated.CSharpParser.PRIVATE;
import static dev.ambit.grammar.generated.CSharpParser.PUBLIC;
import static dev.ambit.grammar.generated.CSharpParser.RBRACE;
import static dev.ambit.grammar.generated.CSharpParser.READONLY;
import static dev.ambit.grammar.generated.CSharpParser.REF;
import static dev.ambit.grammar.generated.CSharpParser.REFVALUE;
import static dev.ambit.grammar.generated.CSharpParser.REMOVE;
import static dev.ambit.grammar.generated.CSharpParser.RETURN;
import static dev.ambit.grammar.generated.CSharpParser.RPAREN;
import static dev.ambit.grammar.generated.CSharpParser.SCOPED;
import static dev.ambit.grammar.generated.CSharpParser.SEMICOLON;
import static dev.ambit.grammar.generated.CSharpParser.SIZEOF;
import static dev.ambit.grammar.generated.CSharpParser.STACKALLOC;
import static dev.ambit.grammar.generated.CSharpParser.STAR;
import static dev.ambit.grammar.generated.CSharpParser.STATIC;
import static dev.ambit.grammar.generated.CSharpParser.STRUCT;
import static dev.ambit.grammar.generated.CSharpParser.SWITCH;
import static dev.ambit.grammar.generated.CSharpParser.TEXT;
import static dev.ambit.grammar.generated.CSharpParser.TEXT_OPEN;
import static dev.ambit.grammar.generated.CSharpParser.THIS;
import static dev.ambit.grammar.generated.CSharpParser.THROW;
import static dev.ambit.grammar.generated.CSharpParser.TILDE;
import static dev.ambit.grammar.generated.CSharpParser.TRUE;
import static dev.ambit.grammar.generated.CSharpParser.TRY;
import static dev.ambit.grammar.generated.CSharpParser.TYPEOF;
import static dev.ambit.grammar.generated.CSharpParser.UNCHECKED;
import static dev.ambit.grammar.generated.CSharpParser.UNSAFE;
import static dev.ambit.grammar.generated.CSharpParser.USHR;
import static dev.ambit.grammar.generated.CSharpParser.USING;
import static dev.ambit.grammar.generated.CSharpParser.VOID;
import static dev.ambit.grammar.generated.CSharpParser.VOLATILE;
import static dev.ambit.grammar.generated.CSharpParser.WHILE;

import dev.ambit.grammar.generated.CSharpParser;

/** The groups of token kinds, as {@code CSharpTokens.g4} orders them. */
public final class Kinds {
  private Kinds() {}

  public static boolean isOpener(int kind) {
    return kind >= LPAREN && kind <= LBRACE;
  }

  public static boolean isCloser(int kind) {
    return kind >= RPAREN && kind <= RBRACE;
  }

  public static boolean isArithmetic(int kind) {
    return kind >= PLUS && kind <= USHR;
  }

  public static boolean isBinary(int kind) {
    return kind >= PLUS && kind <= COALESCE;
  }

  public static boolean isPredefined(int kind) {
    return kind >= BOOL && kind <= VOID;
  }

  public static boolean isAccessibility(int kind) {
    return kind >= PUBLIC && kind <= PRIVATE;
  }

  public static boolean isReservedModifier(int kind) {
    return kind >= PUBLIC && kind <= FIXED;
  }

  public static boolean isContextualModifier(int kind) {
    return kind >= ASYNC && kind <= SCOPED;
  }

  public static boolean isReserved(int kind) {
    return kind >= BOOL && kind <= REFVALUE;
  }

  public static boolean isQueryWord(int kind) {
    return kind >= FROM && kind <= BY;
  }

  public static boolean isAccessor(int kind) {
    return kind >= GET && kind <= REMOVE;
  }

  public static boolean isTypeKeyword(int kind) {
    return kind == CLASS || kind == STRUCT || kind == INTERFACE || kind == ENUM;
  }

  public static boolean startsType(int kind) {
    return kind == ID || isPredefined(kind) || kind == LPAREN || kind == DELEGATE;
  }

  /** Whether the kind starts an operand, and could not instead continue an expression. */
  public static boolean onlyStartsOperand(int kind) {
    return switch (kind) {
      case ID,
          NUMBER,
          CHARACTER,
          TEXT,
          TEXT_OPEN,
          TILDE,
          TRUE,
          FALSE,
          NULL,
          THIS,
          BASE,
          NEW,
          TYPEOF,
          SIZEOF,
          DEFAULT,
          CHECKED,
          UNCHECKED,
          UNSAFE,
          STACKALLOC,
          DELEGATE,
          STATIC,
          REF,
          THROW,
          REFVALUE ->
          true;
      default -> isPredefined(kind);
    };
  }

  public static boolean startsOperand(int kind) {
    return switch (kind) {
      case LPAREN, LBRACKET, PLUS, MINUS, BANG, PLUS_PLUS, MINUS_MINUS, CARET, AMP, STAR, DOT_DOT ->
          true;
      default -> onlyStartsOperand(kind);
    };
  }

  public static boolean startsPattern(int kind) {
    return startsOperand(kind) || kind == LBRACE || (kind >= LT && kind <= GE);
  }

  public static boolean startsStatement(int kind) {
    return switch (kind) {
      case LBRACE,
          SEMICOLON,
          IF,
          SWITCH,
          WHILE,
          DO,
          FOR,
          FOREACH,
          USING,
          FIXED,
          LOCK,
          TRY,
          RETURN,
          GOTO,
          BREAK,
          CONTINUE,
          CONST,
          EXTERN,
          READONLY,
          VOLATILE ->
          true;
      default -> startsOperand(kind);
    };
  }

  public static boolean startsMember(int kind) {
    return switch (kind) {
      case LBRACKET, TILDE, EVENT, IMPLICIT, EXPLICIT -> true;
      default -> startsType(kind) || isReservedModifier(kind) || isTypeKeyword(kind);
    };
  }

  /** The text of a keyword or an operator, and empty for any other kind. */
  public static String spelling(int kind) {
    String quoted = CSharpParser.VOCABULARY.getLiteralName(kind);
    return quoted == null ? "" : quoted.substring(1, quoted.length() - 1).intern();
  }
}
