package dev.ambit.fixes;

import dev.ambit.fixes.api.ApiChange;
import dev.ambit.fixes.edit.Edits;
import dev.ambit.fixes.hazards.Hazard;
import java.util.List;

/**
 * One verified way to mend a diagnostic.
 *
 * @param edits with those that keep a project's API file in step
 * @param api what it adds to a library's API, or takes from it
 * @param hazards why it should not be applied unattended
 */
public record Fix(
    Remedy remedy,
    Edits edits,
    Rank rank,
    List<ApiChange> api,
    List<Hazard> hazards,
    boolean preferred) {
  Fix asPreferred() {
    return new Fix(remedy, edits, rank, api, hazards, true);
  }
}
