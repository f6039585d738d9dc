package dev.ambit.checks;

import dev.ambit.binding.Unit;
import dev.ambit.symbols.Accessibility;
import dev.ambit.symbols.Accessor;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.Origin;
import dev.ambit.symbols.SourceMember;
import dev.ambit.symbols.Trait;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.syntax.AccessorDeclaration;
import java.util.ArrayList;
import java.util.List;

/** Accessibilities that a getter or setter cannot have. */
public final class AccessorModifiers implements Check.OfMembers {
  @Override
  public void member(Unit.MemberHeader unit, List<Finding> findings) {
    List<AccessorDeclaration> accessors = unit.declaration().accessors();
    SourceMember property = unit.member();
    if (accessors.isEmpty()) {
      return;
    }
    if (property.kind() == Member.Kind.EVENT) {
      checkEvent(unit, findings);
      return;
    }
    int stated = 0;
    for (int i = 0; i < accessors.size(); i++) {
      stated += Accessibility.writtenIn(accessors.get(i).modifiers()) == null ? 0 : 1;
    }
    if (stated == 0 && !property.container().is(Trait.STATIC)) {
      return;
    }
    for (AccessorDeclaration declaration : accessors) {
      Accessor accessor = Parts.accessor(property, declaration);
      if (accessor != null) {
        for (MisplacedModifier.Codes code : faults(unit, accessor, declaration, stated)) {
          findings.add(
              new MisplacedModifier(
                  code,
                  Parts.blamed(declaration, unit.declaration()),
                  accessor,
                  new Origin(unit.section(), declaration)));
        }
      }
    }
    boolean both = stated == 2 && accessors.size() == 2;
    boolean only = stated == 1 && accessors.size() == 1 && !property.is(Trait.OVERRIDE);
    if ((both || only) && !property.is(Trait.EXPLICIT)) {
      findings.add(
          new MisplacedModifier(
              both ? MisplacedModifier.Codes.CS0274 : MisplacedModifier.Codes.CS0276,
              unit.declaration().name(),
              property,
              new Origin(unit.section(), unit.declaration())));
    }
  }

  /** In a static class, the compiler blames each accessor of a protected event as well. */
  private static void checkEvent(Unit.MemberHeader unit, List<Finding> findings) {
    SourceMember event = unit.member();
    if (event.accessibility().involvesProtected()
        && MemberModifiers.isInStaticClass(event)
        && Parts.isFirst(unit)) {
      for (AccessorDeclaration accessor : unit.declaration().accessors()) {
        findings.add(
            new MisplacedModifier(
                MisplacedModifier.Codes.CS1057,
                accessor.keyword(),
                event,
                event.origins().getFirst()));
      }
    }
  }

  /** {@code stated} counts the property's accessors that state an accessibility. */
  private static List<MisplacedModifier.Codes> faults(
      Unit.MemberHeader unit, Accessor accessor, AccessorDeclaration declaration, int stated) {
    SourceMember property = unit.member();
    Accessibility written = Accessibility.writtenIn(declaration.modifiers());
    if (property.is(Trait.EXPLICIT)) {
      return written == null ? List.of() : List.of(MisplacedModifier.Codes.CS0106);
    }
    List<MisplacedModifier.Codes> codes = new ArrayList<>();
    if (accessor.accessibility().involvesProtected()
        && MemberModifiers.isInStaticClass(property)
        && Parts.isFirst(unit)) {
      codes.add(MisplacedModifier.Codes.CS1057);
    }
    if (written == null) {
      return codes;
    }
    if (Accessibility.clashIn(declaration.modifiers())) {
      codes.add(MisplacedModifier.Codes.CS0107);
    }
    if (written == property.accessibility() || !property.accessibility().covers(written)) {
      codes.add(MisplacedModifier.Codes.CS0273);
    }
    if (written == Accessibility.PRIVATE
        && property.is(Trait.ABSTRACT)
        && stated == 1
        && unit.declaration().accessors().size() == 2) {
      codes.add(MisplacedModifier.Codes.CS0442);
    }
    TypeSymbol container = property.container();
    boolean otherFault =
        container.kind() == TypeSymbol.Kind.CLASS
            && (property.is(Trait.VIRTUAL) || property.is(Trait.ABSTRACT));
    if (written.involvesProtected()
        && container.is(Trait.SEALED)
        && !property.is(Trait.OVERRIDE)
        && !otherFault) {
      codes.add(MemberModifiers.protectedInSealed(container));
    }
    return codes;
  }
}
