package dev.ambit.grammar.parse;

import static dev.ambit.grammar.generated.CSharpParser.ALIAS;
import static dev.ambit.grammar.generated.CSharpParser.ASSIGN;
import static dev.ambit.grammar.generated.CSharpParser.AWAIT;
import static dev.ambit.grammar.generated.CSharpParser.CLASS;
import static dev.ambit.grammar.generated.CSharpParser.COLON;
import static dev.ambit.grammar.generated.CSharpParser.COLON_COLON;
import static dev.ambit.grammar.generated.CSharpParser.COMMA;
import static dev.ambit.grammar.generated.CSharpParser.CONSTRUCTOR;
import static dev.ambit.grammar.generated.CSharpParser.DECLARE;
import static dev.ambit.grammar.generated.CSharpParser.DELEGATE;
import static dev.ambit.grammar.generated.CSharpParser.DOT;
import static dev.ambit.grammar.generated.CSharpParser.END;
import static dev.ambit.grammar.generated.CSharpParser.EVENT;
import static dev.ambit.grammar.generated.CSharpParser.EXTENSION;
import static dev.ambit.grammar.generated.CSharpParser.EXTERN;
import static dev.ambit.grammar.generated.CSharpParser.FAT_ARROW;
import static dev.ambit.grammar.generated.CSharpParser.GLOBAL;
import static dev.ambit.grammar.generated.CSharpParser.ID;
import static dev.ambit.grammar.generated.CSharpParser.LBRACE;
import static dev.ambit.grammar.generated.CSharpParser.LBRACKET;
import static dev.ambit.grammar.generated.CSharpParser.LPAREN;
import static dev.ambit.grammar.generated.CSharpParser.LT;
import static dev.ambit.grammar.generated.CSharpParser.METHOD;
import static dev.ambit.grammar.generated.CSharpParser.NAMESPACE;
import static dev.ambit.grammar.generated.CSharpParser.NEXT;
import static dev.ambit.grammar.generated.CSharpParser.PROPERTY;
import static dev.ambit.grammar.generated.CSharpParser.PUBLIC;
import static dev.ambit.grammar.generated.CSharpParser.QUALIFIED;
import static dev.ambit.grammar.generated.CSharpParser.QUESTION;
import static dev.ambit.grammar.generated.CSharpParser.RBRACE;
import static dev.ambit.grammar.generated.CSharpParser.RECORD;
import static dev.ambit.grammar.generated.CSharpParser.REF;
import static dev.ambit.grammar.generated.CSharpParser.SAFE;
import static dev.ambit.grammar.generated.CSharpParser.SCOPE;
import static dev.ambit.grammar.generated.CSharpParser.SCOPED;
import static dev.ambit.grammar.generated.CSharpParser.SEALED;
import static dev.ambit.grammar.generated.CSharpParser.SEMICOLON;
import static dev.ambit.grammar.generated.CSharpParser.SKIPPED_STATEMENTS;
import static dev.ambit.grammar.generated.CSharpParser.STAR;
import static dev.ambit.grammar.generated.CSharpParser.STRUCT;
import static dev.ambit.grammar.generated.CSharpParser.UNION;
import static dev.ambit.grammar.generated.CSharpParser.USING;
import static dev.ambit.grammar.generated.CSharpParser.VAR;
import static dev.ambit.grammar.generated.CSharpParser.WHERE;
import static org.antlr.v4.runtime.Token.EOF;

import dev.ambit.grammar.generated.CSharpParser.AccessorsContext;
import dev.ambit.grammar.generated.CSharpParser.FileContext;
import dev.ambit.grammar.generated.CSharpParser.MemberContext;
import dev.ambit.grammar.generated.CSharpParser.TypeBlockContext;
import dev.ambit.grammar.scan.Kinds;
import dev.ambit.grammar.scan.Tokens;
import java.util.Objects;

/** Tells declarations apart, and finds the next one after an error. The grammar calls it. */
public final class OutlineRetagger extends BodySkipping {
  /** Bounds how often a file's half-typed declarations are parsed again. */
  private static final int RETRIES = 100;

  /** Bounds the search for the end of a line, as a whole file may be one. */
  private static final int LINE_TOKENS = 200;

  private final Retagger tag;
  private final HalfTyped halfTyped;
  private int retries;
  private boolean declaresAnything;

