package dev.ambit.cli;

import com.google.common.base.CharMatcher;
import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import dev.ambit.explain.summary.Counts;
import dev.ambit.text.TextFiles;
import dev.ambit.workspace.Diagnostic;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/**
 * A file of the findings that a team already knows: a version line, and then one sorted {@link
 * FindingKeys key} for each. Users keep these files, so a new form needs a new version.
 */
final class Baseline {
  private static final String READ = "--baseline";
  private static final String WRITE = "--write-baseline";
  private static final String KIND = "ambit-baseline ";
  private static final String HEADER = KIND + "1";

  private final Terminal terminal;
  private final @Nullable Multiset<String> known;
  private final @Nullable Path target;

  /**
   * What a baseline did to a report.
   *
   * @param hidden the findings that it holds
   * @param gone its lines that no finding matches
   */
  record Effect(int hidden, int gone) {}

  static void describe(CommandSpec spec) {
    spec.addOption(Scope.single(READ, "FILE", "Report only what this baseline does not hold."));
    spec.addOption(Scope.single(WRITE, "FILE", "Write all that is found to a baseline."));
  }

  static boolean isAskedFor(ParseResult arguments) {
    return arguments.hasMatchedOption(READ) || arguments.hasMatchedOption(WRITE);
  }

  /** Reads it at once, so that a bad one costs no check. */
  Baseline(ParseResult arguments, Terminal terminal) throws CommandException {
    this.terminal = terminal;
    Path source = fileOf(READ, arguments, terminal);
    this.known = source == null ? null : parse(source, terminal);
    this.target = fileOf(WRITE, arguments, terminal);
    if (target != null && Files.isRegularFile(target)) {
      List<String> old = linesOf(target, terminal);
      if (!old.isEmpty() && !old.getFirst().startsWith(KIND)) {
        throw new CommandException(terminal.nameOf(target) + " is no baseline, and is left alone");
      }
    }
  }

  /** Writes the baseline if asked to, and leaves in the report what was not known before. */
  Report applyTo(Report report) throws CommandException {
    if (known == null && target == null) {
      return report;
    }
    List<String> keys =
        report.diagnostics().stream().map(new FindingKeys(report.snapshot())::of).toList();
    if (target != null) {
      write(target, keys);
    }
    Multiset<String> unmatched = HashMultiset.create(known == null ? keys : known);
    List<Diagnostic> fresh = new ArrayList<>();
    for (int i = 0; i < keys.size(); i++) {
      if (!unmatched.remove(keys.get(i))) {
        fresh.add(report.diagnostics().get(i));
      }
    }
    return report.keeping(fresh, new Effect(keys.size() - fresh.size(), unmatched.size()));
  }

  private void write(Path file, List<String> keys) throws CommandException {
    List<String> lines = new ArrayList<>(List.of(HEADER));
    keys.stream().sorted().forEach(lines::add);
    try {
      Files.writeString(file, String.join("\n", lines) + "\n");
    } catch (IOException _) {
      throw new CommandException("the baseline " + terminal.nameOf(file) + " cannot be written");
    }
    String name = Terminal.printable(terminal.nameOf(file));
    terminal.err().println("Wrote " + Counts.of(keys.size(), "finding") + " to " + name + ".");
  }

  private static Multiset<String> parse(Path file, Terminal terminal) throws CommandException {
    String name = terminal.nameOf(file);
    List<String> lines = linesOf(file, terminal);
    String first = lines.isEmpty() ? "" : lines.getFirst().strip();
    if (!first.equals(HEADER)) {
      throw new CommandException(
          first.startsWith(KIND)
              ? name + " is a baseline of another version; this Ambit reads `" + HEADER + "`"
              : name + " is no baseline: its first line must be `" + HEADER + "`");
    }
    Multiset<String> keys = HashMultiset.create();
    for (int i = 1; i < lines.size(); i++) {
      String line = lines.get(i).strip();
      if (CharMatcher.is('\t').countIn(line) == FindingKeys.FIELDS - 1 && !line.startsWith("#")) {
        keys.add(line);
      } else if (!line.isEmpty() && !line.startsWith("#")) {
        throw new CommandException(name + ":" + (i + 1) + " is not four fields parted by tabs");
      }
    }
    return keys;
  }

  private static List<String> linesOf(Path file, Terminal terminal) throws CommandException {
    try {
      return TextFiles.read(file).content().lines().toList();
    } catch (IOException _) {
      throw new CommandException(
          "the baseline "
              + terminal.nameOf(file)
              + (Files.exists(file)
                  ? " cannot be read as text"
                  : " does not exist; " + WRITE + " makes one"));
    }
  }

  private static @Nullable Path fileOf(String option, ParseResult arguments, Terminal terminal)
      throws CommandException {
    return arguments.hasMatchedOption(option)
        ? terminal
            .workingFolder()
            .resolve(Scope.path(arguments.matchedOptionValue(option, ""), terminal))
            .normalize()
        : null;
  }
}
