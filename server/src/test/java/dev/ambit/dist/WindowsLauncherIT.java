package dev.ambit.dist;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.io.MoreFiles;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs {@code ambit.cmd} under Wine. A copy of the shell stands in for {@code java.exe}: {@code
 * AMBIT_OPTS} has it run a script, which shows what it was given and exits as it is told to.
 */
@Tag("tools")
@Timeout(value = 10, unit = TimeUnit.MINUTES)
final class WindowsLauncherIT {
  @TempDir static Path folder;

  private record Result(int code, String output) {}

  @BeforeAll
  @Timeout(value = 10, unit = TimeUnit.MINUTES)
  static void install() throws Exception {
    assertThat(run(Map.of(), "wine", "cmd", "/c", "exit", "7").code()).isEqualTo(7);
    Path drive = folder.resolve("wine/drive_c");
    Files.copy(
        drive.resolve("windows/system32/cmd.exe"),
        Files.createDirectories(drive.resolve("My Java/bin")).resolve("java.exe"));
    Files.copy(
        Path.of("src/dist/bin/ambit.cmd"),
        Files.createDirectories(drive.resolve("My Tools/bin")).resolve("ambit.cmd"));
    Files.writeString(
        drive.resolve("show.cmd"),
        "@echo given %*\r\n@set AMBIT_ARGUMENTS\r\n@set AMBIT_COLLECTOR\r\n@exit %CODE%\r\n");
  }

  /** This ends only the server of the test's own Wine folder. */
  @AfterAll
  static void stop() throws Exception {
    run(Map.of(), "wineserver", "-k");
    run(Map.of(), "wineserver", "-w");
    // Its drives are links to the real disk, which JUnit would warn of as it tidies up.
    MoreFiles.deleteRecursively(folder.resolve("wine"));
  }

  @Test
  void theArgumentsGoInAVariableAsTheyWereTyped() throws Exception {
    Result result = ambit("check \"My Shop.sln\" --exclude samples/**", 0, "");
    assertThat(result.code()).isEqualTo(0);
    assertThat(result.output())
        .contains("AMBIT_ARGUMENTS=check \"My Shop.sln\" --exclude samples/**");
    assertThat(result.output())
        .containsMatch("My Tools\\\\lib\\\\ambit.jar\" dev.ambit.Main\\s*\n");
  }

  @Test
  void onlyErrorsGiveOne() throws Exception {
    assertThat(ambit("check", 101, "").code()).isEqualTo(1);
    assertThat(ambit("check", 2, "").code()).isEqualTo(2);
    Result unstarted = ambit("check", 1, "");
    assertThat(unstarted.code()).isEqualTo(2);
    assertThat(unstarted.output()).contains("ambit: Java could not start Ambit");
  }

  @Test
  void aCollectorOfTheUsersTakesThePlaceOfAmbits() throws Exception {
    assertThat(ambit("lsp", 0, "-Da=\"b c\" -XX:+UseG1GC").output()).contains("-XX:-UseSerialGC");
    assertThat(ambit("lsp", 0, "-Da=\"b c\"").output()).doesNotContain("-XX:-UseSerialGC");
  }

  private static Result ambit(String arguments, int code, String options) throws Exception {
    // With `call`, Wine turns every exit code but 0 into 1.
    Files.writeString(
        folder.resolve("wine/drive_c/go.cmd"),
        "@\"C:\\My Tools\\bin\\ambit.cmd\" " + arguments + "\r\n");
    return run(
        Map.of(
            "JAVA_HOME",
            "C:\\My Java",
            "AMBIT_OPTS",
            "/c C:\\show.cmd",
            "JAVA_TOOL_OPTIONS",
            options,
            "CODE",
            String.valueOf(code)),
        "wine",
        "cmd",
        "/c",
        "C:\\go.cmd");
  }

  private static Result run(Map<String, String> variables, String... command)
      throws IOException, InterruptedException {
    // Wine's services outlive the command, and would hold a pipe open.
    Path output = folder.resolve("output.txt");
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .redirectErrorStream(true)
            .redirectInput(new File("/dev/null"))
            .redirectOutput(output.toFile());
    builder.environment().putAll(variables);
    builder.environment().put("WINEPREFIX", folder.resolve("wine").toString());
    builder.environment().put("WINEDEBUG", "-all");
    builder.environment().put("WINEDLLOVERRIDES", "mscoree,mshtml,winemenubuilder.exe=");
    return new Result(builder.start().waitFor(), new String(Files.readAllBytes(output), UTF_8));
  }
}
