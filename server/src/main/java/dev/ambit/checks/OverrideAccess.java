package dev.ambit.checks;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.ambit.access.AccessRule;
import dev.ambit.access.Domains;
import dev.ambit.access.Site;
import dev.ambit.binding.Found;
import dev.ambit.binding.Overrides;
import dev.ambit.binding.Unit;
import dev.ambit.symbols.Accessibility;
import dev.ambit.symbols.Accessor;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.NamedType;
import dev.ambit.symbols.SourceMember;
import dev.ambit.symbols.Symbol;
import dev.ambit.symbols.Trait;
import dev.ambit.symbols.Truth;
import dev.ambit.symbols.Type;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.syntax.AccessorDeclaration;
import dev.ambit.syntax.Node;
import java.util.List;

/** An override keeps the accessibility of what it overrides. */
public final class OverrideAccess implements Check.OfMembers {
  @Override
  public void member(Unit.MemberHeader unit, List<Finding> findings) {
    SourceMember member = unit.member();
    if (!Parts.startsOverride(unit)) {
      return;
    }
    Found found = Overrides.overridden(member);
    if (found == null
        || !canBeOverridden(found.member())
        || hasUnseenStep(member.container(), found.member().container())) {
      return;
    }
    Member overridden = found.member();
    if (compare(member, overridden, unit.declaration().name(), findings)) {
      return;
    }
    for (AccessorDeclaration declaration : unit.declaration().accessors()) {
      Accessor own = Parts.accessor(member, declaration);
      Accessor inherited =
          declaration.kind() == AccessorDeclaration.Kind.GET
              ? Overrides.getter(overridden)
              : Overrides.setter(overridden);
      if (own != null
          && inherited != null
          && AccessRule.check(inherited, Site.in(member.container()), null).reachable()
              == Truth.YES) {
        compare(own, inherited, Parts.blamed(declaration, unit.declaration()), findings);
      }
    }
  }

  private static boolean canBeOverridden(Member member) {
    return Inherited.isVirtual(member)
        && !member.is(Trait.SEALED)
        && !member.accessibilityInDoubt();
  }

  /** An unseen part of a class in between may hold the member that is really overridden. */
  private static boolean hasUnseenStep(TypeSymbol type, TypeSymbol ancestor) {
    for (Type base = type.baseType();
        base instanceof NamedType named && !named.definition().equals(ancestor);
        base = named.definition().baseType()) {
      if (named.definition().expectsUnseenPart()) {
        return true;
      }
    }
    return false;
  }

  /** Reports a difference, and says whether there is or may be one. */
  @CanIgnoreReturnValue
  private static boolean compare(Symbol own, Symbol overridden, Node at, List<Finding> findings) {
    Accessibility required = Domains.ofOverride(overridden, own.assembly());
    if (required != null && required != own.accessibility()) {
      findings.add(new OverrideMismatch(at, own, overridden, required));
    }
    return required != own.accessibility();
  }

  /** An override, member or accessor, whose accessibility is not the required one. */
  public record OverrideMismatch(Node at, Symbol symbol, Symbol overridden, Accessibility required)
      implements Finding {
    public static final Code CODE = Code.error("CS0507");

    @Override
    public Code code() {
      return CODE;
    }

    @Override
    public List<Related> related() {
      return Related.to(Related.Role.OVERRIDDEN, overridden);
    }

    @Override
    public List<Demand> demands() {
      return Demand.toChange(symbol);
    }
  }
}
