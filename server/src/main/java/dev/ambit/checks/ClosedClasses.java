package dev.ambit.checks;

import dev.ambit.binding.Unit;
import dev.ambit.symbols.NamedType;
import dev.ambit.symbols.SourceType;
import dev.ambit.symbols.Trait;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.syntax.Node;
import java.util.List;

/** Only its own assembly can derive from a {@code closed} class. A grant does not change that. */
public final class ClosedClasses implements Check.OfTypes {
  @Override
  public void type(Unit.TypeHeader unit, List<Finding> findings) {
    SourceType type = unit.type();
    if (type.baseType() instanceof NamedType base
        && base.definition().is(Trait.CLOSED)
        && !base.definition().is(Trait.DOUBTFUL)
        && !base.definition().assembly().equals(type.assembly())
        && Parts.isFirst(unit)) {
      findings.add(new ClosedBase(unit.declaration().name(), type, base.definition()));
    }
  }

  /** The type derives from a closed class of another assembly. */
  public record ClosedBase(Node at, TypeSymbol type, TypeSymbol base) implements Finding {
    public static final Code CODE = Code.error("CS9382");

    @Override
    public Code code() {
      return CODE;
    }
  }
}
