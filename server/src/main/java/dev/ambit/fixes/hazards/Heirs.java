package dev.ambit.fixes.hazards;

import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.SetMultimap;
import dev.ambit.fixes.api.Recompilation;
import dev.ambit.semantics.Semantics;
import dev.ambit.symbols.Accessibility;
import dev.ambit.symbols.Assembly;
import dev.ambit.symbols.NamedType;
import dev.ambit.symbols.SourceAssembly;
import dev.ambit.symbols.Symbol;
import dev.ambit.symbols.Trait;
import dev.ambit.symbols.Type;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.workspace.Snapshot;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The classes and structs that have, or inherit, something that becomes or stops being public. */
final class Heirs {
  private Heirs() {}

  /**
   * One such type in one target.
   *
   * @param names of the members that changed
   */
  record Heir(TypeSymbol before, TypeSymbol after, Set<String> names) {}

  static List<Heir> ofPublicityChanges(
      Snapshot before, Snapshot after, List<Recompilation> changes) {
    SetMultimap<TypeSymbol, String> changed = LinkedHashMultimap.create();
    for (Recompilation change : changes) {
      for (Recompilation.Pair pair : change.pairs()) {
        Symbol symbol = pair.symbol();
        if (counts(pair.before()) != counts(pair.after())) {
          TypeSymbol owner = symbol instanceof TypeSymbol type ? type : symbol.container();
          Recompilation.namesakesOf(Objects.requireNonNull(owner), change.after())
              .forEach(type -> changed.put(type, symbol.name()));
        }
      }
    }
    Set<Assembly> homes = new HashSet<>();
    changed.keySet().forEach(type -> homes.add(type.assembly()));
    List<Heir> heirs = new ArrayList<>();
    for (SourceAssembly assembly :
        homes.isEmpty() ? List.<SourceAssembly>of() : after.assemblies()) {
      SourceAssembly old =
          homes.stream().anyMatch(home -> Semantics.sees(assembly, home))
              ? Recompilation.twinOf(assembly, before)
              : null;
      if (old != null) {
        assembly.allTypes().forEach(type -> add(type, old, changed, heirs));
      }
    }
    return heirs;
  }

  private static void add(
      TypeSymbol type, Assembly old, SetMultimap<TypeSymbol, String> changed, List<Heir> heirs) {
    Set<String> names = new HashSet<>();
    for (Type step = type.selfType();
        step instanceof NamedType named;
        step = named.definition().baseType()) {
      names.addAll(changed.get(named.definition()));
    }
    if (!names.isEmpty() && type.kind() != TypeSymbol.Kind.INTERFACE) {
      Recompilation.namesakesOf(type, old).stream()
          .findFirst()
          .ifPresent(twin -> heirs.add(new Heir(twin, type, names)));
    }
  }

  /** Only what is public or explicit implements an interface. */
  private static boolean counts(@Nullable Symbol symbol) {
    return symbol != null
        && (symbol.accessibility() == Accessibility.PUBLIC || symbol.is(Trait.EXPLICIT));
  }
}
