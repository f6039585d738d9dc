package dev.ambit.checks;

import dev.ambit.binding.Unit;
import dev.ambit.symbols.Accessibility;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.Origin;
import dev.ambit.symbols.SourceMember;
import dev.ambit.symbols.Trait;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.syntax.MemberDeclaration;
import dev.ambit.syntax.Modifier;
import dev.ambit.syntax.Modifiers;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Accessibilities that a member cannot have. */
public final class MemberModifiers implements Check.OfMembers {
  @Override
  public void member(Unit.MemberHeader unit, List<Finding> findings) {
    SourceMember member = unit.member();
    Modifiers modifiers = unit.declaration().modifiers();
    if (modifiers.has(Modifier.FILE)) {
      report(MisplacedModifier.Codes.CS0106, unit, findings);
      return;
    }
    MisplacedModifier.Codes forbidden = forbidsAny(member);
    if (forbidden != null) {
      if (Accessibility.writtenIn(modifiers) != null) {
        report(forbidden, unit, findings);
      }
      return;
    }
    if (Accessibility.clashIn(modifiers)) {
      report(MisplacedModifier.Codes.CS0107, unit, findings);
    }
    if (member.kind() == Member.Kind.OPERATOR) {
      checkOperator(unit, findings);
    } else if (isPrivateVirtual(unit)) {
      report(MisplacedModifier.Codes.CS0621, unit, findings);
    } else if (isProtectedInSealed(unit)) {
      report(protectedInSealed(member.container()), unit, findings);
    }
    if (member.accessibility().involvesProtected()
        && isInStaticClass(member)
        && Parts.isFirst(unit)) {
      report(MisplacedModifier.Codes.CS1057, unit, findings);
    }
  }

  static MisplacedModifier.Codes protectedInSealed(TypeSymbol container) {
    return container.kind() == TypeSymbol.Kind.STRUCT
        ? MisplacedModifier.Codes.CS0666
        : MisplacedModifier.Codes.CS0628;
  }

  static boolean isInStaticClass(Member member) {
    return member.container().is(Trait.STATIC) && !member.is(Trait.EXTENSION_MEMBER);
  }

  /** The code for any accessibility on this member; null where one may be written. */
  private static MisplacedModifier.@Nullable Codes forbidsAny(Member member) {
    if (member.is(Trait.EXPLICIT) || member.kind() == Member.Kind.FINALIZER) {
      return MisplacedModifier.Codes.CS0106;
    }
    return member.name().equals(Member.STATIC_CONSTRUCTOR) ? MisplacedModifier.Codes.CS0515 : null;
  }

  static boolean isPrivateVirtual(Unit.MemberHeader unit) {
    SourceMember member = unit.member();
    if (member.accessibility() != Accessibility.PRIVATE
        || !(member.is(Trait.VIRTUAL) || member.is(Trait.ABSTRACT) || member.is(Trait.OVERRIDE))) {
      return false;
    }
    // On these the other modifier is the fault, and has a code of its own.
    Modifiers modifiers = unit.declaration().modifiers();
    return member.kind() != Member.Kind.FIELD
        && member.kind() != Member.Kind.CONSTRUCTOR
        && !member.is(Trait.EXPLICIT)
        && !member.is(Trait.EXTENSION_MEMBER)
        && (member.container().kind() == TypeSymbol.Kind.INTERFACE
            ? !member.is(Trait.OVERRIDE)
            : !member.is(Trait.STATIC))
        && !(member.kind() == Member.Kind.METHOD
            && modifiers.has(Modifier.PARTIAL)
            && (member.is(Trait.ABSTRACT) || Accessibility.writtenIn(modifiers) == null));
  }

  /** The compiler gives a member one such fault, and the others come first. */
  static boolean isProtectedInSealed(Unit.MemberHeader unit) {
    SourceMember member = unit.member();
    if (!member.accessibility().involvesProtected()
        || !member.container().is(Trait.SEALED)
        || member.is(Trait.OVERRIDE)
        || member.is(Trait.SEALED)) {
      return false;
    }
    if (member.is(Trait.VIRTUAL) || member.is(Trait.ABSTRACT)) {
      return member.kind() != Member.Kind.METHOD
          && member.container().kind() == TypeSymbol.Kind.CLASS;
    }
    boolean needsBody =
        member.kind() == Member.Kind.METHOD || member.kind() == Member.Kind.CONSTRUCTOR;
    return !needsBody
        || SourceMember.isImplemented(unit.declaration())
        || unit.declaration().modifiers().has(Modifier.PARTIAL);
  }

  private static void checkOperator(Unit.MemberHeader unit, List<Finding> findings) {
    SourceMember member = unit.member();
    if ((member.accessibility() != Accessibility.PUBLIC || !member.is(Trait.STATIC))
        && !isInStaticClass(member)
        && !changesInPlace(unit.declaration())) {
      report(MisplacedModifier.Codes.CS0558, unit, findings);
    }
  }

  /** {@code +=} and its like, and {@code ++} with no parameter, are instance members. */
  static boolean changesInPlace(MemberDeclaration operator) {
    String symbol = operator.name().text();
    return switch (symbol) {
      case "==", "!=", "<=", ">=" -> false;
      case "++", "--" -> operator.parameters().isEmpty();
      default -> symbol.endsWith("=") || operator.parameters().isEmpty();
    };
  }

  private static void report(
      MisplacedModifier.Codes code, Unit.MemberHeader unit, List<Finding> findings) {
    findings.add(
        new MisplacedModifier(
            code,
            unit.declaration().name(),
            unit.member(),
            new Origin(unit.section(), unit.declaration())));
  }
}
