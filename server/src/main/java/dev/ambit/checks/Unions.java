package dev.ambit.checks;

import dev.ambit.binding.Overrides;
import dev.ambit.binding.Unit;
import dev.ambit.symbols.Accessibility;
import dev.ambit.symbols.Accessor;
import dev.ambit.symbols.Known;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.NamedType;
import dev.ambit.symbols.Signature;
import dev.ambit.symbols.SourceMember;
import dev.ambit.symbols.SourceType;
import dev.ambit.symbols.Symbol;
import dev.ambit.symbols.Trait;
import dev.ambit.symbols.Type;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.symbols.Types;
import dev.ambit.symbols.WellKnown;
import dev.ambit.syntax.Name;
import dev.ambit.syntax.Node;
import dev.ambit.syntax.RefKind;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A union's cases are its public constructors of one parameter, and its content a public value. */
public final class Unions implements Check.OfTypes, Check.OfMembers {

  @Override
  public void member(Unit.MemberHeader unit, List<Finding> findings) {
    SourceMember member = unit.member();
    if (member.container().is(Trait.UNION)
        && member.accessibility() == Accessibility.PUBLIC
        && member.name().equals(Member.CONSTRUCTOR)
        && takesOneValue(member)) {
      findings.add(
          new UnionFault(
              UnionFault.Codes.CS9374, unit.declaration().name(), member.container(), member));
    }
  }

  @Override
  public void type(Unit.TypeHeader unit, List<Finding> findings) {
    SourceType type = unit.type();
    if (type.is(Trait.UNION)
        || type.mayHaveUnseenPart()
        || !Parts.isFirst(unit)
        || !WellKnown.UNION.isOn(type)
        || !type.nestedTypes("IUnionMembers").isEmpty()) {
      return;
    }
    Name at = unit.declaration().name();
    List<Member> cases =
        type.members(Member.CONSTRUCTOR).stream().filter(Unions::takesOneValue).toList();
    if (!cases.isEmpty() && cases.stream().allMatch(Unions::isNarrow)) {
      findings.add(new UnionFault(UnionFault.Codes.CS9385, at, type, cases.getFirst()));
    }
    Symbol value = narrowValue(type);
    if (value != null) {
      findings.add(new UnionFault(UnionFault.Codes.CS9386, at, type, value));
    }
  }

  /**
   * The nearest {@code Value}, or its getter, where none up the bases is public with its getter.
   */
  private static @Nullable Symbol narrowValue(TypeSymbol type) {
    Symbol narrow = null;
    for (Type step = type.selfType(); step != null; step = ((NamedType) step).baseType()) {
      if (!(step instanceof NamedType owner) || owner.definition().mayHaveUnlisted("Value")) {
        return null;
      }
      for (Member value : owner.definition().members("Value")) {
        Accessor getter = value.is(Trait.STATIC) ? null : Overrides.getter(value);
        if (getter != null && !isNarrow(getter)) {
          return null;
        }
        if (getter != null
            && narrow == null
            && Types.is(owner.apply(value.signature().type()), Known.OBJECT)) {
          narrow = isNarrow(value) ? value : getter;
        }
      }
    }
    return narrow;
  }

  private static boolean takesOneValue(Member constructor) {
    List<Signature.Param> parameters = constructor.signature().parameters();
    return parameters.size() == 1
        && (parameters.getFirst().refKind() == RefKind.NONE
            || parameters.getFirst().refKind() == RefKind.IN);
  }

  private static boolean isNarrow(Symbol symbol) {
    return symbol.accessibility() != Accessibility.PUBLIC && !symbol.accessibilityInDoubt();
  }

  /** A member of a union that must not be public, for CS9374, or else must be. */
  public record UnionFault(Codes code, Node at, TypeSymbol union, Symbol member)
      implements Finding {
    /** Its codes. */
    public enum Codes implements Code {
      CS9374,
      CS9385,
      CS9386
    }

    @Override
    public List<Related> related() {
      return code == Codes.CS9374 ? List.of() : Related.to(Related.Role.DECLARATION, member);
    }

    @Override
    public List<Demand> demands() {
      return code == Codes.CS9374 ? List.of() : Demand.toBePublic(member);
    }
  }
}
