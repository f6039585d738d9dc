package dev.ambit.project.msbuild.expression;

import dev.ambit.project.files.Strings;
import java.util.List;
import java.util.Locale;

/** The members of a string that project files call, as in {@code $(Name.EndsWith('.Tests'))}. */
final class StringFunctions {
  private static final long MAX_WORK = 1 << 24;

  private StringFunctions() {}

  static Guess call(String receiver, String name, List<String> arguments) {
    if (arguments.isEmpty()) {
      return switch (name) {
        case "tolower", "tolowerinvariant" -> Guess.of(Strings.lower(receiver));
        case "toupper", "toupperinvariant" -> Guess.of(receiver.toUpperCase(Locale.ROOT));
        case "trim" -> Guess.of(receiver.strip());
        case "trimstart" -> Guess.of(receiver.stripLeading());
        case "trimend" -> Guess.of(receiver.stripTrailing());
        case "tostring", "fullname" -> Guess.of(receiver);
        // A folder and a version are kept as their text.
        case "parent" -> Guess.of(receiver.substring(0, Math.max(0, receiver.lastIndexOf('/'))));
        case "name" -> Guess.of(receiver.substring(receiver.lastIndexOf('/') + 1));
        case "major", "minor" ->
            number(Strings.versionPart(receiver, name.equals("major") ? 0 : 1));
        case "length" -> number(Strings.unescape(receiver).length());
        default -> Guess.UNKNOWN;
      };
    }
    String text = Strings.unescape(receiver);
    String characters = String.join("", arguments);
    return switch (name) {
      case "trim" -> text(trimEnd(trimStart(text, characters), characters), receiver);
      case "trimstart" -> text(trimStart(text, characters), receiver);
      case "trimend" -> text(trimEnd(text, characters), receiver);
      case "split" -> Guess.of(String.join(";", Strings.split(text, arguments.get(0))));
      case "substring" -> substring(text, arguments, receiver);
      case "replace" ->
          canReplace(text, arguments)
              ? text(text.replace(arguments.get(0), arguments.get(1)), receiver)
              : Guess.UNKNOWN;
      default -> search(text, name, arguments);
    };
  }

  private static Guess search(String text, String name, List<String> arguments) {
    String option = arguments.size() > 1 ? Strings.lower(arguments.get(1)) : "ordinal";
    if (!option.contains("ordinal") && !option.contains("culture")) {
      return Guess.UNKNOWN;
    }
    boolean anyCase = option.endsWith("ignorecase");
    String whole = anyCase ? Strings.lower(text) : text;
    String part = anyCase ? Strings.lower(arguments.get(0)) : arguments.get(0);
    return switch (name) {
      case "contains" -> Guess.of(whole.contains(part));
      case "startswith" -> Guess.of(whole.startsWith(part));
      case "endswith" -> Guess.of(whole.endsWith(part));
      case "equals" -> Guess.of(whole.equals(part));
      case "indexof" -> number(whole.indexOf(part));
      case "lastindexof" -> number(whole.lastIndexOf(part));
      default -> Guess.UNKNOWN;
    };
  }

  private static boolean canReplace(String text, List<String> arguments) {
    return arguments.size() == 2
        && !arguments.get(0).isEmpty()
        && (long) text.length() * arguments.get(1).length() < MAX_WORK;
  }

  private static Guess substring(String text, List<String> arguments, String receiver) {
    int start = Strings.leadingNumber(arguments.get(0));
    int length =
        arguments.size() > 1 ? Strings.leadingNumber(arguments.get(1)) : text.length() - start;
    if (start < 0 || length < 0 || start + length > text.length()) {
      return Guess.UNKNOWN;
    }
    return text(text.substring(start, start + length), receiver);
  }

  private static String trimStart(String text, String characters) {
    int start = 0;
    while (start < text.length() && characters.indexOf(text.charAt(start)) >= 0) {
      start++;
    }
    return text.substring(start);
  }

  private static String trimEnd(String text, String characters) {
    int end = text.length();
    while (end > 0 && characters.indexOf(text.charAt(end - 1)) >= 0) {
      end--;
    }
    return text.substring(0, end);
  }

  /** A list stays a list, and a path that was escaped stays escaped. */
  private static Guess text(String result, String receiver) {
    return Guess.of(receiver.indexOf('%') < 0 ? result : Strings.escape(result));
  }

  private static Guess number(int number) {
    return Guess.of(Integer.toString(number));
  }
}
