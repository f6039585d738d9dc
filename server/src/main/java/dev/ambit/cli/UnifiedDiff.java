package dev.ambit.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.github.difflib.UnifiedDiffUtils;
import com.google.common.collect.Iterables;
import dev.ambit.fixes.disk.Boundary;
import dev.ambit.fixes.disk.DiskWriter;
import dev.ambit.fixes.edit.Rewrite;
import dev.ambit.text.SourceText;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Prints changes in the form that {@code git apply} and {@code patch -p1} take. Those compare
 * bytes, so each file's lines are in its own encoding. Only a screen gets them as text.
 */
final class UnifiedDiff {
  private static final int CONTEXT = 3;

  private UnifiedDiff() {}

  static void write(List<Rewrite> rewrites, Boundary boundary, Terminal terminal)
      throws IOException {
    List<Rewrite> files = DiskWriter.onePerFile(rewrites, boundary);
    // Neither tool follows a link, or a path that leads up.
    Path here = Boundary.realPath(terminal.workingFolder());
    Path base = baseOf(files, here, boundary);
    for (Rewrite rewrite : files) {
      String name = base.relativize(Boundary.realPath(rewrite.file())).toString();
      write(rewrite, name.replace(File.separatorChar, '/'), terminal);
    }
    if (!base.equals(here)) {
      terminal.err().println(Terminal.printable("Apply this patch in " + base + "."));
    }
  }

  /** The working folder if it holds every file, else the nearest that holds their repositories. */
  private static Path baseOf(List<Rewrite> files, Path here, Boundary boundary) throws IOException {
    if (files.stream().allMatch(each -> Boundary.realPath(each.file()).startsWith(here))) {
      return here;
    }
    List<Path> roots =
        files.stream().map(each -> boundary.rootOf(each.file()).orElseThrow()).distinct().toList();
    for (Path folder = roots.getFirst(); folder != null; folder = folder.getParent()) {
      Path candidate = folder;
      if (roots.stream().allMatch(root -> root.startsWith(candidate))) {
        return folder;
      }
    }
    throw new IOException("one patch cannot hold files of several drives");
  }

  private static void write(Rewrite rewrite, String name, Terminal terminal) throws IOException {
    terminal.out().print("--- " + (rewrite.before() == null ? "/dev/null" : quoted("a/" + name)));
    terminal.out().print("\n+++ " + quoted("b/" + name) + "\n");
    List<String> before = linesOf(rewrite.before(), terminal);
    List<String> diff =
        UnifiedDiffUtils.generateUnifiedDiff(
            name,
            name,
            before,
            LineDiff.between(before, linesOf(rewrite.after(), terminal)),
            CONTEXT);
    StringBuilder hunks = new StringBuilder();
    for (String line : Iterables.skip(diff, 2)) {
      boolean header = line.startsWith("@@");
      // The library starts an empty range at 1, which `patch` takes to mean after line 1.
      String exact = header ? line.replace(" -1,0 ", " -0,0 ") + "\n" : line;
      hunks.append(terminal.colour() ? forScreen(exact) : exact);
      hunks.append(exact.endsWith("\n") ? "" : "\n\\ No newline at end of file\n");
    }
    terminal.write(hunks.toString().getBytes(terminal.colour() ? UTF_8 : ISO_8859_1));
  }

  /** As those tools see them: one character for each byte, and a line ends at LF alone. */
  private static List<String> linesOf(@Nullable SourceText text, Terminal terminal)
      throws IOException {
    if (text == null) {
      return List.of();
    }
    String content =
        terminal.colour()
            ? text.content()
            : new String(text.encoding().encode(text.content()), ISO_8859_1);
    List<String> lines = new ArrayList<>();
    for (int start = 0, end; start < content.length(); start = end) {
      int ending = content.indexOf('\n', start);
      end = ending < 0 ? content.length() : ending + 1;
      lines.add(content.substring(start, end));
    }
    return List.copyOf(lines);
  }

  /** A tab tells `patch` where a name with spaces ends. An odd name is quoted as in C. */
  private static String quoted(String name) {
    if (Terminal.printable(name).equals(name) && !name.contains("\"") && !name.contains("\\")) {
      return name.contains(" ") ? name + "\t" : name;
    }
    StringBuilder text = new StringBuilder("\"");
    for (byte each : name.getBytes(UTF_8)) {
      boolean plain = each >= ' ' && each <= '~' && each != '"' && each != '\\';
      text.append(plain ? Character.toString(each) : "\\%03o".formatted(each & 0xFF));
    }
    return text + "\"";
  }

  private static String forScreen(String line) {
    String text = Terminal.printable(line.stripTrailing().replace("\t", "    "));
    String colour = line.startsWith("+") ? "32" : line.startsWith("-") ? "31" : "0";
    return "\u001B[" + colour + "m" + text + "\u001B[0m" + (line.endsWith("\n") ? "\n" : "");
  }
}
