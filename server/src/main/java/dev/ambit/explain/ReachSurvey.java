package dev.ambit.explain;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Iterables;
import com.google.common.collect.Ordering;
import dev.ambit.access.AccessRule;
import dev.ambit.access.Reason;
import dev.ambit.explain.Reach.Mark;
import dev.ambit.explain.Reach.Relation;
import dev.ambit.explain.words.Names;
import dev.ambit.explain.words.Phrases;
import dev.ambit.symbols.Accessibility;
import dev.ambit.symbols.Assembly;
import dev.ambit.symbols.Hierarchy;
import dev.ambit.symbols.NamedType;
import dev.ambit.symbols.SourceAssembly;
import dev.ambit.symbols.SourceFile;
import dev.ambit.symbols.Symbol;
import dev.ambit.symbols.Truth;
import dev.ambit.symbols.Type;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.workspace.Checkpoint;
import dev.ambit.workspace.Snapshot;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Puts the access rule to the types of every project that sees a symbol. It draws those that the
 * symbol's modifiers single out and a few strangers, and counts the rest.
 */
final class ReachSurvey {
  static final int MAX_ASSEMBLIES = 8;
  static final int MAX_RELATIVES = 20;
  private static final int MAX_STRANGERS = 2;
  private static final int MAX_EXAMINED = 50_000;

  private final Snapshot snapshot;
  private final Symbol symbol;
  private final TypeSymbol owner;
  private final @Nullable TypeSymbol here;
  private final Checkpoint checkpoint;
  private final List<TypeSymbol> heads = new ArrayList<>();
  private final Map<TypeSymbol, Integer> drawn = new LinkedHashMap<>();
  private int budget = MAX_EXAMINED;

  /** The types of one assembly, as far as the budget went. */
  private record Census(
      Assembly assembly,
      List<TypeSymbol> relatives,
      List<TypeSymbol> strangers,
      boolean complete) {}

  ReachSurvey(Snapshot snapshot, Symbol symbol, @Nullable TypeSymbol here, Checkpoint checkpoint) {
    this.snapshot = snapshot;
    this.symbol = symbol;
    this.owner = TypeRights.home(symbol);
    this.here = here;
    this.checkpoint = checkpoint;
    heads.add(owner);
    for (TypeSymbol step = owner; step != null; step = step.container()) {
      if (step.container() != null && step.accessibility() != Accessibility.PUBLIC) {
        heads.add(Phrases.owner(step));
      }
    }
  }

  Reach.Picture picture(String action, String summary) {
    List<Census> all = new ArrayList<>();
    for (Assembly assembly : assemblies()) {
      all.add(census(assembly));
    }
    all.sort(Comparator.comparingInt(this::rank));
    List<Census> shown = all.subList(0, Math.min(MAX_ASSEMBLIES, all.size()));
    choose(shown);
    ImmutableList.Builder<Reach.Group> groups = ImmutableList.builder();
    boolean complete = true;
    for (Census census : shown) {
      groups.add(group(census));
      complete &= census.complete();
    }
    return new Reach.Picture(
        action,
        symbol.accessibility(),
        summary,
        groups.build(),
        all.size() - shown.size(),
        complete);
  }

  private Set<Assembly> assemblies() {
    Assembly home = symbol.assembly();
    Set<Assembly> assemblies = new LinkedHashSet<>(List.of(home));
    if (here != null) {
      assemblies.add(here.assembly());
    }
    for (SourceAssembly assembly : snapshot.assemblies()) {
      for (SourceAssembly.Reference reference : assembly.references()) {
        Assembly used = reference.assembly();
        // Projects on different frameworks each have their own copy of a library.
        if (used == home || (!home.isWorkspace() && used.name().equals(home.name()))) {
          assemblies.add(assembly);
        }
      }
    }
    return assemblies;
  }

  private Census census(Assembly assembly) {
    List<TypeSymbol> relatives = new ArrayList<>();
    List<TypeSymbol> strangers = new ArrayList<>();
    for (TypeSymbol type :
        assembly instanceof SourceAssembly source ? source.allTypes() : List.<TypeSymbol>of()) {
      checkpoint.pass();
      if (--budget < 0) {
        return new Census(assembly, relatives, strangers, false);
      }
      // Enums and delegates hold no code to speak of.
      if (type.kind() != TypeSymbol.Kind.ENUM && type.kind() != TypeSymbol.Kind.DELEGATE) {
        (isRelative(type) || TypeRights.isInvited(type, symbol) ? relatives : strangers).add(type);
      }
    }
    return new Census(assembly, relatives, strangers, true);
  }

  /** Whether it, or a type around it, is or derives from a type whose family has special rights. */
  private boolean isRelative(TypeSymbol type) {
    for (TypeSymbol lender = type; lender != null; lender = lender.container()) {
      for (TypeSymbol head : heads) {
        if (Hierarchy.inherits(lender, head) == Truth.YES) {
          return true;
        }
      }
    }
    return false;
  }

