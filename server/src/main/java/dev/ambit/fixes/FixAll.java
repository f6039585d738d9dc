package dev.ambit.fixes;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import dev.ambit.checks.OverrideAccess.OverrideMismatch;
import dev.ambit.checks.Severity;
import dev.ambit.fixes.edit.Edits;
import dev.ambit.fixes.edit.Rewrite;
import dev.ambit.fixes.verify.Bisection;
import dev.ambit.fixes.verify.Verifier;
import dev.ambit.fixes.widen.AccessPlan;
import dev.ambit.fixes.widen.JointWidening;
import dev.ambit.symbols.Symbol;
import dev.ambit.text.SourceText;
import dev.ambit.workspace.Checkpoint;
import dev.ambit.workspace.Diagnostic;
import dev.ambit.workspace.Snapshot;
import dev.ambit.workspace.Workers;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Applies preferred fixes until nothing changes. Accessibilities come first, each planned from all
 * of its uses, since other diagnostics are often only their echo.
 */
public final class FixAll {
  private final Planner planner;
  private final List<Path> files;
  private final Checkpoint checkpoint;
  private final Map<Path, Rewrite> rewrites = new TreeMap<>();
  private final List<Applied> applied = new ArrayList<>();
  private final Set<String> suspects = new HashSet<>();

  /** The files that may hold a misblamed call: at first all, and then those that had a problem. */
  private final Set<Path> unsearched;

  private final Set<Diagnostic> failures = ConcurrentHashMap.newKeySet();
  private Snapshot snapshot;
  private int misblamed;
  private int misblamedMended;

  /** One fix that was made, and the first file that it changed. */
  public record Applied(Path file, Remedy remedy) {}

  /**
   * The outcome. Nothing has been written.
   *
   * @param found how many errors and warnings there were at first, and misblamed calls that it
   *     mended
   * @param left those that there are in {@code after}
   * @param failures notices of the code that Ambit failed on while it looked for misblamed calls
   */
  public record Result(
      Snapshot after,
      List<Rewrite> rewrites,
      List<Applied> applied,
      int found,
      List<Diagnostic> left,
      List<Diagnostic> failures) {}

  private record Candidate(Problem problem, Fix fix) {}

  private FixAll(
      Planner planner, Snapshot snapshot, Collection<Path> files, Checkpoint checkpoint) {
    this.planner = planner;
    this.snapshot = snapshot;
    this.files = List.copyOf(new TreeSet<>(files));
    this.checkpoint = checkpoint;
    this.unsearched = new TreeSet<>(files);
  }

  /** Mends the diagnostics of these files. The declarations that change may be in others. */
  public static Result run(
      Planner planner, Snapshot snapshot, Collection<Path> files, Checkpoint checkpoint) {
    return new FixAll(planner, snapshot, files, checkpoint).run();
  }

  private Result run() {
    int found = diagnostics().size();
    Set<List<SourceText>> seen = new HashSet<>();
    while (seen.add(rewrites.values().stream().map(Rewrite::after).toList())) {
      List<Diagnostic> reported = diagnostics();
      reported.forEach(each -> unsearched.add(each.location().file()));
      if (!mend(Problem.behindAll(snapshot, reported)) && !mend(misblamedCalls())) {
        break;
      }
    }
    List<Rewrite> changed =
        rewrites.values().stream().filter(each -> !each.after().equals(each.before())).toList();
    return new Result(
        snapshot,
        changed,
        List.copyOf(applied),
        found + misblamedMended,
        diagnostics(),
        List.copyOf(failures));
  }

  private boolean mend(List<Problem> problems) {
    Verifier verifier = new Verifier(snapshot, checkpoint);
    List<Problem> leading = leading(problems);
    return widen(problems, verifier)
        || mendEach(leading, verifier)
        || (leading.size() < problems.size() && mendEach(problems, verifier));
  }

