package dev.ambit.grammar.parse;

import static dev.ambit.grammar.generated.CSharpParser.END;
import static dev.ambit.grammar.generated.CSharpParser.LBRACE;
import static dev.ambit.grammar.generated.CSharpParser.LPAREN;

import dev.ambit.grammar.scan.Limits;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.TokenStream;
import org.antlr.v4.runtime.atn.ATN;
import org.antlr.v4.runtime.atn.ATNType;

/** Joins the generated parser to the cursor, the retaggers and the recovery. */
public abstract class ParserBase extends Parser {
  protected final Retagger tag;
  protected final PatternRetagger patterns;
  protected final OutlineRetagger outline;

  // These hide ANTLR's fields, so that the generated parser calls final classes, which the JVM
  // inlines.
  @SuppressWarnings("HidingField")
  protected final Cursor _input;

  @SuppressWarnings("HidingField")
  protected final Recovery _errHandler;

  private int depth;

  /**
   * Hides ANTLR's class of this name from the generated parser. Only adaptive prediction and the
   * default recovery read the automaton, so decoding it would delay every start for nothing.
   */
  protected static final class ATNDeserializer {
    public ATNDeserializer() {}

    public ATN deserialize(char[] unused) {
      return new ATN(ATNType.PARSER, 0);
    }
  }

  protected ParserBase(TokenStream input) {
    super(input);
    _input = (Cursor) input;
    Lookahead ahead = new Lookahead(_input.tokens);
    tag = new Retagger(_input, ahead);
    patterns = new PatternRetagger(_input, ahead, tag);
    outline = new OutlineRetagger(_input, ahead, tag);
    _errHandler = new Recovery(_input);
    setErrorHandler(_errHandler);
  }

  @Override
  public final void enterRule(ParserRuleContext context, int state, int rule) {
    Limits.checkNesting(++depth);
    Piece piece = (Piece) context;
    Piece outer = _input.rule;
    piece.from = _input.at;
    if (outer.last == null) {
      outer.first = piece;
    } else {
      outer.last.next = piece;
    }
    outer.last = piece;
    _input.rule = piece;
    _ctx = piece;
  }

  @Override
  public final void enterOuterAlt(ParserRuleContext context, int alternative) {}

  @Override
  public final void exitRule() {
    depth--;
    _input.rule.to = _input.at;
    Piece outer = _input.rule.outer();
    if (outer != null) {
      _input.rule = outer;
      _ctx = outer;
    }
  }

  @Override
  public final Token match(int kind) {
    if (_input.next == kind) {
      if (kind >= LPAREN && kind <= LBRACE) {
        _input.rule.opener = _input.at;
      }
      _input.consume();
    } else if (kind != END) {
      _errHandler.missing(kind);
    }
    return Cursor.ANY_TOKEN;
  }

  @Override
  public final Token consume() {
    _input.consume();
    return Cursor.ANY_TOKEN;
  }
}