  OutlineRetagger(Cursor cursor, Lookahead ahead, Retagger tag) {
    super(cursor, ahead);
    this.tag = tag;
    halfTyped = new HalfTyped(cursor);
  }

  public void nextItem() {
    Piece scope = Objects.requireNonNull(cursor.rule.outer());
    if (retriesDeclaration()) {
      return;
    }
    leaveDeclaration();
    while (!ends(scope)) {
      int at = cursor.at;
      if (cursor.goal == Cursor.Goal.HEAD && (!startsDirective(at) || startsNamespace(at))) {
        cursor.sawStatement = startsStatements(at) && !startsNamespace(at);
        break;
      }
      if (startsNamespace(at) && cursor.next != NAMESPACE) {
        modifiers();
        cursor.hint(SCOPE);
        return;
      }
      if (startsDirective(at)) {
        tag.keyword(GLOBAL);
        if (cursor.next == EXTERN) {
          tokens.retag(at + 1, ALIAS);
        }
        return;
      }
      if (scope instanceof FileContext && startsStatements(at)) {
        skipStatements();
        return;
      }
      if (startsMember()) {
        return;
      }
      if (scope instanceof FileContext && cursor.next == SEMICOLON) {
        cursor.consume();
      } else {
        discard();
      }
    }
    cursor.hint(END);
  }

  private boolean startsStatements(int at) {
    return Kinds.startsStatement(cursor.next) && cursor.next != SEMICOLON && !startsDeclaration(at);
  }

  private boolean startsNamespace(int at) {
    return tokens.kind(ahead.afterModifiers(at)) == NAMESPACE;
  }

  private boolean startsDirective(int at) {
    return switch (tokens.kind(at)) {
      case NAMESPACE -> true;
      case EXTERN -> tokens.contextual(at + 1) == ALIAS;
      case ID -> tokens.contextual(at) == GLOBAL && tokens.kind(at + 1) == USING;
      case USING -> tokens.kind(at + 1) != LPAREN && !declaresResource(at + 1);
      case LBRACKET ->
          tokens.kind(at + 2) == COLON
              && (tokens.word(at + 1).equals("assembly") || tokens.word(at + 1).equals("module"));
      default -> false;
    };
  }

  private boolean declaresResource(int start) {
    int name = ahead.declaredName(tokens.contextual(start) == SCOPED ? start + 1 : start);
    return name != Lookahead.NO && tokens.kind(name + 1) == ASSIGN;
  }

  /** Whether a type, or a member that cannot be a local function, starts here. */
  private boolean startsDeclaration(int at) {
    int modifiers = tokens.afterAttributes(at);
    int i = ahead.afterModifiers(modifiers);
    for (int modifier = modifiers; modifier < i; modifier++) {
      if (tokens.kind(modifier) >= PUBLIC && tokens.kind(modifier) <= SEALED) {
        return true;
      }
    }
    return startsType(i) || (cursor.goal == Cursor.Goal.SCRIPT && startsScriptMember(i));
  }

  /** A {@code var} stays a statement, as only there does it get the type of its value. */
  private boolean startsScriptMember(int type) {
    int word = tokens.contextual(type);
    int name = word == VAR || word == AWAIT ? Lookahead.NO : ahead.declaredName(type);
    if (name == Lookahead.NO) {
      return tokens.kind(type) == EVENT;
    }
    return switch (tokens.kind(name + 1)) {
      case ASSIGN, SEMICOLON, COMMA, LBRACE, FAT_ARROW -> true;
      case LPAREN, LT -> {
        int open = ahead.namePart(name);
        int after = tokens.kind(open) == LPAREN ? tokens.after(open) : open;
        yield tokens.kind(after) == LBRACE
            || tokens.kind(after) == FAT_ARROW
            || tokens.contextual(after) == WHERE
            || (tokens.kind(after) == SEMICOLON && tokens.kind(name - 1) != QUESTION);
      }
      default -> false;
    };
  }

  private boolean startsType(int i) {
    return Kinds.isTypeKeyword(tokens.kind(i))
        || isRecord(i)
        || ahead.isUnion(i)
        || (tokens.kind(i) == DELEGATE
            && tokens.kind(i + 1) != STAR
            && (tokens.kind(i + 1) == REF || ahead.declaredName(i + 1) != Lookahead.NO));
  }

