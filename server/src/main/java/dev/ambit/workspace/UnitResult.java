package dev.ambit.workspace;

import dev.ambit.binding.Withheld;
import java.util.List;

/**
 * What is kept of a checked unit. It holds no symbol, so that old compilations are freed.
 *
 * @param identity the same for the unit in each version of its file
 * @param dependencies the {@link Keys} of all that could change the result, apart from its body
 * @param meaning a hash of what its names are bound to
 * @param readsBodies it may have more faults, which are a {@link LateResult}'s to find
 */
@SuppressWarnings("ArrayRecordComponent") // There are hundreds of thousands, and none is compared.
record UnitResult(
    long identity,
    int[] dependencies,
    int meaning,
    List<Fault> faults,
    List<Held> withheld,
    int accesses,
    int unresolved,
    boolean readsBodies) {
  /** A withheld refusal, placed as a {@link Fault} is. */
  record Held(int from, int to, Withheld.Cause cause) {}

  /** Whether it names no place, and so can stand for the same unit in another target. */
  boolean isPlain() {
    return faults.isEmpty() && withheld.isEmpty() && !readsBodies;
  }
}
