package dev.ambit.fixes;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import com.google.common.graph.Traverser;
import dev.ambit.audit.Audit;
import dev.ambit.audit.Exemption;
import dev.ambit.checks.OverExposed;
import dev.ambit.checks.Severity;
import dev.ambit.fixes.api.ApiFiles;
import dev.ambit.fixes.edit.Edits;
import dev.ambit.fixes.edit.ModifierEdits;
import dev.ambit.fixes.edit.Rewrite;
import dev.ambit.fixes.verify.Bisection;
import dev.ambit.fixes.verify.Verifier;
import dev.ambit.project.Project;
import dev.ambit.project.Severities;
import dev.ambit.symbols.Accessor;
import dev.ambit.symbols.Symbol;
import dev.ambit.workspace.Checkpoint;
import dev.ambit.workspace.Diagnostic;
import dev.ambit.workspace.FileView;
import dev.ambit.workspace.Snapshot;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/**
 * The findings of an audit that hold together on a fork: no new diagnostic, and no name rebound.
 */
public final class Narrowings {
  private final Verifier verifier;
  private final Audit.Surface surface;
  private final ImmutableList<Narrowing> verified;
  private final ImmutableMap<Exemption, Integer> exempt;
  private final ImmutableList<Diagnostic> failures;
  private final int refuted;

  /** A finding, as the user's settings have it shown. */
  public record Narrowing(OverExposed finding, Diagnostic diagnostic) {
    public Remedy remedy() {
      return new Remedy.Restate(finding.symbol(), finding.needed());
    }
  }

  /** The outcome of narrowing all that can be. Nothing has been written. */
  public record Result(Narrowings left, List<Rewrite> rewrites, List<Narrowing> applied) {}

  private Narrowings(Audit audit, Snapshot snapshot, Severity standard, Checkpoint checkpoint) {
    this.verifier = new Verifier(snapshot, checkpoint);
    this.surface = audit.surface();
    Map<Symbol, Narrowing> wanted = new LinkedHashMap<>();
    for (OverExposed finding : audit.findings()) {
      FileView view = snapshot.view(finding.origin().file()).orElseThrow();
      Narrowing narrowing = new Narrowing(finding, view.diagnosticOf(finding, standard));
      if (narrowing.diagnostic().severity() != Severity.OFF
          && editsOf(snapshot, List.of(finding)).isPresent()) {
        wanted.put(finding.symbol(), narrowing);
      }
    }
    dropWhatWaitsInVain(wanted);
    List<Narrowing> passing =
        Bisection.passing(
            List.copyOf(wanted.values()),
            some -> holds(verifier, withCompanions(Lists.transform(some, Narrowing::finding))));
    Set<Symbol> held =
        new HashSet<>(
            Lists.transform(
                withCompanions(Lists.transform(passing, Narrowing::finding)), OverExposed::symbol));
    this.verified = ImmutableList.copyOf(Maps.filterKeys(wanted, held::contains).values());
    this.exempt = audit.exempt();
    this.failures = audit.failures();
    this.refuted = wanted.size() - verified.size();
  }

  /** A type cannot move where a setting keeps one of its companions. */
  private static void dropWhatWaitsInVain(Map<Symbol, Narrowing> wanted) {
    ListMultimap<Symbol, Symbol> waiting = ArrayListMultimap.create();
    wanted.forEach((symbol, each) ->
        each.finding().companions().get().forEach(other -> waiting.put(other.symbol(), symbol)));
    List<Symbol> kept =
        waiting.keySet().stream().filter(each -> !wanted.containsKey(each)).toList();
    Traverser.<Symbol>forGraph(waiting::get).breadthFirst(kept).forEach(wanted::remove);
  }

  /** The findings in their order, and then all that must move with them. */
  private static List<OverExposed> withCompanions(List<OverExposed> findings) {
    return ImmutableList.copyOf(
        Traverser.<OverExposed>forGraph(each -> each.companions().get()).breadthFirst(findings));
  }