  private int rank(Census census) {
    Relation relation = relation(census.assembly());
    if (relation == Relation.HOME) {
      return 0;
    }
    if (here != null && census.assembly() == here.assembly()) {
      return 1;
    }
    return relation == Relation.FRIEND || !census.relatives().isEmpty() ? 2 : 3;
  }

  private Relation relation(Assembly assembly) {
    Reason reason = AccessRule.assembly(symbol.assembly(), assembly);
    if (reason == Reason.Plain.SAME_ASSEMBLY) {
      return Relation.HOME;
    }
    return reason == Reason.Plain.FRIEND_ASSEMBLY ? Relation.FRIEND : Relation.OTHER;
  }

  private void choose(List<Census> shown) {
    draw(owner);
    if (owner.baseType() instanceof NamedType base
        && base.definition().assembly() == owner.assembly()
        && owner.assembly().isWorkspace()) {
      draw(base.definition());
    }
    for (Census census : shown) {
      drawFirst(MAX_RELATIVES, census.relatives(), Comparator.comparingInt(this::distance));
    }
    if (here != null) {
      draw(here);
    }
    for (Census census : shown) {
      drawFirst(MAX_STRANGERS, census.strangers(), Comparator.comparingInt(this::strangeness));
    }
  }

  private void drawFirst(int wanted, List<TypeSymbol> types, Comparator<TypeSymbol> order) {
    Comparator<TypeSymbol> total = order.thenComparing(TypeSymbol::name);
    for (TypeSymbol type : Ordering.from(total).leastOf(types, wanted)) {
      draw(type);
    }
  }

  /** The steps of nesting and derivation between a relative and the owner, roughly. */
  private int distance(TypeSymbol type) {
    if (type.isWithin(owner) || TypeRights.isInvited(type, symbol)) {
      return 0;
    }
    TypeSymbol container = type.container();
    int steps = container == null ? 0 : 1 + distance(container);
    Type base = type.selfType();
    while (base instanceof NamedType named && !named.definition().sameAs(owner)) {
      base = named.definition().baseType();
      steps++;
    }
    return steps;
  }

  /** The best example of a stranger is a plain class from the same neighbourhood. */
  private int strangeness(TypeSymbol type) {
    return (type.container() == null ? 0 : 4)
        + (type.kind() == TypeSymbol.Kind.CLASS ? 0 : 2)
        + (type.namespace().equals(owner.namespace()) ? 0 : 1);
  }

  private void draw(TypeSymbol type) {
    TypeSymbol container = type.container();
    if (container != null) {
      draw(container);
    }
    drawn.putIfAbsent(type, drawn.size());
  }

  private Reach.Group group(Census census) {
    ImmutableList.Builder<Reach.Entry> entries = ImmutableList.builder();
    drawn.forEach(
        (type, id) -> {
          if (type.assembly() == census.assembly()) {
            entries.add(entry(type, id));
          }
        });
    Map<Mark, Integer> others = new EnumMap<>(Mark.class);
    for (TypeSymbol type : Iterables.concat(census.relatives(), census.strangers())) {
      checkpoint.pass();
      if (!drawn.containsKey(type)) {
        others.merge(TypeRights.of(type, symbol).mark(), 1, Integer::sum);
      }
    }
    return new Reach.Group(
        census.assembly().name(),
        relation(census.assembly()),
        entries.build(),
        ImmutableMap.copyOf(others));
  }

  private Reach.Entry entry(TypeSymbol type, int id) {
    TypeRights rights = TypeRights.of(type, symbol);
    boolean written =
        !type.origins().isEmpty() && !SourceFile.isUnwritten(type.origins().get(0).declaration());
    return new Reach.Entry(
        id,
        Names.simple(type),
        Names.kind(type),
        rights.mark(),
        rights.why(),
        type == owner,
        type == here,
        nearestBase(type),
        drawn.get(type.container()),
        written ? snapshot.locate(type.origins().get(0)).orElse(null) : null);
  }

  private @Nullable Integer nearestBase(TypeSymbol type) {
    List<Type> bases = new ArrayList<>();
    for (Type base = type.baseType();
        base instanceof NamedType named;
        base = named.definition().baseType()) {
      bases.add(base);
    }
    // An interface is worth a line only where it is what makes the type a relative.
    if (owner.kind() == TypeSymbol.Kind.INTERFACE) {
      bases.addAll(type.allInterfaces());
    }
    for (Type base : bases) {
      if (base instanceof NamedType named) {
        Integer id = drawn.get(named.definition().sameAs(owner) ? owner : named.definition());
        if (id != null) {
          return id;
        }
      }
    }
    return null;
  }
}
