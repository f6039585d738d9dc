package dev.ambit.lsp;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import dev.ambit.explain.summary.Coverage;
import dev.ambit.workspace.Diagnostic;
import dev.ambit.workspace.FileReport;
import dev.ambit.workspace.Location;
import dev.ambit.workspace.NoticeKind;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.lsp4j.DiagnosticCodeDescription;
import org.eclipse.lsp4j.DiagnosticRelatedInformation;
import org.eclipse.lsp4j.DiagnosticSeverity;

/** Diagnostics in the protocol's terms. */
final class Diagnostics {
  static final String SOURCE = "ambit";

  /** The result id of a file with nothing to report. */
  static final String NONE = "0";

  private Diagnostics() {}

  /** Half-typed code is normal in an editor, so syntax errors are left out. */
  static List<Diagnostic> shown(FileReport report) {
    List<Diagnostic> shown = new ArrayList<>(0);
    for (Diagnostic diagnostic : report.diagnostics()) {
      if (!diagnostic.code().equals(NoticeKind.SYNTAX_ERROR.code())) {
        shown.add(diagnostic);
      }
    }
    return shown;
  }

  /** Equal for lists that an editor would show alike. */
  static String idOf(State state, List<Diagnostic> diagnostics) {
    if (diagnostics.isEmpty()) {
      return NONE;
    }
    Hasher hasher = Hashing.murmur3_128().newHasher();
    for (Diagnostic diagnostic : diagnostics) {
      add(
          hasher,
          state,
          diagnostic.location(),
          diagnostic.code() + diagnostic.severity() + Coverage.messageOf(diagnostic));
      for (Diagnostic.Related related : diagnostic.related()) {
        add(hasher, state, related.location(), related.location().file() + related.message());
      }
    }
    return hasher.hash().toString();
  }

  static List<org.eclipse.lsp4j.Diagnostic> convert(State state, List<Diagnostic> diagnostics) {
    List<org.eclipse.lsp4j.Diagnostic> converted = new ArrayList<>();
    for (Diagnostic diagnostic : diagnostics) {
      converted.add(convert(state, diagnostic));
    }
    return converted;
  }

  static org.eclipse.lsp4j.Diagnostic convert(State state, Diagnostic diagnostic) {
    DiagnosticSeverity severity =
        switch (diagnostic.severity()) {
          case ERROR -> DiagnosticSeverity.Error;
          case WARNING -> DiagnosticSeverity.Warning;
          case INFORMATION -> DiagnosticSeverity.Information;
          case HINT, OFF -> DiagnosticSeverity.Hint;
        };
    Location location = diagnostic.location();
    org.eclipse.lsp4j.Diagnostic converted =
        new org.eclipse.lsp4j.Diagnostic(
            state.rangeOf(location.file(), location.span()),
            Coverage.messageOf(diagnostic),
            severity,
            SOURCE,
            diagnostic.code());
    Manual.uriOn(diagnostic.code())
        .ifPresent(page -> converted.setCodeDescription(new DiagnosticCodeDescription(page)));
    List<DiagnosticRelatedInformation> related = new ArrayList<>();
    for (Diagnostic.Related each : diagnostic.related()) {
      related.add(
          new DiagnosticRelatedInformation(state.locationOf(each.location()), each.message()));
    }
    if (!related.isEmpty()) {
      converted.setRelatedInformation(related);
    }
    return converted;
  }

  private static void add(Hasher hasher, State state, Location location, String text) {
    org.eclipse.lsp4j.Range range = state.rangeOf(location.file(), location.span());
    hasher.putInt(range.getStart().getLine()).putInt(range.getStart().getCharacter());
    hasher.putInt(range.getEnd().getLine()).putInt(range.getEnd().getCharacter());
    hasher.putInt(text.length()).putString(text, UTF_8);
  }
}
