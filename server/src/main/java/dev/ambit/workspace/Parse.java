package dev.ambit.workspace;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.ambit.grammar.CSharp;
import dev.ambit.project.Project;
import dev.ambit.symbols.SourceFile;
import dev.ambit.syntax.SyntaxFile;
import dev.ambit.text.SourceText;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A document as one project reads it, parsed when first asked for. */
final class Parse {
  private final Document document;
  private final Dialect dialect;
  private final Counters counters;
  private @Nullable ParsedFile earlier;
  private volatile @Nullable ParsedFile file;

  /** The preprocessor symbols of a project, and those that it is unsure of. */
  record Dialect(Set<String> defines, Project.Gaps gaps) {
    static Dialect of(Project project) {
      return new Dialect(project.defines(), project.gaps());
    }

    boolean agreesWith(Dialect other) {
      return defines.equals(other.defines) && gaps.defines().equals(other.gaps.defines());
    }
  }

  Parse(Document document, Dialect dialect, Counters counters) {
    this(document, dialect, counters, null);
  }

  private Parse(
      Document document, Dialect dialect, Counters counters, @Nullable ParsedFile earlier) {
    this.document = document;
    this.dialect = dialect;
    this.counters = counters;
    this.earlier = earlier;
  }

  Parse after(Document edited) {
    return new Parse(edited, dialect, counters, file);
  }

  Document document() {
    return document;
  }

  @Nullable ParsedFile ifDone() {
    return file;
  }

  @CanIgnoreReturnValue
  ParsedFile get() {
    ParsedFile known = file;
    return known != null ? known : compute();
  }

  private synchronized ParsedFile compute() {
    ParsedFile known = file;
    if (known == null) {
      known = parse(document.content());
      file = known;
      earlier = null;
    }
    return known;
  }

  @SuppressWarnings("ReferenceEquality") // An equal outline is kept, so identity says it at once.
  private ParsedFile parse(Document.Content content) {
    if (content.problem() != null) {
      return unread(content.text(), content.problem());
    }
    counters.outlines.incrementAndGet();
    ParsedFile before = earlier == null || earlier.problem() != null ? null : earlier;
    try {
      String text = content.text().content();
      SyntaxFile syntax =
          before == null ? CSharp.parse(text, dialect.defines()) : before.syntax().withText(text);
      boolean doubtful = isDoubtful(syntax);
      SourceFile source =
          before != null
                  && before.source().outline() == syntax.outline()
                  && before.source().isDoubtful() == doubtful
              ? before.source()
              : new SourceFile(document.path(), syntax.outline(), doubtful);
      return new ParsedFile(content.text(), syntax, source, null);
    } catch (RuntimeException | StackOverflowError e) {
      return unread(content.text(), Fault.ofFailure(e, "This file", 0, 0));
    }
  }

  private boolean isDoubtful(SyntaxFile syntax) {
    for (String symbol : syntax.testedSymbols()) {
      if (dialect.gaps().doubts(symbol)) {
        return true;
      }
    }
    return false;
  }

  private ParsedFile unread(SourceText text, Fault problem) {
    SyntaxFile empty = CSharp.parse("", dialect.defines());
    return new ParsedFile(
        text, empty, new SourceFile(document.path(), empty.outline(), true), problem);
  }
}
