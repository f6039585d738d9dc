package dev.ambit.audit;

import dev.ambit.semantics.conventions.Pin;
import dev.ambit.workspace.Location;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * Why one declaration is left alone.
 *
 * @param where the code or file that shows it, if that is not the declaration itself
 * @param pin the convention, for {@link Exemption#PINNED}
 */
public record Ground(Exemption exemption, @Nullable Location where, @Nullable Pin pin) {
  private static final Comparator<Location> BY_PLACE =
      Comparator.comparing(Location::file).thenComparingInt(place -> place.span().start());

  Ground(Exemption exemption, @Nullable Location where) {
    this(exemption, where, null);
  }

  Ground(Exemption exemption) {
    this(exemption, null, null);
  }

  /** Evidence is gathered on all cores. Keeping the first by place makes every run alike. */
  static Location first(Location a, Location b) {
    return BY_PLACE.compare(a, b) <= 0 ? a : b;
  }
}
