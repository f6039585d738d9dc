package dev.ambit.fixes.hazards;

import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.SetMultimap;
import com.google.common.collect.Sets;
import dev.ambit.fixes.api.Recompilation;
import dev.ambit.semantics.Semantics;
import dev.ambit.symbols.Accessibility;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.SourceAssembly;
import dev.ambit.symbols.Symbol;
import dev.ambit.symbols.Trait;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.workspace.Snapshot;
import java.util.ArrayList;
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
    SetMultimap<TypeSymbol, String> inherited = LinkedHashMultimap.create();
    for (TypeSymbol type : changed.keySet()) {

      inherited.putAll(type, changed.get(type));
      // Publishing a type or a constructor does nothing to its subclasses.
      Set<String> members =
          Sets.difference(changed.get(type), Set.of(type.name(), Member.CONSTRUCTOR));
      if (!members.isEmpty() && !type.is(Trait.SEALED) && !type.is(Trait.STATIC)) {
        List<SourceAssembly> seeing =
            after.assemblies().stream()
                .filter(each -> Semantics.sees(each, type.assembly()))
                .toList();
        Semantics.subtypesIn(seeing, type).forEach(heir -> inherited.putAll(heir, members));
      }
    }
    List<Heir> heirs = new ArrayList<>();
    for (TypeSymbol type : inherited.keySet()) {
      SourceAssembly old = Recompilation.twinOf((SourceAssembly) type.assembly(), before);
      List<TypeSymbol> twins = old == null ? List.of() : Recompilation.namesakesOf(type, old);
      if (!twins.isEmpty() && type.kind() != TypeSymbol.Kind.INTERFACE) {
        heirs.add(new Heir(twins.getFirst(), type, inherited.get(type)));
      }
    }
    return heirs;
  }

  /**
   * Only what is public or explicit implements an interface, and only what is not private can be
   * implemented.
   */
  private static boolean counts(@Nullable Symbol symbol) {
    TypeSymbol owner = symbol == null || symbol instanceof TypeSymbol ? null : symbol.container();
    if (symbol != null && owner != null && owner.kind() == TypeSymbol.Kind.INTERFACE) {
      return symbol.accessibility() != Accessibility.PRIVATE;
    }
    return symbol != null
        && (symbol.accessibility() == Accessibility.PUBLIC || symbol.is(Trait.EXPLICIT));
  }
}
