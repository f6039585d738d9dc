package dev.ambit.fixes;

import com.google.common.collect.Lists;
import dev.ambit.fixes.api.ApiChange;
import dev.ambit.fixes.hazards.Hazard;
import dev.ambit.fixes.verify.Trial;
import dev.ambit.symbols.Symbol;
import java.util.ArrayList;
import java.util.List;

/** Which of the preferred fixes may be applied unattended. */
public enum Policy {
  ALL,
  /** Passes over a remedy that grows or shrinks a library's API, and takes the next. */
  KEEP_API,
  /** Only a problem's sole remedy, where that is a matter of course and stays in its file. */
  NO_DECISIONS;

  /** The symbols on whose account the edits of a trial may not be applied. */
  public List<Symbol> objections(Trial trial) {
    List<Symbol> symbols = new ArrayList<>(Lists.transform(trial.hazards(), Hazard::symbol));
    if (this != ALL) {
      symbols.addAll(Lists.transform(trial.api(), ApiChange::symbol));
    }
    return symbols;
  }
}
