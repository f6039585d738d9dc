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
    long lines = 0;
    for (int count :
        Workers.map(files, file -> snapshot.text(file.file()).map(Summary::linesOf).orElse(0))) {
      lines += count;
    }
    int broken = 0;
    long accesses = 0;
    long unresolved = 0;
    for (FileReport file : files) {
      broken += file.hasSyntaxErrors() ? 1 : 0;
      accesses += file.accesses();
      unresolved += file.unresolved();
    }
    return new Summary(
        files.size(), lines, broken, accesses, unresolved, Silence.of(snapshot, files));
  }

  /** A final line ending opens no line. */
  private static int linesOf(SourceText text) {
    return text.lineCount() - (text.lineSpan(text.lineCount() - 1).length() == 0 ? 1 : 0);
  }
}
