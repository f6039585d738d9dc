package dev.ambit.fixes.hazards;

import dev.ambit.access.Domains;
import dev.ambit.fixes.api.Recompilation;
import dev.ambit.fixes.api.WarningLevels;
import dev.ambit.symbols.Accessibility;
import dev.ambit.symbols.Accessor;
import dev.ambit.symbols.Symbol;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.workspace.Snapshot;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Finds the compiler's warnings that some edits raise, and that the project makes errors. */
final class FatalWarnings {
  private FatalWarnings() {}

  static List<Hazard> of(Snapshot before, Snapshot after, Recompilation change) {
    ClsRules oldRules = new ClsRules(before, change.before());
    ClsRules newRules = new ClsRules(after, change.after());
    boolean documented = after.solution().settingsOf(change.project()).documented();
    Set<TypeSymbol> edited = new HashSet<>();
    change.pairs().stream()
        .filter(Recompilation.Pair::isAffected)
        .forEach(pair -> edited.add(pair.symbol().container()));
    Map<Symbol, String> idleFields = IdleFields.warningsIn(after, change);
    List<Hazard> found = new ArrayList<>();
    for (Recompilation.Pair pair : change.pairs()) {
      Symbol old = pair.before();
      Symbol now = pair.after();
      // An attribute class is judged by its constructors.
      if (now == null || now instanceof Accessor || !(pair.isAffected() || edited.contains(now))) {
        continue;
      }
      Set<String> codes = new TreeSet<>(newRules.warningsOn(now));
      if (old != null) {
        codes.removeAll(oldRules.warningsOn(old));
      }
      if (documented
          && DocComments.isMissing(after, now)
          && !(old != null && DocComments.isMissing(before, old))) {
        codes.add("CS1591");
      }
      String idle = idleFields.get(now);
      if (idle != null) {
        codes.add(idle);
      }
      codes.stream()
          .filter(code -> WarningLevels.isFatal(after, now, code))
          .forEach(code -> found.add(new Hazard.FatalWarning(now, code)));
    }
    return found;
  }

  /** As the compiler has it, which counts what is protected in a sealed class too. */
  static boolean isVisibleOutside(Symbol symbol) {
    return Domains.effective(symbol).covers(Accessibility.PROTECTED);
  }
}
