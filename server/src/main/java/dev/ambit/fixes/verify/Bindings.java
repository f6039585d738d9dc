package dev.ambit.fixes.verify;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.Iterables;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import com.google.common.collect.Sets;
import dev.ambit.binding.Bound;
import dev.ambit.binding.Unit;
import dev.ambit.binding.Use;
import dev.ambit.semantics.OverrideChains;
import dev.ambit.semantics.Units;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.Origin;
import dev.ambit.symbols.Symbol;
import dev.ambit.symbols.Truth;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.syntax.Node;
import dev.ambit.text.Span;
import dev.ambit.workspace.Diagnostic;
import dev.ambit.workspace.FileView;
import dev.ambit.workspace.Location;
import dev.ambit.workspace.Snapshot;
import dev.ambit.workspace.Workers;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Compares what names bind to, before and after a trial's edits. */
public final class Bindings {
  private static final Move UNBOUND = new Move(null, List.of());

  private final Verifier verifier;
  private final Trial trial;
  private final ChangedNames names;
  private final Map<Symbol, Map<Symbol, Boolean>> sameness = new ConcurrentHashMap<>();

  /**
   * A name that does not fare as it should.
   *
   * @param from its old target; null for a new name
   * @param to what it may now bind to; empty if it no longer binds
   * @param guess where it stands, if its arguments were not known to fit the old target
   */
  public record Move(@Nullable Symbol from, List<Symbol> to, @Nullable Location guess) {
    Move(@Nullable Symbol from, List<Symbol> to) {
      this(from, to, null);
    }

    /** Whether the old target was a guess, at the very name that another target blames. */
    boolean isBlamedBy(Diagnostic diagnostic) {
      return guess != null
          && diagnostic.location().file().equals(guess.file())
          && diagnostic.location().span().start() == guess.span().start();
    }
  }

  Bindings(Verifier verifier, Trial trial, ChangedNames names) {
    this.verifier = verifier;
    this.trial = trial;
    this.names = names;
  }

  static boolean isValid(Use use) {
    return (use.status() == Use.Status.BOUND || use.status() == Use.Status.POSSIBLE)
        && use.fit() != Truth.NO;
  }

  /** The same file in the same project of another snapshot. */
  public static @Nullable FileView twin(Snapshot snapshot, FileView view) {
    for (FileView other : snapshot.views(view.path())) {
      if (other.project().id().equals(view.project().id())) {
        return other;
      }
    }
    return null;
  }

  /** Each name of these files that loses its target, or that should bind and does not. */
  List<Move> movesIn(List<Path> files) {
    Queue<Move> moves = new ConcurrentLinkedQueue<>();
    Workers.forEach(
        files.size(),
        i -> {
          Set<Object> seen = new HashSet<>();
          verifier.snapshot().views(files.get(i)).forEach(old -> compare(old, seen, moves));
        });
    return List.copyOf(moves);
  }

  private void compare(FileView old, Set<Object> seen, Queue<Move> moves) {
    FileView now = twin(trial.after(), old);
    if (now == null) {
      moves.add(UNBOUND);
      return;
    }
    Shift shift = trial.shiftOf(old.path());
    List<Unit> suspects =
        suspects(old, old.unitsReboundIn(now, seen, verifier.checkpoint()), shift);
    List<Verifier.Target> targets = verifier.targetsIn(old, suspects);
    List<Integer> places = new ArrayList<>();
    for (Unit.Code code : Iterables.filter(suspects, Unit.Code.class)) {
      places.add(shift.forward(old.span(code.body()).start()));
    }
    targets.forEach(target -> places.add(shift.forward(target.offset())));
    List<Integer> rebound = trial.edits().rebound().get(old.path());
    rebound.forEach(name -> places.add(shift.forward(name)));
    List<Span> written = trial.edits().mustResolve() ? shift.inserted() : List.of();
    List<Unit> units = edited(now, written, places);
    ListMultimap<Integer, Use> uses = ArrayListMultimap.create();
    for (Unit unit : units) {
      verifier.checkpoint().pass();
      Bound bound = now.bind(unit);
      if (trial.edits().mustResolve() && !resolves(now, bound, shift)) {
        moves.add(UNBOUND);
      }
      bound.uses().forEach(use -> uses.put(now.syntax().start(use.name()), use));
    }
    for (Verifier.Target target : targets) {
      int offset = shift.forward(target.offset());
      if (offset != Shift.GONE
          && trial.protects(target)
          && !rebound.contains(target.offset())
          && !isKept(target, uses.get(offset))
          && !(target.symbol() instanceof TypeSymbol
              && FalseMoves.isTypeForValue(old, target.offset()))) {
        moves.add(
            new Move(
                target.symbol(),
                uses.get(offset).stream().filter(Bindings::isValid).map(Use::symbol).toList(),
                target.fits()
                    ? null
                    : Location.in(
                        old.path(), old.text(), new Span(target.offset(), target.offset()))));
      }
    }
    for (Map.Entry<Integer, Use> use : uses.entries()) {
      int offset =
          isValid(use.getValue()) && Captures.hidesVariable(use.getValue())
              ? shift.backward(use.getKey())
              : Shift.GONE;
      if (offset != Shift.GONE && targets.stream().noneMatch(each -> each.offset() == offset)) {
        moves.add(new Move(null, List.of(use.getValue().symbol())));
      }
    }
    if (!Captures.idleParameters(old).containsAll(Captures.idleParameters(now))) {
      moves.add(UNBOUND);
    }
    for (int name : Iterables.filter(rebound, old::compiles)) {
      List<Use> found = uses.get(shift.forward(name));
      if (found.isEmpty() || !found.stream().allMatch(Bindings::isValid)) {
        moves.add(UNBOUND);
      }
    }
  }

