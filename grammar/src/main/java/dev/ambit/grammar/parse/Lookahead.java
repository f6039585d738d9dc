package dev.ambit.grammar.parse;

import static dev.ambit.grammar.generated.CSharpParser.AND;
import static dev.ambit.grammar.generated.CSharpParser.BANG;
import static dev.ambit.grammar.generated.CSharpParser.COLON;
import static dev.ambit.grammar.generated.CSharpParser.COLON_COLON;
import static dev.ambit.grammar.generated.CSharpParser.COMMA;
import static dev.ambit.grammar.generated.CSharpParser.DELEGATE;
import static dev.ambit.grammar.generated.CSharpParser.DOT;
import static dev.ambit.grammar.generated.CSharpParser.EXTERN;
import static dev.ambit.grammar.generated.CSharpParser.FAT_ARROW;
import static dev.ambit.grammar.generated.CSharpParser.FROM;
import static dev.ambit.grammar.generated.CSharpParser.GT;
import static dev.ambit.grammar.generated.CSharpParser.HOLE_CLOSE;
import static dev.ambit.grammar.generated.CSharpParser.ID;
import static dev.ambit.grammar.generated.CSharpParser.IN;
import static dev.ambit.grammar.generated.CSharpParser.LBRACE;
import static dev.ambit.grammar.generated.CSharpParser.LBRACKET;
import static dev.ambit.grammar.generated.CSharpParser.LPAREN;
import static dev.ambit.grammar.generated.CSharpParser.LT;
import static dev.ambit.grammar.generated.CSharpParser.OPERATOR;
import static dev.ambit.grammar.generated.CSharpParser.OR;
import static dev.ambit.grammar.generated.CSharpParser.OUT;
import static dev.ambit.grammar.generated.CSharpParser.PARTIAL;
import static dev.ambit.grammar.generated.CSharpParser.QUESTION;
import static dev.ambit.grammar.generated.CSharpParser.RBRACKET;
import static dev.ambit.grammar.generated.CSharpParser.READONLY;
import static dev.ambit.grammar.generated.CSharpParser.REF;
import static dev.ambit.grammar.generated.CSharpParser.RPAREN;
import static dev.ambit.grammar.generated.CSharpParser.SAFE;
import static dev.ambit.grammar.generated.CSharpParser.SEMICOLON;
import static dev.ambit.grammar.generated.CSharpParser.STAR;
import static dev.ambit.grammar.generated.CSharpParser.THIS;
import static dev.ambit.grammar.generated.CSharpParser.UNION;
import static dev.ambit.grammar.generated.CSharpParser.WHEN;
import static dev.ambit.grammar.generated.CSharpParser.WITH;
import static org.antlr.v4.runtime.Token.EOF;

import dev.ambit.grammar.scan.Kinds;
import dev.ambit.grammar.scan.Limits;
import dev.ambit.grammar.scan.Tokens;
import java.util.BitSet;

/** Recognises types and a few other shapes ahead of the parser. It builds and consumes nothing. */
final class Lookahead {
  static final int NO = -1;

  /** Bounds the search for a conditional's colon, which keeps a long expression linear. */
  private static final int COLON_SEARCH = 2_000;

  /** How many queries are open. Within one, its words are not names. */
  int queries;

  private final Tokens tokens;

  /** The {@code <} and {@code (} tokens found to open no type, so that none is tried twice. */
  private final BitSet noType = new BitSet(0);

  private int depth;

  Lookahead(Tokens tokens) {
    this.tokens = tokens;
  }

  /** Forgets the tokens from one on, which are about to be scanned anew. */
  void forgetFrom(int index) {
    noType.clear(index, Math.max(index, noType.length()));
  }

  boolean isName(int i) {
    return tokens.kind(i) == ID && (queries == 0 || !Kinds.isQueryWord(tokens.contextual(i)));
  }

  boolean startsOperand(int i) {
    return tokens.kind(i) == ID ? isName(i) || startsQuery(i) : Kinds.startsOperand(tokens.kind(i));
  }

  /**
   * Whether a name after a type or bracket is not instead a word that goes on with an expression.
   */
  boolean isVariable(int i) {
    return isName(i)
        && switch (tokens.contextual(i)) {
          case AND, OR, WHEN -> !Kinds.startsPattern(tokens.kind(i + 1));
          case WITH -> tokens.kind(i + 1) != LBRACE;
          default -> true;
        };
  }

