package dev.ambit.fixes.api;

import dev.ambit.access.Domains;
import dev.ambit.project.Project;
import dev.ambit.symbols.Accessibility;
import dev.ambit.symbols.Accessor;
import dev.ambit.symbols.Hierarchy;
import dev.ambit.symbols.SourceAssembly;
import dev.ambit.symbols.Symbol;
import dev.ambit.symbols.Trait;
import dev.ambit.symbols.Truth;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.workspace.Snapshot;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What edits add to the API of a library, and what they take from it. */
public final class ApiChanges {
  private final Map<TypeSymbol, Boolean> inheritable = new HashMap<>();
  private final Map<List<Object>, ApiChange> found = new LinkedHashMap<>();

  private ApiChanges() {}

  /** Each once, whatever the number of targets. A changed signature both grows and shrinks it. */
  public static List<ApiChange> of(Snapshot after, List<Recompilation> recompilations) {
    ApiChanges changes = new ApiChanges();
    for (Recompilation each : recompilations) {
      Project project = each.project();
      if (!project.executable() && !after.solution().settingsOf(project).test()) {
        each.pairs().forEach(pair -> changes.compare(project, pair));
      }
    }
    return List.copyOf(changes.found.values());
  }

  /** Without the changes that go with that of a property or type around them. */
  public static List<ApiChange> outermost(List<ApiChange> changes) {
    Set<List<Object>> all = new HashSet<>();
    changes.forEach(change -> all.add(identity(change, change.symbol())));
    return changes.stream()
        .filter(change -> {
          Symbol outer =
              change.symbol() instanceof Accessor accessor
                  ? accessor.owner()
                  : change.symbol().container();
          return outer == null || !all.contains(identity(change, outer));
        })
        .toList();
  }

  private void compare(Project project, Recompilation.Pair pair) {
    Symbol old = pair.before() != null && isApi(pair.before()) ? pair.before() : null;
    Symbol now = pair.after() != null && isApi(pair.after()) ? pair.after() : null;
    int growth = reach(now) - reach(old);
    if (now != null && growth > 0 && (old == null || pair.isEdited())) {
      add(new ApiChange(project, now, ApiChange.Direction.GROWS));
    } else if (old != null && growth < 0 && (now == null || pair.isEdited())) {
      add(new ApiChange(project, old, ApiChange.Direction.SHRINKS));
    }
  }

  /** From outside, {@code protected internal} is no more than {@code protected}. */
  private static int reach(@Nullable Symbol symbol) {
    return symbol == null ? 0 : symbol.accessibility() == Accessibility.PUBLIC ? 2 : 1;
  }

  private void add(ApiChange change) {
    found.putIfAbsent(identity(change, change.symbol()), change);
  }

  private static List<Object> identity(ApiChange change, Symbol symbol) {
    return List.of(change.project().file(), SymbolKeys.of(symbol), change.direction());
  }

  private boolean isApi(Symbol symbol) {
    TypeSymbol outer = symbol.container();
    if (outer == null || symbol.accessibility() == Accessibility.PUBLIC) {
      return symbol.accessibility() == Accessibility.PUBLIC && (outer == null || isApi(outer));
    }
    return symbol.accessibility().covers(Accessibility.PROTECTED)
        && isApi(outer)
        && inheritable.computeIfAbsent(outer, ApiChanges::isInheritable);
  }

  /** Whether another assembly can derive from it, if only by way of one of its subclasses. */
  private static boolean isInheritable(TypeSymbol type) {
    if (type.kind() == TypeSymbol.Kind.INTERFACE || ApiList.PUBLIC.canExtend(type)) {
      return true;
    }
    return !type.is(Trait.SEALED)
        && ((SourceAssembly) type.assembly())
            .allTypes().stream()
                .anyMatch(heir ->
                    Domains.effective(heir).covers(Accessibility.PROTECTED)
                        && ApiList.PUBLIC.canExtend(heir)
                        && Hierarchy.inherits(heir, type) == Truth.YES);
  }
}
