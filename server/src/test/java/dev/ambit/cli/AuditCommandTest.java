package dev.ambit.cli;

import static com.google.common.truth.Truth.assertThat;

import com.google.gson.JsonObject;
import dev.ambit.conformance.Case;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

final class AuditCommandTest {
  private static final String LIB =
      "public class Api { public int Open() => Step() + Wide(); internal int Step() => 1; public int Wide() => 1; }\n";

  @TempDir Path folder;

  @BeforeEach
  void layOut() {
    Case.of(
            "//- project Lib\n"
                + LIB
                + "//- project App refs=Lib\nclass Shop { public int Sell(Api a) => a.Open(); int M() => Sell(null); }")
        .layOut(folder);
  }

  @Test
  void textIsGroupedByProjectAndCountsWhatIsLeftAlone() {
    Run run = audit();
    assertThat(run.code()).isEqualTo(0);
    assertThat(run.out().lines().filter(line -> !line.isEmpty() && !line.contains(" | ")).toList())
        .containsExactly(
            "Project  Findings  to private",
            "App             1           1",
            "Lib             1           1",
            "App (App/App.csproj): 1 finding",
            "App/App.cs:1:25: info AMB003: 'Shop.Sell(Api)' is 'public', but could be 'private': it is used only in 'Shop'",
            "Lib (Lib/Lib.csproj): 1 finding",
            "Lib/Lib.cs:1:71: info AMB003: 'Api.Step()' is 'internal', but could be 'private': it is used only in 'Api'",
            "2 declarations are more visible than needed in 2 files; `ambit audit --fix` narrows them.",
            "Left alone:",
            "        3  a library's public surface (see --include-public)")
        .inOrder();
  }

  @Test
  void programsAreToldTheProjectAndTheAccessibility() {
    JsonObject finding =
        audit("--format", "json", "--exclude", "App/**")
            .json()
            .getAsJsonArray("diagnostics")
            .get(0)
            .getAsJsonObject();
    JsonObject result =
        audit("--format", "sarif", "--exclude", "App/**")
            .json()
            .getAsJsonArray("runs")
            .get(0)
            .getAsJsonObject()
            .getAsJsonArray("results")
            .get(0)
            .getAsJsonObject();
    assertThat(finding.get("code").getAsString()).isEqualTo("AMB003");
    assertThat(result.get("level").getAsString()).isEqualTo("note");
    for (JsonObject details : List.of(finding, result.getAsJsonObject("properties"))) {
      assertThat(details.get("project").getAsString()).isEqualTo("Lib");
      assertThat(details.get("needed").getAsString()).isEqualTo("private");
    }
  }

  @Test
  void diffWritesNothingAndFixLeavesNothingToFind() throws IOException {
    assertThat(audit("--diff").out()).contains("+" + LIB.replace("internal", "private"));
    assertThat(Files.readString(folder.resolve("Lib/Lib.cs"))).isEqualTo(LIB);
    assertThat(audit("--fix", "--include-public").out())
        .contains("Narrowed 3 declarations in 2 files.");
    assertThat(Files.readString(folder.resolve("Lib/Lib.cs")))
        .isEqualTo(
            LIB.replace("internal", "private").replace("public int Wide", "private int Wide"));
    assertThat(audit("--fix", "--include-public").out()).startsWith("Nothing to narrow.");
    assertThat(Run.in(folder, "check", "--framework-dir", "none").out()).startsWith("No errors in");
  }

  @Test
  void aSeveritySetsTheExitCodeOrSwitchesItOff() throws IOException {
    Files.writeString(
        folder.resolve("Lib/.editorconfig"), "[*.cs]\ndotnet_diagnostic.AMB003.severity = error\n");
    Files.writeString(
        folder.resolve("App/.editorconfig"), "[*.cs]\ndotnet_diagnostic.AMB003.severity = none\n");
    Run run = audit();
    assertThat(run.code()).isEqualTo(1);
    assertThat(run.out()).doesNotContain("Shop");
    assertThat(Run.in(folder, "check", "--framework-dir", "none").code()).isEqualTo(0);
    Files.createDirectory(folder.resolve(".git"));
    assertThat(Run.in(folder, "explain", "Lib/Lib.cs:1:72", "--framework-dir", "none").out())
        .containsMatch("could be \\W?private");
  }

  private Run audit(String... more) {
    return Run.in(
        folder,
        Stream.concat(Stream.of("audit", "--framework-dir", "none"), Stream.of(more))
            .toArray(String[]::new));
  }
}
