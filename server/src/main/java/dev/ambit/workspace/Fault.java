package dev.ambit.workspace;

import dev.ambit.checks.Related;
import dev.ambit.checks.Severity;
import dev.ambit.project.Project;
import dev.ambit.symbols.SourceAssembly;
import dev.ambit.symbols.SourceFile;
import dev.ambit.syntax.Node;
import dev.ambit.syntax.TooDeepException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A worded finding or notice that holds no symbol, and stays true while its body moves. Its ends
 * are marks of the outline where negative, and else count from the start of the body.
 */
record Fault(String code, Severity severity, int from, int to, String message, List<Link> links) {
  /**
   * A related place, by its marks in a file's outline.
   *
   * @param project the one whose reading of the file it is in
   * @param anchor where there is one, the marks count from the start of its name
   */
  record Link(
      Path file,
      Project.Id project,
      Anchors.@Nullable Anchor anchor,
      int from,
      int to,
      String message) {
    static Link to(Related related, SourceAssembly user, String message) {
      SourceFile file = related.origin().file();
      Node name = related.origin().name();
      Anchors anchors = Anchors.of(file);
      Anchors.Anchor anchor =
          name.from() < 0 && name.to() < 0 ? anchors.around(related.origin().declaration()) : null;
      int base = anchor == null ? 0 : Objects.requireNonNull(anchors.markOf(anchor));
      SourceAssembly home =
          related.symbol().assembly() instanceof SourceAssembly source ? source : user;
      return new Link(
          file.path(), home.project().id(), anchor, name.from() - base, name.to() - base, message);
    }
  }

  static Fault notice(NoticeKind kind, int from, int to, String message) {
    return new Fault(kind.code(), Severity.WARNING, from, to, message, List.of());
  }

  /** The notice for something thrown while a file or a part of it was worked on. */
  static Fault ofFailure(Throwable failure, String what, int from, int to) {
    if (failure instanceof TooDeepException || failure instanceof StackOverflowError) {
      return notice(
          NoticeKind.PAST_LIMIT, from, to, what + " is not checked: it is nested too deeply.");
    }
    StackTraceElement[] trace = failure.getStackTrace();
    String place = trace.length == 0 ? "" : " at " + trace[0];
    return notice(
        NoticeKind.INTERNAL_FAILURE,
        from,
        to,
        what + " is not checked: Ambit failed on it (" + failure + place + ").");
  }
}
