package dev.ambit.workspace;

import dev.ambit.syntax.Directive;
import dev.ambit.syntax.SyntaxFile;
import dev.ambit.text.Offsets;
import java.util.List;

/** The directives by which the same text of a file may be other code. */
final class Preprocessing {
  private static final Preprocessing NONE = new Preprocessing(List.of());

  private final String definitions;
  private final int[] starts;

  private Preprocessing(List<Directive> directives) {
    StringBuilder lines = new StringBuilder();
    for (Directive directive : directives) {
      if (!directive.skipped()
          && (directive.kind() == Directive.Kind.DEFINE
              || directive.kind() == Directive.Kind.UNDEF)) {
        lines.append(directive.kind()).append(directive.argument()).append(';');
      }
    }
    definitions = lines.toString();
    starts = directives.stream().mapToInt(Directive::start).sorted().toArray();
  }

  static Preprocessing of(SyntaxFile syntax) {
    return syntax.testedSymbols().isEmpty() ? NONE : new Preprocessing(syntax.directives());
  }

  /** The {@code #define} and {@code #undef} lines. */
  String definitions() {
    return definitions;
  }

  boolean hasDirectiveIn(int start, int end) {
    return Offsets.anyIn(starts, start, end);
  }
}
