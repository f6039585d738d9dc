package dev.ambit.explain.summary;

/** Numbers in English. {@code String.format} would load the locale data. */
public final class Counts {
  private Counts() {}

  public static String of(long count, String noun) {
    return digits(count) + " " + noun + (count == 1 ? "" : noun.endsWith("s") ? "es" : "s");
  }

  public static String digits(long count) {
    StringBuilder text = new StringBuilder().append(count);
    for (int at = text.length() - 3; at > 0; at -= 3) {
      text.insert(at, ',');
    }
    return text.toString();
  }
}
