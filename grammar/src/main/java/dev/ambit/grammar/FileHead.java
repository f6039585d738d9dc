package dev.ambit.grammar;

import dev.ambit.grammar.generated.CSharpParser;
import dev.ambit.grammar.parse.Cursor;
import dev.ambit.grammar.scan.Caution;
import dev.ambit.grammar.scan.Chars;
import dev.ambit.grammar.scan.Preprocessor;
import dev.ambit.grammar.scan.Tokens;
import dev.ambit.syntax.Directive;
import dev.ambit.syntax.TooDeepException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * What kind of program a file is, as far as its start tells. No preprocessor symbol is defined.
 *
 * @param shebang it starts with {@code #!}
 * @param settings the {@code #:name argument} lines before its first token
 * @param references the {@code #r} and {@code #load} lines there, with no quotes
 * @param hasStatements top-level statements follow its using directives
 */
public record FileHead(
    boolean shebang, List<Line> settings, List<Line> references, boolean hasStatements) {
  /** One directive. Lines count from 0. */
  public record Line(String name, String argument, int line) {}

  /** Reads no further than the first declaration or statement. */
  public static FileHead of(String text) {
    Chars chars = new Chars(text, 0, text.length());
    Preprocessor preprocessor = new Preprocessor(chars, Set.of());
    try {
      Tokens tokens = new Tokens(chars, preprocessor, Caution.NONE, 64);
      Cursor cursor = new Cursor(tokens, Cursor.Goal.HEAD);
      var _ = new CSharpParser(cursor).file();
      return of(text, preprocessor.finish().directives(text), tokens.start(0), cursor.sawStatement);
    } catch (TooDeepException | StackOverflowError _) {
      return new FileHead(false, List.of(), List.of(), false);
    }
  }

  private static FileHead of(String text, List<Directive> all, int end, boolean hasStatements) {
    List<Line> settings = new ArrayList<>();
    List<Line> references = new ArrayList<>();
    int line = 0;
    int counted = 0;
    for (Directive directive : all) {
      if (directive.skipped() || directive.start() >= end) {
        continue;
      }
      for (; counted < directive.start(); counted++) {
        line += Chars.isNewline(text.charAt(counted)) && !text.startsWith("\r\n", counted) ? 1 : 0;
      }
      String argument = directive.argument();
      switch (directive.kind()) {
        case SETTING -> settings.add(setting(argument, line));
        case REFERENCE -> references.add(new Line("r", argument.replace("\"", ""), line));
        case LOAD -> references.add(new Line("load", argument.replace("\"", ""), line));
        default -> {}
      }
    }
    boolean shebang = text.startsWith("#!") || text.startsWith("\uFEFF#!");
    return new FileHead(shebang, List.copyOf(settings), List.copyOf(references), hasStatements);
  }

  private static Line setting(String text, int line) {
    int end = 0;
    while (end < text.length() && !Chars.isBlank(text.charAt(end))) {
      end++;
    }
    return new Line(text.substring(0, end), text.substring(end).strip(), line);
  }
}
