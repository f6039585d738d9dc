package dev.ambit.workspace;

import dev.ambit.checks.Severity;
import dev.ambit.project.Project;
import dev.ambit.project.Severities;
import dev.ambit.syntax.Pragma;
import dev.ambit.text.Span;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns the results for one file into its report: places them, and applies the user's settings. */
final class Reporter {
  private final Snapshot snapshot;
  private final Severities severities;
  private final Path path;
  private final List<Diagnostic> diagnostics = new ArrayList<>();
  private @Nullable Diagnostic syntaxError;

  Reporter(Snapshot snapshot, Severities severities, Path path) {
    this.snapshot = snapshot;
    this.severities = severities;
    this.path = path;
  }

  void add(Project project, FileResult result) {
    if (!result.hasFaults) {
      return;
    }
    ParsedDocument file = result.file;
    Fault problem = file.problem();
    if (problem != null) {
      add(project, file, problem, 0);
    }
    if (!file.syntax().errors().isEmpty()) {
      add(project, file, UnitChecker.firstOf(file.syntax().errors(), 0), 0);
    }
    for (int i = 0; i < result.units.length; i++) {
      for (Fault fault : result.units[i].faults()) {
        add(project, file, fault, result.starts[i]);
      }
    }
  }

  /**
   * @param counted the result whose accesses stand for the file's
   */
  FileReport finish(@Nullable FileResult counted) {
    Diagnostic broken = syntaxError;
    if (broken != null && broken.severity() != Severity.OFF) {
      diagnostics.add(broken);
    }
    List<Diagnostic> distinct = new ArrayList<>(diagnostics.size());
    diagnostics.sort(Diagnostic.ORDER);
    for (Diagnostic diagnostic : diagnostics) {
      if (distinct.isEmpty()
          || Diagnostic.ORDER.compare(distinct.get(distinct.size() - 1), diagnostic) != 0) {
        distinct.add(diagnostic);
      }
    }
    return new FileReport(
        path,
        List.copyOf(distinct),
        broken != null,
        counted == null ? 0 : counted.accesses,
        counted == null ? 0 : counted.unresolved);
  }

  private void add(Project project, ParsedDocument file, Fault fault, int bodyStart) {
    boolean isNotice = NoticeKind.isNotice(fault.code());
    if (file.source().isDoubtful() && file.problem() == null) {
      return;
    }
    Location location = locate(file, fault.from(), fault.to(), bodyStart);
    Severity severity = severityOf(project, file, fault, location.span().start());
    if (fault.code().equals(NoticeKind.SYNTAX_ERROR.code())) {
      // What follows the first is mostly its echo.
      if (syntaxError == null || location.span().start() < syntaxError.location().span().start()) {
        syntaxError = new Diagnostic(location, fault.code(), severity, fault.message(), List.of());
      }
      return;
    }
    // Nobody can act on a warning in generated code, but an error there still breaks the build.
    if (severity == Severity.OFF
        || (!isNotice
            && fault.severity() != Severity.ERROR
            && Generated.is(path, project, file.text().content()))) {
      return;
    }
    List<Diagnostic.Related> related = new ArrayList<>();
    for (Fault.Link link : fault.links()) {
      Slot other = snapshot.slotOf(link.file());
      if (other != null && isSkewed(project, other)) {
        return;
      }
      if (other != null) {
        related.add(
            new Diagnostic.Related(
                locate(other.parse().get(), link.from(), link.to(), 0), link.message()));
      }
    }
    diagnostics.add(
        new Diagnostic(location, fault.code(), severity, fault.message(), List.copyOf(related)));
  }

  private static Location locate(ParsedDocument file, int from, int to, int bodyStart) {
    int start = from < 0 ? file.syntax().offset(from) : bodyStart + from;
    int end = to < 0 ? file.syntax().offset(to) : bodyStart + to;
    return Location.in(file.source().path(), file.text(), new Span(start, Math.max(start, end)));
  }

  /** Whether the project builds against a target in which that file may declare something else. */
  private static boolean isSkewed(Project project, Slot declaring) {
    for (Project.Reference reference : project.projectReferences()) {
      Project.Skew skew = reference.skew();
      if (!skew.isNone() && reference.path().equals(declaring.compilation().project().file())) {
        ParsedDocument file = declaring.parse().get();
        return skew.friends()
            || skew.sources().contains(file.source().path())
            || !Collections.disjoint(skew.defines(), file.syntax().testedSymbols());
      }
    }
    return false;
  }

  /** As in the compiler, nothing switches off or softens an error. */
  private Severity severityOf(Project project, ParsedDocument file, Fault fault, int offset) {
    if (fault.severity() == Severity.ERROR) {
      return Severity.ERROR;
    }
    return isDisabled(file.syntax().pragmas(), fault.code(), offset)
        ? Severity.OFF
        : configured(severities.levelOf(project, path, fault.code()), fault.severity());
  }

  static Severity configured(Severities.Level level, Severity standard) {
    return switch (level) {
      case DEFAULT -> standard;
      case NONE -> Severity.OFF;
      case SILENT -> Severity.HINT;
      case SUGGESTION -> Severity.INFORMATION;
      case WARNING -> Severity.WARNING;
      case ERROR -> Severity.ERROR;
    };
  }

  static boolean isDisabled(List<Pragma> pragmas, String code, int offset) {
    boolean disabled = false;
    for (Pragma pragma : pragmas) {
      if (pragma.offset() <= offset
          && (pragma.codes().isEmpty() || pragma.codes().contains(code))) {
        disabled = pragma.disable();
      }
    }
    return disabled;
  }
}
