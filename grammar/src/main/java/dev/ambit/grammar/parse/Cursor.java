package dev.ambit.grammar.parse;

import static dev.ambit.grammar.generated.CSharpParser.SEQUENCE;
import static org.antlr.v4.runtime.Token.EOF;

import dev.ambit.grammar.scan.Tokens;
import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.RuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.TokenSource;
import org.antlr.v4.runtime.TokenStream;
import org.antlr.v4.runtime.misc.Interval;

/**
 * Where the parser stands. An LL(1) parser asks only for the next kind, so no token is an object.
 */
public final class Cursor implements TokenStream {
  static final Token ANY_TOKEN = new CommonToken(Token.INVALID_TYPE);
  static final int NO_FENCE = Integer.MAX_VALUE;

  final Tokens tokens;
  public final Faults faults;
  final Goal goal;

  /** Whether a statement is what ended the {@link Goal#HEAD}. */
  public boolean sawStatement;

  /** The number of the next token. */
  public int at;

  /** Its kind, or the hint that stands before it. */
  int next;

  /** The token at which the input seems to end. */
  int fence = NO_FENCE;

  /** The rule being matched. */
  Piece rule = new Piece(null, 0);

  /** What a file is read as. */
  public enum Goal {
    FILE,
    /** Members stand at the top level, among the statements. */
    SCRIPT,
    /** Reading stops at the first declaration or statement. */
    HEAD
  }

  public Cursor(Tokens tokens) {
    this(tokens, Goal.FILE);
  }

  public Cursor(Tokens tokens, Goal goal) {
    this.goal = goal;
    this.tokens = tokens;
    faults = new Faults(tokens);
    next = tokens.kind(0);
  }

  void hint(int kind) {
    next = kind;
  }

  void retag(int kind) {
    tokens.retag(at, kind);
    next = kind;
  }

  void fenceAt(int index) {
    fence = index;
    seek(at);
  }

  /** Passes over tokens that fit nowhere. */
  void discardTo(int index) {
    faults.unexpected(at, index);
    seek(index);
  }

  @Override
  public void seek(int index) {
    at = index;
    next = index < fence ? tokens.kind(index) : EOF;
  }

  @Override
  public void consume() {
    seek(next <= SEQUENCE ? at : at + 1);
  }

  @Override
  public int LA(int distance) {
    return next;
  }

  @Override
  public Token LT(int distance) {
    return ANY_TOKEN;
  }

  @Override
  public int index() {
    return at;
  }

  @Override
  public int mark() {
    return 0;
  }

  @Override
  public void release(int marker) {}

  @Override
  public String getSourceName() {
    return UNKNOWN_SOURCE_NAME;
  }

  @Override
  public int size() {
    throw new UnsupportedOperationException();
  }

  @Override
  public Token get(int index) {
    throw new UnsupportedOperationException();
  }

  @Override
  public TokenSource getTokenSource() {
    throw new UnsupportedOperationException();
  }

  @Override
  public String getText() {
    throw new UnsupportedOperationException();
  }

  @Override
  public String getText(Interval interval) {
    throw new UnsupportedOperationException();
  }

  @Override
  public String getText(RuleContext context) {
    throw new UnsupportedOperationException();
  }

  @Override
  public String getText(Token start, Token stop) {
    throw new UnsupportedOperationException();
  }
}
