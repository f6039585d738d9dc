package dev.ambit.fixes.verify;

import com.google.common.collect.ListMultimap;
import com.google.common.collect.Multimaps;
import com.google.common.collect.Sets;
import dev.ambit.binding.Unit;
import dev.ambit.binding.Use;
import dev.ambit.checks.Finding;
import dev.ambit.checks.FriendUses.NotAFriend;
import dev.ambit.checks.Severity;
import dev.ambit.fixes.Problem;
import dev.ambit.fixes.api.ApiChange;
import dev.ambit.fixes.api.ApiChanges;
import dev.ambit.fixes.api.Recompilation;
import dev.ambit.fixes.edit.Edits;
import dev.ambit.fixes.hazards.Hazard;
import dev.ambit.fixes.hazards.Hazards;
import dev.ambit.semantics.OverrideChains;
import dev.ambit.semantics.Units;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.Symbol;
import dev.ambit.symbols.Truth;
import dev.ambit.text.SourceText;
import dev.ambit.text.Span;
import dev.ambit.workspace.Diagnostic;
import dev.ambit.workspace.FileView;
import dev.ambit.workspace.Fork;
import dev.ambit.workspace.Snapshot;
import dev.ambit.workspace.Workers;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Some edits on a fork, and the diagnostics that they bring. */
public final class Trial {
  private final Verifier verifier;
  private final Edits edits;
  private final Snapshot before;
  private final Snapshot after;
  private final Map<Path, Shift> shifts = new HashMap<>();
  private final ChangedNames names = new ChangedNames();
  private final List<Path> files;
  private final Map<Path, List<Diagnostic>> diagnostics = new ConcurrentHashMap<>();
  private final Map<Path, List<Diagnostic>> caused = new ConcurrentHashMap<>();
  private final Map<Path, List<Diagnostic>> uncovered = new ConcurrentHashMap<>();
  private @Nullable List<Bindings.Move> moves;
  private @Nullable List<Recompilation> recompilations;
  private @Nullable List<Hazard> hazards;
  private @Nullable List<ApiChange> api;

  /**
   * @param model an earlier trial with much the same edits, whose checks it takes over
   */
  Trial(Verifier verifier, Edits edits, @Nullable Trial model) {
    this.verifier = verifier;
    this.edits = edits;
    this.before = verifier.snapshot();
    Map<Path, SourceText> texts = edits.applyTo(before);
    Fork fork = model == null ? before.fork(texts) : model.forkWith(texts);
    noteNames(fork.snapshot());
    Set<Path> found = new TreeSet<>(model == null ? List.of() : model.files);
    List<Path> unchecked =
        Stream.concat(
                fork.affected().stream().filter(file -> !before.wasChecked(file)),
                fork.unchecked().stream().filter(this::mayNotice))
            .toList();
    if (!unchecked.isEmpty()) {
      // Checked on the original, they serve all trials unit by unit, and outlast a cancellation.
      Workers.forEach(unchecked.size(), i -> diagnosticsOf(before, unchecked.get(i)));
      fork = before.fork(texts);
    }
    this.after = fork.snapshot();
    found.addAll(fork.affected());
    texts.keySet().stream().filter(file -> !after.views(file).isEmpty()).forEach(found::add);
    this.files = List.copyOf(found);
    Workers.forEach(files.size(), i -> compare(files.get(i)));
  }

  /** How many edits it would take to get from this trial to one of those. */
  int distanceTo(Edits other) {
    boolean onlySources =
        edits.created().isEmpty()
            && edits.files().stream().noneMatch(file -> before.views(file).isEmpty());
    return onlySources
        ? Sets.symmetricDifference(
                Set.copyOf(edits.changes().entries()), Set.copyOf(other.changes().entries()))
            .size()
        : Integer.MAX_VALUE;
  }

  /** The fork of this trial's snapshot in which only those texts differ from the original's. */
  private Fork forkWith(Map<Path, SourceText> texts) {
    Map<Path, SourceText> all = new HashMap<>(texts);
    edits.files().forEach(file -> all.putIfAbsent(file, before.text(file).orElseThrow()));
    return after.fork(all);
  }

