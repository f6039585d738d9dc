package dev.ambit.semantics;

import com.google.common.collect.Iterables;
import com.google.common.collect.Sets;
import dev.ambit.binding.Unit;
import dev.ambit.symbols.Accessor;
import dev.ambit.symbols.Assembly;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.Origin;
import dev.ambit.symbols.SourceAssembly;
import dev.ambit.symbols.Symbol;
import dev.ambit.symbols.Trait;
import dev.ambit.symbols.Type;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.syntax.Expr;
import dev.ambit.workspace.Checkpoint;
import dev.ambit.workspace.Diagnostic;
import dev.ambit.workspace.FileView;
import dev.ambit.workspace.Location;
import dev.ambit.workspace.Snapshot;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Answers questions about one snapshot. A file in several projects or targets declares a symbol for
 * each, and the answers cover them all. It is safe across threads, and keeps nothing itself.
 */
public final class Semantics {
  private final Snapshot snapshot;

  private Semantics(Snapshot snapshot) {
    this.snapshot = snapshot;
  }

  public static Semantics of(Snapshot snapshot) {
    return new Semantics(snapshot);
  }

  /** What stands at an offset. */
  public static Caret at(FileView view, int offset) {
    return new Caret(view, offset);
  }

  /** A unit with its uses, and the types of its expressions. */
  public static BoundUnit bind(FileView view, Unit unit) {
    return new BoundUnit(view, unit);
  }

  /** The type of an expression from any parse of the file; null where it has none of its own. */
  public static @Nullable Type typeOf(FileView view, Expr expression) {
    BoundUnit unit = bind(view, view.unitAt(view.span(expression).start()));
    return unit.find(expression) instanceof Expr own ? unit.typeOf(own) : null;
  }

  /** Every source file, reported or not. */
  public Set<Path> sources() {
    Set<Path> files = new LinkedHashSet<>(snapshot.reportedFiles());
    snapshot.solution().projects().forEach(project -> files.addAll(project.sources()));
    return files;
  }

  /** The type or member whose name starts at an offset, in the nearest project that has one. */
  public @Nullable Symbol declaredAt(Path file, int offset) {
    for (FileView view : snapshot.views(file)) {
      Symbol symbol = Units.declaredAt(view, offset);
      if (symbol != null) {
        return symbol;
      }
    }
    return null;
  }

  /** The one of a symbol's twins that each of them gives. */
  public Symbol canonical(Symbol symbol) {
    if (symbol instanceof Accessor accessor) {
      return Objects.requireNonNullElse(
          OverrideChains.counterpart(accessor, (Member) canonical(accessor.owner())), symbol);
    }
    Origin origin =
        symbol.origins().isEmpty() || symbol.is(Trait.SYNTHESIZED)
            ? null
            : symbol.origins().getFirst();
    Location place =
        origin == null || snapshot.views(origin.file().path()).size() < 2
            ? null
            : snapshot.locate(origin).orElse(null);
    return place == null
        ? symbol
        : Objects.requireNonNullElse(declaredAt(place.file(), place.span().start()), symbol);
  }

  /** The symbol, and then those that its declaration gives other projects and targets. */
  public List<Symbol> twinsOf(Symbol symbol) {
    if (symbol instanceof Accessor accessor) {
      return twinsOf(accessor.owner()).stream()
          .<Symbol>map(twin -> OverrideChains.counterpart(accessor, (Member) twin))
          .filter(Objects::nonNull)
          .toList();
    }
    Set<Symbol> twins = new LinkedHashSet<>(List.of(symbol));
    for (Origin origin : symbol.origins()) {
      List<FileView> views = snapshot.views(origin.file().path());
      Location place = views.size() < 2 ? null : snapshot.locate(origin).orElse(null);
      for (FileView view : place == null ? List.<FileView>of() : views) {
        Symbol twin = place == null ? null : Units.declaredAt(view, place.span().start());
        if (twin != null && twin.name().equals(symbol.name())) {
          twins.add(twin);
        }
      }
    }
    return List.copyOf(twins);
  }

