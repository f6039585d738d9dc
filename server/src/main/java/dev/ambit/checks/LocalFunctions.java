package dev.ambit.checks;

import dev.ambit.binding.Bound;
import dev.ambit.binding.Unit;
import dev.ambit.syntax.Modifier;
import dev.ambit.syntax.Modifiers;
import dev.ambit.syntax.Name;
import dev.ambit.syntax.Stmt;
import java.util.List;

/** A local function has no accessibility. */
public final class LocalFunctions implements Check.OfUnits {

  @Override
  public void code(Unit unit, Bound bound, List<Finding> findings) {
    // In a broken body it may be the next member, swallowed.
    if (bound.localFunctions().isEmpty()
        || bound.syntax() == null
        || !bound.syntax().errors().isEmpty()) {
      return;
    }
    for (Stmt.LocalFunction function : bound.localFunctions()) {
      for (Modifiers.Written written : function.modifiers().written()) {
        if (written.modifier().compareTo(Modifier.PRIVATE) <= 0) {
          findings.add(new LocalFunctionModifier(written, function.name()));
        }
      }
    }
  }

  /** An accessibility on a local function. */
  public record LocalFunctionModifier(Modifiers.Written at, Name function) implements Finding {
    public static final Code CODE = Code.error("CS0106");

    @Override
    public Code code() {
      return CODE;
    }
  }
}
