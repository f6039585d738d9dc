package dev.ambit.checks;

import dev.ambit.access.Domains;
import dev.ambit.binding.Unit;
import dev.ambit.symbols.SourceMember;
import dev.ambit.symbols.Symbol;
import dev.ambit.symbols.Trait;
import dev.ambit.symbols.Truth;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.syntax.Modifier;
import java.util.List;

/** Whoever can create a type must be able to set its required members. */
final class RequiredMembers implements Check {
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
      findings.add(new Finding.RequiredOutOfReach(unit.declaration().name(), member, narrow));
    }
  }
}
