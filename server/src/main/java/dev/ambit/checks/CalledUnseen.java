package dev.ambit.checks;

import dev.ambit.access.AccessRule;
import dev.ambit.access.Reason;
import dev.ambit.access.Site;
import dev.ambit.access.Verdict;
import dev.ambit.binding.Unit;
import dev.ambit.symbols.Accessibility;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.NamedType;
import dev.ambit.symbols.Signature;
import dev.ambit.symbols.SourceMember;
import dev.ambit.symbols.SourceType;
import dev.ambit.symbols.Trait;
import dev.ambit.symbols.Truth;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.symbols.Types;
import dev.ambit.symbols.WellKnown;
import dev.ambit.syntax.MemberDeclaration;
import dev.ambit.syntax.Node;
import dev.ambit.syntax.RefKind;
import java.util.EnumSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Members that the compiler calls from places where no code names them, and that must be open. */
public final class CalledUnseen implements Check.OfTypes, Check.OfMembers {
  @Override
  public void member(Unit.MemberHeader unit, List<Finding> findings) {
    SourceMember member = unit.member();
    MemberDeclaration declaration = unit.declaration();
    if (member.kind() == Member.Kind.METHOD && !declaration.attributes().isEmpty()) {
      checkModuleInitializer(unit, findings);
    }
    if (member.accessibility() == Accessibility.PUBLIC || member.is(Trait.EXPLICIT)) {
      return;
    }
    if (member.name().equals(Member.CONSTRUCTOR)
        && member.container().kind() == TypeSymbol.Kind.STRUCT
        && declaration.parameters().isEmpty()
        && Parts.isFirst(unit)) {
      findings.add(new Uncallable(Uncallable.Codes.CS8958, declaration.name(), fromOutside(unit)));
    } else if (declaration.kind() == MemberDeclaration.Kind.OPERATOR
        && MemberModifiers.changesInPlace(declaration)
        && declaration.name().text().matches(".+=|\\+\\+|--")
        && !MemberModifiers.isInStaticClass(member)) {
      findings.add(new Uncallable(Uncallable.Codes.CS9308, declaration.name(), fromOutside(unit)));
    }
  }

  @Override
  public void type(Unit.TypeHeader unit, List<Finding> findings) {
    SourceType type = unit.type();
    Member own = type.is(Trait.RECORD) && Parts.isFirst(unit) ? copyConstructorOf(type) : null;
    if (own != null
        && own.is(Trait.SYNTHESIZED)
        && !type.mayHaveUnseenPart()
        && type.baseType() instanceof NamedType base
        && !base.definition().is(Trait.SEALED)) {
      Member inherited = copyConstructorOf(base.definition());
      Verdict verdict = inherited == null ? null : AccessRule.check(inherited, Site.in(type), null);
      if (verdict != null && verdict.isDenied() && !(verdict.reason() instanceof Reason.Blocked)) {
        findings.add(new Uncallable(Uncallable.Codes.CS8867, unit.declaration().name(), verdict));
      }
    }
  }

  private static @Nullable Member copyConstructorOf(TypeSymbol record) {
    for (Member constructor : record.members(Member.CONSTRUCTOR)) {
      List<Signature.Param> parameters = constructor.signature().parameters();
      if (parameters.size() == 1
          && parameters.getFirst().refKind() == RefKind.NONE
          && Types.same(parameters.getFirst().type(), record.selfType()) == Truth.YES) {
        return constructor;
      }
    }
    return null;
  }

  private static void checkModuleInitializer(Unit.MemberHeader unit, List<Finding> findings) {
    Verdict verdict = fromOutside(unit);
    WellKnown.Written mark =
        verdict.isDenied() && !unit.member().is(Trait.EXPLICIT)
            ? WellKnown.MODULE_INITIALIZER.on(unit.member())
            : null;
    if (mark != null
        && mark.section() == unit.section()
        && unit.declaration().attributes().contains(mark.attribute())) {
      findings.add(new Uncallable(Uncallable.Codes.CS8814, mark.attribute(), verdict));
    }
  }

  /** The verdict for code that is in no type. */
  private static Verdict fromOutside(Unit.MemberHeader unit) {
    return AccessRule.check(unit.member(), new Site(unit.assembly(), null), null);
  }

  /** The verdict is on the member that is too narrow, from where the compiler calls it. */
  public record Uncallable(Codes code, Node at, Verdict verdict) implements Finding {
    /** Its codes. */
    public enum Codes implements Code {
      /** A module initializer. */
      CS8814,
      /** The copy constructor of a base record. */
      CS8867,
      /** A struct's parameterless constructor. */
      CS8958,
      /** An operator that changes its operand in place. */
      CS9308
    }

    @Override
    public List<Related> related() {
      if (code == Codes.CS8814 && verdict.reason() instanceof Reason.Blocked) {
        return Related.to(Related.Role.OBSTACLE, verdict.obstacle().symbol());
      }
      return code == Codes.CS8867
          ? Related.to(Related.Role.DECLARATION, verdict.symbol())
          : List.of();
    }

    @Override
    public List<Demand> demands() {
      return switch (code) {
        case CS8814 -> Demand.toReach(verdict);
        case CS8867 ->
            List.of(
                new Demand(
                    verdict.symbol(), EnumSet.of(Accessibility.PROTECTED, Accessibility.PUBLIC)));
        case CS8958, CS9308 -> Demand.toBePublic(verdict.symbol());
      };
    }
  }
}
