package dev.ambit.grammar;

import static dev.ambit.grammar.generated.CSharpParser.SKIPPED_BLOCK;
import static dev.ambit.grammar.generated.CSharpParser.SKIPPED_STATEMENTS;

import dev.ambit.grammar.build.Lists;
import dev.ambit.grammar.build.Marks;
import dev.ambit.grammar.parse.Cursor;
import dev.ambit.grammar.scan.Caution;
import dev.ambit.grammar.scan.Chars;
import dev.ambit.grammar.scan.Edit;
import dev.ambit.grammar.scan.InactiveRanges;
import dev.ambit.grammar.scan.Skipper;
import dev.ambit.grammar.scan.Spans;
import dev.ambit.grammar.scan.Tokens;
import dev.ambit.syntax.Body;
import dev.ambit.syntax.Directive;
import dev.ambit.syntax.Outline;
import dev.ambit.syntax.ParsedBody;
import dev.ambit.syntax.Pragma;
import dev.ambit.syntax.Projection;
import dev.ambit.syntax.Stretch;
import dev.ambit.syntax.SyntaxError;
import dev.ambit.syntax.SyntaxFile;
import dev.ambit.syntax.TooDeepException;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A text, its outline, and what it takes to find and parse the bodies. */
final class ParsedFile implements SyntaxFile {
  private static final int CHARS_PER_TOKEN = 5;

  /** All that an edit within a body leaves as it is. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and kept for every file.
  record Shape(
      Set<String> defines,
      Cursor.Goal goal,
      Outline outline,
      int[] bodyTokens,
      int[] bodyKinds,
      Caution caution,
      List<SyntaxError> errors,
      Set<String> testedSymbols) {
    Shape with(Outline equal) {
      return new Shape(defines, goal, equal, bodyTokens, bodyKinds, caution, errors, testedSymbols);
    }
  }

  private final String text;
  private final Shape shape;

  private final Edges edges;

  private final InactiveRanges inactive;
  private final List<Pragma> pragmas;

  ParsedFile(String text, Shape shape, Edges edges, InactiveRanges inactive, List<Pragma> pragmas) {
    this.text = text;
    this.shape = shape;
    this.edges = edges;
    this.inactive = inactive;
    this.pragmas = pragmas;
  }

  @Override
  public String text() {
    return text;
  }

  @Override
  public Outline outline() {
    return shape.outline();
  }

  @Override
  public int offset(int mark) {
    return mark < 0 ? edges.get(Marks.edge(mark)) : mark;
  }

  @Override
  public ParsedBody parse(Body body) {
    return parse(body, null);
  }

  ParsedBody parse(Body body, @Nullable Projection projection) {
    Chars chars = new Chars(text, start(body), end(body));
    try {
      ParsedBody parsed =
          Bodies.parse(
              new Tokens(chars, inactive, shape.caution(), 8 + chars.length / CHARS_PER_TOKEN),
              shape.bodyKinds()[body.index()],
              projection);
      return endsScript(body) ? withResult(parsed, end(body)) : parsed;
    } catch (StackOverflowError _) {
      throw new TooDeepException();
    }
  }

  private boolean endsScript(Body body) {
    return shape.goal() == Cursor.Goal.SCRIPT
        && shape.bodyKinds()[body.index()] == SKIPPED_STATEMENTS
        && Marks.edge(body.to()) >= edges.size() - 3;
  }

  /** A script may end in an expression with no semicolon, which is its result. */
  private static ParsedBody withResult(ParsedBody parsed, int end) {
    return new ParsedBody(
        parsed.root(),
        parsed.errors().stream()
            .filter(error -> error.end() < end || !error.message().equals("Expected ';'"))
            .toList());
  }

  @Override
  public SyntaxFile withText(String changed) {
    if (changed.equals(text)) {
      return this;
    }
    Edit edit = Edit.between(text, changed);
    if (staysWithinBlock(edit, changed)) {
      return shifted(edit, changed);
    }
    ParsedFile fresh = (ParsedFile) CSharp.parse(changed, shape.defines(), shape.goal());
    if (!fresh.outline().equals(outline())) {
      return fresh;
    }
    return new ParsedFile(
        changed, fresh.shape.with(outline()), fresh.edges, fresh.inactive, fresh.pragmas);
  }

  /** Whether, in a sound file, the edit is inside a block that still ends at the same brace. */
  private boolean staysWithinBlock(Edit edit, String changed) {
    if (shape.caution() != Caution.NONE || !errors().isEmpty()) {
      return false;
    }
    int[] tokens = shape.bodyTokens();
    for (int i = 0; i < tokens.length; i++) {
      int start = edges.get(2 * tokens[i]);
      int end = edges.get(2 * tokens[i] + 1);
      if (start < edit.start() && edit.end() < end) {
        return shape.bodyKinds()[i] == SKIPPED_BLOCK
            && isPlainBlock(text, start, end)
            && isPlainBlock(changed, start, end + edit.delta());
      }
    }
    return false;
  }

  /** Whether this is one whole block, with no directive and nothing left unclosed. */
  private static boolean isPlainBlock(String text, int start, int end) {
    Chars chars = new Chars(text, start, end);
    Spans spans = new Spans(chars, InactiveRanges.NONE, Caution.NONE);
    return new Skipper(chars, spans).block(0) == chars.length
        && spans.unclosed < 0
        && !spans.sawDirective;
  }

  private ParsedFile shifted(Edit edit, String changed) {
    List<Pragma> moved = List.of();
    for (Pragma pragma : pragmas) {
      int offset = pragma.offset() < edit.end() ? pragma.offset() : pragma.offset() + edit.delta();
      moved = Lists.add(moved, new Pragma(offset, pragma.disable(), pragma.codes()));
    }
    return new ParsedFile(
        changed,
        shape,
        edges.after(edit, changed.length()),
        inactive.shifted(edit.end(), edit.delta()),
        Lists.done(moved));
  }

  @Override
  public List<SyntaxError> errors() {
    return shape.errors();
  }

  @Override
  public List<Pragma> pragmas() {
    return pragmas;
  }

  @Override
  public Set<String> testedSymbols() {
    return shape.testedSymbols();
  }

  @Override
  public Set<String> inactiveWords() {
    return inactive.words(text);
  }

  @Override
  public List<Directive> directives() {
    return inactive.directives(text);
  }

  @Override
  public List<Stretch> inactiveRegions() {
    return inactive.regions();
  }
}
