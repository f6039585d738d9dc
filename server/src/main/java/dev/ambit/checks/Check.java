package dev.ambit.checks;

import dev.ambit.binding.Unit;
import java.util.List;

/** One family of faults in declarations. */
interface Check {
  default void type(Unit.TypeHeader unit, List<Finding> findings) {}

  default void member(Unit.MemberHeader unit, List<Finding> findings) {}
}
