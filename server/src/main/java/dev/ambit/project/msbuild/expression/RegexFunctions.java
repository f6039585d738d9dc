package dev.ambit.project.msbuild.expression;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** {@code Regex.IsMatch}, {@code Match} and {@code Replace}, given up on when they take long. */
final class RegexFunctions {
  private static final int MAX_LENGTH = 2000;
  private static final int MAX_STEPS = 100_000;

  private RegexFunctions() {}

  static Guess call(String name, List<String> arguments) {
    if (arguments.size() != (name.equals("replace") ? 3 : 2)
        || String.join("", arguments).length() > MAX_LENGTH) {
      return Guess.UNKNOWN;
    }
    try {
      Matcher matcher = Pattern.compile(arguments.get(1)).matcher(new Rationed(arguments.get(0)));
      return switch (name) {
        case "ismatch" -> Guess.of(matcher.find());
        case "match" -> Guess.of(matcher.find() ? matcher.group() : "");
        case "replace" -> Guess.of(matcher.replaceAll(arguments.get(2)));
        default -> Guess.UNKNOWN;
      };
    } catch (IllegalArgumentException
        | IllegalStateException
        | IndexOutOfBoundsException
        | StackOverflowError _) {
      return Guess.UNKNOWN;
    }
  }

  /** Text that can be looked at only so many times. */
  private static final class Rationed implements CharSequence {
    private final String text;
    private int steps;

    Rationed(String text) {
      this.text = text;
    }

    @Override
    public char charAt(int index) {
      if (++steps > MAX_STEPS) {
        throw new IllegalStateException("the pattern backtracks too much");
      }
      return text.charAt(index);
    }

    @Override
    public int length() {
      return text.length();
    }

    @Override
    public CharSequence subSequence(int start, int end) {
      return text.substring(start, end);
    }

    @Override
    public String toString() {
      return text;
    }
  }
}
