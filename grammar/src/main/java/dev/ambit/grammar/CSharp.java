package dev.ambit.grammar;

import dev.ambit.grammar.parse.Cursor;
import dev.ambit.grammar.scan.Caution;
import dev.ambit.grammar.scan.Chars;
import dev.ambit.grammar.scan.InactiveRanges;
import dev.ambit.grammar.scan.Spans;
import dev.ambit.syntax.Body;
import dev.ambit.syntax.ParsedBody;
import dev.ambit.syntax.Projection;
import dev.ambit.syntax.SyntaxFile;
import dev.ambit.syntax.TooDeepException;
import java.util.Set;
import java.util.function.IntUnaryOperator;

/** The parser's front door. */
public final class CSharp {
  private CSharp() {}

  /**
   * Parses the declarations of a file, valid or not, and leaves its bodies for later.
   *
   * @throws TooDeepException past the limits in {@code docs/grammar.md}
   */
  public static SyntaxFile parse(String text, Set<String> defines) {
    return parse(text, defines, Cursor.Goal.FILE);
  }

  /** Parses a body of a file that was parsed here, and gives its nodes another text's marks. */
  public static ParsedBody parse(SyntaxFile file, Body body, Projection projection) {
    return ((ParsedFile) file).parse(body, projection);
  }

  static SyntaxFile parse(String text, Set<String> defines, Cursor.Goal goal) {
    try {
      Chars chars = new Chars(text, 0, text.length());
      OutlinePass pass = new OutlinePass(chars, defines, goal, Caution.NONE);
      if (pass.lacksQuote()) {
        pass = new OutlinePass(chars, defines, goal, Caution.QUOTES);
      }
      if (pass.isUnbalanced()) {
        pass = new OutlinePass(chars, defines, goal, Caution.BRACES);
      }
      return pass.toFile(text);
    } catch (StackOverflowError _) {
      throw new TooDeepException();
    }
  }

  /**
   * Parses a {@code .csx} file. Its types, methods and variables become members of an unwritten
   * {@code partial class Program}, the class that top-level statements belong to.
   */
  public static SyntaxFile parseScript(String text, Set<String> defines) {
    return parse(text, defines, Cursor.Goal.SCRIPT);
  }

  /**
   * Steps over what is not code, for a reader of text that holds C#. For an offset, it gives the
   * end of the comment, directive, character or string that starts there, or else the offset
   * itself.
   */
  public static IntUnaryOperator opaque(String text) {
    return new Spans(new Chars(text, 0, text.length()), InactiveRanges.NONE, Caution.NONE)::opaque;
  }
}
