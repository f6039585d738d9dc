package dev.ambit.lsp;

import com.google.common.base.Strings;
import dev.ambit.text.SourceText;
import dev.ambit.text.Span;
import dev.ambit.workspace.Diagnostic;
import dev.ambit.workspace.Location;
import java.util.List;

/** The one stretch in which a text differs from an earlier one. */
record TextChange(SourceText text, int start, int oldEnd, int newEnd) {
  static TextChange between(SourceText earlier, SourceText text) {
    String before = earlier.content();
    String now = text.content();
    int head = Strings.commonPrefix(before, now).length();
    int tail =
        Math.min(
            Strings.commonSuffix(before, now).length(),
            Math.min(before.length(), now.length()) - head);
    return new TextChange(text, head, before.length() - tail, now.length() - tail);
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