  private void noteNames(Snapshot edited) {
    for (Path file : edits.changes().keySet()) {
      Shift shift = new Shift(edits.changes().get(file));
      shifts.put(file, shift);
      before.views(file).forEach(view -> names.add(view, shift.removed()));
      edited.views(file).forEach(view -> names.add(view, shift.inserted()));
      if (before.views(file).isEmpty()) {
        names.addEverything();
      }
    }
    for (Path file : edits.created().keySet()) {
      edited
          .views(file)
          .forEach(view -> names.add(view, List.of(new Span(0, view.text().length()))));
    }
  }

  Edits edits() {
    return edits;
  }

  public Snapshot after() {
    return after;
  }

  boolean holds(List<Diagnostic> targets) {
    return outstanding(targets).isEmpty()
        && !breaksSyntax()
        && moves().stream()
            .allMatch(move -> isSettled(move) || targets.stream().anyMatch(move::isBlamedBy))
        && misblamed(targets).isEmpty();
  }

  /** On the fork: what is left of the targets, and what the edits caused. */
  public List<Diagnostic> outstanding(List<Diagnostic> targets) {
    Set<Diagnostic> found = new LinkedHashSet<>();
    for (Diagnostic target : targets) {
      Path file = target.location().file();
      int start = shiftOf(file).forward(target.location().span().start());
      for (Diagnostic now : diagnostics.computeIfAbsent(file, _ -> diagnosticsOf(after, file))) {
        if (now.location().span().start() == start
            && (now.code().equals(target.code())
                || uncovered.getOrDefault(file, List.of()).contains(now))) {
          found.add(now);
        }
      }
    }
    files.forEach(file -> found.addAll(caused.getOrDefault(file, List.of())));
    return List.copyOf(found);
  }

  /** On the fork: the new errors on names that were unknown or in error. */
  public List<Diagnostic> uncovered() {
    return files.stream()
        .flatMap(file -> uncovered.getOrDefault(file, List.of()).stream())
        .toList();
  }

  /**
   * Before the edits: the refused calls of these methods that are no better off, though the
   * compiler would now blame their arguments instead.
   */
  public List<Diagnostic> masked(Set<String> methods) {
    List<Diagnostic> found = new ArrayList<>();
    for (Path file : methods.isEmpty() ? List.<Path>of() : files) {
      for (Diagnostic old : diagnosticsOf(before, file)) {
        if (methods.contains(before.text(file).orElseThrow().slice(old.location().span()))) {
          found.add(old);
        }
      }
    }
    return misblamed(found);
  }

  /** What the edits would do to a real build or run, beyond Ambit's diagnostics. */
  public List<Hazard> hazards() {
    if (hazards == null) {
      hazards = Hazards.between(before, after, edits.files(), recompilations());
    }
    return hazards;
  }

  public List<ApiChange> api() {
    if (api == null) {
      api = ApiChanges.of(after, recompilations());
    }
    return api;
  }

  List<Recompilation> recompilations() {
    if (recompilations == null) {
      recompilations = Recompilation.between(before, after, edits.files());
    }
    return recompilations;
  }

  /** The validly bound names that lose their target. */
  public List<Bindings.Move> moves() {
    if (moves == null) {
      moves = new Bindings(verifier, this, names).movesIn(files);
    }
    return moves;
  }

  /**
   * Whether a name must keep its target. One that was bound on unknown arguments need not, where
   * the edits can do no more to it than make those known.
   */
  boolean protects(Verifier.Target target) {
    return (target.certain() && !target.nearFault())
        || edits.mustResolve()
        || names.include(target.symbol());
  }

  public Shift shiftOf(Path file) {
    Shift shift = shifts.get(file);
    return shift != null ? shift : new Shift(List.of());
  }

  private boolean mayNotice(Path file) {
    return names.reachAnywhere()
        || !names.offsetsIn(before.text(file).map(SourceText::content).orElse("")).isEmpty();
  }

  private void compare(Path file) {
    List<Diagnostic> now = diagnosticsOf(after, file);
    diagnostics.put(file, now);
    if (now.isEmpty()) {
      return;
    }
    Shift shift = shiftOf(file);
    Set<String> known = new HashSet<>();
    for (Diagnostic old : diagnosticsOf(before, file)) {
      known.add(old.code() + " " + shift.forward(old.location().span().start()));
    }
    List<Diagnostic> fresh = new ArrayList<>(now);
    fresh.removeIf(each ->
        known.contains(each.code() + " " + each.location().span().start())
            || (each.severity() != Severity.ERROR && each.severity() != Severity.WARNING));
    List<Diagnostic> excused =
        Problem.behind(after, file, fresh).stream()
            .filter(this::wasInError)
            .map(Problem::diagnostic)
            .toList();
    fresh.removeAll(excused);
    caused.put(file, fresh);
    uncovered.put(file, excused);
  }

