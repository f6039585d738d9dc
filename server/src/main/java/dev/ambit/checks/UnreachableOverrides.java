package dev.ambit.checks;

import dev.ambit.access.AccessRule;
import dev.ambit.access.Domains;
import dev.ambit.access.Reason;
import dev.ambit.access.Site;
import dev.ambit.access.Verdict;
import dev.ambit.binding.Found;
import dev.ambit.binding.Overrides;
import dev.ambit.binding.Unit;
import dev.ambit.symbols.Accessibility;
import dev.ambit.symbols.Accessor;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.NamedType;
import dev.ambit.symbols.SourceMember;
import dev.ambit.symbols.SourceType;
import dev.ambit.symbols.Symbol;
import dev.ambit.symbols.Trait;
import dev.ambit.symbols.Truth;
import dev.ambit.symbols.Type;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.syntax.AccessorDeclaration;
import dev.ambit.syntax.Node;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Only what is in reach can be overridden: section 15.6.5 of the C# standard. */
public final class UnreachableOverrides implements Check.OfTypes, Check.OfMembers {
  @Override
  public void member(Unit.MemberHeader unit, List<Finding> findings) {
    SourceMember member = unit.member();
    if (!Parts.startsOverride(unit)) {
      return;
    }
    Found found = Overrides.overridden(member);
    if (found != null) {
      checkAccessors(unit, found.member(), findings);
      return;
    }
    Verdict meant = meantBy(member);
    if (meant != null) {
      findings.add(
          new OverrideOutOfReach(
              OverrideOutOfReach.Codes.CS0115,
              unit.declaration().name(),
              member,
              meant,
              isOverridable(meant.symbol())));
    }
  }

  @Override
  public void type(Unit.TypeHeader unit, List<Finding> findings) {
    SourceType type = unit.type();
    if (type.is(Trait.RECORD) && !type.mayHaveUnseenPart() && Parts.isFirst(unit)) {
      checkRecord(unit, findings);
    }
    if (type.kind() != TypeSymbol.Kind.CLASS
        || type.is(Trait.ABSTRACT)
        || type.is(Trait.STATIC)
        || type.mayHaveUnseenPart()
        || !Parts.isFirst(unit)) {
      return;
    }
    // A base that is not abstract has overridden everything above it, or has the error itself.
    for (Type base = type.baseType();
        base instanceof NamedType owner && owner.definition().is(Trait.ABSTRACT);
        base = owner.baseType()) {
      List<Member> members = owner.definition().members();
      for (int i = 0; i < members.size(); i++) {
        Verdict owed = members.get(i).is(Trait.ABSTRACT) ? owed(type, members.get(i), owner) : null;
        if (owed != null) {
          boolean tried = mayOverride(type.selfType(), owed.symbol(), owner);
          findings.add(
              new OverrideOutOfReach(
                  OverrideOutOfReach.Codes.CS0534, unit.declaration().name(), type, owed, tried));
        }
      }
    }
  }

  /** The members that the compiler writes for a record override those of its base record. */
  private static void checkRecord(Unit.TypeHeader unit, List<Finding> findings) {
    SourceType record = unit.type();
    if (!(record.baseType() instanceof NamedType base)
        || !base.definition().is(Trait.RECORD)
        || base.definition().is(Trait.SEALED)) {
      return;
    }
    for (String name : List.of("PrintMembers", "EqualityContract")) {
      for (Member own : record.members(name)) {
        Verdict meant = own.is(Trait.SYNTHESIZED) ? meantBy(own) : null;
        if (meant != null) {
          findings.add(
              new OverrideOutOfReach(
                  OverrideOutOfReach.Codes.CS0115,
                  unit.declaration().name(),
                  own,
                  meant,
                  isOverridable(meant.symbol())));
        }
      }
    }
  }

  /** The verdict on the nearest member that it would override; null unless there surely is none. */
  private static @Nullable Verdict meantBy(Member override) {
    TypeSymbol home = override.container();
    Verdict meant = null;
    for (Type base = home.baseType(); base != null; base = ((NamedType) base).baseType()) {
      if (!(base instanceof NamedType owner)
          || owner.definition().mayHaveUnlisted(override.name())
          || owner.definition().mayHaveUnseenPart()) {
        return null;
      }
      for (Member candidate : owner.definition().members(override.name())) {
        Verdict verdict = AccessRule.check(candidate, Site.in(home), null);
        boolean sameKind = candidate.kind() == override.kind();
        Truth matches =
            sameKind
                ? Overrides.sameSignature(override, home.selfType(), candidate, owner)
                : Truth.NO;
        // A member of another kind that is in reach has a code of its own.
        if (!verdict.isDenied() && (matches != Truth.NO || !sameKind)) {
          return null;
        }
        meant = meant == null && matches == Truth.YES ? verdict : meant;
      }
    }
    return meant == null || meant.reason() instanceof Reason.Blocked ? null : meant;
  }

