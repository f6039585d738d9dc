package dev.ambit.fixes.hazards;

import dev.ambit.fixes.api.ApiFiles;
import dev.ambit.fixes.api.Recompilation;
import dev.ambit.fixes.api.SymbolKeys;
import dev.ambit.fixes.api.WarningLevels;
import dev.ambit.symbols.Symbol;
import dev.ambit.workspace.Snapshot;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Finds the hazards of some edits, in every target of every project. */
public final class Hazards {
  private Hazards() {}

  /**
   * Each once, with those that break a build first.
   *
   * @param after it need not have the edits that keep the API files in step
   */
  public static List<Hazard> between(
      Snapshot before, Snapshot after, Set<Path> edited, List<Recompilation> changes) {
    List<Hazard> found = new ArrayList<>(Collisions.between(before, after, changes, edited));
    List<Heirs.Heir> heirs = Heirs.ofPublicityChanges(before, after, changes);
    found.addAll(InterfaceTakeovers.among(heirs));
    found.addAll(FrameworkEffects.among(heirs));
    for (Recompilation change : changes) {
      found.addAll(FrameworkEffects.ofNarrowing(before, change));
      found.addAll(FatalWarnings.of(before, after, change));
      change.pairs().forEach(pair -> RecordPrinting.check(pair, found));
    }
    for (ApiFiles.Objection each : ApiFiles.keepInStep(before, after, changes).objections()) {
      Symbol symbol = each.symbol();
      Snapshot home = after.assemblies().contains(symbol.assembly()) ? after : before;
      boolean fatal = !each.code().isEmpty() && WarningLevels.isFatal(home, symbol, each.code());
      switch (each.cause()) {
        case SHIPPED -> found.add(new Hazard.ShippedApiLost(symbol));
        case OUT_OF_STEP -> found.add(new Hazard.ApiFileOutOfStep(symbol, each.code(), fatal));
        case WARNING -> {
          if (fatal) {
            found.add(new Hazard.FatalWarning(symbol, each.code()));
          }
        }
      }
    }
    Set<List<Object>> seen = new HashSet<>();
    return found.stream()
        .sorted(Comparator.comparing(hazard -> !hazard.breaksBuild()))
        .filter(hazard -> seen.add(identity(hazard)))
        .toList();
  }

  private static List<Object> identity(Hazard hazard) {
    return List.of(
        hazard.getClass(),
        hazard.symbol().assembly().name(),
        SymbolKeys.of(hazard.symbol()),
        hazard instanceof Hazard.FatalWarning warning ? warning.code() : "");
  }
}