  /** The types that derive from a type or one of its twins, or implement it; the nearest first. */
  public List<TypeSymbol> subtypesOf(TypeSymbol type) {
    List<TypeSymbol> found = new ArrayList<>();
    for (Symbol twin : twinsOf(type)) {
      TypeSymbol ancestor = (TypeSymbol) twin;
      List<SourceAssembly> seeing = new ArrayList<>(snapshot.assemblies());
      seeing.removeIf(each -> ancestor.isInWorkspace() && !sees(each, ancestor.assembly()));
      Iterables.addAll(found, subtypesIn(seeing, ancestor));
    }
    return found;
  }

  /** Those of some assemblies. Each is found only when it is asked for. */
  public static Iterable<TypeSymbol> subtypesIn(List<SourceAssembly> assemblies, TypeSymbol type) {
    return Subtypes.below(type, assemblies);
  }

  /** Whether code in one assembly can name the types of another. */
  public static boolean sees(Assembly user, Assembly used) {
    return user.equals(used)
        || (user instanceof SourceAssembly source
            && source.references().stream().anyMatch(each -> each.assembly().equals(used)));
  }

  /** What overrides a member or accessor, directly or not. Of twins, one stands for all. */
  public List<Symbol> overridesOf(Symbol symbol) {
    Symbol declared = symbol instanceof Accessor accessor ? accessor.owner() : symbol;
    if (!OverrideChains.isVirtual(declared)) {
      return List.of();
    }
    Set<Symbol> ancestors = new HashSet<>(twinsOf(declared));
    Map<Object, Symbol> byPlace = new LinkedHashMap<>();
    for (TypeSymbol type : subtypesOf(((Member) declared).container())) {
      for (Member other : type.members(declared.name())) {
        Symbol override =
            symbol instanceof Accessor accessor
                ? OverrideChains.counterpart(accessor, other)
                : other;
        if (override != null && OverrideChains.overridesAny(other, ancestors)) {
          byPlace.putIfAbsent(placeOf(other), override);
        }
      }
    }
    return List.copyOf(byPlace.values());
  }

  /** The uses of some symbols of one name, and of their twins. */
  public Usages usesOf(List<? extends Symbol> symbols, Checkpoint checkpoint) {
    Set<Symbol> wanted = new HashSet<>();
    symbols.forEach(symbol -> wanted.addAll(twinsOf(symbol)));
    return Usages.find(snapshot, List.copyOf(sources()), wanted, checkpoint);
  }

  /**
   * Binds each unit of a file once, and checks the file on the way.
   *
   * @return a notice for each unit that could not be bound or visited
   */
  public static List<Diagnostic> forEachUnit(
      FileView view, Checkpoint checkpoint, Consumer<BoundUnit> visitor) {
    List<Diagnostic> failures = new ArrayList<>(0);
    Set<Object> visited = Sets.newIdentityHashSet();
    view.checkWith(
        unit -> {
          BoundUnit bound = bind(view, unit);
          visited.add(Units.syntaxOf(unit));
          attempt(view, unit, () -> visitor.accept(bound), failures);
          return bound.bound();
        },
        checkpoint);
    for (Unit unit : view.units()) {
      if (!visited.contains(Units.syntaxOf(unit))) {
        checkpoint.pass();
        attempt(view, unit, () -> visitor.accept(bind(view, unit)), failures);
      }
    }
    return failures;
  }

  private static void attempt(FileView view, Unit unit, Runnable work, List<Diagnostic> failures) {
    try {
      work.run();
    } catch (RuntimeException | StackOverflowError | AssertionError e) {
      failures.add(view.noticeOf(e, Units.extent(view, unit).start()));
    }
  }

  private Object placeOf(Symbol symbol) {
    Location place =
        symbol.origins().isEmpty()
            ? null
            : snapshot.locate(symbol.origins().getFirst()).orElse(null);
    return place == null ? symbol : place;
  }
}
