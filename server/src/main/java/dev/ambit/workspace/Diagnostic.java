package dev.ambit.workspace;

import dev.ambit.checks.Severity;
import java.util.Comparator;
import java.util.List;

/**
 * A finding or a notice, worded and placed.
 *
 * @param targets those that have it, the newest first, where others of its project do not; else
 *     empty
 */
public record Diagnostic(
    Location location,
    String code,
    Severity severity,
    String message,
    List<Related> related,
    List<String> targets) {
  /** By file, then place, then code. */
  public static final Comparator<Diagnostic> ORDER = Diagnostic::compare;

  public Diagnostic(
      Location location, String code, Severity severity, String message, List<Related> related) {
    this(location, code, severity, message, related, List.of());
  }

  /** Another place that bears on it. */
  public record Related(Location location, String message) {}

  private static int compare(Diagnostic a, Diagnostic b) {
    int order = a.location.file().compareTo(b.location.file());
    order = order != 0 ? order : a.location.span().start() - b.location.span().start();
    order = order != 0 ? order : a.location.span().end() - b.location.span().end();
    return order != 0 ? order : a.code.compareTo(b.code);
  }
}
