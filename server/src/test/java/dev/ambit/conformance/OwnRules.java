package dev.ambit.conformance;

import static com.google.common.truth.Truth.assertWithMessage;

import dev.ambit.audit.Audit;
import dev.ambit.audit.Inquiry;
import dev.ambit.fixes.Narrowings;
import dev.ambit.workspace.Checkpoint;
import dev.ambit.workspace.Diagnostic;
import dev.ambit.workspace.Snapshot;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Matches inline cases against everything that is reported, Ambit's own warnings included. */
public final class OwnRules {
  private OwnRules() {}

  public static void assertMarks(String text, Path folder) {
    Case each = Case.of(text);
    Snapshot snapshot = each.open(folder);
    List<Mark> reported = new ArrayList<>();
    for (Path file : snapshot.reportedFiles()) {
      for (Diagnostic diagnostic : snapshot.report(file).diagnostics()) {
        reported.add(Mark.of(diagnostic, folder));
      }
    }
    assertMatch(each, reported);
  }

  /** The same for an audit's verified findings. */
  public static void assertAudit(String text, Path folder) {
    Case each = Case.of(text);
    assertMatch(
        each,
        Narrowings.of(each.open(folder), Audit.Surface.EXEMPT, Checkpoint.NONE).verified().stream()
            .map(found -> Mark.of(found.diagnostic(), folder))
            .toList());
  }

  /** The same for what an audit finds unused. */
  public static void assertIdle(String text, Path folder) {
    Case each = Case.of(text);
    Snapshot snapshot = each.open(folder);
    assertMatch(
        each,
        new Inquiry(snapshot, Audit.Surface.EXEMPT, Checkpoint.NONE)
            .idle().stream()
                .map(idle ->
                    snapshot
                        .view(idle.origin().file())
                        .orElseThrow()
                        .diagnosticOf(idle, idle.code().severity()))
                .map(found -> Mark.of(found, folder))
                .toList());
  }

  private static void assertMatch(Case each, List<Mark> reported) {
    Case.Score score = each.score(reported);
    List<String> faults = new ArrayList<>();
    score.missed().forEach(mark -> faults.add("missed " + mark + "  " + each.lineOf(mark).strip()));
    score
        .invented()
        .forEach(mark -> faults.add("invented " + mark + "  " + each.lineOf(mark).strip()));
    assertWithMessage("%s", String.join("\n", faults))
        .that(reported.size() - each.labels().size())
        .isEqualTo(0);
    assertWithMessage("%s", String.join("\n", faults)).that(faults).isEmpty();
  }
}
