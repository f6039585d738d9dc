package dev.ambit.fixes.hazards;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import dev.ambit.binding.Bound;
import dev.ambit.binding.Use;
import dev.ambit.fixes.api.Recompilation;
import dev.ambit.fixes.api.SymbolKeys;
import dev.ambit.semantics.Semantics;
import dev.ambit.semantics.conventions.Conventions;
import dev.ambit.semantics.conventions.Pin;
import dev.ambit.symbols.Accessibility;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.SourceAssembly;
import dev.ambit.symbols.Symbol;
import dev.ambit.symbols.Trait;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.syntax.Expr;
import dev.ambit.syntax.Node;
import dev.ambit.workspace.Snapshot;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What frameworks would start to find, and what they would lose. */
final class FrameworkEffects {
  private FrameworkEffects() {}

  static List<Hazard> among(List<Heirs.Heir> heirs) {
    List<Hazard> found = new ArrayList<>();
    for (Heirs.Heir heir : heirs) {
      List<Pin> before = Conventions.pinsIn(heir.before());
      List<Pin> after = Conventions.pinsIn(heir.after());
      for (Pin pin : surplus(after, before)) {
        if (pin.role() == Pin.Role.ACTION) {
          found.add(new Hazard.OpensRoute(pin.declaration(), pin.framework()));
        } else if (pin.role() == Pin.Role.SERIALIZED) {
          found.add(new Hazard.Serialized(pin.declaration(), pin.framework()));
        }
      }
      for (Pin pin : surplus(before, after)) {
        if (heir.names().contains(pin.declaration().name())) {
          found.add(new Hazard.HidesPinned(pin.declaration(), pin));
        }
      }
    }
    return found;
  }

  static List<Hazard> ofNarrowing(Snapshot before, Recompilation change) {
    List<Hazard> found = new ArrayList<>();
    for (Recompilation.Pair pair : change.pairs()) {
      Symbol old = pair.before();
      Symbol now = pair.after();
      if (old == null || now == null || now.accessibility().covers(old.accessibility())) {
        continue;
      }
      Pin pin = Conventions.pinOf(old);
      if (pin == null
          && old instanceof Member constructor
          && constructor.kind() == Member.Kind.CONSTRUCTOR
          && constructor.accessibility() == Accessibility.PUBLIC) {
        pin = registrationOf(constructor, before);
      }
      // An engine calls its messages whatever their accessibility.
      if (pin != null && pin.role() != Pin.Role.MESSAGE) {
        found.add(new Hazard.HidesPinned(old, pin));
      }
    }
    return found;
  }

  /** The pins that the others lack. A member whose signature alone changed is not among them. */
  private static List<Pin> surplus(List<Pin> pins, List<Pin> others) {
    Set<String> keys = new HashSet<>();
    Multiset<String> extra = HashMultiset.create();
    pins.forEach(pin -> extra.add(pin.declaration().name()));
    for (Pin other : others) {
      keys.add(SymbolKeys.of(other.declaration()));
      extra.remove(other.declaration().name());
    }
    return pins.stream()
        .filter(pin -> extra.contains(pin.declaration().name()))
        .filter(pin -> !keys.contains(SymbolKeys.of(pin.declaration())))
        .toList();
  }

  /** A container calls only public constructors. */
  private static @Nullable Pin registrationOf(Member constructor, Snapshot snapshot) {
    TypeSymbol type = constructor.container();
    for (SourceAssembly user : snapshot.assemblies()) {
      if (type.is(Trait.ABSTRACT)
          || !Semantics.sees(user, type.assembly())
          || !Conventions.mayPinByCall(user)) {
        continue;
      }
      for (Bound bound : Occurrences.unitsNaming(snapshot, user, Set.of(type.name())).values()) {
        Pin pin = registrationIn(bound, type);
        if (pin != null) {
          return new Pin(Pin.Role.CONSTRUCTOR, pin.framework(), constructor);
        }
      }
    }
    return null;
  }

  private static @Nullable Pin registrationIn(Bound bound, TypeSymbol type) {
    for (Node node : Occurrences.nodesOf(bound).toList()) {
      if (node instanceof Expr.Call call && call.target() instanceof Expr.Member method) {
        Pin pin = Conventions.pinByCall(method.name().text(), type);
        List<Use> given =
            pin == null
                ? List.of()
                : bound.uses().stream()
                    .filter(use ->
                        use.name().from() > method.name().from() && use.name().to() <= call.to())
                    .toList();
        // A factory that calls the constructor itself leaves the container nothing to look for.
        if (given.stream().anyMatch(use -> use.symbol().equals(type))
            && given.stream()
                .noneMatch(use ->
                    use.form() == Use.Form.CREATE && type.equals(use.symbol().container()))) {
          return pin;
        }
      }
    }
    return null;
  }
}
