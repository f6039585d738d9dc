package dev.ambit.checks;

import dev.ambit.binding.Unit;
import dev.ambit.symbols.Accessibility;
import dev.ambit.symbols.Accessor;
import dev.ambit.symbols.Origin;
import dev.ambit.symbols.SourceFile;
import dev.ambit.symbols.SourceMember;
import dev.ambit.symbols.Symbol;
import dev.ambit.syntax.AccessorDeclaration;
import dev.ambit.syntax.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Both declarations of a partial member state the same accessibility. */
public final class PartialMembers implements Check.OfMembers {
  @Override
  public void member(Unit.MemberHeader unit, List<Finding> findings) {
    SourceMember member = unit.member();
    if (member.origins().size() != 2 || Parts.isFirst(unit)) {
      return;
    }
    if (differ(member)) {
      findings.add(
          new PartsDisagree(PartsDisagree.Codes.CS8799, unit.declaration().name(), member));
    }
    for (AccessorDeclaration declaration : unit.declaration().accessors()) {
      Accessor accessor = Parts.accessor(member, declaration);
      if (accessor != null && accessor.origins().size() == 2 && differ(accessor)) {
        findings.add(
            new PartsDisagree(
                PartsDisagree.Codes.CS8799,
                Parts.blamed(declaration, unit.declaration()),
                accessor));
      }
    }
  }

  private static boolean differ(Symbol symbol) {
    return written(symbol.origins().get(0)) != written(symbol.origins().get(1));
  }

  private static @Nullable Accessibility written(Origin origin) {
    return Accessibility.writtenIn(Objects.requireNonNull(origin.modifiers()));
  }

  /**
   * The origins of a partial type, member or accessor differ in accessibility: CS0262 or CS8799.
   */
  public record PartsDisagree(Codes code, Node at, Symbol symbol) implements Finding {
    /** Its codes. */
    public enum Codes implements Code {
      CS0262,
      CS8799
    }

    @Override
    public List<Related> related() {
      List<Related> parts = new ArrayList<>();
      for (Origin origin : symbol.origins()) {
        if (!SourceFile.isUnwritten(origin.declaration())) {
          parts.add(new Related(Related.Role.PART, symbol, origin));
        }
      }
      return parts;
    }
  }
}
