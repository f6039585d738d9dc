package dev.ambit.fixes;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import dev.ambit.checks.Finding;
import dev.ambit.conformance.Case;
import dev.ambit.conformance.Samples;
import dev.ambit.explain.Rules;
import dev.ambit.workspace.Checkpoint;
import dev.ambit.workspace.Diagnostic;
import dev.ambit.workspace.Snapshot;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every diagnostic of the conformance cases whose declaration is in source has a fix. */
@Samples
final class SharedCasesTest {
  /** The lines of the diagnostics that have none. */
  private static final ImmutableMap<String, List<Integer>> EXCEPTIONS =
      ImmutableMap.of(
          // A wider constructor would take over the calls that bind to its public overload.
          "binding-model-labelled/constructors-that-a-conversion-makes-reachable",
          List.of(24, 26, 28),
          // A reachable `Parser` would make another file's `Parser` ambiguous.
          "binding/usings",
          List.of(1, 6, 7),
          // Nothing mends Java but a rewrite.
          "declarations-model-labelled/outer-this-as-in-java",
          List.of(4, 7, 8),
          // The interface to cast to is private, so that strangers cannot do this.
          "classic/private-interface-factory",
          List.of(15),
          // No outer instance is at hand, and the nested class has a subclass that could not pass
          // one.
          "matrix/world-03",
          List.of(47),
          // In reach, the field would take the name of a subclass's parameter.
          "modern/primary-constructors",
          List.of(4),
          // In reach, the event still could not be raised from outside.
          "codes/events-from-outside",
          List.of(40),
          // The arguments would not fit in reach either.
          "misblamed/generics-and-lambdas",
          List.of(36),
          "misblamed/extensions-and-implied-calls",
          List.of(42),
          // Without `new`, the method's `out` parameter is the error.
          "codes-model-labelled/partial-methods-whose-halves-are-spelt-apart",
          List.of(13));

  /** These mostly take new code, or a decision. The fixtures have the cases with a fix. */
  private static final ImmutableSet<String> BY_HAND =
      ImmutableSet.of(
          "CS0070", "CS0115", "CS0281", "CS0433", "CS0436", "CS0534", "CS0535", "CS1700", "CS1725",
          "CS7030", "CS8795", "CS8796", "CS8797", "CS8798", "CS9382");

  @TempDir Path folder;

  @ParameterizedTest
  @MethodSource("dev.ambit.conformance.Cases#all")
  void eachDiagnosticHasAFix(Case sample) {
    Snapshot snapshot = sample.open(folder);
    List<Integer> unfixed = new ArrayList<>();
    for (Diagnostic diagnostic : Fixture.diagnosticsOf(snapshot)) {
      List<Fix> fixes = Rules.PLANNER.fixesOf(snapshot, diagnostic, Checkpoint.NONE);
      assertThat(fixes.stream().skip(1).filter(Fix::preferred).toList()).isEmpty();
      assertThat(fixes.stream().filter(fix -> !fix.preferred()).map(Fix::rank).toList())
          .isInOrder();
      if (fixes.isEmpty()
          && diagnostic.code().startsWith("CS")
          && !BY_HAND.contains(diagnostic.code())
          && !isAboutALibrary(snapshot, diagnostic)) {
        unfixed.add(diagnostic.location().start().line() + 1);
      }
    }
    assertWithMessage(sample.name())
        .that(unfixed)
        .containsExactlyElementsIn(EXCEPTIONS.getOrDefault(sample.name(), List.of()));
  }

  @ParameterizedTest
  @MethodSource("dev.ambit.conformance.Cases#all")
  void fixingAllLeavesNothingThatHasAPreferredFix(Case sample) {
    Snapshot snapshot = sample.open(folder);
    FixAll.Result result =
        FixAll.run(Rules.PLANNER, Policy.ALL, snapshot, snapshot.reportedFiles(), Checkpoint.NONE);
    for (Diagnostic left : result.left()) {
      assertWithMessage("%s: %s", sample, left.message())
          .that(
              Rules.PLANNER.fixesOf(result.after(), left, Checkpoint.NONE).stream()
                  .filter(Fix::preferred)
                  .toList())
          .isEmpty();
    }
  }

  private static boolean isAboutALibrary(Snapshot snapshot, Diagnostic diagnostic) {
    return Problem.behind(snapshot, diagnostic).get(0).finding() instanceof Finding.OfUse finding
        && !finding.use().verdict().obstacle().symbol().assembly().isWorkspace();
  }
}
