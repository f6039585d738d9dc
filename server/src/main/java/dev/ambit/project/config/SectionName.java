package dev.ambit.project.config;

import com.google.common.primitives.Ints;
import dev.ambit.project.files.Strings;
import java.util.BitSet;

/**
 * Matches the glob that names a section as the compiler does, which is not quite as other editors
 * do: a choice may have one entry, and {@code **} stands for any text, so the slashes around it
 * must be there.
 */
final class SectionName {
  private final String glob;
  private final String path;
  private int at;
  private boolean malformed;

  private SectionName(String glob, String path) {
    this.glob = glob;
    this.path = path;
  }

  /**
   * @param path from the folder of the configuration file, with a slash in front
   */
  static boolean matches(String name, String path) {
    SectionName matcher =
        new SectionName(
            name.indexOf('/') < 0 ? "**/" + name : name.startsWith("/") ? name : "/" + name, path);
    BitSet start = new BitSet();
    start.set(0);
    return matcher.sequence(start, 0).get(path.length())
        && !matcher.malformed
        && matcher.at == matcher.glob.length();
  }

  /**
   * From all the places in the path where the glob so far may end, to those after some more of it.
   */
  private BitSet sequence(BitSet from, int depth) {
    BitSet places = from;
    malformed |= depth > 50;
    while (!malformed && at < glob.length() && glob.charAt(at) != ',' && glob.charAt(at) != '}') {
      char c = glob.charAt(at++);
      places =
          switch (c) {
            case '*' -> star(places, take('*'));
            case '?' -> one(places, "", true);
            case '[' -> characterClass(places);
            case '{' -> braces(places, depth);
            default -> one(places, literal(c), false);
          };
    }
    return places;
  }

  private String literal(char first) {
    malformed |= first == '\\' && at == glob.length();
    char c = first == '\\' && !malformed ? glob.charAt(at++) : first;
    return "" + c + c;
  }

  private BitSet star(BitSet from, boolean anyDepth) {
    BitSet to = (BitSet) from.clone();
    for (int i = 0; i < path.length(); i++) {
      if (to.get(i) && (anyDepth || path.charAt(i) != '/')) {
        to.set(i + 1);
      }
    }
    return to;
  }

  /**
   * @param ranges the first and last character of each
   */
  private BitSet one(BitSet from, String ranges, boolean negated) {
    BitSet to = new BitSet();
    for (int i = from.nextSetBit(0); i >= 0 && i < path.length(); i = from.nextSetBit(i + 1)) {
      boolean inside = false;
      for (int r = 0; r < ranges.length(); r += 2) {
        inside |= ranges.charAt(r) <= path.charAt(i) && path.charAt(i) <= ranges.charAt(r + 1);
      }
      to.set(i + 1, inside != negated);
    }
    return to;
  }

  private BitSet characterClass(BitSet from) {
    boolean negated = take('!');
    StringBuilder ranges = new StringBuilder();
    while (!malformed && at < glob.length() && glob.charAt(at) != ']') {
      ranges.append(literal(glob.charAt(at++)));
      if (glob.startsWith("-", at) && at + 1 < glob.length() && glob.charAt(at + 1) != ']') {
        ranges.setCharAt(ranges.length() - 1, glob.charAt(at + 1));
        at += 2;
      }
    }
    malformed |= !take(']');
    return one(from, ranges.toString(), negated);
  }

  private BitSet braces(BitSet from, int depth) {
    int close = glob.indexOf('}', at);
    int dots = glob.indexOf("..", at);
    Integer low = dots < 0 || dots > close ? null : Ints.tryParse(glob.substring(at, dots));
    Integer high = low == null ? null : Ints.tryParse(glob.substring(dots + 2, close));
    if (low != null && high != null) {
      at = close + 1;
      return number(from, Math.min(low, high), Math.max(low, high));
    }
    BitSet to = new BitSet();
    do {
      to.or(sequence(from, depth + 1));
    } while (!malformed && take(','));
    malformed |= !take('}');
    return to;
  }

  private BitSet number(BitSet from, int low, int high) {
    BitSet to = new BitSet();
    for (int i = from.nextSetBit(0); i >= 0; i = from.nextSetBit(i + 1)) {
      int end = path.startsWith("-", i) ? i + 1 : i;
      while (end < path.length() && Strings.isDigit(path.charAt(end))) {
        end++;
      }
      Integer value = Ints.tryParse(path.substring(i, end));
      if (value != null && low <= value && value <= high) {
        to.set(end);
      }
    }
    return to;
  }

  private boolean take(char c) {
    boolean found = at < glob.length() && glob.charAt(at) == c;
    at += found ? 1 : 0;
    return found;
  }
}