  private boolean isRecord(int i) {
    return tokens.contextual(i) == RECORD
        && (tokens.kind(i + 1) == ID
            || tokens.kind(i + 1) == CLASS
            || tokens.kind(i + 1) == STRUCT);
  }

  /** Top-level statements run to the next declaration. */
  private void skipStatements() {
    int i = cursor.at;
    do {
      if (Kinds.isOpener(tokens.kind(i))) {
        i = tokens.after(i);
      } else {
        i++;
      }
    } while (!endsStatements(i));
    boolean complete = tokens.kind(i - 1) == SEMICOLON || tokens.kind(i - 1) == RBRACE;
    if (!complete && !(cursor.goal == Cursor.Goal.SCRIPT && tokens.kind(i) == EOF)) {
      cursor.faults.touch(cursor.at);
    }
    collapse(SKIPPED_STATEMENTS, tokens.start(cursor.at), tokens.end(i - 1));
  }

  private boolean endsStatements(int i) {
    int kind = tokens.kind(i);
    int before = tokens.kind(i - 1);
    if (kind == EOF || kind == RBRACE || kind == NAMESPACE) {
      return true;
    }
    if (Kinds.isAccessibility(kind)) {
      return cursor.goal == Cursor.Goal.SCRIPT || !continuesWithFunction(i);
    }
    boolean constraint = before == COLON || before == COMMA || before == REF;
    boolean boundary =
        before == SEMICOLON
            || before == RBRACE
            || (tokens.startsLine(i) && cursor.goal != Cursor.Goal.SCRIPT)
            || Kinds.isTypeKeyword(kind);
    return boundary && !constraint && (startsDeclaration(i) || startsDirective(i));
  }

  /** Among top-level statements a method is a local function, whatever its accessibility. */
  private boolean continuesWithFunction(int at) {
    int type = ahead.afterModifiers(at);
    int name = declaresAnything || startsType(type) ? Lookahead.NO : ahead.declaredName(type);
    return name != Lookahead.NO && (tokens.kind(name + 1) == LPAREN || tokens.kind(name + 1) == LT);
  }

  public void nextMember() {
    if (retriesDeclaration()) {
      return;
    }
    leaveDeclaration();
    while (!ends(cursor.rule)) {
      if (startsMember()) {
        return;
      }
      discard();
    }
  }

  public void nextEnumMember() {
    Piece block = cursor.rule;
    leaveDeclaration();
    while (!ends(block)) {
      if (cursor.next == ID || cursor.next == LBRACKET) {
        if (block.last != null && tokens.kind(cursor.at - 1) != COMMA) {
          cursor.faults.expected(cursor.at, "','");
        }
        cursor.hint(NEXT);
        return;
      }
      discard();
    }
  }

  public void nextAccessor() {
    leaveDeclaration();
    while (!ends(cursor.rule)) {
      int keyword = tokens.afterAttributes(cursor.at);
      int modifiers = keyword;
      while (Kinds.isReservedModifier(tokens.kind(keyword)) || tokens.contextual(keyword) == SAFE) {
        keyword++;
      }
      if (Kinds.isAccessor(tokens.contextual(keyword))) {
        ahead.retagModifiers(modifiers, keyword + 1);
        cursor.hint(NEXT);
        return;
      }
      discard();
    }
  }

  /** Takes back a declaration that ran into the next one, to parse it again behind a fence. */
  private boolean retriesDeclaration() {
    Piece last = cursor.rule.last;
    if (last == null
        || retries == RETRIES
        || !(last instanceof MemberContext || last.first instanceof MemberContext)) {
      return false;
    }
    int line = halfTyped.swallowedLine(last.from, last.to);
    if (line == Cursor.NO_FENCE) {
      return false;
    }
    retries++;
    cursor.rule.removeLast();
    cursor.faults.forgetFrom(last.from);
    ahead.forgetFrom(last.from);
    tokens.rewind(last.from, tokens.start(last.from));
    cursor.fence = line;
    cursor.seek(last.from);
    cursor.hint(NEXT);
    return true;
  }

  /** Lifts the last declaration's fence, and moves on if it took no token. */
  private void leaveDeclaration() {
    cursor.fenceAt(Cursor.NO_FENCE);
    Piece last = cursor.rule.last;
    if (last != null && last.from == cursor.at && cursor.next != EOF) {
      discard();
    }
  }

  private void discard() {
    cursor.faults.unbalanced |= cursor.next == RBRACE;
    if (cursor.next == LBRACE) {
      skipBlock();
    }
    cursor.discardTo(cursor.at + 1);
  }

