package dev.ambit.fixes.hazards;

import com.google.common.collect.Iterables;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.MultimapBuilder;
import dev.ambit.binding.Found;
import dev.ambit.binding.Overrides;
import dev.ambit.fixes.api.SymbolKeys;
import dev.ambit.symbols.Accessibility;
import dev.ambit.symbols.Accessor;
import dev.ambit.symbols.Hierarchy;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.NamedType;
import dev.ambit.symbols.Symbol;
import dev.ambit.symbols.Trait;
import dev.ambit.symbols.Truth;
import dev.ambit.symbols.Type;
import dev.ambit.symbols.TypeNotation;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.symbols.Types;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the interface members that another method would implement: section 18.6.5 of the standard.
 */
final class InterfaceTakeovers {
  private InterfaceTakeovers() {}

  /**
   * What implements one interface member, or one of its accessors, in one type.
   *
   * @param by null if nothing does, which is an error
   */
  private record Mapping(Member promised, @Nullable Member by) {
    String key() {
      return by == null ? "" : SymbolKeys.of(rootOf(by));
    }
  }

  static List<Hazard> among(List<Heirs.Heir> heirs) {
    Set<String> required = new HashSet<>();
    ListMultimap<String, Hazard> found = MultimapBuilder.linkedHashKeys().arrayListValues().build();
    for (Heirs.Heir heir : heirs) {
      Map<String, Mapping> after = mappingsOf(heir.after(), heir.names());
      for (Map.Entry<String, Mapping> entry : mappingsOf(heir.before(), heir.names()).entrySet()) {
        Member old = entry.getValue().by;
        Mapping now = after.get(entry.getKey());
        if (old == null) {
          required.add(entry.getKey());
        } else if (now != null && now.by != null && !now.key().equals(entry.getValue().key())) {
          found.put(
              entry.getKey(),
              isBehind(now.by, old)
                  ? new Hazard.StopsImplementing(old, heir.after(), now.promised)
                  : new Hazard.ImplementsInterface(now.by, heir.after(), now.promised));
        }
      }
    }
    // What one target cannot build without is no hazard in another.
    found.keySet().removeAll(required);
    return List.copyOf(found.values());
  }

  /** Whether the search for an implementation reaches the first member only after the second. */
  private static boolean isBehind(Member now, Member old) {
    return old.container().kind() != TypeSymbol.Kind.INTERFACE
        && (now.container().kind() == TypeSymbol.Kind.INTERFACE
            || depthOf(now.container()) < depthOf(old.container()));
  }

  private static int depthOf(TypeSymbol type) {
    return type.baseType() instanceof NamedType base ? 1 + depthOf(base.definition()) : 0;
  }

  /** An override stands for what it overrides, since a call to either ends in the same place. */
  private static Member rootOf(Member member) {
    Found base = Overrides.overridden(member);
    return base == null ? member : rootOf(base.member());
  }

  /** For the interfaces that the type lists itself. For the others it has its base's mapping. */
  private static Map<String, Mapping> mappingsOf(TypeSymbol type, Set<String> names) {
    List<Type> listed = new ArrayList<>(type.interfaces());
    for (Type each : type.interfaces()) {
      if (each instanceof NamedType named) {
        named.definition().allInterfaces().forEach(base -> listed.add(named.apply(base)));
      }
    }
    Map<String, Mapping> mappings = new LinkedHashMap<>();
    for (NamedType contract : Iterables.filter(listed, NamedType.class)) {
      String prefix = type.assembly().name() + SymbolKeys.of(type) + TypeNotation.of(contract);
      for (String name : names) {
        for (Member promised : contract.definition().members(name)) {
          for (Symbol piece : piecesOf(promised)) {
            Mapping mapping = search(type, contract, promised, piece);
            if (mapping != null) {
              mappings.put(prefix + SymbolKeys.of(piece), mapping);
            }
          }
        }
      }
    }
    return mappings;
  }

  private static List<Symbol> piecesOf(Member promised) {

    List<Symbol> accessors =
        Stream.<Symbol>of(promised.getter(), promised.setter()).filter(Objects::nonNull).toList();
    return accessors.isEmpty() ? List.of(promised) : accessors;
  }

  /** Null if it is not certain. */
  private static @Nullable Mapping search(
      TypeSymbol type, NamedType contract, Member promised, Symbol piece) {
    if (piece.accessibility() == Accessibility.PRIVATE
        || !(promised.is(Trait.ABSTRACT) || promised.is(Trait.VIRTUAL))) {
      return new Mapping(promised, promised);
    }
    for (Type step = type.selfType(); step != null; step = ((NamedType) step).baseType()) {
      if (!(step instanceof NamedType owner)) {
        return null;
      }
      Member explicit = explicitIn(owner, contract, promised);
      if (explicit != null) {
        return new Mapping(promised, explicit);
      }
      for (Member member : owner.definition().members(promised.name())) {
        if (isPublic(member, piece) && fits(member, owner, promised, contract)) {
          return new Mapping(promised, member);
        }
      }
      // A library's explicit implementations may not be listed, but it surely compiled.
      if (!owner.definition().isInWorkspace()
          && Hierarchy.inherits(owner.definition(), contract.definition()) == Truth.YES) {
        return new Mapping(promised, promised);
      }
    }
    Member body = promised;
    for (NamedType other : Iterables.filter(type.allInterfaces(), NamedType.class)) {
      body = Objects.requireNonNullElse(explicitIn(other, contract, promised), body);
    }
    return new Mapping(promised, body.is(Trait.ABSTRACT) ? null : body);
  }

  private static boolean isPublic(Member member, Symbol piece) {
    Symbol own =
        piece instanceof Accessor accessor
            ? (accessor.kind() == Accessor.Kind.GET ? member.getter() : member.setter())
            : member;
    return own != null && own.accessibility() == Accessibility.PUBLIC;
  }

  private static @Nullable Member explicitIn(NamedType owner, NamedType contract, Member promised) {
    for (Member member : owner.definition().members()) {
      Type named =
          member.is(Trait.EXPLICIT) && member.name().equals(promised.name())
              ? member.signature().explicitInterface()
              : null;
      if (named != null
          && Types.sameAsWritten(owner.apply(named), contract) == Truth.YES
          && fits(member, owner, promised, contract)) {
        return member;
      }
    }
    return null;
  }

  private static boolean fits(Member member, NamedType owner, Member promised, NamedType contract) {
    return member.kind() == promised.kind()
        && member.is(Trait.STATIC) == promised.is(Trait.STATIC)
        && Overrides.sameSignature(member, owner, promised, contract) == Truth.YES
        && Types.sameAsWritten(
                owner.apply(member.signature().type()),
                Overrides.inTermsOf(member, promised, contract, promised.signature().type()))
            != Truth.NO;
  }
}
