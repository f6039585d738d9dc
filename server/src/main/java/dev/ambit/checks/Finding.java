package dev.ambit.checks;

import dev.ambit.access.Reason;
import dev.ambit.access.Verdict;
import dev.ambit.binding.Use;
import dev.ambit.syntax.Node;
import java.util.List;

/** Something wrong in one unit: the facts that a message, a hover and a fix are made from. */
public interface Finding {
  Code code();

  /** What to squiggle, in the unit's file. */
  Node at();

  default List<Related> related() {
    return List.of();
  }

  /** The accessibilities that would silence it, the main one first. Empty if none would. */
  default List<Demand> demands() {
    return List.of();
  }

  /** A fault in a use of a type or member. */
  interface OfUse extends Finding {
    Use use();

    @Override
    default Node at() {
      return use().blamed();
    }

    @Override
    default List<Related> related() {
      Verdict verdict = use().verdict();
      List<Related> declaration = Related.to(Related.Role.DECLARATION, verdict.symbol());
      return verdict.isDenied() && verdict.reason() instanceof Reason.Blocked
          ? Related.both(
              Related.to(Related.Role.OBSTACLE, verdict.obstacle().symbol()), declaration)
          : declaration;
    }
  }
}