  /** The edited units, and those of the rebound ones to which the changed names may matter. */
  private List<Unit> suspects(FileView old, List<Unit> rebound, Shift shift) {
    List<Unit> units = new ArrayList<>(rebound);
    if (!units.isEmpty() && !names.reachAnyUnit()) {
      Set<Object> spelling = Sets.newIdentityHashSet();
      spelling.addAll(Units.around(old, units, sorted(names.offsetsIn(old.text().content()))));
      units.removeIf(unit ->
          !spelling.contains(unit)
              && !(names.reachAnywhere()
                  && (!(unit instanceof Unit.Code) || names.anyIn(verifier.namesIn(old, unit)))));
    }
    Set<Object> taken = Sets.newIdentityHashSet();
    units.forEach(unit -> taken.add(Units.syntaxOf(unit)));
    for (Unit unit : Units.around(old, sorted(Lists.transform(shift.removed(), Span::start)))) {
      if (taken.add(Units.syntaxOf(unit))) {
        units.add(unit);
      }
    }
    return units;
  }

  /** Whole members may lie within inserted text. */
  private static List<Unit> edited(FileView now, List<Span> written, List<Integer> places) {
    for (Span span : written) {
      for (int at = span.start(); at < span.end(); at++) {
        places.add(at);
      }
    }
    return Units.around(now, sorted(places));
  }

  private static boolean resolves(FileView now, Bound bound, Shift shift) {
    Predicate<Node> isNew = name -> shift.backward(now.syntax().start(name)) == Shift.GONE;
    return bound.unresolved().stream().noneMatch(each -> isNew.test(each.name()))
        && bound.uses().stream().noneMatch(use -> !isValid(use) && isNew.test(use.name()));
  }

  private boolean isKept(Verifier.Target target, List<Use> uses) {
    for (Use use : uses) {
      if (isValid(use) && isSame(target.symbol(), use.symbol())) {
        return !target.certain()
            || use.status() == Use.Status.BOUND
            || FalseMoves.hasNoRival(use, uses);
      }
    }
    // One of several candidates may drop out as more becomes known, but not for being out of reach.
    return !target.certain()
        && !uses.isEmpty()
        && uses.stream()
            .allMatch(use ->
                isValid(use)
                    && use.passedOver().stream()
                        .noneMatch(passed -> isSame(target.symbol(), passed.symbol())));
  }

  private boolean isSame(Symbol old, Symbol now) {
    return old.equals(now)
        || sameness
            .computeIfAbsent(old, _ -> new ConcurrentHashMap<>())
            .computeIfAbsent(now, _ -> standsFor(old, now));
  }

  private boolean standsFor(Symbol old, Symbol now) {
    if (!old.name().equals(now.name()) || (old instanceof Member) != (now instanceof Member)) {
      return false;
    }
    if (isSameDeclaration(old, now)) {
      return true;
    }
    // A call runs the same code whichever member of a chain of overrides it names.
    return old instanceof Member was
        && now instanceof Member is
        && isSameDeclaration(OverrideChains.root(was), OverrideChains.root(is));
  }

  private boolean isSameDeclaration(Symbol old, Symbol now) {
    if (!old.isInWorkspace() || old.origins().isEmpty() || now.origins().isEmpty()) {
      return old.equals(now) || describe(old).equals(describe(now));
    }
    for (Origin was : old.origins()) {
      Path file = was.file().path();
      int offset = trial.shiftOf(file).forward(offsetOf(verifier.snapshot(), was));
      if (now.origins().stream()
          .anyMatch(is -> file.equals(is.file().path()) && offset == offsetOf(trial.after(), is))) {
        return true;
      }
    }
    return false;
  }

  private static int offsetOf(Snapshot snapshot, Origin origin) {
    return snapshot.view(origin.file()).map(view -> view.syntax().start(origin.name())).orElse(0);
  }

  private static String describe(Symbol symbol) {
    Object shape =
        symbol instanceof Member member
            ? member.typeParameters() + " " + member.signature().parameters()
            : symbol instanceof TypeSymbol type ? type.namespace() + " " + type.arity() : "";
    return symbol.assembly().name() + " " + symbol + " " + shape;
  }

  private static int[] sorted(List<Integer> offsets) {
    return offsets.stream().mapToInt(Integer::intValue).sorted().toArray();
  }
}
