package dev.ambit.grammar.scan;

import dev.ambit.syntax.Pragma;
import dev.ambit.syntax.SyntaxError;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Runs the directives of a whole file, each once, as the scanner first comes to it. */
public final class Preprocessor implements DirectiveSkipper {
  public final List<Pragma> pragmas = new ArrayList<>();
  public final List<SyntaxError> errors = new ArrayList<>();
  public final Set<String> tested = new HashSet<>();

  private final Chars chars;
  private final IntList starts = new IntList();
  private final IntList ends = new IntList();
  private final IntList hashes = new IntList();

  /** The offsets of the {@code #if} lines that are open. */
  private final IntList open = new IntList();

  private Set<String> defined;
  private boolean copied;
  private int reached;

  public Preprocessor(Chars chars, Set<String> defined) {
    this.chars = chars;
    this.defined = defined;
  }

  @Override
  public int resume(int hash, int lineEnd) {
    if (hash >= reached) {
      hashes.add(hash);
      reached = run(hash, lineEnd);
      if (reached > lineEnd) {
        starts.add(hash);
        ends.add(reached);
      }
      return reached;
    }
    for (int i = starts.size() - 1; i >= 0 && starts.get(i) >= hash; i--) {
      if (starts.get(i) == hash) {
        return ends.get(i);
      }
    }
    return lineEnd;
  }

  /** Ends the file. */
  public InactiveRanges finish() {
    if (open.size() > 0) {
      error(open.last(), "Expected #endif");
    }
    return hashes.size() == 0
        ? InactiveRanges.NONE
        : new InactiveRanges(starts.toArray(), ends.toArray(), hashes.toArray());
  }

  private int run(int hash, int lineEnd) {
    int rest = DirectiveLines.keywordEnd(chars, hash);
    switch (DirectiveLines.kind(chars, hash)) {
      case IF -> {
        open.add(hash);
        return holds(hash, rest) ? lineEnd : skipToLiveBranch(lineEnd);
      }
      case ELIF, ELSE -> {
        return open.size() == 0 ? unmatched(hash, lineEnd) : skipToEndif(hash);
      }
      case ENDIF -> {
        if (open.size() == 0) {
          return unmatched(hash, lineEnd);
        }
        open.removeLast();
      }
      case DEFINE -> ownSymbols().add(wordAfter(rest));
      case UNDEF -> ownSymbols().remove(wordAfter(rest));
      case PRAGMA -> pragma(hash, rest);
      case UNKNOWN -> error(hash, "Unknown preprocessor directive");
      default -> {}
    }
    return lineEnd;
  }

  private Set<String> ownSymbols() {
    if (!copied) {
      defined = new HashSet<>(defined);
      copied = true;
    }
    return defined;
  }

  private int skipToLiveBranch(int from) {
    for (int hash = nextBranch(from); hash >= 0; hash = nextBranch(chars.lineEnd(hash))) {
      String word = wordAfter(hash + 1);
      if (word.equals("endif")) {
        open.removeLast();
      }
      if (!word.equals("elif") || holds(hash, afterWord(hash + 1))) {
        return chars.lineEnd(hash);
      }
    }
    return chars.length;
  }

  private int skipToEndif(int from) {
    for (int hash = from; hash >= 0; hash = nextBranch(chars.lineEnd(hash))) {
      if (wordAfter(hash + 1).equals("endif")) {
        open.removeLast();
        return chars.lineEnd(hash);
      }
      noteSymbols(hash);
    }
    return chars.length;
  }

  /** The next {@code #elif}, {@code #else} or {@code #endif} of the same {@code #if}, or -1. */
  private int nextBranch(int lineEnd) {
    int depth = 0;
    for (int i = lineEnd; i < chars.length; i = chars.lineEnd(i)) {
      i = chars.skipBlanks(i + 1);
      if (chars.array[i] != '#') {
        continue;
      }
      hashes.add(i);
      String word = wordAfter(i + 1);
      if (depth == 0 && (word.equals("elif") || word.equals("else") || word.equals("endif"))) {
        return i;
      }
      depth += word.equals("if") ? 1 : word.equals("endif") ? -1 : 0;
      noteSymbols(i);
    }
    return -1;
  }

  private void noteSymbols(int hash) {
    String word = wordAfter(hash + 1);
    if (word.equals("if") || word.equals("elif")) {
      new IfCondition(chars, afterWord(hash + 1), defined, tested).evaluate();
    }
  }

  private boolean holds(int hash, int start) {
    IfCondition.Outcome outcome = new IfCondition(chars, start, defined, tested).evaluate();
    if (outcome == IfCondition.Outcome.MALFORMED) {
      error(hash, "Invalid preprocessor expression");
    }
    return outcome == IfCondition.Outcome.HOLDS;
  }

  private void pragma(int hash, int rest) {
    String action = wordAfter(afterWord(rest));
    if (!wordAfter(rest).equals("warning")
        || !(action.equals("disable") || action.equals("restore"))) {
      return;
    }
    List<String> codes = new ArrayList<>();
    int i = afterWord(afterWord(rest));
    for (String code = wordAfter(i); !code.isEmpty(); code = wordAfter(i)) {
      boolean bare = Chars.isDigit(code.charAt(0));
      codes.add(bare ? "CS" + "0".repeat(Math.max(0, 4 - code.length())) + code : code);
      i = chars.skipBlanks(afterWord(i));
      if (chars.array[i++] != ',') {
        break;
      }
    }
    pragmas.add(new Pragma(hash, action.equals("disable"), List.copyOf(codes)));
  }

  private String wordAfter(int at) {
    return chars.text(chars.skipBlanks(at), afterWord(at));
  }

  private int afterWord(int at) {
    return chars.wordEnd(chars.skipBlanks(at));
  }

  private int unmatched(int hash, int lineEnd) {
    error(hash, "This directive has no #if");
    return lineEnd;
  }

  private void error(int hash, String message) {
    errors.add(new SyntaxError(hash, chars.lineEnd(hash), message));
  }
}