  /** The token after the type that starts here, or {@link #NO}. */
  int type(int start) {
    int i = typeCore(start);
    while (i != NO) {
      int kind = tokens.kind(i);
      int next = kind == QUESTION || kind == STAR ? i + 1 : kind == LBRACKET ? rank(i) : NO;
      if (next == NO) {
        break;
      }
      i = next;
    }
    return i;
  }

  /** The same after {@code is} or {@code as}, where an operator may follow. */
  int testedType(int start) {
    int i = typeCore(start);
    while (i != NO) {
      int kind = tokens.kind(i);
      int next = kind == LBRACKET ? rank(i) : NO;
      if (kind == QUESTION || kind == STAR) {
        int array = rank(i + 1);
        boolean suffix =
            array != NO
                ? tokens.kind(array) != COLON
                    || (tokens.touchesNext(i - 1) && tokens.touchesNext(i))
                : !startsOperand(i + 1) || (kind == STAR && tokens.kind(i + 1) == STAR);
        next = suffix ? i + 1 : NO;
      }
      if (next == NO) {
        break;
      }
      i = next;
    }
    return i;
  }

  private int typeCore(int i) {
    int kind = tokens.kind(i);
    if (kind == ID) {
      return namedType(i);
    }
    if (kind == LPAREN) {
      return tupleType(i);
    }
    if (kind == DELEGATE && tokens.kind(i + 1) == STAR) {
      int open = tokens.kind(i + 2) == ID ? i + 3 : i + 2;
      return typeArguments(tokens.kind(open) == LBRACKET ? tokens.after(open) : open);
    }
    return Kinds.isPredefined(kind) ? i + 1 : NO;
  }

  private int namedType(int start) {
    int i = start;
    while (true) {
      i = namePart(i);
      int kind = tokens.kind(i);
      if ((kind != DOT && kind != COLON_COLON) || tokens.kind(i + 1) != ID) {
        return i;
      }
      i++;
    }
  }

  /** The token after a name and its type arguments, if it has any. */
  int namePart(int name) {
    return tokens.kind(name + 1) == LT ? Math.max(name + 1, typeArguments(name + 1)) : name + 1;
  }

  int typeArguments(int open) {
    if (tokens.kind(open) != LT || noType.get(open)) {
      return NO;
    }
    Limits.checkNesting(++depth);
    int i = open;
    do {
      i++;
      while (tokens.kind(i) == REF
          || tokens.kind(i) == IN
          || tokens.kind(i) == OUT
          || tokens.kind(i) == READONLY) {
        i++;
      }
      i = tokens.kind(i) == COMMA || tokens.kind(i) == GT ? i : type(i);
    } while (i != NO && tokens.kind(i) == COMMA);
    depth--;
    return i != NO && tokens.kind(i) == GT ? i + 1 : reject(open);
  }

  private int tupleType(int open) {
    if (noType.get(open)) {
      return NO;
    }
    Limits.checkNesting(++depth);
    int i = open;
    int elements = 0;
    do {
      i = type(i + 1);
      i = i != NO && tokens.kind(i) == ID ? i + 1 : i;
      elements++;
    } while (i != NO && tokens.kind(i) == COMMA);
    depth--;
    return i != NO && elements > 1 && tokens.kind(i) == RPAREN ? i + 1 : reject(open);
  }

  private int reject(int open) {
    noType.set(open);
    return NO;
  }

  private int rank(int open) {
    if (tokens.kind(open) != LBRACKET) {
      return NO;
    }
    int i = open + 1;
    while (tokens.kind(i) == COMMA) {
      i++;
    }
    return tokens.kind(i) == RBRACKET ? i + 1 : NO;
  }

  /** The name after the type that starts here, or {@link #NO}. */
  int declaredName(int start) {
    int end = type(start);
    return end != NO && isName(end) ? end : NO;
  }

  int afterModifiers(int start) {
    int i = start;
    while (Kinds.isReservedModifier(tokens.kind(i)) || isContextualModifier(i)) {
      i++;
    }
    return i;
  }

