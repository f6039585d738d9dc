package dev.ambit.explain.remedies;

import dev.ambit.explain.summary.Counts;
import dev.ambit.fixes.Levels;
import org.jspecify.annotations.Nullable;

/** The entries of the menu "Change accessibility". */
public final class LevelTitles {
  private LevelTitles() {}

  /** The cost is null if there was no time to work it out. */
  public static String of(Levels.Level level, Levels.@Nullable Cost cost) {
    return "Change accessibility to "
        + level.accessibility().keywords()
        + (level.overrides() == 0 ? "" : ", with " + Counts.of(level.overrides(), "override"))
        + ": "
        + (cost == null ? "not tried yet" : of(cost));
  }

  private static String of(Levels.Cost cost) {
    if (!cost.errors().isEmpty()) {
      long files = cost.errors().stream().map(each -> each.location().file()).distinct().count();
      return "causes "
          + Counts.of(cost.errors().size(), "error")
          + " in "
          + (files == 1
              ? String.valueOf(cost.errors().getFirst().location().file().getFileName())
              : Counts.of(files, "file"));
    }
    if (cost.moves() > 0) {
      return "changes what "
          + Counts.of(cost.moves(), "use")
          + (cost.moves() == 1 ? " means" : " mean");
    }
    if (!cost.hazards().isEmpty()) {
      return Cautions.of(cost.hazards().getFirst());
    }
    return cost.changesApi() ? "breaks nothing here, but changes the public API" : "breaks nothing";
  }
}
