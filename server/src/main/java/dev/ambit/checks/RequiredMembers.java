package dev.ambit.checks;

import dev.ambit.access.Domains;
import dev.ambit.binding.Unit;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.SourceMember;
import dev.ambit.symbols.Symbol;
import dev.ambit.symbols.Trait;
import dev.ambit.symbols.Truth;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.syntax.Modifier;
import dev.ambit.syntax.Node;
import java.util.List;

/** Whoever can create a type must be able to set its required members. */
public final class RequiredMembers implements Check.OfMembers {
  @Override
  public void member(Unit.MemberHeader unit, List<Finding> findings) {
    SourceMember member = unit.member();
    if (!unit.declaration().modifiers().has(Modifier.REQUIRED)
        || member.is(Trait.STATIC)
        || member.is(Trait.EXPLICIT)
        || member.container().kind() == TypeSymbol.Kind.INTERFACE) {
      return;
    }
    Symbol written =
        switch (member.kind()) {
          case FIELD -> member;
          case PROPERTY -> member.setter();
          default -> null;
        };
    if (written != null && Domains.admitsAll(written, member.container()) == Truth.NO) {
      Symbol narrow = written.accessibility() == member.accessibility() ? member : written;
      findings.add(new RequiredOutOfReach(unit.declaration().name(), member, narrow));
    }
  }

  /**
   * A required member that some who create its type cannot set.
   *
   * @param narrow the member, or its setter where that is narrower
   */
  public record RequiredOutOfReach(Node at, Member member, Symbol narrow) implements Finding {
    public static final Code CODE = Code.error("CS9032");

    @Override
    public Code code() {
      return CODE;
    }

    @Override
    public List<Demand> demands() {
      return Demand.toAdmit(narrow, member.container());
    }
  }
}
