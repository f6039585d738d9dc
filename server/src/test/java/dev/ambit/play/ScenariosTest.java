package dev.ambit.play;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.ambit.conformance.Samples;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

@Samples
final class ScenariosTest {
  @TempDir Path folder;

  @ParameterizedTest
  @MethodSource("dev.ambit.play.Scenarios#all")
  void holds(Scenario scenario) throws Exception {
    assertThat(scenario.steps()).isNotEmpty();
    List<String> faults = scenario.play(folder.toRealPath());
    assertWithMessage("%s\n%s", scenario, String.join("\n", faults))
        .that(faults.isEmpty())
        .isTrue();
  }

  @Test
  void everyExpectationCanFail() throws Exception {
    Scenario wrong =
        Scenarios.of(
            """
            $ check
              gives App/A.cs:1 CS0122
              no App/A.cs:2
              exit 0
            $ fix
              says elephant
              omits MADE 1 change
              has *.cs private int x
              lacks App/* internal int x
              keeps A.cs
              keeps Absent.cs
            $ check Absent.sln
            -- App/App.csproj project --
            -- App/A.cs --
            class A { private int x; }
            class B { int M(A a) => a.x; }
            """);
    assertThat(
            wrong.play(folder).stream()
                .filter(fault -> !fault.startsWith("from "))
                .map(fault -> fault.replaceFirst("(CS0122) .*", "$1")))
        .containsExactly(
            "wanted: gives App/A.cs:1 CS0122",
            "wanted: no App/A.cs:2",
            "wanted: exit 0",
            "not wanted: App/A.cs:2 CS0122",
            "wanted: says elephant",
            "wanted: omits MADE 1 change",
            "wanted: has *.cs private int x",
            "wanted: lacks App/* internal int x",
            "wanted: keeps A.cs",
            "wanted: keeps Absent.cs",
            "exit 2");
  }
}
