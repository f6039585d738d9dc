package dev.ambit.checks;

import com.google.common.collect.Iterables;
import dev.ambit.binding.Bound;
import dev.ambit.binding.Unit;
import dev.ambit.symbols.Trait;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.syntax.MemberDeclaration;
import java.util.ArrayList;
import java.util.List;

/** Runs some checks on a unit. */
public final class Checks {
  private final Check.OfUnits[] ofUnits;
  private final Check.OfTypes[] ofTypes;
  private final Check.OfMembers[] ofMembers;
  private final Check.Watching[] watching;
  private final Check.AcrossBodies[] late;

  public Checks(List<Check> checks) {
    ofUnits = those(checks, Check.OfUnits.class);
    ofTypes = those(checks, Check.OfTypes.class);
    ofMembers = those(checks, Check.OfMembers.class);
    watching = those(checks, Check.Watching.class);
    late = those(checks, Check.AcrossBodies.class);
  }

  private static <C extends Check> C[] those(List<Check> checks, Class<C> kind) {
    return Iterables.toArray(Iterables.filter(checks, kind), kind);
  }

  /**
   * The findings that depend only on the declaration of the unit's type, on that type's supertypes,
   * and on what the unit's names refer to.
   */
  public List<Finding> run(Unit unit, Bound bound) {
    List<Finding> findings = new ArrayList<>(0);
    for (Check.OfUnits check : ofUnits) {
      check.code(unit, bound, findings);
    }
    if (unit instanceof Unit.MemberHeader header && isSound(header)) {
      for (Check.OfMembers check : ofMembers) {
        check.member(header, findings);
      }
    } else if (unit instanceof Unit.TypeHeader header && !header.type().is(Trait.DOUBTFUL)) {
      for (Check.OfTypes check : ofTypes) {
        check.type(header, findings);
      }
    }
    return findings.isEmpty() ? List.of() : findings;
  }

  /**
   * Whether a unit may have findings that hang on other bodies.
   *
   * @param watched gets the types on whose members the answer hangs
   */
  public boolean readsBodies(Bound bound, List<TypeSymbol> watched) {
    boolean reads = false;
    for (Check.Watching check : watching) {
      List<TypeSymbol> types = check.watched(bound);
      for (int i = 0; i < types.size(); i++) {
        watched.add(types.get(i));
        reads |= check instanceof Check.AcrossBodies across && across.isCalledFor(types.get(i));
      }
    }
    return reads;
  }

  /** Those findings. */
  public List<Finding> runAcrossBodies(Unit unit, Bound bound, Sources sources) {
    List<Finding> findings = new ArrayList<>(0);
    for (Check.AcrossBodies check : late) {
      check.across(unit, bound, sources, findings);
    }
    return findings;
  }

  private static boolean isSound(Unit.MemberHeader header) {
    return !header.member().is(Trait.DOUBTFUL)
        && !header.declaration().damaged()
        && header.declaration().kind() != MemberDeclaration.Kind.ENUM_MEMBER;
  }
}
