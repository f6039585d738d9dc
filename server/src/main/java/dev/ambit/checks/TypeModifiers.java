package dev.ambit.checks;

import com.google.common.collect.ImmutableList;
import dev.ambit.binding.Unit;
import dev.ambit.checks.PartialMembers.PartsDisagree;
import dev.ambit.symbols.Accessibility;
import dev.ambit.symbols.Origin;
import dev.ambit.symbols.SourceType;
import dev.ambit.symbols.Trait;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.syntax.Declaration;
import dev.ambit.syntax.Modifiers;
import dev.ambit.syntax.TypeDeclaration;
import java.util.List;

/** Accessibilities that a type cannot have, and parts of a type that disagree on theirs. */
public final class TypeModifiers implements Check.OfTypes {
  /** Of several accessibilities, the compiler goes on with the earliest here. */
  private static final ImmutableList<Accessibility> PRECEDENCE =
      ImmutableList.of(
          Accessibility.PUBLIC,
          Accessibility.PROTECTED,
          Accessibility.INTERNAL,
          Accessibility.PROTECTED_INTERNAL,
          Accessibility.PRIVATE,
          Accessibility.PRIVATE_PROTECTED);

  @Override
  public void type(Unit.TypeHeader unit, List<Finding> findings) {
    SourceType type = unit.type();
    if (type.is(Trait.STATIC)) {
      checkExtensionBlocks(unit, findings);
    }
    if (!Parts.isFirst(unit)) {
      return;
    }
    Accessibility chosen = null;
    boolean disagree = false;
    Origin stating = null;
    for (Origin part : type.origins()) {
      Modifiers modifiers = SourceType.syntax(part).modifiers();
      if (Accessibility.clashIn(modifiers)) {
        report(MisplacedModifier.Codes.CS0107, unit, part, findings);
        return;
      }
      Accessibility written = Accessibility.writtenIn(modifiers);
      disagree |= written != null && chosen != null && written != chosen;
      if (written != null
          && (chosen == null || PRECEDENCE.indexOf(written) < PRECEDENCE.indexOf(chosen))) {
        chosen = written;
        stating = part;
      }
    }
    if (disagree) {
      findings.add(new PartsDisagree(PartsDisagree.Codes.CS0262, unit.declaration().name(), type));
    }
    if (type.container() != null && type.localTo() != null) {
      report(
          MisplacedModifier.Codes.CS9054,
          unit,
          new Origin(unit.section(), unit.declaration()),
          findings);
    }
    if (chosen != null && stating != null) {
      checkWritten(chosen, unit, stating, findings);
    }
  }

  private static void checkWritten(
      Accessibility written, Unit.TypeHeader unit, Origin stating, List<Finding> findings) {
    TypeSymbol container = unit.type().container();
    if (unit.type().localTo() != null) {
      report(MisplacedModifier.Codes.CS9052, unit, stating, findings);
    }
    if (container == null && written != Accessibility.PUBLIC && written != Accessibility.INTERNAL) {
      report(MisplacedModifier.Codes.CS1527, unit, stating, findings);
    }
    if (container != null && written.involvesProtected() && container.is(Trait.SEALED)) {
      report(MemberModifiers.protectedInSealed(container), unit, stating, findings);
    }
  }

  private static void checkExtensionBlocks(Unit.TypeHeader unit, List<Finding> findings) {
    for (Declaration member : unit.declaration().members()) {
      if (member instanceof TypeDeclaration block
          && block.kind() == TypeDeclaration.Kind.EXTENSION
          && Accessibility.writtenIn(block.modifiers()) != null) {
        findings.add(
            new MisplacedModifier(
                MisplacedModifier.Codes.CS0106,
                block.name(),
                unit.type(),
                new Origin(unit.section(), block)));
      }
    }
  }

  private static void report(
      MisplacedModifier.Codes code, Unit.TypeHeader unit, Origin part, List<Finding> findings) {
    findings.add(new MisplacedModifier(code, unit.declaration().name(), unit.type(), part));
  }
}
