package dev.ambit.markup;

import dev.ambit.grammar.CSharp;
import java.util.function.IntUnaryOperator;

/** Reads what follows an {@code @}: directives, expressions, and C# with markup in it. */
final class RazorCode {
  private final RazorReader razor;
  private final MarkupCursor in;

  /** The end of the C# comment, literal or directive at an offset. */
  private final IntUnaryOperator opaque;

  RazorCode(RazorReader razor) {
    this.razor = razor;
    this.in = razor.in;
    this.opaque = CSharp.opaque(in.text);
  }

  /** At an {@code @} that is neither an escape nor part of an address. */
  void transition() {
    if (in.sees("@*")) {
      in.skipPast("@*", "*@", "this comment");
      return;
    }
    int sign = in.at++;
    String word = in.wordAt(in.at);
    if (in.peek() == '{') {
      // What a block declares is in scope after it, so its braces are left out.
      inside();
    } else if (startsStatement(word)) {
      statement(word);
    } else if (!directive(sign, word)) {
      Translation value = new Translation(in.text);
      razor.into(value, this::expression);
      if (in.at > sign + 1) {
        razor.evaluate(value, sign + 1, in.at);
      }
    }
  }

  /** After an {@code @}: an expression in parentheses, or a chain of names, calls and indexers. */
  void expression() {
    if (in.peek() == '(') {
      bracketed();
      return;
    }
    String word = in.wordAt(in.at);
    if (word.isEmpty()) {
      in.fault(in.at - 1, "C# is expected after '@'; write '@@' for the sign itself");
      return;
    }
    int start = in.at;
    in.at += word.length();
    if (word.equals("await") && in.afterSpace(in.at) > in.at) {
      in.skipSpace();
      in.at += in.wordAt(in.at).length();
    }
    while (true) {
      int next = in.at + (in.peek() == '!' ? 1 : 0);
      next += in.charAt(next) == '?' && in.charAt(next + 1) != '(' ? 1 : 0;
      if (in.charAt(next) == '(' || in.charAt(next) == '[') {
        razor.out.copy(start, next);
        in.at = next;
        bracketed();
        start = in.at;
      } else if (in.charAt(next) == '.' && Identifiers.isStart(in.charAt(next + 1))) {
        in.at = next + 1 + in.wordAt(next + 1).length();
      } else {
        razor.out.copy(start, in.at);
        return;
      }
    }
  }

  private boolean startsStatement(String word) {
    int next = in.afterSpace(in.at + word.length());
    return switch (word) {
      case "if", "for", "foreach", "while", "do", "switch", "lock", "try" -> true;
      case "using" -> in.charAt(next) == '(';
      case "await" -> in.wordAt(next).equals("foreach") || in.wordAt(next).equals("using");
      default -> false;
    };
  }

  private boolean directive(int sign, String word) {
    int after = in.at + word.length();
    int next = in.afterSpace(after);
    if ((word.equals("functions") || (word.equals("code") && razor.component))
        && in.charAt(next) == '{') {
      in.at = next;
      razor.into(razor.members, this::inside);
      return true;
    }
    if (next == after && after < in.text.length()) {
      return false;
    }
    if (word.equals("attribute") && in.charAt(next) == '[') {
      in.at = next;
      razor.into(razor.attributes, this::bracketed);
      return true;
    }
    if (word.equals("section") && !razor.component) {
      in.at = in.afterSpace(next + in.wordAt(next).length());
      razor.markup.section(sign);
      return true;
    }
    RazorDirective.Kind kind = RazorDirective.Kind.of(word, razor.component);
    if (kind != null) {
      in.at = after;
      razor.declare(RazorDirective.read(kind, sign, in));
    }
    return kind != null;
  }

  /** A control statement, with the clauses that carry it on. */
  private void statement(String keyword) {
    boolean open = clause();
    while (open) {
      int next = afterTrivia(in.at);
      String word = in.wordAt(next);
      if (keyword.equals("if") && word.equals("else")) {
        open = in.wordAt(afterTrivia(next + word.length())).equals("if");
      } else if (keyword.equals("try") && (word.equals("catch") || word.equals("finally"))) {
        open = word.equals("catch");
      } else if (keyword.equals("do") && word.equals("while")) {
        open = false;
      } else {
        break;
      }
      razor.out.imply(" ", in.at);
      in.at = next;
      open &= clause();
    }
    razor.out.imply("\n", in.at);
  }

