package dev.ambit.workspace;

import dev.ambit.binding.Binder;
import dev.ambit.binding.Bound;
import dev.ambit.binding.Unit;
import dev.ambit.binding.Withheld;
import dev.ambit.checks.Finding;
import dev.ambit.checks.Related;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.syntax.Node;
import dev.ambit.syntax.ParsedBody;
import dev.ambit.syntax.SyntaxError;
import dev.ambit.syntax.SyntaxFile;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Binds and checks one unit, and boils the result down to plain data. A failure stops only it. */
final class UnitChecker {
  private static final int[] NO_KEYS = {};

  private final Wording wording;
  private final BiFunction<Unit, SyntaxFile, Bound> binder;
  private final boolean keepsDependencies;

  private UnitChecker(
      Wording wording, BiFunction<Unit, SyntaxFile, Bound> binder, boolean keepsDependencies) {
    this.wording = wording;
    this.binder = binder;
    this.keepsDependencies = keepsDependencies;
  }

  static UnitChecker incremental(Wording wording) {
    return incremental(wording, Binder::bind);
  }

  static UnitChecker incremental(Wording wording, BiFunction<Unit, SyntaxFile, Bound> binder) {
    return new UnitChecker(wording, binder, true);
  }

  /**
   * Its results serve no later snapshot, and other targets only if they are to be {@code shared}.
   */
  static UnitChecker oneShot(Wording wording, Consumer<Bound> observer, boolean shared) {
    return new UnitChecker(
        wording,
        (unit, syntax) -> {
          Bound bound = Binder.bind(unit, syntax);
          observer.accept(bound);
          return bound;
        },
        shared);
  }

  boolean keepsDependencies() {
    return keepsDependencies;
  }

  UnitResult check(Unit unit, SyntaxFile syntax, long identity, int bodyStart) {
    try {
      Bound bound = binder.apply(unit, syntax);
      List<Fault> faults = faultsOf(unit, bound, bodyStart);
      List<TypeSymbol> watched = new ArrayList<>(0);
      boolean readsBodies = wording.checks().readsBodies(bound, watched);
      List<UnitResult.Held> withheld = withheldIn(bound, bodyStart);
      int[] dependencies =
          keepsDependencies ? Dependencies.of(unit, bound, watched, faults, withheld) : NO_KEYS;
      int unresolved = bound.unresolved().size();
      return new UnitResult(
          identity,
          dependencies,
          keepsDependencies ? Dependencies.meaningOf(bound, bodyStart) : 0,
          faults,
          withheld,
          bound.uses().size() + unresolved,
          unresolved,
          readsBodies);
    } catch (RuntimeException | StackOverflowError | AssertionError e) {
      Node name = nameOf(unit);
      return failed(
          identity,
          name == null
              ? Fault.ofFailure(e, "A part of this file", 0, 0)
              : Fault.ofFailure(
                  e,
                  unit instanceof Unit.Code ? "This body" : "This declaration",
                  name.from(),
                  name.to()));
    }
  }

  /** Adds the findings of a later check to a unit's result. */
  UnitResult extend(Unit unit, UnitResult result, int bodyStart, Supplier<List<Finding>> check) {
    List<Fault> faults = new ArrayList<>(result.faults());
    try {
      addFindings(unit, check.get(), bodyStart, faults);
    } catch (RuntimeException | StackOverflowError | AssertionError e) {
      faults.add(Fault.ofFailure(e, "A part of this body", 0, 0));
    }
    return new UnitResult(
        result.identity(),
        result.dependencies(),
        result.meaning(),
        faults,
        result.withheld(),
        result.accesses(),
        result.unresolved(),
        true);
  }

  /** What it would have depended on is not known, so any change gives it another try. */
  static UnitResult failed(long identity, Fault notice) {
    return new UnitResult(
        identity, new int[] {Keys.ANYTHING}, 0, List.of(notice), List.of(), 0, 0, false);
  }

  static Fault firstOf(List<SyntaxError> errors, int bodyStart) {
    SyntaxError first = errors.getFirst();
    for (SyntaxError error : errors) {
      first = error.start() < first.start() ? error : first;
    }
    return Fault.notice(
        NoticeKind.SYNTAX_ERROR,
        Math.max(0, first.start() - bodyStart),
        Math.max(0, first.end() - bodyStart),
        "Syntax error, so the code around it may not be checked: " + first.message());
  }

  private List<Fault> faultsOf(Unit unit, Bound bound, int bodyStart) {
    List<Fault> faults = new ArrayList<>(0);
    ParsedBody body = bound.syntax();
    if (body != null && !body.errors().isEmpty()) {
      faults.add(firstOf(body.errors(), bodyStart));
    }
    addFindings(unit, wording.checks().run(unit, bound), bodyStart, faults);
    return List.copyOf(faults);
  }

  private static List<UnitResult.Held> withheldIn(Bound bound, int bodyStart) {
    List<Withheld> found = bound.withheld();
    if (found.isEmpty()) {
      return List.of();
    }
    List<UnitResult.Held> held = new ArrayList<>();
    for (Withheld each : found) {
      Node name = each.use().name();
      held.add(
          new UnitResult.Held(
              relative(name.from(), bodyStart), relative(name.to(), bodyStart), each.cause()));
    }
    return List.copyOf(held);
  }

  private void addFindings(Unit unit, List<Finding> findings, int bodyStart, List<Fault> faults) {
    for (Finding finding : findings) {
      List<Fault.Link> links = new ArrayList<>();
      for (Related related : finding.related()) {
        links.add(Fault.Link.to(related, unit.assembly(), wording.label().apply(related)));
      }
      faults.add(
          new Fault(
              finding.code().id(),
              finding.code().severity(),
              relative(finding.at().from(), bodyStart),
              relative(finding.at().to(), bodyStart),
              wording.message().apply(finding),
              List.copyOf(links)));
    }
  }

  private static int relative(int mark, int bodyStart) {
    return mark < 0 ? mark : Math.max(0, mark - bodyStart);
  }

  private static @Nullable Node nameOf(Unit unit) {
    Unit.MemberHeader member = Dependencies.memberOf(unit);
    if (member != null) {
      return member.declaration().name();
    }
    return unit instanceof Unit.TypeHeader header ? header.declaration().name() : null;
  }
}
