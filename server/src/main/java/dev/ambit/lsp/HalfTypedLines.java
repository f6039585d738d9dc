package dev.ambit.lsp;

import dev.ambit.text.SourceText;
import dev.ambit.text.Span;
import dev.ambit.workspace.Diagnostic;
import dev.ambit.workspace.FileReport;
import java.lang.ref.WeakReference;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A half-typed line such as {@code foo.} runs on into the statement below it, whose errors would
 * blink off. They are kept until the next change that is not to such a line.
 */
final class HalfTypedLines {
  private final Map<Path, Shown> last = new HashMap<>();

  private record Shown(
      WeakReference<State> state, Buffer buffer, List<Diagnostic> all, List<Diagnostic> kept) {}

  /** What the editor should show of a report. */
  List<Diagnostic> steadied(State state, FileReport report) {
    List<Diagnostic> all = Diagnostics.shown(report);
    Buffer buffer = state.buffers().get(report.file());
    if (buffer != null) {
      steady(state, report, buffer, all);
    }
    return all;
  }

  private synchronized void steady(
      State state, FileReport report, Buffer buffer, List<Diagnostic> all) {
    last.keySet().retainAll(state.buffers().keySet());
    Shown before = last.get(report.file());
    List<Diagnostic> kept =
        before == null
            ? List.of()
            : before.state().refersTo(state)
                ? before.kept()
                : swallowed(before, buffer.text(), report);
    for (Diagnostic each : kept) {
      if (all.stream().noneMatch(other -> other.location().span().equals(each.location().span()))) {
        all.add(each);
      }
    }
    all.sort(Diagnostic.ORDER);
    last.put(report.file(), new Shown(new WeakReference<>(state), buffer, List.copyOf(all), kept));
  }

  private static List<Diagnostic> swallowed(Shown before, SourceText text, FileReport report) {
    if (before.all().isEmpty() || before.buffer().text().equals(text)) {
      return List.of();
    }
    TextChange change = TextChange.between(before.buffer().text(), text);
    Span line = text.lineSpan(text.position(change.newEnd()).line());
    String typed = text.slice(line).strip();
    boolean open =
        typed.endsWith(".")
            || (report.hasSyntaxErrors() && !typed.isEmpty() && !typed.matches(".*[;{}]"));
    if (!open || change.start() < line.start()) {
      return List.of();
    }
    // An error on the first word below may be this line's own: some end a line with the dot.
    String content = text.content();
    int from = line.end();
    while (from < content.length() && Character.isWhitespace(content.charAt(from))) {
      from++;
    }
    while (from < content.length() && Character.isJavaIdentifierPart(content.charAt(from))) {
      from++;
    }
    int to = from;
    while (to < content.length() && ";{}".indexOf(content.charAt(to)) < 0) {
      to++;
    }
    List<Diagnostic> kept = new ArrayList<>();
    for (Diagnostic old : before.all()) {
      int end = old.location().span().end() + change.growth();
      if (old.location().span().start() >= change.oldEnd() && end > from && end <= to) {
        kept.add(change.shift(old));
      }
    }
    return List.copyOf(kept);
  }
}