  /** Whether the parser is at the end of a block of declarations, closed or not. */
  private boolean ends(Piece block) {
    if (block.opener == Tokens.NONE) {
      return cursor.next == EOF;
    }
    if (trustsIndentation() && cursor.next == RBRACE && isStray()) {
      return false;
    }
    if (cursor.next != EOF && !(trustsIndentation() && isOutdented(block))) {
      return cursor.next == RBRACE;
    }
    cursor.faults.unbalanced = true;
    block.opener = Tokens.NONE;
    cursor.hint(END);
    return true;
  }

  /** Whether the next line is too far left to be in the block. */
  private boolean isOutdented(Piece block) {
    int at = cursor.at;
    if (!tokens.startsLine(at) || cursor.next == LBRACE) {
      return false;
    }
    int outer = tokens.indent(owner().from);
    if (cursor.next == RBRACE) {
      return tokens.indent(at) < outer;
    }
    if (tokens.indent(at) > outer) {
      return false;
    }
    if (block instanceof AccessorsContext) {
      return !Kinds.isAccessor(tokens.contextual(at));
    }
    int first = block.opener + 1;
    boolean flush = tokens.startsLine(first) && tokens.indent(first) <= outer;
    if (flush && (first < at || outer == 0)) {
      return false;
    }
    boolean nested = owner().outer() instanceof TypeBlockContext;
    return cursor.next == NAMESPACE
        || startsType(ahead.afterModifiers(tokens.afterAttributes(at)))
        || (nested && tokens.indent(at) == outer && Kinds.startsMember(cursor.next));
  }

  /** Whether what follows a closing brace is indented as if the block went on. */
  private boolean isStray() {
    int next = cursor.at + 1;
    int outer = tokens.indent(owner().from);
    boolean inside = tokens.indent(cursor.at) > outer;
    while (inside
        && next < cursor.at + LINE_TOKENS
        && tokens.kind(next) != EOF
        && !tokens.startsLine(next)) {
      next++;
    }
    if (!tokens.startsLine(next)) {
      return false;
    }
    if (tokens.kind(next) == RBRACE) {
      return tokens.indent(next) > outer || (inside && tokens.indent(next) == outer);
    }
    return tokens.indent(next) > outer && (inside || Kinds.startsMember(tokens.kind(next)));
  }

  private boolean startsMember() {
    if (!Kinds.startsMember(cursor.next)) {
      return false;
    }
    declaresAnything = true;
    cursor.fence = halfTyped.foreignLine(cursor.at);
    cursor.hint(NEXT);
    return true;
  }

  public void modifiers() {
    ahead.retagModifiers(cursor.at, ahead.afterModifiers(cursor.at));
    cursor.seek(cursor.at);
  }

  public void declaration() {
    int at = cursor.at;
    if (cursor.next == DELEGATE && tokens.kind(at + 1) != STAR) {
      cursor.hint(DECLARE);
    }
    if (cursor.next != ID) {
      return;
    }
    int next = tokens.kind(at + 1);
    if (isRecord(at)) {
      cursor.retag(RECORD);
    } else if (ahead.isUnion(at)) {
      cursor.retag(UNION);
    } else if (tokens.contextual(at) == EXTENSION && (next == LPAREN || next == LT)) {
      cursor.retag(EXTENSION);
    } else if (next == LPAREN) {
      cursor.hint(CONSTRUCTOR);
    }
  }

  /** Finds the interface in {@code I<T>.Name}. */
  public void qualifier() {
    int dot = Lookahead.NO;
    int i = cursor.at;
    while (cursor.next == ID && tokens.kind(i) == ID) {
      i = ahead.namePart(i);
      if (tokens.kind(i) != DOT && tokens.kind(i) != COLON_COLON) {
        break;
      }
      dot = tokens.kind(i) == DOT ? i : dot;
      i++;
    }
    if (dot != Lookahead.NO) {
      tag.boundType(QUALIFIED, dot);
    }
  }

  public void memberName() {
    if (cursor.next != ID) {
      return;
    }
    int next = tokens.kind(cursor.at + 1);
    if (next == LPAREN || next == LT) {
      cursor.hint(METHOD);
    } else if (next == LBRACE || next == FAT_ARROW) {
      cursor.hint(PROPERTY);
    }
  }
}
