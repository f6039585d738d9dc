package dev.ambit.project.msbuild.expression;

import dev.ambit.project.files.Disk;
import dev.ambit.project.files.Strings;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Expands {@code $(Property)} and property functions. */
public final class Expander {
  private static final int MAX_LENGTH = 1 << 18;
  private static final int MAX_DEPTH = 40;

  private final Properties properties;
  private final StaticFunctions statics;
  private int depth;

  public Expander(Disk disk, Properties properties) {
    this.properties = properties;
    this.statics = new StaticFunctions(disk, properties);
  }

  public Guess expand(String text) {
    int start = text.indexOf("$(");
    if (start < 0) {
      return Guess.of(text);
    }
    StringBuilder out = new StringBuilder();
    Guess doubts = Guess.EMPTY;
    int copied = 0;
    for (; start >= 0; start = text.indexOf("$(", copied)) {
      int end = closing(text, start + 1);
      if (end < 0) {
        break;
      }
      depth++;
      Guess part =
          depth > MAX_DEPTH ? Guess.UNKNOWN : expression(text.substring(start + 2, end).trim());
      depth--;
      out.append(text, copied, start).append(part.text());
      if (out.length() > MAX_LENGTH) {
        return Guess.UNKNOWN;
      }
      doubts = doubts.given(part);
      copied = end + 1;
    }
    return new Guess(out.append(text, copied, text.length()).toString(), doubts.doubts());
  }

  /**
   * Expands metadata, then properties, then item lists. With no items at hand, those are unknown.
   */
  public Guess expandAll(String text, @Nullable ItemScope items) {
    if (items == null) {
      Guess value = expand(text);
      return mentionsItems(text) || mentionsItems(value.text()) ? Guess.UNKNOWN : value;
    }
    Guess first = items.withMetadata(text);
    return items.withLists(expand(first.text()).given(first));
  }

  public static boolean mentionsItems(String text) {
    return text.contains("@(") || text.contains("%(");
  }

  /** Calls members of a string, written as in {@code .Replace('a', 'b')}. */
  public Guess call(Guess receiver, String members) {
    return members(receiver, members, 0);
  }

  /** The index of the parenthesis that closes the one at {@code open}, or -1. */
  public static int closing(String text, int open) {
    int level = 0;
    int i = open;
    while (i >= 0 && i < text.length()) {
      char c = text.charAt(i);
      level += c == '(' ? 1 : c == ')' ? -1 : 0;
      if (level == 0) {
        return i;
      }
      int last = isQuote(c) ? text.indexOf(c, i + 1) : i;
      i = last < 0 ? -1 : last + 1;
    }
    return -1;
  }

  private static boolean isQuote(char c) {
    return c == '\'' || c == '"' || c == '`';
  }

  private Guess expression(String text) {
    if (!text.startsWith("[")) {
      int end = nameEnd(text, 0);
      return members(properties.get(text.substring(0, end)), text, end);
    }
    int colons = text.indexOf("]::");
    if (colons < 0) {
      return Guess.UNKNOWN;
    }
    Call call = call(text, colons + 3);
    Guess result =
        statics.call(
            Strings.lower(text.substring(1, colons).trim()), call.name(), call.arguments());
    return members(result.given(call.doubts()), text, call.end());
  }

  private Guess members(Guess receiver, String text, int start) {
    Guess value = receiver;
    int at = start;
    while (at < text.length()) {
      if (text.charAt(at) <= ' ') {
        at++;
      } else if (text.charAt(at) == '.') {
        Call call = call(text, at + 1);
        value =
            StringFunctions.call(value.text(), call.name(), call.arguments())
                .given(value)
                .given(call.doubts());
        at = call.end();
      } else if (text.charAt(at) == '[' && text.indexOf(']', at) > 0) {
        List<String> parts = Strings.split(value.text(), ";");
        int index = Strings.leadingNumber(text.substring(at + 1));
        value =
            index >= 0 && index < parts.size()
                ? Guess.of(parts.get(index)).given(value)
                : Guess.UNKNOWN;
        at = text.indexOf(']', at) + 1;
      } else {
        return Guess.UNKNOWN;
      }
      if (value.text().length() > MAX_LENGTH) {
        return Guess.UNKNOWN;
      }
    }
    return value;
  }

  private record Call(String name, List<String> arguments, Guess doubts, int end) {}

  private Call call(String text, int start) {
    int open = nameEnd(text, start);
    String name = Strings.lower(text.substring(start, open));
    int close = text.startsWith("(", open) ? closing(text, open) : -1;
    if (close < 0) {
      return new Call(name, List.of(), Guess.EMPTY, open);
    }
    List<String> arguments = new ArrayList<>();
    Guess doubts = Guess.EMPTY;
    for (String argument : arguments(text.substring(open + 1, close))) {
      Guess value = expand(argument);
      arguments.add(Strings.unescape(value.text()));
      doubts = doubts.given(value);
    }
    return new Call(name, arguments, doubts, close + 1);
  }

  public static List<String> arguments(String text) {
    List<String> arguments = new ArrayList<>();
    if (text.isBlank()) {
      return arguments;
    }
    int start = 0;
    int i = 0;
    char quote = 0;
    while (i < text.length()) {
      char c = text.charAt(i);
      if (text.startsWith("$(", i)) {
        i = Math.max(i, closing(text, i + 1));
      } else if (isQuote(c) && (quote == 0 || quote == c)) {
        quote = quote == 0 ? c : 0;
      } else if (c == ',' && quote == 0) {
        arguments.add(unquote(text.substring(start, i).trim()));
        start = i + 1;
      }
      i++;
    }
    arguments.add(unquote(text.substring(start).trim()));
    return arguments;
  }

  private static String unquote(String text) {
    boolean quoted =
        text.length() > 1
            && isQuote(text.charAt(0))
            && text.charAt(text.length() - 1) == text.charAt(0);
    return quoted ? text.substring(1, text.length() - 1) : text;
  }

  private static int nameEnd(String text, int start) {
    int end = start;
    while (end < text.length()
        && (Character.isLetterOrDigit(text.charAt(end))
            || text.charAt(end) == '_'
            || text.charAt(end) == '-')) {
      end++;
    }
    return end;
  }
}
