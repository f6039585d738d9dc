package dev.ambit.workspace;

import com.google.common.collect.Iterables;
import dev.ambit.checks.Severity;
import dev.ambit.metadata.Libraries;
import dev.ambit.project.Notice;
import dev.ambit.project.Project;
import dev.ambit.text.SourceText;
import dev.ambit.text.Span;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The notices about projects and their DLLs, which belong to no source file's report. */
final class Notices {
  private Notices() {}

  static List<Diagnostic> of(Snapshot snapshot, Layout layout, List<ProjectState> states) {
    List<Diagnostic> notices = new ArrayList<>();
    for (Notice notice : Iterables.concat(layout.solution.notices(), layout.severities.notices())) {
      NoticeKind kind =
          switch (notice.kind()) {
            case BROKEN_PROJECT, REFERENCE_CYCLE -> NoticeKind.BROKEN_PROJECT;
            case MISSING_FILE -> NoticeKind.MISSING_FILE;
            case NOT_IN_PROJECT -> NoticeKind.NOT_IN_PROJECT;
          };
      add(
          notices,
          layout,
          kind,
          lineOf(snapshot, notice.file(), notice.line() - 1),
          notice.message());
    }
    Set<Path> seen = new HashSet<>();
    for (ProjectState state : states) {
      Path project = state.project().file();
      for (Libraries.Problem problem : state.compilation().compiled().problems()) {
        if (seen.add(problem.path())) {
          String message =
              problem.message().contains(String.valueOf(problem.path().getFileName()))
                  ? problem.message()
                  : problem.path() + ": " + problem.message();
          add(
              notices,
              layout,
              NoticeKind.UNREADABLE_LIBRARY,
              Location.startOf(Files.isRegularFile(project) ? project : problem.path()),
              message);
        }
      }
    }
    notices.sort(Diagnostic.ORDER);
    return notices;
  }

  private static void add(
      List<Diagnostic> notices, Layout layout, NoticeKind kind, Location location, String message) {
    Optional<Project> project = layout.solution.project(location.file());
    Severity severity =
        project.isEmpty()
            ? Severity.WARNING
            : Reporter.configured(
                layout.severities.levelOf(project.get(), location.file(), kind.code()),
                Severity.WARNING);
    if (severity != Severity.OFF) {
      notices.add(new Diagnostic(location, kind.code(), severity, message, List.of()));
    }
  }

  private static Location lineOf(Snapshot snapshot, Path file, int line) {
    SourceText text = snapshot.text(file).orElse(SourceText.of(""));
    Span whole = text.lineSpan(Math.clamp(line, 0, text.lineCount() - 1));
    int indent = whole.length() - text.slice(whole).stripLeading().length();
    return Location.in(file, text, new Span(whole.start() + indent, whole.end()));
  }
}
