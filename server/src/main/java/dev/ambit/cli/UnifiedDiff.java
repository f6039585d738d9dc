package dev.ambit.cli;

import com.github.difflib.DiffUtils;
import com.github.difflib.UnifiedDiffUtils;
import com.google.common.base.Splitter;
import com.google.common.collect.Iterables;
import dev.ambit.fixes.edit.Rewrite;
import dev.ambit.text.Encoding;
import dev.ambit.text.SourceText;
import java.io.PrintWriter;
import java.util.List;

/** Prints a file's changes in the form that {@code git apply} and {@code patch -p1} take. */
final class UnifiedDiff {
  private static final int CONTEXT = 3;

  private UnifiedDiff() {}

  static void write(Rewrite rewrite, Terminal terminal) {
    String name = Terminal.printable(terminal.nameOf(rewrite.file()));
    // A tab tells `patch` where a name with spaces ends.
    String ending = name.contains(" ") ? "\t\n" : "\n";
    PrintWriter out = terminal.out();
    out.print("--- " + (rewrite.before() == null ? "/dev/null" : "a/" + name) + ending);
    out.print("+++ b/" + name + ending);
    List<String> before = rewrite.before() == null ? List.of() : linesOf(rewrite.before());
    List<String> diff =
        UnifiedDiffUtils.generateUnifiedDiff(
            name, name, before, DiffUtils.diff(before, linesOf(rewrite.after())), CONTEXT);
    for (String line : Iterables.skip(diff, 2)) {
      String shown = terminal.colour() ? forScreen(line) : line;
      out.print(
          line.startsWith("@@") || line.endsWith("\n")
              ? shown
              : shown + "\n\\ No newline at end of file\n");
      out.print(line.startsWith("@@") ? "\n" : "");
    }
  }

  /**
   * As those tools see them: a line ends at LF alone, and a byte order mark is part of the first.
   */
  private static List<String> linesOf(SourceText text) {
    String content = (text.encoding() == Encoding.UTF_8_BOM ? "\uFEFF" : "") + text.content();
    return Splitter.onPattern("(?<=\n)").omitEmptyStrings().splitToList(content);
  }

  private static String forScreen(String line) {
    String text = Terminal.printable(line.stripTrailing().replace("\t", "    "));
    String colour = line.startsWith("+") ? "32" : line.startsWith("-") ? "31" : "0";
    return "\u001B[" + colour + "m" + text + "\u001B[0m" + (line.endsWith("\n") ? "\n" : "");
  }
}
