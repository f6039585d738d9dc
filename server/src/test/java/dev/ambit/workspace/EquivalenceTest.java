package dev.ambit.workspace;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import com.google.common.collect.Lists;
import dev.ambit.text.SourceText;
import dev.ambit.text.TextEdit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * After any series of changes, the incremental result is a fresh run's. {@code -Dambit.seeds} runs
 * more.
 */
final class EquivalenceTest {
  private static final int STEPS = 60;

  @TempDir Path root;
  private final Map<Path, SourceText> buffers = new HashMap<>();
  private final List<String> history = new ArrayList<>();
  private Folder folder;
  private Snapshot snapshot;

  static IntStream seeds() {
    return IntStream.range(0, Integer.getInteger("ambit.seeds", 25));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void incrementalEqualsFresh(int seed) throws IOException {
    Random random = new Random(seed * 7919L);
    folder = new Folder(root);
    Town.build(folder);
    snapshot = folder.load();
    assertThat(Folder.diagnostics(snapshot).size()).isAtLeast(20);
    for (int step = 0; step < STEPS; step++) {
      change(random, Town.pick(random, Town.FILES.keySet().asList()));
      if (random.nextInt(4) == 0) {
        // Changes pile up unseen in the other files.
        snapshot.report(folder.path(Town.pick(random, Town.FILES.keySet().asList())));
        continue;
      }
      Snapshot fresh = folder.load().withBuffers(buffers);
      assertThat(snapshot.reportedFiles()).containsExactlyElementsIn(fresh.reportedFiles());
      for (Path file : fresh.reportedFiles()) {
        assertWithMessage("seed %s, %s, after %s", seed, file, history)
            .that(lines(snapshot.report(file)))
            .containsExactlyElementsIn(lines(fresh.reportOnce(file, bound -> {})))
            .inOrder();
      }
      history.clear();
    }
  }

  private void change(Random random, String name) throws IOException {
    Path file = folder.path(name);
    Path renamed = folder.path(name.replace("/", "/Z"));
    int choice = random.nextInt(30);
    history.add(choice + " " + name);
    if (choice == 0) {
      Files.deleteIfExists(file);
      onDisk(file);
    } else if (choice == 1 && Files.exists(file) && !Files.exists(renamed)) {
      Files.move(file, renamed);
      onDisk(file, renamed);
    } else if (choice <= 3) {
      Files.deleteIfExists(renamed);
      onDisk(folder.write(name, Town.FILES.get(name)), renamed);
    } else if (choice == 4) {
      Map.Entry<String, String> project = Town.projectVariant(random);
      onDisk(folder.write(project.getKey(), project.getValue()));
    } else if (choice == 5 && buffers.containsKey(file)) {
      onDisk(folder.write(name, buffers.get(file).content()));
    } else if (choice <= 12) {
      buffers.remove(file);
    } else {
      edit(random, name);
      if (choice <= 15) {
        edit(random, Town.pick(random, Town.FILES.keySet().asList()));
      }
    }
    snapshot = snapshot.withBuffers(buffers);
  }

  private void edit(Random random, String name) {
    SourceText text = buffers.getOrDefault(folder.path(name), SourceText.of(Town.FILES.get(name)));
    TextEdit edit = Town.edit(random, text.content());
    history.add(
        name
            + ":"
            + (text.position(edit.span().start()).line() + 1)
            + " '"
            + text.slice(edit.span())
            + "' to '"
            + edit.replacement()
            + "'");
    buffers.put(folder.path(name), text.apply(List.of(edit)));
  }

  private static List<String> lines(FileReport report) {
    List<String> lines =
        new ArrayList<>(Lists.transform(report.diagnostics(), Diagnostic::toString));
    lines.add(
        report.accesses()
            + " accesses, "
            + report.unresolved()
            + " unresolved, "
            + report.hasSyntaxErrors());
    return lines;
  }

  private void onDisk(Path... files) {
    snapshot = snapshot.afterDiskChanges(List.of(files));
  }
}
