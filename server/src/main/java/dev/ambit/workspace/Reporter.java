package dev.ambit.workspace;

import dev.ambit.binding.Withheld;
import dev.ambit.checks.Severity;
import dev.ambit.project.Cause;
import dev.ambit.project.Project;
import dev.ambit.project.Severities;
import dev.ambit.project.Unchecked;
import dev.ambit.syntax.Pragma;
import dev.ambit.text.Span;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Turns the results for one file into its report: places them, applies the user's settings, and
 * says once what several targets say.
 */
final class Reporter {
  private final Snapshot snapshot;
  private final Path path;

  /** Each diagnostic, with the compilations that have it. */
  private final Map<Diagnostic, List<Project>> found = new TreeMap<>(Diagnostic.ORDER);

  private final Set<Diagnostic> errors = new TreeSet<>(Diagnostic.ORDER);
  private final Map<Integer, WithheldRefusal> withheld = new TreeMap<>();

  /** By offset, the compilations that hold something back there. */
  private final Map<Integer, Set<Project.Id>> undecided = new HashMap<>();

  private final Set<Project.Id> skipped = new HashSet<>();
  private boolean broken;
  private Unchecked.@Nullable Reason unchecked;
  private boolean settled;
  private int accesses;
  private int unresolved;
  private @Nullable Cause unresolvedBy;

  Reporter(Snapshot snapshot, Path path) {
    this.snapshot = snapshot;
    this.path = path;
  }

  /** Notes that nothing is known yet of a compilation. */
  void skip(Project project) {
    skipped.add(project.id());
  }

  void add(Project project, FileResult result) {
    settled |= !result.file.undecided().declarations();
    unchecked =
        settled
            ? null
            : result.file.problem() != null ? Unchecked.Reason.UNREADABLE : Unchecked.Reason.UNSURE;
    accesses = Math.max(accesses, result.accesses);
    if (result.unresolved > unresolved) {
      unresolved = result.unresolved;
      unresolvedBy = Roots.ofUnresolved(snapshot.solution(), project);
    }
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
      for (UnitResult.Held held : result.units[i].withheld()) {
        withhold(
            project,
            file,
            locate(file, held.from(), held.to(), result.starts[i]),
            file.undecided().covers(result.starts[i])
                ? Withheld.Cause.DOUBTFUL_CODE
                : held.cause());
      }
    }
  }

  FileReport finish() {
    List<Diagnostic> diagnostics = new ArrayList<>(found.size());
    boolean echo = false;
    for (Map.Entry<Diagnostic, List<Project>> entry : found.entrySet()) {
      Diagnostic first = entry.getKey();
      // What follows the first syntax error is mostly its echo.
      boolean syntax = first.code().equals(NoticeKind.SYNTAX_ERROR.code());
      if (!syntax || !echo) {
        diagnostics.add(
            new Diagnostic(
                first.location(),
                first.code(),
                first.severity(),
                first.message(),
                first.related(),
                targetsOf(first, entry.getValue())));
      }
      echo |= syntax;
      if (first.severity() == Severity.ERROR) {
        withheld.remove(first.location().span().start());
      }
    }
    int open = unresolved + withheld.size();
    return new FileReport(
        path,
        List.copyOf(diagnostics),
        broken,
        unchecked,
        Math.max(accesses, open),
        open,
        List.copyOf(withheld.values()),
        unresolvedBy);
  }

  /** None are named where, in some project, no target is known to be free of it. */
  private List<String> targetsOf(Diagnostic diagnostic, List<Project> having) {
    Set<Project.Id> notFree = new HashSet<>(skipped);
    notFree.addAll(undecided.getOrDefault(diagnostic.location().span().start(), Set.of()));
    for (Project project : having) {
      notFree.add(project.id());
    }
    Set<String> labels = new LinkedHashSet<>();
    for (Project project : having) {
      boolean free = false;
      for (Project other : snapshot.solution().targetsOf(project.file())) {
        free |= other.checked() && !notFree.contains(other.id());
      }
      if (!free) {
        return List.of();
      }
      labels.add(project.label());
    }
    return List.copyOf(labels);
  }

  private void add(Project project, ParsedDocument file, Fault fault, int bodyStart) {
    Location location = locate(file, fault.from(), fault.to(), bodyStart);
    if (file.undecided().covers(bodyStart) && file.problem() == null) {
      if (fault.severity() == Severity.ERROR) {
        withhold(project, file, location, Withheld.Cause.DOUBTFUL_CODE);
      }
      return;
    }
    broken |= fault.code().equals(NoticeKind.SYNTAX_ERROR.code());
    Severity severity = severityOf(project, file, fault, location.span().start());
    // Nobody can act on a warning in generated code, but an error there still breaks the build.
    if (severity == Severity.OFF
        || (severity != Severity.ERROR
            && !NoticeKind.isNotice(fault.code())
            && Generated.is(snapshot, path, project, file.text().content()))) {
      return;
    }
    List<Diagnostic.Related> related = new ArrayList<>();
    for (Fault.Link link : fault.links()) {
      Slot other = snapshot.slots.of(link.file(), link.project());
      ParsedDocument there = other == null ? null : other.parse().get();
      Integer base =
          there == null || link.anchor() == null
              ? Integer.valueOf(0)
              : Anchors.of(there.source()).markOf(link.anchor());
      if (there != null && base != null) {
        related.add(
            new Diagnostic.Related(
                locate(there, base + link.from(), base + link.to(), 0), link.message()));
      }
    }
    merge(
        new Diagnostic(location, fault.code(), severity, fault.message(), List.copyOf(related)),
        project);
  }

  /** The first compilation words it, unless a later one makes it an error. */
  private void merge(Diagnostic diagnostic, Project project) {
    List<Project> having = found.getOrDefault(diagnostic, new ArrayList<>());
    if (diagnostic.severity() == Severity.ERROR && errors.add(diagnostic)) {
      found.remove(diagnostic);
    }
    having.add(project);
    found.put(diagnostic, having);
  }

  private void withhold(
      Project project, ParsedDocument file, Location location, Withheld.Cause cause) {
    int start = location.span().start();
    undecided.computeIfAbsent(start, _ -> new HashSet<>()).add(project.id());
    if (!withheld.containsKey(start)) {
      withheld.put(
          start,
          new WithheldRefusal(
              location,
              file.text().slice(location.span()),
              cause,
              Roots.ofWithheld(snapshot.solution(), project, cause)));
    }
  }

  private static Location locate(ParsedDocument file, int from, int to, int bodyStart) {
    int start = from < 0 ? file.syntax().offset(from) : bodyStart + from;
    int end = to < 0 ? file.syntax().offset(to) : bodyStart + to;
    return Location.in(file.source().path(), file.text(), new Span(start, Math.max(start, end)));
  }

  /** As in the compiler, nothing switches off or softens an error. */
  private Severity severityOf(Project project, ParsedDocument file, Fault fault, int offset) {
    if (fault.severity() == Severity.ERROR) {
      return Severity.ERROR;
    }
    return isDisabled(file.syntax().pragmas(), fault.code(), offset)
        ? Severity.OFF
        : configured(snapshot.severities().levelOf(project, path, fault.code()), fault.severity());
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
