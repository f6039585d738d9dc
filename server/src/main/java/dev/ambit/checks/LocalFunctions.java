package dev.ambit.checks;

import dev.ambit.binding.Bound;
import dev.ambit.syntax.Modifier;
import dev.ambit.syntax.Modifiers;
import dev.ambit.syntax.Stmt;
import java.util.List;

/** A local function has no accessibility. */
final class LocalFunctions {
  private LocalFunctions() {}

  static void check(Bound bound, List<Finding> findings) {
    // In a broken body it may be the next member, swallowed.
    if (bound.localFunctions().isEmpty()
        || bound.syntax() == null
        || !bound.syntax().errors().isEmpty()) {
      return;
    }
    for (Stmt.LocalFunction function : bound.localFunctions()) {
      for (Modifiers.Written written : function.modifiers().written()) {
        if (written.modifier().compareTo(Modifier.PRIVATE) <= 0) {
          findings.add(new Finding.LocalFunctionModifier(written, function.name()));
        }
      }
    }
  }
}
