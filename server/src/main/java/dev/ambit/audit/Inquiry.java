package dev.ambit.audit;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import dev.ambit.checks.Idle;
import dev.ambit.checks.OverExposed;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.Symbol;
import dev.ambit.symbols.Trait;
import dev.ambit.workspace.Checkpoint;
import dev.ambit.workspace.Snapshot;
import dev.ambit.workspace.Workers;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** One survey of a snapshot, and the questions that it answers. For one thread. */
public final class Inquiry {
  private final Snapshot snapshot;
  private final Audit.Surface surface;
  private final Survey survey;
  private final Exemptions exemptions;
  private final List<Subject> all = new ArrayList<>();
  private final Map<Symbol, Subject> bySymbol = new HashMap<>();
  private final Moves moves = new Moves(bySymbol);

  /** A declaration that the audit does not judge by its uses. */
  public record LeftAlone(Symbol symbol, Ground ground) {}

  /**
   * Binds every file of every project, and reads the files beside them that could name a member.
   */
  public Inquiry(Snapshot snapshot, Audit.Surface surface, Checkpoint checkpoint) {
    snapshot.prepare(checkpoint);
    this.snapshot = snapshot;
    this.surface = surface;
    this.survey = Survey.of(snapshot, checkpoint);
    this.exemptions = new Exemptions(snapshot, survey, surface);
    Workers.map(
            snapshot.reportedFiles().asList(),
            file -> {
              checkpoint.pass();
              return Subject.in(snapshot.views(file));
            })
        .forEach(all::addAll);
    Subject.addUncheckedTwins(snapshot, all);
    for (Subject candidate : all) {
      checkpoint.pass();
      candidate.twins.forEach(twin -> bySymbol.put(twin, candidate));
      candidate.ground = candidate.canNarrow() ? exemptions.against(candidate) : null;
      candidate.onlyForTests = survey.isOnlyForTests(candidate.twins);
    }
    List<Subject> open =
        all.stream().filter(each -> each.canNarrow() && each.ground == null).toList();
    // First each by itself, to learn which types can move; then each within the types that do.
    Choice alone = new Choice(survey, exemptions, Map.of());
    open.forEach(alone::decide);
    keepOverloadsTogether(open);
    checkpoint.pass();
    moves.settle(open);
    Choice together = new Choice(survey, exemptions, bySymbol);
    for (Subject candidate : open) {
      if (candidate.needed != null && candidate.symbol().container() != null) {
        together.decide(candidate);
      }
    }
    moves.settle(open);
  }

  public Audit audit() {
    Map<Subject, OverExposed> findings = new LinkedHashMap<>();
    Map<Subject, List<OverExposed>> companions = new HashMap<>();
    Map<Exemption, Integer> exempt = new EnumMap<>(Exemption.class);
    for (Subject candidate : all) {
      if (candidate.needed != null) {
        List<OverExposed> with = new ArrayList<>(0);
        companions.put(candidate, with);
        int uses =
            candidate.twins.stream().mapToInt(twin -> survey.needOf(twin).uses()).max().orElse(0);
        findings.put(
            candidate,
            new OverExposed(
                candidate.symbol(), candidate.origin(), candidate.needed, uses, () -> with));
      } else if (candidate.ground != null && candidate.ground.exemption() != Exemption.GENERATED) {
        exempt.merge(candidate.ground.exemption(), 1, Integer::sum);
      }
    }
    companions.forEach((candidate, with) ->
        moves.companionsOf(candidate).forEach(each -> with.add(findings.get(each))));
    return new Audit(
        surface,
        ImmutableList.copyOf(findings.values()),
        ImmutableMap.copyOf(exempt),
        ImmutableList.copyOf(survey.failures));
  }

  /** What nothing uses, and what only tests use. A type stands for all that is in it. */
  public List<Idle> idle() {
    return new Idleness(survey, exemptions, bySymbol).among(all);
  }

  /** Each grant of the reported projects, with what its friend needs it for. */
  public List<GrantReport> grants() {
    return survey.grants.report(snapshot, survey);
  }

  /** Why the declaration whose name is at an offset is left alone. Being public comes last. */
  public static Optional<LeftAlone> leftAloneAt(
      Snapshot snapshot, Path file, int offset, Checkpoint checkpoint) {
    for (Subject candidate : Subject.in(snapshot.views(file))) {
      Symbol symbol = candidate.symbol();
      if (candidate.canNarrow()
          && snapshot.locate(candidate.origin()).orElseThrow().span().touches(offset)) {

        Ground ground = Declared.groundOf(symbol);
        if (ground == null) {
          Audit.Surface surface =
              Exemptions.isPublicSurface(snapshot, symbol)
                  ? Audit.Surface.INCLUDED
                  : Audit.Surface.EXEMPT;
          Subject judged = new Inquiry(snapshot, surface, checkpoint).bySymbol.get(symbol);
          ground = judged == null ? null : judged.ground;
          ground =
              ground == null && surface == Audit.Surface.INCLUDED
                  ? new Ground(Exemption.PUBLIC_SURFACE)
                  : ground;
        }
        return Optional.ofNullable(ground).map(found -> new LeftAlone(symbol, found));
      }
    }
    return Optional.empty();
  }

  /** Overloads are offered together, though some are so far called only by the others. */
  private void keepOverloadsTogether(List<Subject> open) {
    Map<List<Object>, Boolean> stays = new HashMap<>();
    List<Subject> kept = new ArrayList<>();
    for (Subject candidate : open) {
      if (candidate.needed != null
          && candidate.symbol() instanceof Member member
          && stays.computeIfAbsent(
              List.of(member.container(), member.name(), member.accessibility()),
              _ -> leavesOneBehind(member))) {
        kept.add(candidate);
      }
    }
    for (Subject candidate : kept) {
      candidate.needed = null;
      candidate.ground = new Ground(Exemption.ONE_OF_A_SET);
    }
  }

  private boolean leavesOneBehind(Member member) {
    return member.container().members(member.name()).stream()
        .filter(other ->
            !other.is(Trait.SYNTHESIZED) && other.accessibility() == member.accessibility())
        .map(bySymbol::get)
        .anyMatch(other -> other == null || other.needed == null);
  }
}
