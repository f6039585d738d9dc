package dev.ambit;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The plain archive, unpacked somewhere else and run through its launcher. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(value = 3, unit = TimeUnit.MINUTES)
class DistIT {
  @TempDir Path folder;
  private Path home;

  @BeforeEach
  void unpack() throws Exception {
    home = Files.createDirectories(folder.resolve("my tools"));
    try (var archives = Files.newDirectoryStream(Path.of("target"), "ambit-*.tar.gz")) {
      run(
          "tar",
          "-xzf",
          archives.iterator().next().toAbsolutePath().toString(),
          "--strip-components=1");
    }
  }

  @Test
  void checksTheExampleThroughALinkAndMakesItsArchive() throws Exception {
    Path link = Files.createSymbolicLink(folder.resolve("ambit"), home.resolve("bin/ambit"));
    assertThat(run(link.toString(), "check", "docs/example")).contains("error CS1540");
    awaitArchive();
    assertThat(run(link.toString(), "check", "docs/example")).contains("3 errors");
    assertThat(Files.exists(home.resolve("lib/ambit.jsa.attempt"))).isFalse();
  }

  @Test
  void aDamagedArchiveIsReplacedInSilence() throws Exception {
    Files.writeString(home.resolve("lib/ambit.jsa"), "junk".repeat(1000));
    assertThat(
            run(home.resolve("bin/ambit").toString(), "check", "--format", "json", "docs/example"))
        .startsWith("{");
    awaitArchive();
    assertThat(Files.size(home.resolve("lib/ambit.jsa"))).isGreaterThan(1_000_000);
  }

  private void awaitArchive() throws InterruptedException {
    while (Files.exists(home.resolve("lib/ambit.jsa.attempt"))) {
      Thread.sleep(100);
    }
  }

  /** Gives standard output and standard error together. */
  private String run(String... command) throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(List.of(command))
            .directory(home.toFile())
            .redirectErrorStream(true)
            .start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).isAtMost(1);
    return output;
  }
}
