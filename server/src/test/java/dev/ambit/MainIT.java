package dev.ambit;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.ambit.workspace.Folder;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What only a process of its own shows: its streams, stacks and exit codes. */
final class MainIT {
  private static final String VAULT = "class Vault { int größe; }\n";

  @TempDir Path root;

  private record Result(int code, String out) {}

  @Test
  void outputIsUtf8InAnAsciiLocale() throws Exception {
    new Folder(root).write("A.cs", VAULT + "class T { int M(Vault v) => v.größe; }");

    Result result = run("check");

    assertThat(result.code()).isEqualTo(1);
    assertThat(result.out()).contains("'Vault.größe'");
    assertThat(result.out()).doesNotContain("\u001B");
  }

  @Test
  void longCodeIsCheckedAndEndlessNestingGetsANotice() throws Exception {
    Folder folder = new Folder(root);
    folder.write(
        "Long.cs", VAULT + "class T { int M(Vault v) => v.größe" + " + 1".repeat(5_000) + "; }");
    folder.write(
        "Deep.cs",
        "class D { int M() => " + "(".repeat(200_000) + "1" + ")".repeat(200_000) + "; }");

    String out = run("check").out();

    assertThat(out).containsMatch("Deep.cs:1:\\d+: warning AMB904");
    assertThat(out).contains("Long.cs:2:31: error CS0122");
  }

  @Test
  void theVersionComesFromTheBuild() throws Exception {
    assertThat(run("--version").out()).containsMatch("^ambit \\d+\\.\\d+");
  }

  private Result run(String command) throws IOException, InterruptedException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    ProcessBuilder builder =
        new ProcessBuilder(
            java, "-jar", Path.of("target/ambit.jar").toAbsolutePath().toString(), command);
    builder.directory(root.toFile()).redirectErrorStream(true).environment().put("LC_ALL", "C");
    Process process = builder.start();
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    return new Result(process.waitFor(), out);
  }
}
