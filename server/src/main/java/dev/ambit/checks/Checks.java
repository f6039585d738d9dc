package dev.ambit.checks;

import dev.ambit.binding.Bound;
import dev.ambit.binding.Unit;
import dev.ambit.symbols.Trait;
import dev.ambit.syntax.MemberDeclaration;
import java.util.ArrayList;
import java.util.List;

/**
 * Runs every check on a unit. The findings depend only on the declaration of the unit's type, on
 * that type's supertypes, and on what the unit's names refer to.
 */
public final class Checks {
  private static final Check[] DECLARATION_CHECKS = {
    new TypeModifiers(),
    new MemberModifiers(),
    new AccessorModifiers(),
    new Signatures(),
    new RequiredMembers(),
    new OverrideAccess(),
    new Implementations(),
    new PartialMembers(),
    new RecordMembers(),
    new Hiding(),
  };

  private Checks() {}

  public static List<Finding> run(Unit unit, Bound bound) {
    List<Finding> findings = new ArrayList<>(0);
    Uses.check(bound, findings);
    LocalFunctions.check(bound, findings);
    FriendUses.check(unit, bound, findings);
    if (unit instanceof Unit.MemberHeader header && isSound(header)) {
      for (Check check : DECLARATION_CHECKS) {
        check.member(header, findings);
      }
    } else if (unit instanceof Unit.TypeHeader header && !header.type().is(Trait.DOUBTFUL)) {
      for (Check check : DECLARATION_CHECKS) {
        check.type(header, findings);
      }
    }
    return findings.isEmpty() ? List.of() : findings;
  }

  private static boolean isSound(Unit.MemberHeader header) {
    return !header.member().is(Trait.DOUBTFUL)
        && !header.declaration().damaged()
        && header.declaration().kind() != MemberDeclaration.Kind.ENUM_MEMBER;
  }
}
