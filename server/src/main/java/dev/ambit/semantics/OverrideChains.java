package dev.ambit.semantics;

import dev.ambit.access.AccessRule;
import dev.ambit.binding.Found;
import dev.ambit.binding.Overrides;
import dev.ambit.symbols.Accessibility;
import dev.ambit.symbols.Accessor;
import dev.ambit.symbols.Assembly;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.NamedType;
import dev.ambit.symbols.Symbol;
import dev.ambit.symbols.Trait;
import dev.ambit.symbols.Truth;
import dev.ambit.symbols.Type;
import dev.ambit.workspace.Snapshot;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A virtual member and its overrides, which must all have one accessibility. */
public final class OverrideChains {
  private OverrideChains() {}

  /** The member that the chain starts from, even where a wrong modifier puts it out of reach. */
  public static Member root(Member member) {
    Member base = overridden(member);
    return base == null ? member : root(base);
  }

  /** The same for any symbol; for an accessor, the root's accessor. */
  public static Symbol rootOf(Symbol symbol) {
    if (symbol instanceof Accessor accessor) {
      Accessor inRoot = counterpart(accessor, root(accessor.owner()));
      return inRoot == null ? accessor : inRoot;
    }
    return symbol instanceof Member member ? root(member) : symbol;
  }

  /**
   * What a chain means to have: its root's accessibility, unless the root is the odd one out. It is
   * where it is private, or where its overrides outvote it.
   */
  public static Accessibility consensus(Snapshot snapshot, Symbol root) {
    Accessibility own = root.accessibility();
    Map<Accessibility, Integer> votes = new EnumMap<>(Accessibility.class);
    votes.put(own, own == Accessibility.PRIVATE ? 0 : 1);
    for (Symbol override :
        root.isInWorkspace() ? Semantics.of(snapshot).overridesOf(root) : List.<Symbol>of()) {
      boolean agrees = override.accessibility() == inOverride(own, root, override);
      if (override.accessibility() != Accessibility.PRIVATE) {
        votes.merge(agrees ? own : override.accessibility(), 1, Integer::sum);
      }
    }
    Accessibility best = own;
    for (Map.Entry<Accessibility, Integer> vote : votes.entrySet()) {
      best = vote.getValue() > votes.getOrDefault(best, 0) ? vote.getKey() : best;
    }
    return best;
  }

  /** The widest accessibility that a member or any of its overrides has. */
  public static Accessibility widest(Snapshot snapshot, Symbol root) {
    Accessibility widest = root.accessibility();
    for (Symbol override : Semantics.of(snapshot).overridesOf(root)) {
      widest = override.accessibility().covers(widest) ? override.accessibility() : widest;
    }
    return widest;
  }

  /** What an override must declare if the member that it overrides has that accessibility. */
  public static Accessibility inOverride(
      Accessibility accessibility, Symbol base, Symbol override) {
    // The override may be of another target than the base, which then has a twin there.
    Assembly home = (rootOf(override).equals(override) ? base : rootOf(override)).assembly();
    boolean abroad = AccessRule.assembly(home, override.assembly()).holds() == Truth.NO;
    return abroad && accessibility == Accessibility.PROTECTED_INTERNAL
        ? Accessibility.PROTECTED
        : accessibility;
  }

  public static boolean isVirtual(Symbol symbol) {
    return symbol instanceof Member
        && (symbol.is(Trait.VIRTUAL) || symbol.is(Trait.ABSTRACT) || symbol.is(Trait.OVERRIDE));
  }

  public static @Nullable Accessor counterpart(Accessor accessor, Member property) {
    return accessor.kind() == Accessor.Kind.GET ? property.getter() : property.setter();
  }

  public static List<Accessor> accessorsOf(Symbol symbol) {
    return symbol instanceof Member member
        ? Stream.of(member.getter(), member.setter()).filter(Objects::nonNull).toList()
        : List.of();
  }

  static boolean overridesAny(Member member, Set<Symbol> ancestors) {
    Member base = overridden(member);
    return base != null && (ancestors.contains(base) || overridesAny(base, ancestors));
  }

  private static @Nullable Member overridden(Member member) {
    if (!member.is(Trait.OVERRIDE)) {
      return null;
    }
    NamedType self = member.container().selfType();
    for (Type base = self.baseType(); base instanceof NamedType named; base = named.baseType()) {
      for (Member other : named.definition().members(member.name())) {
        if (isVirtual(other)
            && other.kind() == member.kind()
            && Overrides.sameSignature(member, self, other, named) == Truth.YES) {
          // A private or internal virtual in between may be rightly passed over.
          Found seen = Overrides.overridden(member);
          return seen != null && !other.is(Trait.OVERRIDE) ? seen.member() : other;
        }
      }
    }
    return null;
  }
}
