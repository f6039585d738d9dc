package dev.ambit.cli;

import java.util.ArrayList;
import java.util.List;

/**
 * Splits a command line as Windows programs do. {@code ambit.cmd} hands it over in a variable,
 * since {@code java.exe} would expand its wildcards, and lose what the ANSI code page cannot hold.
 */
public final class WindowsArguments {
  private WindowsArguments() {}

  public static String[] split(String line) {
    List<String> words = new ArrayList<>();
    StringBuilder word = new StringBuilder();
    boolean begun = false;
    boolean quoted = false;
    int backslashes = 0;
    for (int i = 0; i <= line.length(); i++) {
      char c = i < line.length() ? line.charAt(i) : ' ';
      if (c == '\\') {
        backslashes++;
        begun = true;
        continue;
      }
      // Backslashes escape only before a quote: each other one, and if they are odd, the quote.
      word.append("\\".repeat(c == '"' ? backslashes / 2 : backslashes));
      if (c == '"' && backslashes % 2 == 0) {
        if (quoted && line.startsWith("\"", i + 1)) {
          word.append(line.charAt(++i));
        } else {
          quoted = !quoted;
        }
        begun = true;
      } else if ((c != ' ' && c != '\t') || (quoted && i < line.length())) {
        word.append(c);
        begun = true;
      } else if (begun) {
        words.add(word.toString());
        word.setLength(0);
        begun = false;
      }
      backslashes = 0;
    }
    return words.toArray(String[]::new);
  }
}
