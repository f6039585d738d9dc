package dev.ambit.fixes.api;

import dev.ambit.project.Project;
import dev.ambit.symbols.Symbol;

/**
 * A declaration that another assembly can now reach without a grant, or no longer can.
 *
 * @param project the first target in which that is so
 * @param symbol from the snapshot in which it is part of the API
 */
public record ApiChange(Project project, Symbol symbol, Direction direction) {
  /** What becomes of the API. */
  public enum Direction {
    GROWS,
    SHRINKS
  }
}
