package dev.ambit.checks;

import dev.ambit.binding.Overrides;
import dev.ambit.symbols.Accessibility;
import dev.ambit.symbols.Hierarchy;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.NamedType;
import dev.ambit.symbols.Symbol;
import dev.ambit.symbols.Trait;
import dev.ambit.symbols.Truth;
import dev.ambit.symbols.Type;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.symbols.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The search for what implements one member of an interface: section 18.6.5 of the C# standard. */
record InterfaceMapping(TypeSymbol type, NamedType contract, Member promised) {
  /** A member or accessor that would implement the promised one if it were public. */
  record NearMiss(Symbol promised, Symbol candidate) {}

  /**
   * What the search ends on. Both are null where that is not certain, or is of no concern.
   *
   * @param absent surely nothing has the signature
   */
  private record Outcome(
      @Nullable Member implementation, @Nullable Symbol nearMiss, boolean absent) {
    static final Outcome SILENT = new Outcome(null, null, false);
  }

  List<NearMiss> nearMisses() {
    if (promised.is(Trait.DOUBTFUL) || hasDefault()) {
      return List.of();
    }
    Outcome outcome = search(member -> member);
    if (outcome.nearMiss() != null) {
      return List.of(new NearMiss(promised, outcome.nearMiss()));
    }
    List<NearMiss> misses = new ArrayList<>();
    if (outcome.implementation() != null) {
      addAccessor(Member::getter, misses);
      addAccessor(Member::setter, misses);
    }
    return List.copyOf(misses);
  }

  /** The public member or accessor that surely stands for that piece of the promised member. */
  @Nullable Symbol implicitImplementation(Symbol piece) {
    Member found = search(same(piece)).implementation();
    return found == null ? null : same(piece).apply(found);
  }

  /** Whether nothing implements that piece, nor comes so near that the compiler would blame it. */
  boolean surelyLacks(Symbol piece) {
    Outcome whole = search(member -> member);
    boolean trusted =
        type.baseType() instanceof NamedType base
            && !base.definition().assembly().equals(type.assembly())
            && implementsExactly(base, contract);
    return !trusted
        && !hasDefault()
        && (whole.absent() || (whole.implementation() != null && search(same(piece)).absent()));
  }

  private Function<Member, @Nullable Symbol> same(Symbol piece) {
    if (piece.equals(promised)) {
      return member -> member;
    }
    return piece == promised.getter() ? Member::getter : Member::setter;
  }

  static boolean implementsExactly(NamedType type, NamedType contract) {
    for (NamedType construction : Hierarchy.constructions(type, contract.definition())) {
      if (Types.sameAsWritten(construction, contract) != Truth.NO) {
        return true;
      }
    }
    return false;
  }

  private void addAccessor(Function<Member, @Nullable Symbol> accessor, List<NearMiss> misses) {
    Symbol wanted = accessor.apply(promised);
    Symbol candidate = wanted == null ? null : search(accessor).nearMiss();
    if (wanted != null && candidate != null) {
      misses.add(new NearMiss(wanted, candidate));
    }
  }

  /**
   * Walks up from the type, looking at one piece of each fitting member: itself, or an accessor.
   */
  private Outcome search(Function<Member, @Nullable Symbol> piece) {
    Member closest = null;
    for (Type step = type.selfType(); step != null; step = ((NamedType) step).baseType()) {
      if (!(step instanceof NamedType owner) || mayImplementExplicitly(owner)) {
        return Outcome.SILENT;
      }
      for (Member member : owner.definition().members(promised.name())) {
        Symbol candidate =
            member.kind() == promised.kind() && !Overrides.isInheritedPositional(member)
                ? piece.apply(member)
                : null;
        Truth fits =
            candidate == null
                ? Truth.NO
                : Overrides.sameSignature(member, owner, promised, contract);
        if (candidate == null || fits == Truth.NO) {
          continue;
        }
        if (fits == Truth.MAYBE || member.is(Trait.DOUBTFUL)) {
          return Outcome.SILENT;
        }
        if (candidate.accessibility() == Accessibility.PUBLIC && agreesOtherwise(member, owner)) {
          return new Outcome(member, null, false);
        }
        closest = closest == null && isImported(candidate) ? member : closest;
      }
      if (owner.definition().mayHaveUnlisted(promised.name())
          || owner.definition().expectsUnseenPart()) {
        return Outcome.SILENT;
      }
    }
    Symbol miss =
        closest == null || closest.is(Trait.STATIC) != promised.is(Trait.STATIC)
            ? null
            : piece.apply(closest);
    return miss == null || miss.accessibility() == Accessibility.PUBLIC
        ? new Outcome(null, null, closest == null)
        : new Outcome(null, miss, false);
  }

  /** The compiler does not read a DLL's private and internal members. */
  private static boolean isImported(Symbol symbol) {
    return symbol.isInWorkspace() || symbol.accessibility().covers(Accessibility.PROTECTED);
  }

  private boolean agreesOtherwise(Member member, NamedType owner) {
    Type wanted = Overrides.inTermsOf(member, promised, contract, promised.signature().type());
    return member.is(Trait.STATIC) == promised.is(Trait.STATIC)
        && Types.sameAsWritten(owner.apply(member.signature().type()), wanted) != Truth.NO;
  }

  private boolean mayImplementExplicitly(NamedType owner) {
    if (!owner.definition().isInWorkspace()) {
      // A library's explicit implementations may not be listed, but it surely compiled.
      return implementsExactly(owner, contract);
    }
    return explicitIn(owner) != null;
  }

  private @Nullable Member explicitIn(NamedType owner) {
    for (Member member : owner.definition().members()) {
      if (member.is(Trait.EXPLICIT) && member.name().equals(promised.name())) {
        Type named = member.signature().explicitInterface();
        if ((named == null || Types.same(owner.apply(named), contract) != Truth.NO)
            && Overrides.sameSignature(member, owner, promised, contract) != Truth.NO) {
          return member;
        }
      }
    }
    return null;
  }

  /** Whether an interface has, or may have, a body for the member. */
  private boolean hasDefault() {
    boolean reabstracted = false;
    for (Type each : type.allInterfaces()) {
      if (!(each instanceof NamedType other)) {
        // What is unresolved comes from a library, which cannot know the workspace's interfaces.
        if (!contract.definition().isInWorkspace()) {
          return true;
        }
        continue;
      }
      Member explicit = explicitIn(other);
      if (other.definition().expectsUnseenPart()
          || (explicit != null && !explicit.is(Trait.ABSTRACT))) {
        return true;
      }
      reabstracted |= explicit != null;
    }
    return !promised.is(Trait.ABSTRACT) && !reabstracted;
  }
}
