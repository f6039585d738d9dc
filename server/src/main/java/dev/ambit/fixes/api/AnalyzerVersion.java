package dev.ambit.fixes.api;

import dev.ambit.symbols.Truth;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What differs between versions of the public API analyzer. Each is a maybe if the version is not
 * known.
 *
 * @param listsImplicitMembers a delegate's {@code Invoke}, and what the compiler adds to a record
 * @param namesExperiments the identifier of an {@code [Experimental]} stands before a line
 */
record AnalyzerVersion(Truth listsImplicitMembers, Truth namesExperiments) {
  private static final Pattern VERSION =
      Pattern.compile("\\[?(\\d{1,4})\\.(\\d{1,4})[\\d.]*(?:-beta1\\.(\\d{5})\\.\\d+)?");

  /** The previews of 3.11 are numbered by their date. These came just before each change. */
  private static final int JULY_2023 = 23360;

  private static final int OCTOBER_2023 = 23500;

  /** How many numbers later a preview surely has the change. */
  private static final int MARGIN = 20;

  static AnalyzerVersion of(String version) {
    Matcher parts = VERSION.matcher(version);
    if (!parts.lookingAt()) {
      return new AnalyzerVersion(Truth.MAYBE, Truth.MAYBE);
    }
    int major = Integer.parseInt(parts.group(1));
    int order = major != 3 ? major - 3 : Integer.parseInt(parts.group(2)) - 11;
    if (order != 0 || parts.group(3) == null) {
      return new AnalyzerVersion(Truth.of(order >= 0), Truth.of(order >= 0));
    }
    int preview = Integer.parseInt(parts.group(3));
    return new AnalyzerVersion(since(JULY_2023, preview), since(OCTOBER_2023, preview));
  }

  private static Truth since(int change, int preview) {
    return preview < change ? Truth.NO : preview < change + MARGIN ? Truth.MAYBE : Truth.YES;
  }
}