  /** Up to the end of the first block or statement; false if there is none. */
  private boolean clause() {
    int first = in.at;
    int start = first;
    while (in.more() && "<}".indexOf(in.peek()) < 0) {
      char c = in.peek();
      if (c == '(' || c == '{' || in.sees("@*")) {
        razor.out.copy(start, in.at);
        if (c == '@') {
          transition();
        } else {
          bracketed();
        }
        start = in.at;
      } else {
        in.at = Math.max(in.at + 1, opaque.applyAsInt(in.at));
      }
      if (c == '{' || c == ';') {
        razor.out.copy(start, in.at);
        return true;
      }
    }
    in.fault(first, "this statement needs a block in braces");
    razor.out.imply(" {}", in.at);
    return false;
  }

  private int afterTrivia(int from) {
    int at = in.afterSpace(from);
    while (true) {
      int end = in.charAt(at) == '/' ? opaque.applyAsInt(at) : at;
      if (in.text.startsWith("@*", at)) {
        end = in.text.indexOf("*@", at + 2) + 2;
      }
      if (end <= at) {
        return at;
      }
      at = in.afterSpace(end);
    }
  }

  /** From an opening bracket past its partner. */
  private void bracketed() {
    int rest = contents(in.at);
    in.at += in.more() ? 1 : 0;
    razor.out.copy(rest, in.at);
  }

  /** The same for braces that are no part of the C#. */
  private void inside() {
    int rest = contents(in.at + 1);
    razor.out.copy(rest, in.at).imply("\n", in.at);
    in.at += in.more() ? 1 : 0;
  }

  /**
   * Moves from an opening bracket to its partner, copying the C# from an offset on and translating
   * the markup in it. Gives the start of what is still to be copied.
   */
  private int contents(int from) {
    int open = in.at++;
    int rest = from;
    int depth = 0;
    boolean atStatement = in.charAt(open) == '{';
    boolean inLabel = false;
    for (in.skipSpace(); in.more(); in.skipSpace()) {
      char c = in.peek();
      if (in.sees("@*") || in.sees("@<") || (atStatement && startsMarkup())) {
        razor.out.copy(rest, in.at).imply(" ", in.at);
        embedded(atStatement);
        rest = in.at;
        continue;
      }
      int end = opaque.applyAsInt(in.at);
      if (end > in.at) {
        atStatement &= c == '/' || c == '#';
        in.at = end;
        continue;
      }
      if ((c == ')' || c == ']' || c == '}') && depth-- == 0) {
        return rest;
      }
      depth += c == '(' || c == '[' || c == '{' ? 1 : 0;
      String word = in.wordAt(in.at);
      inLabel = c != ';' && (inLabel || word.equals("case") || word.equals("default"));
      atStatement = c == '{' || c == '}' || c == ';' || (c == ':' && inLabel);
      inLabel &= c != ':';
      in.at += Math.max(1, word.length());
    }
    in.unclosed(open, "this '" + in.charAt(open) + "'");
    return rest;
  }

  /** Where a statement may start. */
  private boolean startsMarkup() {
    if (in.peek() != '@') {
      return razor.markup.seesTag();
    }
    String word = in.wordAt(in.at + 1);
    if (word.isEmpty()) {
      return ":({".indexOf(in.peek(1)) >= 0;
    }
    // In `new { @class = "x" }` the sign is the one of C#.
    char next = in.charAt(in.afterSpace(in.at + 1 + word.length()));
    return next != '=' && next != ',';
  }

  private void embedded(boolean atStatement) {
    if (in.take("@:")) {
      razor.markup.line();
    } else if (in.peek() == '@' && in.peek(1) != '<') {
      transition();
    } else if (in.take("@") && !atStatement) {
      razor.out.imply(razor.component ? "__builder => {" : "item => {", in.at);
      razor.markup.element();
      razor.out.imply("}", in.at);
    } else {
      razor.markup.element();
    }
  }
}
