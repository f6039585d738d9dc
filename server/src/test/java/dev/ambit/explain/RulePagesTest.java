package dev.ambit.explain;

import static com.google.common.truth.Truth.assertThat;

import dev.ambit.checks.Code;
import dev.ambit.checks.Idle;
import dev.ambit.checks.OverExposed;
import dev.ambit.conformance.Case;
import dev.ambit.conformance.ConformanceTest;
import dev.ambit.conformance.OwnRules;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class RulePagesTest {
  private static final Pattern EXAMPLE = Pattern.compile("(?s)```csharp\n(.*?)```");

  @TempDir Path folder;

  static Stream<Code> oneCodeOfEachPage() {
    Set<String> pages = new HashSet<>();
    return Rules.codes().stream().filter(code -> pages.add(RulePages.nameOf(code)));
  }

  @ParameterizedTest
  @MethodSource("dev.ambit.explain.Rules#codes")
  void aCodesPageSpeaksOfIt(Code code) {
    assertThat(RulePages.of(code)).contains(code.id());
    assertThat(RulePages.of(code)).contains("## Ways out");
  }

  @ParameterizedTest
  @MethodSource("oneCodeOfEachPage")
  void examplesGetTheCodesInTheirCommentsAndNoOthers(Code code) throws IOException {
    List<MatchResult> examples = EXAMPLE.matcher(RulePages.of(code)).results().toList();
    assertThat(examples).isNotEmpty();
    for (MatchResult example : examples) {
      String text =
          example
              .group(1)
              .replaceAll(
                  "// In the project (\\w+), which references (\\w+)", "//- project $1 refs=$2")
              .replace("// In the project", "//- project")
              .replaceAll("// ((CS|AMB)\\d)", "//~ $1");
      Path empty = Files.createTempDirectory(folder, "example");
      if (code.equals(OverExposed.CODE)) {
        OwnRules.assertAudit(text, empty);
      } else if (code.equals(Idle.UNUSED) || code.equals(Idle.TEST_ONLY)) {
        OwnRules.assertIdle(text, empty);
      } else if (code.id().startsWith("AMB")) {
        OwnRules.assertMarks(text, empty);
      } else {
        ConformanceTest.assertConforms(Case.of(text), empty);
      }
    }
  }
}
