package dev.ambit.fixes;

import java.util.List;
import java.util.Optional;

/**
 * All that the planner has for one diagnostic.
 *
 * @param fixes the preferred one first, if there is one, and then by rank
 * @param idleGrants those that were meant for the user's assembly, and do not apply
 */
public record Plan(List<Fix> fixes, List<IdleGrant> idleGrants) {
  static final Plan NONE = new Plan(List.of(), List.of());

  public Optional<Fix> preferred() {
    return fixes.stream().filter(Fix::preferred).findFirst();
  }
}
