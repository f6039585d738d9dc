package dev.ambit.project;

import com.google.common.collect.ImmutableSet;
import dev.ambit.project.files.Strings;
import java.util.Locale;

/**
 * Which warnings a project's build files make errors. Codes are spelled {@code CS0108}.
 *
 * @param level {@code WarningLevel}: the compiler leaves out its warnings that rank above it
 * @param all {@code TreatWarningsAsErrors}
 * @param errors {@code WarningsAsErrors}
 * @param spared {@code WarningsNotAsErrors}
 */
public record WarningSettings(
    int level, boolean all, ImmutableSet<String> errors, ImmutableSet<String> spared) {
  public static final WarningSettings NONE =
      new WarningSettings(4, false, ImmutableSet.of(), ImmutableSet.of());

  /** Whether a warning is too mild for the level. They rank from 1, the gravest, to 4. */
  public boolean leavesOut(String code) {
    int rank =
        switch (code) {
          case "CS0109", "CS0628", "CS0649", "CS1573", "CS1591" -> 4;
          case "CS0067", "CS0169", "CS0414" -> 3;
          case "CS0108", "CS0114", "CS0435", "CS0436", "CS0437" -> 2;
          default -> code.startsWith("CS") ? 1 : 0;
        };
    return rank > level;
  }

  /** The codes of a list as the compiler takes it, where a bare number is one of its own. */
  public static ImmutableSet<String> codes(String list) {
    ImmutableSet.Builder<String> codes = ImmutableSet.builder();
    for (String word : Strings.words(list)) {
      int number = Strings.leadingNumber(word);
      String digits = Integer.toString(number);
      codes.add(
          number < 0
              ? word.toUpperCase(Locale.ROOT)
              : "CS" + "0".repeat(Math.max(0, 4 - digits.length())) + digits);
    }
    return codes.build();
  }
}
