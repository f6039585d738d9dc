package dev.ambit.lsp;

import dev.ambit.grammar.scan.Edit;
import dev.ambit.text.SourceText;
import dev.ambit.text.Span;
import dev.ambit.workspace.Diagnostic;
import dev.ambit.workspace.Location;
import java.util.List;

/** The one stretch in which a text differs from an earlier one. */
record TextChange(SourceText text, int start, int oldEnd, int newEnd) {
  static TextChange between(SourceText earlier, SourceText text) {
    Edit edit = Edit.between(earlier.content(), text.content());
    return new TextChange(text, edit.start(), edit.end(), edit.end() + edit.delta());
  }

  int growth() {
    return newEnd - oldEnd;
  }

  /** Moves a diagnostic that lies outside the stretch. Its related places may have moved too. */
  Diagnostic shift(Diagnostic old) {
    Span span = old.location().span();
    int by = span.end() < start ? 0 : growth();
    return new Diagnostic(
        Location.in(old.location().file(), text, new Span(span.start() + by, span.end() + by)),
        old.code(),
        old.severity(),
        old.message(),
        List.of(),
        old.targets());
  }
}
