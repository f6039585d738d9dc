package dev.ambit.symbols;

import dev.ambit.syntax.Modifiers;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The six accessibilities, from the least exposure to the most. Only {@link #covers} orders them.
 */
public enum Accessibility {
  PRIVATE("private"),
  PRIVATE_PROTECTED("private protected"),
  PROTECTED("protected"),
  INTERNAL("internal"),
  PROTECTED_INTERNAL("protected internal"),
  PUBLIC("public");

  private final String keywords;

  Accessibility(String keywords) {
    this.keywords = keywords;
  }

  /**
   * What the modifiers say; null where they say nothing. A pair that cannot stand counts as public.
   */
  public static @Nullable Accessibility writtenIn(Modifiers modifiers) {
    return switch (bits(modifiers)) {
      case 0 -> null;
      case 1 -> PRIVATE;
      case 2 -> PROTECTED;
      case 3 -> PRIVATE_PROTECTED;
      case 4 -> INTERNAL;
      case 6 -> PROTECTED_INTERNAL;
      default -> PUBLIC;
    };
  }

  /** Whether the modifiers name two accessibilities that do not combine. */
  public static boolean clashIn(Modifiers modifiers) {
    return writtenIn(modifiers) == PUBLIC && bits(modifiers) != 8;
  }

  private static int bits(Modifiers modifiers) {
    int bits = 0;
    List<Modifiers.Written> written = modifiers.written();
    for (int i = 0; i < written.size(); i++) {
      bits |=
          switch (written.get(i).modifier()) {
            case PRIVATE -> 1;
            case PROTECTED -> 2;
            case INTERNAL -> 4;
            case PUBLIC -> 8;
            default -> 0;
          };
    }
    return bits;
  }

  public String keywords() {
    return keywords;
  }

  /** Whether this reaches everywhere that {@code other} does. */
  public boolean covers(Accessibility other) {
    return compareTo(other) >= 0 && !(this == INTERNAL && other == PROTECTED);
  }

  public boolean involvesProtected() {
    return this == PRIVATE_PROTECTED || this == PROTECTED || this == PROTECTED_INTERNAL;
  }
}
