package dev.ambit.explain;

import com.google.common.io.Resources;
import dev.ambit.checks.Code;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;

/** The manual's page for each family of codes, which the jar carries. */
public final class RulePages {
  private RulePages() {}

  /** The page's file name under {@code docs/rules}. */
  public static String nameOf(Code code) {
    String family =
        switch (code) {
          case CS0122 -> "out-of-reach";
          case CS1540 -> "protected-receiver";
          case CS0271, CS0272 -> "accessors";
          case CS0120, CS0572 -> "nested-types";
          case CS0310 -> "new-constraint";
          case CS1061 -> "unseen-members";
          case CS0050,
              CS0051,
              CS0052,
              CS0053,
              CS0054,
              CS0055,
              CS0056,
              CS0057,
              CS0058,
              CS0059,
              CS0060,
              CS0061,
              CS0703,
              CS7025,
              CS9338 ->
              "inconsistent-accessibility";
          case CS9032 -> "required-members";
          case CS9051, CS9052, CS9053, CS9054 -> "file-local-types";
          case CS0106, CS0107, CS0515, CS0558, CS0621, CS0628, CS0666, CS1057, CS1527 ->
              "misplaced-modifiers";
          case CS0273, CS0274, CS0276, CS0442 -> "accessor-modifiers";
          case CS0507 -> "overrides";
          case CS0277, CS0737 -> "interface-implementations";
          case CS0262, CS8799 -> "partial-declarations";
          case CS8873, CS8875, CS8878, CS8879 -> "records";
          case CS0108, CS0109, CS0114 -> "hiding";
          case AMB001 -> "friends";
          case AMB002 -> "static-constructors";
          case AMB003 -> "over-exposure";
        };
    return family + ".md";
  }

  /** The page, in Markdown. */
  public static String of(Code code) {
    try {
      return Resources.toString(
          Resources.getResource(RulePages.class, "/dev/ambit/rules/" + nameOf(code)),
          StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