  /** Whether the name leaves, or goes to, a chain of overrides whose accessibility was in error. */
  private boolean isSettled(Bindings.Move move) {
    return !move.to().isEmpty()
        && (isSettled(move.from(), before, Shift::none)
            || move.to().stream().allMatch(to -> isSettled(to, after, this::shiftOf)));
  }

  private boolean isSettled(@Nullable Symbol symbol, Snapshot home, Function<Path, Shift> since) {
    return symbol instanceof Member member
        && OverrideChains.root(member).origins().stream()
            .flatMap(origin -> home.locate(origin).stream())
            .anyMatch(place ->
                edits
                    .settled()
                    .containsEntry(
                        place.file(), since.apply(place.file()).backward(place.span().start())));
  }

  private boolean wasInError(Problem problem) {
    Use use =
        problem.finding() instanceof Finding.OfUse fault
            ? fault.use()
            : problem.finding() instanceof NotAFriend stranger ? stranger.use() : null;
    if (use == null) {
      return false;
    }
    FileView old = Bindings.twin(before, problem.view());
    int offset = shiftOf(problem.view().path()).backward(problem.view().span(use.name()).start());
    return old != null
        && offset != Shift.GONE
        && verifier.targetsIn(old, Units.around(old, new int[] {offset})).stream()
            .noneMatch(target ->
                target.offset() == offset
                    && protects(target)
                    && target.symbol().name().equals(use.symbol().name()));
  }

  /** Those that are gone only because the compiler would now blame the arguments. */
  private List<Diagnostic> misblamed(List<Diagnostic> targets) {
    ListMultimap<Path, Diagnostic> byFile =
        Multimaps.index(targets, each -> each.location().file());
    List<Path> all = List.copyOf(byFile.keySet());
    Set<Diagnostic> found = ConcurrentHashMap.newKeySet();
    Workers.forEach(all.size(), i -> addMisblamed(all.get(i), byFile.get(all.get(i)), found));
    return targets.stream().filter(found::contains).toList();
  }

  private void addMisblamed(Path file, List<Diagnostic> targets, Set<Diagnostic> found) {
    ListMultimap<Integer, Diagnostic> byStart =
        Multimaps.index(targets, each -> shiftOf(file).forward(each.location().span().start()));
    int[] starts = byStart.keySet().stream().mapToInt(each -> each).sorted().toArray();
    for (FileView view : after.views(file)) {
      for (Unit unit : Units.around(view, view.ownUnits(verifier.checkpoint()), starts)) {
        for (Use use : view.bind(unit).uses()) {
          if (use.status() == Use.Status.MISBLAMED || use.fit() == Truth.NO) {
            found.addAll(byStart.get(view.span(use.blamed()).start()));
          }
        }
      }
    }
  }

  /** A report shows one syntax error at most, which could hide a new one. */
  private boolean breaksSyntax() {
    for (Map.Entry<Path, Shift> edited : shifts.entrySet()) {
      for (FileView view : after.views(edited.getKey())) {
        FileView old = Bindings.twin(before, view);
        if (old != null
            && syntaxErrors(view, edited.getValue().inserted())
                > syntaxErrors(old, edited.getValue().removed())) {
          return true;
        }
      }
    }
    return false;
  }

  private static int syntaxErrors(FileView view, List<Span> edited) {
    int count = view.syntax().errors().size();
    for (Unit unit : Units.around(view, edited.stream().mapToInt(Span::start).toArray())) {
      count +=
          unit instanceof Unit.Code code ? view.syntax().parse(code.body()).errors().size() : 0;
    }
    return count;
  }

  private List<Diagnostic> diagnosticsOf(Snapshot snapshot, Path file) {
    verifier.checkpoint().pass();
    return snapshot.reportAnyway(file, verifier.checkpoint()).diagnostics();
  }
}