  private static boolean holds(Verifier verifier, List<OverExposed> findings) {
    return editsOf(verifier.snapshot(), findings)
        .filter(edits ->
            verifier.accepts(edits, List.of()) && verifier.attempt(edits).hazards().isEmpty())
        .isPresent();
  }

  /** Audits a snapshot, and verifies all that no setting switches off. */
  public static Narrowings of(Snapshot snapshot, Audit.Surface surface, Checkpoint checkpoint) {
    return among(
        Audit.of(snapshot, surface, checkpoint), snapshot, OverExposed.CODE.severity(), checkpoint);
  }

  /**
   * Verifies the findings of an audit of that snapshot.
   *
   * @param standard the severity where no setting gives one; what is then off is left out
   */
  public static Narrowings among(
      Audit audit, Snapshot snapshot, Severity standard, Checkpoint checkpoint) {
    return new Narrowings(audit, snapshot, standard, checkpoint);
  }

  /** Whether a severity in a configuration file asks for these findings outside an audit. */
  public static boolean isSwitchedOn(Snapshot snapshot, Project project, Path file) {
    Severities.Level level = snapshot.severities().levelOf(project, file, OverExposed.CODE.id());
    return level != Severities.Level.DEFAULT && level != Severities.Level.NONE;
  }

  /** The verified refactoring for one finding, whatever the settings say of reporting it. */
  public static Optional<Fix> fixOf(Snapshot snapshot, OverExposed finding, Checkpoint checkpoint) {
    Remedy remedy = new Remedy.Restate(finding.symbol(), finding.needed());
    return editsOf(snapshot, withCompanions(List.of(finding)))
        .flatMap(edits ->
            new Verifier(snapshot, checkpoint)
                .verify(new Proposal(remedy, edits), Rank.NARROW, List.of()));
  }

  public Snapshot snapshot() {
    return verifier.snapshot();
  }

  public ImmutableList<Narrowing> verified() {
    return verified;
  }

  public ImmutableMap<Exemption, Integer> exempt() {
    return exempt;
  }

  /** Notices of the code that the audit failed on. */
  public ImmutableList<Diagnostic> failures() {
    return failures;
  }

  /** How many findings the fork did not bear out. */
  public int refuted() {
    return refuted;
  }

  /**
   * Makes them all, and audits again until nothing is left: a narrower member may free its types.
   */
  public Result applyAll() {
    Map<Path, Rewrite> rewrites = new TreeMap<>();
    List<Narrowing> applied = new ArrayList<>();
    Narrowings round = this;
    while (!round.verified.isEmpty()) {
      Edits edits = round.editsOf(round.verified).orElseThrow();
      Rewrite.merge(round.snapshot(), edits, rewrites);
      applied.addAll(round.verified);
      round = of(round.verifier.after(edits), surface, verifier.checkpoint());
    }
    // The lines of what has left the surface go from PublicAPI.Unshipped.txt.
    Edits upkeep =
        ApiFiles.keepInStep(snapshot(), round.snapshot(), Set.copyOf(rewrites.keySet())).edits();
    Rewrite.merge(round.snapshot(), upkeep, rewrites);
    return new Result(round, List.copyOf(rewrites.values()), applied);
  }

  private Optional<Edits> editsOf(List<Narrowing> narrowings) {
    return editsOf(verifier.snapshot(), Lists.transform(narrowings, Narrowing::finding));
  }

  /** A setter's finding comes after its property's, and so has the last word. */
  private static Optional<Edits> editsOf(Snapshot snapshot, List<OverExposed> findings) {
    ModifierEdits edits = new ModifierEdits(snapshot);
    findings.stream()
        .sorted(Comparator.comparing(finding -> finding.symbol() instanceof Accessor))
        .forEach(finding -> edits.set(finding.symbol(), finding.needed()));
    return edits.build();
  }
}
