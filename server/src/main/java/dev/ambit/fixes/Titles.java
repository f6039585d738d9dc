package dev.ambit.fixes;

import dev.ambit.explain.Names;
import dev.ambit.symbols.Accessibility;
import dev.ambit.symbols.Accessor;
import dev.ambit.symbols.Symbol;

/** The phrases that titles share. */
public final class Titles {
  private static final int MAX_CODE = 30;

  private Titles() {}

  /** {@code 'Safe.Open()'}, or {@code the setter of 'Safe.Code'}. */
  public static String of(Symbol symbol) {
    return symbol instanceof Accessor accessor
        ? "the " + Names.kind(accessor) + " of " + of(accessor.owner())
        : quote(Names.of(symbol));
  }

  public static String make(Symbol symbol, Accessibility accessibility) {
    return "Make " + of(symbol) + " " + accessibility.keywords();
  }

  public static String quote(String code) {
    return "'" + code + "'";
  }

  /** Quotes a piece of code, unless it is too long for a title. */
  static String ofCode(String code, String otherwise) {
    return code.length() > MAX_CODE || code.lines().count() > 1 ? otherwise : quote(code);
  }

  static String count(int count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }
}
