package dev.ambit.symbols;

import com.google.common.base.Ascii;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The name in an {@code InternalsVisibleTo}, read as the compiler reads an assembly's display name.
 *
 * @param key the public key in lower-case hexadecimal, or empty
 * @param defect one with a defect grants nothing
 * @param culprit the piece of the text that has the defect
 */
public record FriendName(String name, String key, Defect defect, String culprit) {
  private static final Pattern TOKEN =
      Pattern.compile("\\s*+(?:\"([^\"]++)\"|'([^']++)'|((?:[^\"'=,\\\\]++|\\\\.)++))\\s*+");
  private static final Pattern HEX = Pattern.compile("(?:\\p{XDigit}{2})*+");

  /** The header of a key, and the least that can follow it. */
  private static final int MIN_KEY_DIGITS = 32;

  /** What is wrong with it. */
  public enum Defect {
    NONE,
    /** It is not of the form {@code Name, Property=value}. */
    UNREADABLE,
    /** It says more than a name and a key: a version, a culture, an architecture. */
    VERSIONED
  }

  public static FriendName parse(String text) {
    Matcher token = TOKEN.matcher(text);
    String name = tokenAt(token, 0);
    if (name.isEmpty()) {
      return new FriendName("", "", Defect.UNREADABLE, text);
    }
    String key = "";
    String extra = "";
    Set<String> seen = new HashSet<>();
    for (int start = token.end(); start < text.length(); start = token.end()) {
      String property = text.charAt(start) == ',' ? tokenAt(token, start + 1) : "";
      String value =
          !property.isEmpty() && text.startsWith("=", token.end())
              ? tokenAt(token, token.end() + 1)
              : "";
      if (value.isEmpty()) {
        return new FriendName(name, key, Defect.UNREADABLE, text.substring(start).strip());
      }
      String kind = Ascii.toLowerCase(property);
      String whole = property + "=" + value;
      Predicate<String> form = formOf(kind);
      boolean open = form != null && value.equals("*");
      if (form != null && (!seen.add(kind) || !(open || form.test(value)))) {
        return new FriendName(name, key, Defect.UNREADABLE, whole);
      }
      if (kind.equals("publickey") && !open) {
        key = Ascii.toLowerCase(value);
      } else if (!open && !kind.equals("publickeytoken") && extra.isEmpty()) {
        extra = whole;
      }
    }
    return new FriendName(name, key, extra.isEmpty() ? Defect.NONE : Defect.VERSIONED, extra);
  }

  /** The name and key alone, as a grant writes them. */
  public String wellFormed() {
    return key.isEmpty() ? name : name + ", PublicKey=" + key;
  }

  /** Empty if there is none. */
  private static String tokenAt(Matcher token, int start) {
    if (!token.region(start, token.regionEnd()).lookingAt()) {
      return "";
    }
    String quoted = token.group(1) != null ? token.group(1) : token.group(2);
    return quoted != null ? quoted : token.group(3).strip().replaceAll("\\\\(.)", "$1");
  }

  /** The values that a property may have; null for one that the compiler does not know. */
  private static @Nullable Predicate<String> formOf(String property) {
    return switch (property) {
      case "publickey" -> value -> value.length() >= MIN_KEY_DIGITS && HEX.matcher(value).matches();
      case "publickeytoken" -> value -> value.matches("(?i)null|neutral|\\p{XDigit}{16}");
      case "version" -> value -> value.matches("(\\d{0,5}|\\*)(\\.(\\d{0,5}|\\*)){0,3}");
      case "culture", "language" -> value -> true;
      case "retargetable" -> value -> value.matches("(?i)yes|no");
      case "contenttype" -> value -> Ascii.equalsIgnoreCase(value, "WindowsRuntime");
      default -> null;
    };
  }
}
