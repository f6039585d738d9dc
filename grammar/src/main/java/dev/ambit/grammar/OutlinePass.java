package dev.ambit.grammar;

import dev.ambit.grammar.build.BodyTable;
import dev.ambit.grammar.build.Marks;
import dev.ambit.grammar.build.OutlineBuilder;
import dev.ambit.grammar.generated.CSharpParser;
import dev.ambit.grammar.parse.Cursor;
import dev.ambit.grammar.parse.Faults;
import dev.ambit.grammar.parse.Piece;
import dev.ambit.grammar.scan.Caution;
import dev.ambit.grammar.scan.Chars;
import dev.ambit.grammar.scan.InactiveRanges;
import dev.ambit.grammar.scan.Preprocessor;
import dev.ambit.grammar.scan.Tokens;
import dev.ambit.syntax.Outline;
import dev.ambit.syntax.SyntaxError;
import dev.ambit.syntax.SyntaxFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** One run of the parser over a file's declarations. */
final class OutlinePass {
  private static final int CHARS_PER_TOKEN = 32;

  private final Set<String> defines;
  private final Cursor.Goal goal;
  private final Preprocessor preprocessor;
  private final Tokens tokens;
  private final Cursor cursor;
  private final Piece file;

  OutlinePass(Chars chars, Set<String> defines, Cursor.Goal goal, Caution caution) {
    this.goal = goal;
    this.defines = defines;
    preprocessor = new Preprocessor(chars, defines);
    tokens = new Tokens(chars, preprocessor, caution, 16 + chars.length / CHARS_PER_TOKEN);
    cursor = new Cursor(tokens, goal);
    file = new CSharpParser(cursor).file();
  }

  boolean lacksQuote() {
    return tokens.spans.unclosed >= 0;
  }

  boolean isUnbalanced() {
    return cursor.faults.unbalanced;
  }

  SyntaxFile toFile(String text) {
    touchUnclosed();
    Marks marks = Marks.ofOutline(tokens);
    BodyTable bodies = new BodyTable(marks);
    Outline outline = new OutlineBuilder(marks, cursor.faults, bodies).outline(file, goal);
    InactiveRanges inactive = preprocessor.finish();
    List<SyntaxError> errors = new ArrayList<>(cursor.faults.finish());
    errors.addAll(preprocessor.errors);
    ParsedFile.Shape shape =
        new ParsedFile.Shape(
            defines,
            goal,
            outline,
            bodies.tokens(),
            bodies.kinds(),
            tokens.spans.caution,
            Faults.inOrder(errors),
            Set.copyOf(preprocessor.tested));
    return new ParsedFile(
        text,
        shape,
        new Edges(tokens.edges(cursor.at + 1), text.length()),
        inactive,
        List.copyOf(preprocessor.pragmas));
  }

  /** An unclosed literal or comment has swallowed the rest of its line. */
  private void touchUnclosed() {
    int token = 0;
    for (int i = 0; i < tokens.unclosed.size(); i += 2) {
      while (token < cursor.at && tokens.start(token + 1) <= tokens.unclosed.get(i)) {
        token++;
      }
      cursor.faults.touch(token);
    }
  }
}
