package dev.ambit.grammar;

import dev.ambit.grammar.scan.Caution;
import dev.ambit.grammar.scan.Chars;
import dev.ambit.syntax.SyntaxFile;
import dev.ambit.syntax.TooDeepException;
import java.util.Set;

/** The parser's front door. */
public final class CSharp {
  private CSharp() {}

  /**
   * Parses the declarations of a file, valid or not, and leaves its bodies for later.
   *
   * @throws TooDeepException past the limits in {@code docs/grammar.md}
   */
  public static SyntaxFile parse(String text, Set<String> defines) {
    try {
      Chars chars = new Chars(text, 0, text.length());
      OutlinePass pass = new OutlinePass(chars, defines, Caution.NONE);
      if (pass.lacksQuote()) {
        pass = new OutlinePass(chars, defines, Caution.QUOTES);
      }
      if (pass.isUnbalanced()) {
        pass = new OutlinePass(chars, defines, Caution.BRACES);
      }
      return pass.toFile(text);
    } catch (StackOverflowError smallStack) {
      throw new TooDeepException();
    }
  }
}
