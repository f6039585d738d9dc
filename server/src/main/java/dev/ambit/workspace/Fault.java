package dev.ambit.workspace;

import dev.ambit.checks.Severity;
import dev.ambit.symbols.SourceFile;
import dev.ambit.syntax.TooDeepException;
import java.util.List;

/**
 * A worded finding or notice that holds no symbol, and stays true while its body moves. Its ends
 * are marks of the outline where negative, and else count from the start of the body.
 */
record Fault(String code, Severity severity, int from, int to, String message, List<Link> links) {
  /** A related place: by its marks in a file's outline. */
  record Link(SourceFile file, int from, int to, String message) {}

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
