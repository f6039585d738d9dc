package dev.ambit.markup;

import dev.ambit.grammar.CSharp;
import dev.ambit.project.MarkupSettings;
import dev.ambit.syntax.Body;
import dev.ambit.syntax.Directive;
import dev.ambit.syntax.Modifiers;
import dev.ambit.syntax.Node;
import dev.ambit.syntax.Outline;
import dev.ambit.syntax.ParsedBody;
import dev.ambit.syntax.Pragma;
import dev.ambit.syntax.Stretch;
import dev.ambit.syntax.SyntaxError;
import dev.ambit.syntax.SyntaxFile;
import dev.ambit.text.Span;
import dev.ambit.text.TextEdit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The syntax of the C# that a markup file stands for, with offsets in the markup. What the user did
 * not write is <em>implied</em>: it has a place, but no length.
 */
public final class MarkupFile implements SyntaxFile {
  /**
   * The label of {@code if ((a, b)) statement}, where the statement holds an attribute's value, and
   * the first element with a known type is the parameter. The value is C# only if there is such an
   * element, and it is no string.
   */
  public static final String UNLESS_TEXT = "__unlessText";

  private final MarkupSource source;
  private final String text;
  private final Translated translated;
  private final Translation places;
  private final SyntaxFile code;

  private MarkupFile(MarkupSource source, String text, Function<String, SyntaxFile> parser) {
    this.source = source;
    this.text = text;
    this.translated = translate(source, text);
    this.places = translated.translation();
    this.code = parser.apply(places.code());
  }

  private static Translated translate(MarkupSource source, String text) {
    MarkupSettings.Proto proto = source.settings().protos().get(source.file());
    if (proto != null) {
      return ProtoClasses.of(text, proto);
    }
    return source.isRazor() ? RazorClass.of(source, text) : XamlClass.of(source, text);
  }

  /**
   * Reads a {@code .razor}, {@code .cshtml}, {@code .xaml} or {@code .axaml} file, valid or not.
   */
  public static MarkupFile parse(MarkupSource source, String text, Set<String> defines) {
    return new MarkupFile(source, text, code -> CSharp.parse(code, defines));
  }

  /** Whether a file was read as that markup; or as C#, for null. */
  public static boolean isOf(SyntaxFile file, @Nullable MarkupSource source) {
    return file instanceof MarkupFile markup ? markup.source.equals(source) : source == null;
  }

  /** Whether nobody wrote this node, so that it can be neither blamed nor edited. */
  public static boolean isImplied(SyntaxFile file, Node node) {
    return file instanceof MarkupFile && file.end(node) <= file.start(node);
  }

  /** Whether these modifiers are the build's doing, or are stated otherwise than in C#. */
  public boolean implies(Modifiers modifiers) {
    return !source.isRazor() || !places.isCopied(Span.at(offset(modifiers.from())));
  }

  /** Whether a fix may replace this stretch: it is C#, or what {@link #restate} replaces. */
  public boolean allows(Span span) {
    return places.isCopied(span)
        || translated.modifiers().values().stream().anyMatch(knob -> knob.span().equals(span));
  }

  /** The edit to the markup that gives the declaration of this name an accessibility. */
  public Optional<TextEdit> restate(Node name, String keywords) {
    return Optional.ofNullable(translated.modifiers().get(start(name)))
        .filter(knob -> knob.keywords().contains(keywords))
        .map(knob -> new TextEdit(knob.span(), knob.before() + keywords + knob.after()));
  }

  @Override
  public String text() {
    return text;
  }

  @Override
  public SyntaxFile code() {
    return code;
  }

  @Override
  public Outline outline() {
    return code.outline();
  }

  @Override
  public int offset(int mark) {
    if (mark >= 0) {
      return mark;
    }
    // The edges of an outline's tokens are numbered in turn, so the odd ones are ends.
    return (~mark & 1) == 1 ? places.end(code.offset(mark)) : places.start(code.offset(mark));
  }

  @Override
  public ParsedBody parse(Body body) {
    ParsedBody parsed = CSharp.parse(code, body, places);
    return new ParsedBody(parsed.root(), placed(parsed.errors()));
  }

  @Override
  public SyntaxFile withText(String changed) {
    return changed.equals(text) ? this : new MarkupFile(source, changed, code::withText);
  }

  @Override
  public List<SyntaxError> errors() {
    return translated.errors().isEmpty() ? placed(code.errors()) : translated.errors();
  }

  /** What is implied stands at the very start, where nobody could act on a warning. */
  @Override
  public List<Pragma> pragmas() {
    List<Pragma> pragmas = new ArrayList<>();
    pragmas.add(new Pragma(0, true, List.of()));
    if (source.isRazor()) {
      pragmas.add(new Pragma(1, false, List.of()));
    }
    for (Pragma each : code.pragmas()) {
      pragmas.add(new Pragma(places.start(each.offset()), each.disable(), each.codes()));
    }
    return pragmas;
  }

  @Override
  public List<Directive> directives() {
    return code.directives().stream()
        .map(each ->
            new Directive(
                each.kind(),
                places.start(each.start()),
                places.end(each.end()),
                each.argument(),
                each.skipped()))
        .toList();
  }

  @Override
  public List<Stretch> inactiveRegions() {
    return code.inactiveRegions().stream()
        .map(each -> new Stretch(places.start(each.from()), places.end(each.to())))
        .toList();
  }

  @Override
  public Set<String> testedSymbols() {
    return code.testedSymbols();
  }

  @Override
  public Set<String> inactiveWords() {
    return code.inactiveWords();
  }

  private List<SyntaxError> placed(List<SyntaxError> errors) {
    List<SyntaxError> placed = new ArrayList<>(errors.size());
    for (SyntaxError error : errors) {
      int start = places.start(error.start());
      placed.add(new SyntaxError(start, Math.max(start, places.end(error.end())), error.message()));
    }
    return placed;
  }
}
