package dev.ambit.workspace;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.ambit.grammar.CSharp;
import dev.ambit.project.Project;
import dev.ambit.symbols.SourceFile;
import dev.ambit.syntax.SyntaxFile;
import dev.ambit.text.SourceText;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A document as one project reads it, parsed when first asked for. */
final class Parse {
  private final Document document;
  private final @Nullable MarkupInputs markup;
  private final Dialect dialect;
  private final Counters counters;
  private @Nullable ParsedDocument earlier;
  private volatile @Nullable ParsedDocument file;

  /**
   * The preprocessor symbols of a project, those that it is unsure of, and whether it is a script.
   */
  record Dialect(Set<String> defines, Project.Gaps gaps, boolean script) {
    static Dialect of(Project project) {
      return new Dialect(project.defines(), project.gaps(), project.kind() == Project.Kind.SCRIPT);
    }

    boolean agreesWith(Dialect other) {
      return script == other.script
          && defines.equals(other.defines)
          && gaps.defines().equals(other.gaps.defines());
    }
  }

  Parse(Document document, @Nullable MarkupInputs markup, Dialect dialect, Counters counters) {
    this(document, markup, dialect, counters, null);
  }

  private Parse(
      Document document,
      @Nullable MarkupInputs markup,
      Dialect dialect,
      Counters counters,
      @Nullable ParsedDocument earlier) {
    this.markup = markup;
    this.document = document;
    this.dialect = dialect;
    this.counters = counters;
    this.earlier = earlier;
  }

  Parse after(Document edited) {
    return new Parse(edited, markup, dialect, counters, file);
  }

  /** Itself, unless it is markup and those are not the inputs that it has. */
  Parse with(@Nullable MarkupInputs inputs) {
    return Objects.equals(inputs, markup) ? this : new Parse(document, inputs, dialect, counters);
  }

  @Nullable MarkupInputs markup() {
    return markup;
  }

  Document document() {
    return document;
  }

  @Nullable ParsedDocument ifDone() {
    return file;
  }

  @CanIgnoreReturnValue
  ParsedDocument get() {
    ParsedDocument known = file;
    return known != null ? known : compute();
  }

  private synchronized ParsedDocument compute() {
    ParsedDocument known = file;
    if (known == null) {
      known = parse(document.content());
      file = known;
      earlier = null;
    }
    return known;
  }

  @SuppressWarnings("ReferenceEquality") // An equal outline is kept, so identity says it at once.
  private ParsedDocument parse(Document.Content content) {
    if (content.problem() != null) {
      return unread(content.text(), content.problem());
    }

    ParsedDocument before = earlier == null || earlier.problem() != null ? null : earlier;
    try {
      Document.Reading reading =
          document.reading(
              dialect,
              markup == null ? null : markup.source(document.path()),
              before == null ? null : before.reading(),
              counters);
      SyntaxFile syntax = reading.syntax();
      Undecided undecided = Undecided.in(syntax, dialect.gaps());
      boolean doubtful = undecided.declarations();
      SourceFile source =
          before != null
                  && before.source().outline() == syntax.outline()
                  && before.source().isDoubtful() == doubtful
              ? before.source()
              : new SourceFile(document.path(), syntax.outline(), doubtful);
      return new ParsedDocument(content.text(), reading, source, undecided, null);
    } catch (RuntimeException | StackOverflowError e) {
      return unread(content.text(), Fault.ofFailure(e, "This file", 0, 0));
    }
  }

  private ParsedDocument unread(SourceText text, Fault problem) {
    SyntaxFile empty = CSharp.parse("", dialect.defines());
    return new ParsedDocument(
        text,
        new Document.Reading(dialect, empty, null),
        new SourceFile(document.path(), empty.outline(), true),
        Undecided.EVERYTHING,
        problem);
  }
}