  /** Finding them binds whole files, so it waits until nothing else can be mended. */
  private List<Problem> misblamedCalls() {
    List<Problem> calls =
        MisblamedCalls.certainIn(snapshot, List.copyOf(unsearched), checkpoint, failures);
    unsearched.clear();
    calls.forEach(call -> unsearched.add(call.view().path()));
    misblamedMended += Math.max(0, misblamed - calls.size());
    misblamed = calls.size();
    return calls;
  }

  private boolean widen(List<Problem> problems, Verifier verifier) {
    AccessPlan.Solution solution =
        new JointWidening(verifier, problems, Set.copyOf(files), suspects).solve();
    if (solution == null) {
      return false;
    }
    solution.steps().forEach(step -> note(step.first(), new Remedy.Restate(step)));
    solution.hiders().forEach(hider -> note(hider, new Remedy.Hide(hider, null)));
    apply(solution.edits(), verifier);
    return true;
  }

  /**
   * Leaves out all but one mismatch of each editable method group, since one fix may mend them all.
   */
  private static List<Problem> leading(List<Problem> problems) {
    Set<String> groups = new HashSet<>();
    return problems.stream()
        .filter(
            problem -> {
              Symbol subject =
                  problem.finding() instanceof OverrideMismatch
                      ? JointWidening.subjectOf(problem)
                      : null;
              return subject == null || groups.add(subject.toString());
            })
        .toList();
  }

  private boolean mendEach(List<Problem> problems, Verifier verifier) {
    Set<Diagnostic> seen = new HashSet<>();
    List<List<Candidate>> queues = new ArrayList<>();
    // Neighbours that want the same edits share one trial.
    Comparator<Problem> bySubject =
        Comparator.comparing(each -> String.valueOf(JointWidening.subjectOf(each)));
    for (Problem problem : ImmutableList.sortedCopyOf(bySubject, problems)) {
      if (seen.add(problem.diagnostic())) {
        queues.add(
            new ArrayList<>(
                Lists.transform(
                    planner.candidates(problem, verifier), fix -> new Candidate(problem, fix))));
      }
    }
    for (List<Candidate> batch = nextBatch(queues); !batch.isEmpty(); batch = nextBatch(queues)) {
      List<Candidate> passing =
          Bisection.passing(
              batch,
              some ->
                  verifier.accepts(
                      merge(some), Lists.transform(some, each -> each.problem().diagnostic())));
      if (!passing.isEmpty()) {
        passing.stream()
            .map(Candidate::fix)
            .distinct()
            .forEach(fix -> applied.add(new Applied(fix.edits().firstFile(), fix.remedy())));
        apply(merge(passing), verifier);
        return true;
      }
    }
    return false;
  }

  /** Takes the best untried fix of each problem, but for those that clash with an earlier one. */
  private static List<Candidate> nextBatch(List<List<Candidate>> queues) {
    List<Candidate> batch = new ArrayList<>();
    for (List<Candidate> queue : queues) {
      if (!queue.isEmpty()
          && batch.stream()
              .noneMatch(other -> other.fix().edits().clashesWith(queue.get(0).fix().edits()))) {
        batch.add(queue.remove(0));
      }
    }
    return batch;
  }

  private static Edits merge(List<Candidate> candidates) {
    Edits.Builder all = Edits.builder();
    candidates.forEach(each -> all.addAll(each.fix().edits()));
    return all.build();
  }

  private void apply(Edits edits, Verifier verifier) {
    for (Rewrite rewrite : Rewrite.of(snapshot, edits)) {
      rewrites.merge(
          rewrite.file(),
          rewrite,
          (first, last) -> new Rewrite(first.file(), first.before(), last.after()));
    }
    snapshot = verifier.after(edits);
  }

  private void note(Symbol symbol, Remedy remedy) {
    applied.add(new Applied(symbol.origins().get(0).file().path(), remedy));
  }

  private List<Diagnostic> diagnostics() {
    Snapshot current = snapshot;
    Workers.forEach(files.size(), i -> current.report(files.get(i), checkpoint));
    return files.stream()
        .flatMap(file -> current.report(file, checkpoint).diagnostics().stream())
        .filter(each -> each.severity() == Severity.ERROR || each.severity() == Severity.WARNING)
        .toList();
  }
}
