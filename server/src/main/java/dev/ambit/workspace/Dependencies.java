package dev.ambit.workspace;

import dev.ambit.binding.Bound;
import dev.ambit.binding.Consulted;
import dev.ambit.binding.Unit;
import dev.ambit.binding.Use;
import dev.ambit.symbols.NamedType;
import dev.ambit.symbols.SourceType;
import dev.ambit.symbols.Trait;
import dev.ambit.symbols.Type;
import dev.ambit.symbols.TypeSymbol;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a unit's result hangs on, and how the unit is known again after an edit. */
final class Dependencies {
  private Dependencies() {}

  static int[] of(
      Unit unit,
      Bound bound,
      List<TypeSymbol> watched,
      List<Fault> faults,
      List<UnitResult.Held> withheld) {
    Keys keys = new Keys();
    for (TypeSymbol type : watched) {
      keys.add(Keys.members(type.name()));
    }
    for (String name : bound.surveyed()) {
      keys.add(Keys.members(name));
    }
    bound.names().visit((name, types) -> keys.add(Keys.lookup(name, types)));
    Unit.MemberHeader member = memberOf(unit);
    SourceType type = typeOf(unit);
    for (TypeSymbol around = type; around != null; around = around.container()) {
      keys.add(Keys.type(around.name()));
    }
    if (member != null) {
      String owner = member.member().container().name();
      // A header answers for what it hides, and an override takes after its base.
      boolean alone =
          unit instanceof Unit.Code
              && !member.member().is(Trait.OVERRIDE)
              && !member.member().is(Trait.EXPLICIT);
      keys.add(
          Keys.lookup(
              ChangeFinder.nameOf(member.declaration(), owner),
              alone ? Consulted.bitOf(owner) : Consulted.ANY_TYPE));
    } else if (unit instanceof Unit.TypeHeader header) {
      addHierarchy(header.type(), keys);
    }
    boolean usesOwnMarks = unit instanceof Unit.Directives;
    for (Fault fault : faults) {
      usesOwnMarks |= fault.from() < 0 || fault.to() < 0;
      for (Fault.Link link : fault.links()) {
        if (link.anchor() != null) {
          link.anchor().addTo(keys);
        } else {
          keys.add(Keys.outline(link.file()));
        }
      }
    }
    for (UnitResult.Held held : withheld) {
      usesOwnMarks |= held.from() < 0 || held.to() < 0;
    }
    if (usesOwnMarks) {
      keys.add(Keys.outline(unit.section().file().path()));
    }
    return keys.toArray();
  }

  /**
   * A hash of what a unit's names mean, and how they stand. Equal meanings give it in any snapshot.
   */
  static int meaningOf(Bound bound, int bodyStart) {
    int hash = bound.unresolved().size();
    List<Use> uses = bound.uses();
    for (int i = 0; i < uses.size(); i++) {
      Use use = uses.get(i);
      hash = Integer.rotateLeft(hash * 0x9E3779B9, 13) + use.symbol().fingerprint();
      hash = hash * 0x85EBCA6B + use.status().hashCode() + 31 * use.fit().hashCode();
      hash = hash * 31 + Math.max(0, use.name().from() - bodyStart);
    }
    return hash;
  }

  /** A header answers for how the type's members and inherited members fit its interfaces. */
  private static void addHierarchy(TypeSymbol type, Keys keys) {
    keys.add(Keys.lookup(type.name(), Consulted.ANY_TYPE));
    for (Type base = type.selfType();
        base instanceof NamedType named;
        base = named.definition().baseType()) {
      keys.add(Keys.members(named.definition().name()));
    }
    for (Type each : type.allInterfaces()) {
      if (each instanceof NamedType named) {
        keys.add(Keys.members(named.definition().name()));
      }
    }
  }

  /**
   * A hash for each unit of where it stands: its kind, types and member, and its place among those
   * that share these. An edit that makes one stand for another unit changes that member's name.
   */
  static long[] identities(List<Unit> units) {
    long[] identities = new long[units.size()];
    Set<Long> taken = new HashSet<>();
    for (int i = 0; i < identities.length; i++) {
      Unit unit = units.get(i);
      long hash = unit instanceof Unit.Code ? 1 : 2;
      SourceType type = typeOf(unit);
      for (TypeSymbol around = type; around != null; around = around.container()) {
        hash = extend(hash, around.name());
      }
      hash = extend(hash, type == null ? "" : type.namespace());
      Unit.MemberHeader member = memberOf(unit);
      hash = extend(hash, member == null ? "" : member.member().name());
      while (!taken.add(hash)) {
        hash = extend(hash, "'");
      }
      identities[i] = hash;
    }
    return identities;
  }

  private static long extend(long hash, String part) {
    long result = hash;
    for (int i = 0; i <= part.length(); i++) {
      result = (result ^ (i < part.length() ? part.charAt(i) : '/')) * 0x9E3779B97F4A7C15L;
      result ^= result >>> 32;
    }
    return result;
  }

  static Unit.@Nullable MemberHeader memberOf(Unit unit) {
    if (unit instanceof Unit.Code code) {
      return code.header();
    }
    return unit instanceof Unit.MemberHeader header ? header : null;
  }

  private static @Nullable SourceType typeOf(Unit unit) {
    if (unit instanceof Unit.Code code) {
      return code.type();
    }
    if (unit instanceof Unit.MemberHeader header) {
      return (SourceType) header.member().container();
    }
    return unit instanceof Unit.TypeHeader header ? header.type() : null;
  }
}