  /**
   * Whether {@code async}, {@code file} and the like is a modifier here, and not a type or name.
   */
  private boolean isContextualModifier(int i) {
    if (!Kinds.isContextualModifier(tokens.contextual(i))) {
      return Kinds.isContextualModifier(tokens.kind(i));
    }
    int next = tokens.kind(i + 1);
    if (next != ID && next != LPAREN) {
      return Kinds.startsMember(next) && next != LBRACKET;
    }
    int end = type(i + 1);
    return end != NO
        && (tokens.kind(end) == ID
            || tokens.kind(end) == THIS
            || tokens.kind(end) == OPERATOR
            || (next == ID && Kinds.startsMember(tokens.kind(end)) && tokens.kind(end) != LPAREN)
            || (tokens.contextual(i) == PARTIAL && tokens.kind(end) == LPAREN)
            || (tokens.contextual(i) == SAFE && i > 0 && tokens.kind(i - 1) == EXTERN)
            || (next == ID
                && Kinds.isContextualModifier(tokens.contextual(i + 1))
                && tokens.kind(end) == LPAREN));
  }

  /**
   * Whether {@code union} declares one. Older code may have a type of that name, so what could as
   * well be a method, a field or a property is left to be that.
   */
  boolean isUnion(int at) {
    if (tokens.contextual(at) != UNION || tokens.kind(at + 1) != ID) {
      return false;
    }
    int i = at + 2;
    if (tokens.kind(i) == LT) {
      do {
        i = tokens.afterAttributes(i + 1) + 1;
      } while (tokens.kind(i) == COMMA);
      i++;
    }
    if (tokens.kind(i) == LPAREN) {
      int end = type(i + 1);
      return end != NO && (tokens.kind(end) == COMMA || tokens.kind(end) == RPAREN);
    }
    return tokens.kind(i) == COLON || (at > 0 && tokens.word(at - 1).equals("partial"));
  }

  /** Turns the contextual words among some modifiers into keywords. */
  void retagModifiers(int from, int to) {
    for (int i = from; i < to; i++) {
      if (tokens.kind(i) == ID) {
        tokens.retag(i, tokens.contextual(i));
      }
    }
  }

  boolean startsQuery(int i) {
    if (tokens.contextual(i) != FROM) {
      return false;
    }
    int name = tokens.kind(i + 1) == ID && tokens.kind(i + 2) == IN ? i + 1 : declaredName(i + 1);
    return name != NO && tokens.kind(name + 1) == IN;
  }

  /** Whether this is a parameter list followed by an arrow. */
  boolean isLambdaHead(int i) {
    return tokens.kind(i) == LPAREN
        && tokens.closer(i) != Tokens.NONE
        && tokens.kind(tokens.after(i)) == FAT_ARROW;
  }

  /** The parameter list after a lambda's return type, or {@link #NO}. */
  int lambdaAfterType(int start) {
    int end = type(start);
    if (end == NO || !isLambdaHead(end)) {
      return NO;
    }
    return tokens.kind(end - 1) == QUESTION && spareColons(end) > 0 ? NO : end;
  }

  /** The rule of section 12.9.7 of the standard. */
  boolean isCast(int open) {
    int close = type(open + 1);
    if (close == NO || tokens.kind(close) != RPAREN) {
      return false;
    }
    int last = tokens.kind(close - 1);
    int next = tokens.kind(close + 1);
    if (last != ID && last != GT && last != RPAREN) {
      return true;
    }
    return switch (next) {
      case ID -> isVariable(close + 1) || startsQuery(close + 1);
      case LPAREN -> true;
      case BANG ->
          tokens.kind(close + 2) == LPAREN
              || tokens.kind(close + 2) == BANG
              || (Kinds.onlyStartsOperand(tokens.kind(close + 2)) && startsOperand(close + 2));
      case LBRACKET -> last == GT || tokens.kind(close + 2) == RBRACKET;
      default ->
          Kinds.onlyStartsOperand(next)
              || tokens.kind(open + 1) == DELEGATE
              || (tokens.kind(open + 2) == COLON_COLON && close == open + 4);
    };
  }

  /** How many colons in the rest of the expression have no {@code ?} of their own. */
  int spareColons(int start) {
    int spare = 0;
    int owed = 0;
    int i = start;
    for (int steps = 0; steps < COLON_SEARCH; steps++) {
      int kind = tokens.kind(i);
      if (kind == EOF
          || kind == SEMICOLON
          || kind == COMMA
          || kind == HOLE_CLOSE
          || Kinds.isCloser(kind)) {
        break;
      }
      if (kind == QUESTION
          && startsOperand(i + 1)
          && !(tokens.kind(i + 1) == LBRACKET && tokens.touchesNext(i))) {
        owed++;
      } else if (kind == COLON && owed > 0) {
        owed--;
      } else if (kind == COLON) {
        spare++;
      }
      i = Kinds.isOpener(kind) ? tokens.after(i) : kind == ID ? namePart(i) : i + 1;
    }
    return spare;
  }
}
