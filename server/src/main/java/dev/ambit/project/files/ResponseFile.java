package dev.ambit.project.files;

import java.util.ArrayList;
import java.util.List;

/** Takes apart a file of command-line options, as MSBuild and the compiler read them. */
public final class ResponseFile {
  private ResponseFile() {}

  /**
   * One switch.
   *
   * @param name in lower case, with no leading dashes or slash
   * @param value what follows the colon, with its quotes still in it
   */
  public record Option(String name, String value) {}

  public static List<Option> options(String text) {
    List<Option> options = new ArrayList<>();
    for (String line : Strings.split(text, "\r\n")) {
      for (String word : split(line, " \t")) {
        if (word.startsWith("#")) {
          break;
        }
        String bare = word.startsWith("\"") ? word.replace("\"", "") : word;
        if (bare.startsWith("-") || bare.startsWith("/")) {
          String option = bare.substring(bare.startsWith("--") ? 2 : 1);
          int colon = option.indexOf(':');
          options.add(
              new Option(
                  Strings.lower(Strings.before(option, ':')),
                  colon < 0 ? "" : option.substring(colon + 1)));
        }
      }
    }
    return options;
  }

  /** The parts between separators that stand outside double quotes. */
  public static List<String> split(String text, String separators) {
    List<String> parts = new ArrayList<>();
    boolean quoted = false;
    int start = 0;
    for (int i = 0; i <= text.length(); i++) {
      if (i == text.length() || (!quoted && separators.indexOf(text.charAt(i)) >= 0)) {
        if (i > start) {
          parts.add(text.substring(start, i));
        }
        start = i + 1;
      } else {
        quoted ^= text.charAt(i) == '"';
      }
    }
    return parts;
  }
}
