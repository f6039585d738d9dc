package dev.ambit.lsp;

import com.google.common.collect.Sets;
import dev.ambit.audit.Audit;
import dev.ambit.checks.OverExposed;
import dev.ambit.checks.Severity;
import dev.ambit.fixes.Narrowings;
import dev.ambit.project.Severities;
import dev.ambit.text.SourceText;
import dev.ambit.workspace.Checkpoint;
import dev.ambit.workspace.Diagnostic;
import dev.ambit.workspace.FileReport;
import dev.ambit.workspace.Snapshot;
import java.lang.ref.WeakReference;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The hints at declarations: of the uses that one shuts out, and of the audit where it is switched
 * on. {@link Sweeper} renews them, and until it has, the last ones move with the text.
 */
final class Hints {
  private static final String SETTING = "hints.overExposure";

  private final HalfTypedLines halfTyped = new HalfTypedLines();
  private volatile Map<Path, InFile> shown = Map.of();
  private volatile Map<Path, InFile> shutOutShown = Map.of();
  private volatile ShutOutIn shutOut = new ShutOutIn(new WeakReference<>(null), List.of());
  private volatile @Nullable Audited audited;
  private @Nullable Severities asked;
  private boolean configured;

  private record InFile(SourceText text, List<Diagnostic> hints) {}

  private record ShutOutIn(WeakReference<Snapshot> snapshot, List<ShutOut> all) {}

  private record Audited(Snapshot snapshot, Audit audit) {}

  /** What an editor shows for a file: its report, and its hints. */
  List<Diagnostic> with(State state, FileReport report) {
    List<Diagnostic> all = halfTyped.steadied(state, report);
    all.addAll(in(state, report.file()));
    all.addAll(carried(shutOutShown, state, report.file()));
    return all;
  }

  /** The audit's. */
  List<Diagnostic> in(State state, Path file) {
    return carried(shown, state, file);
  }

  /** Empty until the state has been checked. */
  List<ShutOut> shutOutIn(State state) {
    ShutOutIn last = shutOut;
    return last.snapshot().refersTo(state.snapshot()) ? last.all() : List.of();
  }

  /** Takes the errors of a whole state, and returns the files whose hints may have changed. */
  Set<Path> renewShutOut(State state, Collection<List<Diagnostic>> errors) {
    List<ShutOut> all = ShutOut.among(errors, state.buffers().keySet());
    Map<Path, InFile> found = new HashMap<>();
    all.forEach(each -> add(each.hint(), state.snapshot(), found));
    Set<Path> files = Sets.union(found.keySet(), shutOutShown.keySet());
    shutOut = new ShutOutIn(new WeakReference<>(state.snapshot()), all);
    shutOutShown = found;
    return files;
  }

  private static void add(Diagnostic hint, Snapshot snapshot, Map<Path, InFile> found) {
    found
        .computeIfAbsent(
            hint.location().file(),
            file -> new InFile(snapshot.text(file).orElseThrow(), new ArrayList<>()))
        .hints()
        .add(hint);
  }

  private static List<Diagnostic> carried(Map<Path, InFile> hints, State state, Path file) {
    InFile last = hints.get(file);
    SourceText text = last == null ? null : state.snapshot().text(file).orElse(null);
    return last == null || text == null ? List.of() : carry(last, text);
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
        add(each.diagnostic(), snapshot, found);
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
              .anyMatch(project ->
                  project.sources().stream()
                      .anyMatch(file -> Narrowings.isSwitchedOn(snapshot, project, file)));
    }
    return configured;
  }

  /** Keeps the hints that lie before or after the stretch in which two texts differ. */
  private static List<Diagnostic> carry(InFile last, SourceText text) {
    if (last.text().content().equals(text.content())) {
      return last.hints();
    }
    TextChange change = TextChange.between(last.text(), text);
    // One on the edited line may be the very thing that the edit has mended.
    return last.hints().stream()
        .filter(hint ->
            hint.location().span().end() < change.start()
                || last.text().lineSpan(hint.location().start().line()).start() >= change.oldEnd())
        .map(change::shift)
        .toList();
  }
}
