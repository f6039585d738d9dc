package dev.ambit.checks;

import dev.ambit.binding.Unit;
import dev.ambit.symbols.Accessibility;
import dev.ambit.symbols.Accessor;
import dev.ambit.symbols.Origin;
import dev.ambit.symbols.SourceMember;
import dev.ambit.symbols.Symbol;
import dev.ambit.syntax.AccessorDeclaration;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Both declarations of a partial member state the same accessibility. */
final class PartialMembers implements Check {
  @Override
  public void member(Unit.MemberHeader unit, List<Finding> findings) {
    SourceMember member = unit.member();
    if (member.origins().size() != 2 || Parts.isFirst(unit)) {
      return;
    }
    if (differ(member)) {
      findings.add(new Finding.PartsDisagree(Code.CS8799, unit.declaration().name(), member));
    }
    for (AccessorDeclaration declaration : unit.declaration().accessors()) {
      Accessor accessor = Parts.accessor(member, declaration);
      if (accessor != null && accessor.origins().size() == 2 && differ(accessor)) {
        findings.add(
            new Finding.PartsDisagree(
                Code.CS8799, Parts.blamed(declaration, unit.declaration()), accessor));
      }
    }
  }

  private static boolean differ(Symbol symbol) {
    return written(symbol.origins().get(0)) != written(symbol.origins().get(1));
  }

  private static @Nullable Accessibility written(Origin origin) {
    return Accessibility.writtenIn(Objects.requireNonNull(origin.modifiers()));
  }
}
