package dev.ambit.lsp;

import com.google.common.base.Strings;
import dev.ambit.audit.Audit;
import dev.ambit.checks.OverExposed;
import dev.ambit.checks.Severity;
import dev.ambit.fixes.Narrowings;
import dev.ambit.project.Severities;
import dev.ambit.text.SourceText;
import dev.ambit.text.Span;
import dev.ambit.workspace.Checkpoint;
import dev.ambit.workspace.Diagnostic;
import dev.ambit.workspace.FileReport;
import dev.ambit.workspace.Location;
import dev.ambit.workspace.Snapshot;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The audit's hints, where they are switched on. {@link Sweeper} renews them, and until it has, the
 * last ones move with the text.
 */
final class Hints {
  private static final String SETTING = "hints.overExposure";

  private volatile Map<Path, InFile> shown = Map.of();
  private volatile @Nullable Audited audited;
  private @Nullable Severities asked;
  private boolean configured;

  private record InFile(SourceText text, List<Diagnostic> hints) {}

  private record Audited(Snapshot snapshot, Audit audit) {}

  /** What an editor shows for a file: its report, and its hints. */
  List<Diagnostic> with(State state, FileReport report) {
    List<Diagnostic> all = Diagnostics.shown(report);
    all.addAll(in(state, report.file()));
    return all;
  }

  List<Diagnostic> in(State state, Path file) {
    InFile last = shown.get(file);
    SourceText text = last == null ? null : state.snapshot().text(file).orElse(null);
    return last == null || text == null ? List.of() : carry(last, file, text);
  }

  /**
   * The audit of a snapshot. The last one is kept, since a menu of actions is asked for again and
   * again.
   */
  Audit audit(Snapshot snapshot, Checkpoint checkpoint) {
    Audit audit = auditIfDone(snapshot);
    if (audit == null) {
      audit = Audit.of(snapshot, Audit.Surface.EXEMPT, checkpoint);
      audited = new Audited(snapshot, audit);
    }
    return audit;
  }

  @Nullable Audit auditIfDone(Snapshot snapshot) {
    Audited last = audited;
    return last != null && last.snapshot() == snapshot ? last.audit() : null;
  }

  /** The finding behind the hint at an offset, if the hint is up to date. */
  Optional<OverExposed> findingAt(State state, Path file, int offset) {
    Audit audit = auditIfDone(state.snapshot());
    return audit == null
            || in(state, file).stream().noneMatch(hint -> hint.location().span().touches(offset))
        ? Optional.empty()
        : audit.at(state.snapshot(), file, offset);
  }

  /** Whether there are hints to find in a state, or old ones to take away. */
  boolean areDue(State state) {
    if (auditIfDone(state.snapshot()) == null) {
      // An outdated audit would keep old symbols alive.
      audited = null;
    }
    return !shown.isEmpty() || areOn(state);
  }

  /** Audits a state, and says whether its hints differ from the last ones. */
  boolean renew(State state, Checkpoint checkpoint) {
    Map<Path, InFile> found = new HashMap<>();
    if (areOn(state)) {
      Snapshot snapshot = state.snapshot();
      Severity severity = state.settings().isOn(SETTING) ? Severity.HINT : Severity.OFF;
      for (Narrowings.Narrowing each :
          Narrowings.among(audit(snapshot, checkpoint), snapshot, severity, checkpoint)
              .verified()) {
        found
            .computeIfAbsent(
                each.diagnostic().location().file(),
                file -> new InFile(snapshot.text(file).orElseThrow(), new ArrayList<>()))
            .hints()
            .add(each.diagnostic());
      }
      checkpoint.pass();
    }
    boolean differ = !found.equals(shown);
    shown = found;
    return differ;
  }

  private boolean areOn(State state) {
    return state.settings().isOn(SETTING) || isConfigured(state.snapshot());
  }

  private boolean isConfigured(Snapshot snapshot) {
    if (asked != snapshot.severities()) {
      asked = snapshot.severities();
      configured =
          snapshot.solution().projects().stream()
              .anyMatch(
                  project ->
                      project.sources().stream()
                          .anyMatch(file -> Narrowings.isSwitchedOn(snapshot, project, file)));
    }
    return configured;
  }

  /** Keeps the hints that lie before or after the stretch in which two texts differ. */
  private static List<Diagnostic> carry(InFile last, Path file, SourceText text) {
    String before = last.text().content();
    String now = text.content();
    if (before.equals(now)) {
      return last.hints();
    }
    int head = Strings.commonPrefix(before, now).length();
    int tail =
        Math.min(
            Strings.commonSuffix(before, now).length(),
            Math.min(before.length(), now.length()) - head);
    List<Diagnostic> carried = new ArrayList<>();
    for (Diagnostic hint : last.hints()) {
      Span span = hint.location().span();
      int shift = span.end() < head ? 0 : now.length() - before.length();
      // One on the edited line may be the very thing that the edit has mended.
      if (span.end() < head
          || last.text().lineSpan(hint.location().start().line()).start()
              >= before.length() - tail) {
        carried.add(
            new Diagnostic(
                Location.in(file, text, new Span(span.start() + shift, span.end() + shift)),
                hint.code(),
                hint.severity(),
                hint.message(),
                List.of()));
      }
    }
    return carried;
  }
}