  /** Where the property itself is at fault, the compiler says nothing of its accessors. */
  private static void checkAccessors(
      Unit.MemberHeader unit, Member overridden, List<Finding> findings) {
    SourceMember property = unit.member();
    for (AccessorDeclaration declaration : unit.declaration().accessors()) {
      Accessor own = Parts.accessor(property, declaration);
      Accessor inherited =
          declaration.kind() == AccessorDeclaration.Kind.GET
              ? Overrides.getter(overridden)
              : Overrides.setter(overridden);
      Verdict refused = own == null ? null : refusal(inherited, property.container());
      if (own != null
          && refused != null
          && isRead(refused.symbol())
          && isOverridable(overridden)
          && Domains.ofOverride(overridden, property.assembly()) == property.accessibility()) {
        findings.add(
            new OverrideOutOfReach(
                OverrideOutOfReach.Codes.CS0115,
                Parts.blamed(declaration, unit.declaration()),
                own,
                refused,
                true));
      }
    }
  }

  /** The compiler does not read a DLL's private accessor, and says that there is none. */
  private static boolean isRead(Symbol accessor) {
    return accessor.isInWorkspace() || accessor.accessibility() != Accessibility.PRIVATE;
  }

  /** The verdict on the member, or an accessor of it, that the type must override and cannot. */
  private static @Nullable Verdict owed(TypeSymbol type, Member member, NamedType owner) {
    Symbol[] pieces =
        member.getter() == null && member.setter() == null
            ? new Symbol[] {member}
            : new Symbol[] {member.getter(), member.setter()};
    for (Symbol piece : pieces) {
      Verdict refused = refusal(piece, type);
      if (refused != null && !mayBeOverriddenAbove(type, refused.symbol(), owner)) {
        return Objects.requireNonNullElse(refusal(member, type), refused);
      }
    }
    return null;
  }

  private static boolean mayBeOverriddenAbove(TypeSymbol type, Symbol piece, NamedType owner) {
    for (Type base = type.baseType();
        base instanceof NamedType step && !step.definition().equals(owner.definition());
        base = step.baseType()) {
      TypeSymbol between = step.definition();
      if (refusal(piece, between) == null
          && (between.mayHaveUnlisted(piece.name())
              || between.mayHaveUnseenPart()
              || mayOverride(step, piece, owner))) {
        return true;
      }
    }
    return false;
  }

  /** Whether the type declares an override that may be meant for that member or accessor. */
  private static boolean mayOverride(NamedType type, Symbol piece, NamedType owner) {
    Member wanted = piece instanceof Accessor accessor ? accessor.owner() : (Member) piece;
    for (Member member : type.definition().members(wanted.name())) {
      Symbol own =
          piece.equals(wanted)
              ? member
              : piece.equals(wanted.getter()) ? member.getter() : member.setter();
      if (own != null
          && member.is(Trait.OVERRIDE)
          && Overrides.sameSignature(member, type, wanted, owner) != Truth.NO) {
        return true;
      }
    }
    return false;
  }

  /** Null unless the symbol's own modifier keeps it from a type that derives from its own. */
  private static @Nullable Verdict refusal(@Nullable Symbol inherited, TypeSymbol heir) {
    if (inherited == null || inherited.accessibility().covers(Accessibility.PROTECTED)) {
      return null;
    }
    Verdict verdict = AccessRule.check(inherited, Site.in(heir), null);
    return verdict.isDenied() && !(verdict.reason() instanceof Reason.Blocked) ? verdict : null;
  }

  private static boolean isOverridable(Symbol member) {
    return Inherited.isVirtual(member) && !member.is(Trait.SEALED);
  }

  /**
   * The verdict refuses a member or accessor that is overridden (CS0115), or that must be (CS0534).
   *
   * @param symbol the override, or for CS0534 the class
   * @param lacksOnlyReach the override is written, and the member is virtual
   */
  public record OverrideOutOfReach(
      Codes code, Node at, Symbol symbol, Verdict verdict, boolean lacksOnlyReach)
      implements Finding {
    /** Its codes. */
    public enum Codes implements Code {
      CS0115,
      CS0534
    }

    @Override
    public List<Related> related() {
      return Related.to(Related.Role.DECLARATION, verdict.symbol());
    }

    @Override
    public List<Demand> demands() {
      return lacksOnlyReach ? Demand.toReach(verdict) : List.of();
    }
  }
}
