package dev.ambit.conformance;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Iterables;
import dev.ambit.checks.Severity;
import dev.ambit.explain.Rules;
import dev.ambit.project.BadPathException;
import dev.ambit.project.FrameworkDir;
import dev.ambit.project.LoadOptions;
import dev.ambit.text.Position;
import dev.ambit.text.SourceText;
import dev.ambit.workspace.Diagnostic;
import dev.ambit.workspace.Snapshot;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * A few small projects with their expected diagnostics, in the format that {@link Cases} reads.
 *
 * @param files the text of each file without its labels, by a path such as {@code App/App.cs}
 * @param forbidden the labels that start with {@code !}
 */
public record Case(
    String name,
    ImmutableMap<String, String> files,
    ImmutableList<Mark> labels,
    ImmutableList<Mark> forbidden) {
  /** Where the project files look for a DLL, relative to the case's folder. */
  static final String LIBRARIES = "lib";

  /** The outcome of a check, against the labels. */
  public record Score(List<Mark> missed, List<Mark> invented) {}

  /** A case written inline. With no directives it is the one file {@code App/App.cs}. */
  public static Case of(String text) {
    return Iterables.getOnlyElement(Cases.parse("inline", "//= case\n" + text));
  }

  /** Writes the projects into a folder. */
  public void layOut(Path folder) {
    try {
      for (Map.Entry<String, String> file : files.entrySet()) {
        Path path = folder.resolve(file.getKey());
        Files.createDirectories(path.getParent());
        Files.writeString(path, file.getValue());
        if (file.getValue().contains("Widgets.dll") && !Files.exists(folder.resolve(LIBRARIES))) {
          Files.copy(
              Cases.resource("fixtures/Widgets.dll"),
              Files.createDirectories(folder.resolve(LIBRARIES)).resolve("Widgets.dll"));
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Lays the case out in an empty folder, and opens that with the built-in core library. */
  public Snapshot open(Path folder) {
    layOut(folder);
    LoadOptions options =
        LoadOptions.defaults()
            .withFrameworkDir(FrameworkDir.NONE)
            .withWorkingFolder(folder)
            .withEnvironment(Map.of());
    try {
      return Snapshot.load(List.of(folder), options, Rules.WORDING);
    } catch (BadPathException e) {
      throw new AssertionError(e);
    }
  }

  /** What a snapshot of the folder reports: the compiler's codes, and any error of Ambit's own. */
  public static List<Mark> reported(Snapshot snapshot, Path folder) {
    List<Mark> marks = new ArrayList<>();
    for (Path file : snapshot.reportedFiles()) {
      for (Diagnostic diagnostic : snapshot.report(file).diagnostics()) {
        if (diagnostic.code().startsWith("CS") || diagnostic.severity() == Severity.ERROR) {
          marks.add(Mark.of(diagnostic, folder));
        }
      }
    }
    return marks;
  }

  public Score score(List<Mark> reported) {
    return new Score(
        labels.stream()
            .filter(label -> !label.isOptional() && reported.stream().noneMatch(label::agreesWith))
            .toList(),
        reported.stream().filter(mark -> !allows(mark)).toList());
  }

  private boolean allows(Mark mark) {
    return labels.stream()
            .anyMatch(
                label -> label.agreesWith(mark) || (label.isOptional() && label.touches(mark)))
        && forbidden.stream()
            .noneMatch(label -> label.code().equals("!" + mark.code()) && label.touches(mark));
  }

  /** The line of source that a mark is on. */
  public String lineOf(Mark mark) {
    return SourceText.of(files.get(mark.file())).line(mark.line() - 1);
  }

  /** The offset at which a mark starts. */
  public int offsetOf(Mark mark) {
    return SourceText.of(files.get(mark.file()))
        .offset(new Position(mark.line() - 1, mark.column() - 1));
  }

  @Override
  public String toString() {
    return name;
  }
}
