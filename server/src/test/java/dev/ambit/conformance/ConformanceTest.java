package dev.ambit.conformance;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.ambit.checks.Code;
import dev.ambit.explain.Rules;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

@Samples
public class ConformanceTest {
  @TempDir Path folder;

  /** Checks a case in an empty folder, and fails with what was missed and what was invented. */
  public static void assertConforms(Case each, Path folder) {
    Case.Score score = each.score(Case.reported(each.open(folder), folder));
    List<String> faults = new ArrayList<>();
    score.missed().forEach(mark -> faults.add("missed " + mark + "  " + each.lineOf(mark).strip()));
    score
        .invented()
        .forEach(mark -> faults.add("invented " + mark + "  " + each.lineOf(mark).strip()));
    assertWithMessage("%s:\n%s", each, String.join("\n", faults)).that(faults.size()).isEqualTo(0);
  }

  @ParameterizedTest
  @MethodSource("dev.ambit.conformance.Cases#all")
  void reportsWhatTheCompilerDoes(Case each) {
    assertConforms(each, folder);
  }

  @Test
  void everyCodeHasACase() {
    List<String> labelled =
        Cases.all().stream().flatMap(each -> each.labels().stream()).map(Mark::code).toList();
    assertThat(labelled)
        .containsAtLeastElementsIn(
            Rules.codes().stream().map(Code::id).filter(id -> id.startsWith("CS")).toList());
  }

  @Test
  void aForbiddenCodeIsInventedEvenWhereAnyOtherMayStand() {
    Case each = Case.of("struct S { protected int x; } //~ ?CS0106, !CS0666");
    assertThat(each.score(Case.reported(each.open(folder), folder)).invented()).hasSize(1);
  }

  @Test
  void aLabelInTheWrongPlaceIsBothMissedAndInvented() {
    Case wrong = Case.of("struct S { protected int x; } //~ CS0666 1:7");
    Case.Score score = wrong.score(Case.reported(wrong.open(folder), folder));
    assertThat(score.missed()).containsExactly(new Mark("App/App.cs", 1, 1, 7, "CS0666"));
    assertThat(score.invented()).containsExactly(new Mark("App/App.cs", 1, 26, 27, "CS0666"));
  }
}
