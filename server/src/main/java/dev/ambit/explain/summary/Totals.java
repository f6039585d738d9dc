package dev.ambit.explain.summary;

import dev.ambit.explain.words.Names;
import dev.ambit.fixes.FixAll;
import dev.ambit.fixes.Narrowings;
import dev.ambit.fixes.api.ApiChange;

/** One sentence on what a run of many fixes changes. The verb says whether it has yet. */
public final class Totals {
  private Totals() {}

  public static String of(FixAll.Result result, String verb) {
    if (result.rewrites().isEmpty()) {
      return result.found() == 0
          ? "Nothing to fix."
          : "Found " + Counts.of(result.found(), "problem") + ", and no fix that is safe to apply.";
    }
    return verb
        + " "
        + Counts.of(result.applied().size(), "change")
        + " in "
        + Counts.of(result.rewrites().size(), "file")
        + ": "
        + Counts.of(result.found(), "problem")
        + " before, "
        + Counts.digits(result.left().size())
        + " after.";
  }

  /** As in {@code Lib gains 'Safe.code'}. */
  public static String of(ApiChange change) {
    return change.project().assemblyName()
        + (change.direction() == ApiChange.Direction.GROWS ? " gains '" : " loses '")
        + Names.of(change.symbol())
        + "'";
  }

  public static String of(Narrowings.Result result, String verb) {
    return result.applied().isEmpty()
        ? "Nothing to narrow."
        : verb
            + " "
            + Counts.of(result.applied().size(), "declaration")
            + " in "
            + Counts.of(result.rewrites().size(), "file")
            + ".";
  }
}
