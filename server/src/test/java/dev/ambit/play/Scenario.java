package dev.ambit.play;

import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * A small repository, some commands, and what each must show.
 *
 * @param files the text of each file, by its path from the root
 */
public record Scenario(String name, List<Step> steps, Map<String, String> files) {
  /** Runs every step on one copy in an empty folder, and returns what falls short. */
  public List<String> play(Path root) throws IOException, InterruptedException {
    layOut(root);
    List<String> faults = new ArrayList<>();
    for (Step step : steps) {
      faults.addAll(step.play(root));
    }
    return faults;
  }

  /** Writes the repository into an empty folder. */
  public void layOut(Path root) throws IOException, InterruptedException {
    Files.createDirectories(root.resolve(".git"));
    for (Map.Entry<String, String> file : files.entrySet()) {
      Path path = root.resolve(file.getKey());
      Files.createDirectories(path.getParent());
      Files.writeString(path, file.getValue().replace("${ROOT}", root.toString()));
      if (file.getKey().endsWith(".dll.cs")) {
        compile(path);
      }
    }
  }

  private static void compile(Path source) throws IOException, InterruptedException {
    String library = source.toString().replaceFirst("\\.cs$", "");
    Process mcs;
    try {
      mcs =
          new ProcessBuilder("mcs", "-t:library", "-warn:0", "-out:" + library, source.toString())
              .redirectErrorStream(true)
              .start();
    } catch (IOException e) {
      assumeTrue(System.getProperty("tools") != null, "it needs mcs");
      throw e;
    }
    String said = new String(mcs.getInputStream().readAllBytes(), UTF_8);
    assertWithMessage("%s", said).that(mcs.waitFor()).isEqualTo(0);
    Files.delete(source);
  }

  @Override
  public String toString() {
    return name;
  }
}
