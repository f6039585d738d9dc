package dev.ambit.access;

import dev.ambit.symbols.Symbol;
import dev.ambit.symbols.Truth;
import dev.ambit.symbols.Type;
import org.jspecify.annotations.Nullable;

/**
 * Whether a site can reach a symbol, and why. Squiggle, hover and fix all read this one value.
 *
 * @param receiver the type of the instance that it is reached through, where the receiver rule
 *     applies
 */
public record Verdict(Symbol symbol, Site site, @Nullable Type receiver, Reason reason) {
  public Truth reachable() {
    return reason.holds();
  }

  public boolean isDenied() {
    return reason.holds() == Truth.NO;
  }

  /** Whether another receiver would have made it reachable. */
  public boolean failsOnReceiver() {
    Reason family = reason;
    if (reason instanceof Reason.Either either) {
      family = either.family();
    } else if (reason instanceof Reason.Both both && both.assembly().holds() == Truth.YES) {
      family = both.family();
    }
    return isDenied() && family instanceof Reason.WrongReceiver;
  }

  /** The verdict on what really blocks: this one, or that on a container or type argument. */
  public Verdict obstacle() {
    return reason instanceof Reason.Blocked blocked ? blocked.obstacle().obstacle() : this;
  }
}
