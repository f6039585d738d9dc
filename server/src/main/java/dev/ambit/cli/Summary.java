package dev.ambit.cli;

import dev.ambit.text.SourceText;
import dev.ambit.workspace.FileReport;
import dev.ambit.workspace.Silence;
import dev.ambit.workspace.Snapshot;
import dev.ambit.workspace.Workers;
import java.util.List;

/** How much was checked. A file that is in several projects counts once. */
record Summary(
    int files,
    long lines,
    int filesWithSyntaxErrors,
    long accesses,
    long unresolved,
    Silence silence) {
  static Summary of(Snapshot snapshot, List<FileReport> files) {
    int[] lines = new int[files.size()];
    Workers.forEach(
        lines.length,
        i ->
            lines[i] =
                linesOf(snapshot.text(files.get(i).file()).orElse(SourceText.of("")).content()));
    int broken = 0;
    long accesses = 0;
    long unresolved = 0;
    for (FileReport file : files) {
      broken += file.hasSyntaxErrors() ? 1 : 0;
      accesses += file.accesses();
      unresolved += file.unresolved();
    }
    return new Summary(
        files.size(), sum(lines), broken, accesses, unresolved, Silence.of(snapshot, files));
  }

  private static long sum(int[] counts) {
    long sum = 0;
    for (int count : counts) {
      sum += count;
    }
    return sum;
  }

  /** A final line ending opens no line. */
  private static int linesOf(String text) {
    int lines = text.isEmpty() ? 0 : 1;
    for (int i = 0; i < text.length() - 1; i++) {
      char c = text.charAt(i);
      if (c <= '\r' && (c == '\n' || (c == '\r' && text.charAt(i + 1) != '\n'))) {
        lines++;
      }
    }
    return lines;
  }
}
