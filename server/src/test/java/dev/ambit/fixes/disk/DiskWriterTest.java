package dev.ambit.fixes.disk;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.google.common.io.MoreFiles;
import dev.ambit.fixes.edit.Rewrite;
import dev.ambit.project.LoadOptions;
import dev.ambit.text.SourceText;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

final class DiskWriterTest {
  @TempDir Path folder;

  @Test
  void itReplacesAndCreatesFiles() throws IOException {
    Path old = Files.writeString(folder.resolve("A.cs"), "a");
    Path added = folder.resolve("More/B.cs");
    write(List.of(rewrite(old, "a"), new Rewrite(added, null, SourceText.of("b"))));
    assertThat(Files.readString(old)).isEqualTo("fixed");
    assertThat(Files.readString(added)).isEqualTo("b");
  }

  @Test
  void oneFileThatChangedMeanwhileStopsThemAll() throws IOException {
    Path first = Files.writeString(folder.resolve("A.cs"), "a");
    Path second = Files.writeString(folder.resolve("B.cs"), "b, edited");
    IOException refusal =
        assertThrows(
            IOException.class, () -> write(List.of(rewrite(first, "a"), rewrite(second, "b"))));
    assertThat(refusal)
        .hasMessageThat()
        .isEqualTo(second + " has changed since it was read; no file was changed");
    assertThat(Files.readString(first)).isEqualTo("a");
    assertThat(Files.readString(second)).isEqualTo("b, edited");
  }

  @Test
  void aFileThatCameOrWentMeanwhileIsLeftAlone() throws IOException {
    Path came = Files.writeString(folder.resolve("A.cs"), "mine");
    assertThrows(
        IOException.class, () -> write(List.of(new Rewrite(came, null, SourceText.of("new")))));
    assertThat(Files.readString(came)).isEqualTo("mine");
    Path gone = folder.resolve("B.cs");
    assertThrows(IOException.class, () -> write(List.of(rewrite(gone, "b"))));
    assertThat(Files.exists(gone)).isFalse();
  }

  /** Three steps on each of three files. */
  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7, 8})
  void anInterruptionAtAnyStepLeavesAllAsItWas(int step) throws IOException {
    DiskWriter writer = new DiskWriter(oneOfEachKind(), boundary());
    Map<Path, String> before = contents();
    IOException failure =
        assertThrows(
            IOException.class,
            () ->
                writer.run(
                    at(
                        step,
                        () -> assertThat(writer.interrupt()).isEqualTo("no file was changed"))));
    assertThat(failure).hasMessageThat().isEqualTo("interrupted; no file was changed");
    assertThat(contents()).isEqualTo(before);
  }

  @Test
  void anInterruptionThatComesTooLateUndoesNothing() throws IOException {
    DiskWriter writer = new DiskWriter(oneOfEachKind(), boundary());
    writer.run(() -> {});
    assertThat(writer.interrupt()).isEqualTo("every file had been written");
    assertThat(contents().values())
        .containsExactly("/", "/", "/", "new", "fixed", "fixed", "fixed");
  }

  @Test
  void anEditInTheMiddleSurvivesAndTheRestIsPutBack() throws IOException {
    DiskWriter writer = new DiskWriter(oneOfEachKind(), boundary());
    Map<Path, String> expected = contents();
    Path last = folder.resolve("Plain.cs");
    assertThrows(IOException.class, () -> writer.run(at(5, () -> Files.writeString(last, "mine"))));
    expected.put(last, "mine");
    assertThat(contents()).isEqualTo(expected);
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void anEditThroughAFileThatWasOpenSurvives() throws IOException {
    Path file = Files.writeString(folder.resolve("A.cs"), "a");
    DiskWriter writer = new DiskWriter(List.of(rewrite(file, "a")), boundary());
    try (OutputStream open = Files.newOutputStream(file, StandardOpenOption.APPEND)) {
      assertThrows(IOException.class, () -> writer.run(at(2, () -> open.write('!'))));
    }
    assertThat(contents().values()).containsExactly("/", "a!");
  }

  @Test
  void aRollbackDoesNotOverwriteAnEditAndKeepsTheOldText() throws IOException {
    Path first = Files.writeString(folder.resolve("A.cs"), "a");
    Path second = Files.writeString(folder.resolve("B.cs"), "b");
    DiskWriter writer =
        new DiskWriter(List.of(rewrite(first, "a"), rewrite(second, "b")), boundary());
    Action editBoth =
        () -> {
          Files.writeString(first, "mine");
          Files.writeString(second, "yours");
        };
    IOException failure = assertThrows(IOException.class, () -> writer.run(at(3, editBoth)));
    assertThat(failure).hasMessageThat().contains(first + " was not put back");
    assertThat(failure).hasMessageThat().contains("its old text is in");
    assertThat(contents().values()).containsExactly("/", "mine", "yours", "a");
  }

  @Test
  void aFileThatCannotBeStagedStopsThemAll() throws IOException {
    List<Rewrite> rewrites = new ArrayList<>(oneOfEachKind());
    Map<Path, String> before = contents();
    rewrites.add(new Rewrite(folder.resolve("Plain.cs/Under.cs"), null, SourceText.of("x")));
    IOException failure = assertThrows(IOException.class, () -> write(rewrites));
    assertThat(failure)
        .hasMessageThat()
        .matches(".*Under.cs cannot be written .*no file was changed");
    assertThat(contents()).isEqualTo(before);
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void modesAndLinksStay() throws IOException {
    Path real = Files.writeString(folder.resolve("Real.cs"), "a");
    Files.setPosixFilePermissions(real, PosixFilePermissions.fromString("rwxrw----"));
    Path link = Files.createSymbolicLink(folder.resolve("Link.cs"), real.getFileName());
    write(List.of(rewrite(link, "a"), rewrite(real, "a")));
    assertThat(Files.isSymbolicLink(link)).isTrue();
    assertThat(Files.readString(real)).isEqualTo("fixed");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(real)))
        .isEqualTo("rwxrw----");
  }

  @Test
  @EnabledIfSystemProperty(named = "user.name", matches = "root")
  void anotherUsersFileStaysTheirs() throws IOException {
    Path file = Files.writeString(folder.resolve("A.cs"), "a");
    Files.setAttribute(file, "unix:uid", 1234);
    Files.setAttribute(file, "unix:gid", 4321);
    write(List.of(rewrite(file, "a")));
    assertThat(Files.readAttributes(file, "unix:uid,gid"))
        .containsExactly("uid", 1234, "gid", 4321);
  }

  @Test
  void aReadOnlyFileIsRefusedEvenToRoot() throws IOException {
    Path file = Files.writeString(folder.resolve("A.cs"), "a");
    assertThat(file.toFile().setReadOnly()).isTrue();
    assertThat(assertThrows(IOException.class, () -> write(List.of(rewrite(file, "a")))))
        .hasMessageThat()
        .isEqualTo(file + " is read-only; no file was changed");
  }

  @Test
  void twoNamesOfOneFileMustAgree() throws IOException {
    Path file = Files.writeString(folder.resolve("A.cs"), "a");
    Path twin = Files.createLink(folder.resolve("B.cs"), file);
    Rewrite other = new Rewrite(twin, SourceText.of("a"), SourceText.of("other"));
    assertThrows(IOException.class, () -> write(List.of(rewrite(file, "a"), other)));
    assertThat(Files.readString(file)).isEqualTo("a");
    write(List.of(rewrite(file, "a"), rewrite(twin, "a")));
    assertThat(Files.isSameFile(file, twin)).isTrue();
    assertThat(Files.readString(twin)).isEqualTo("fixed");
  }

  @Test
  void aFilePastTheBoundaryStopsThemAll() throws IOException {
    Path cached = Files.createDirectories(folder.resolve("node_modules")).resolve("A.cs");
    List<Rewrite> rewrites = new ArrayList<>(oneOfEachKind());
    rewrites.add(rewrite(Files.writeString(cached, "a"), "a"));
    Map<Path, String> before = contents();
    assertThat(assertThrows(IOException.class, () -> write(rewrites)))
        .hasMessageThat()
        .isEqualTo(cached + " is in a package cache; no file was changed");
    assertThat(contents()).isEqualTo(before);
  }

  /** A new file in new folders, one that is written in place, and one that is replaced. */
  private List<Rewrite> oneOfEachKind() throws IOException {
    Path linked = Files.writeString(folder.resolve("Linked.cs"), "a longer text");
    Files.createLink(folder.resolve("Twin.cs"), linked);
    return List.of(
        new Rewrite(folder.resolve("New/Deep/New.cs"), null, SourceText.of("new")),
        rewrite(linked, "a longer text"),
        rewrite(Files.writeString(folder.resolve("Plain.cs"), "b"), "b"));
  }

  /** Every file's text, and a slash for each folder. */
  private Map<Path, String> contents() throws IOException {
    Map<Path, String> all = new HashMap<>();
    for (Path path : MoreFiles.fileTraverser().breadthFirst(folder)) {
      all.put(path, Files.isDirectory(path) ? "/" : Files.readString(path));
    }
    return all;
  }

  private interface Action {
    void run() throws IOException;
  }

  private static Runnable at(int step, Action action) {
    AtomicInteger steps = new AtomicInteger();
    return () -> {
      try {
        if (steps.getAndIncrement() == step) {
          action.run();
        }
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    };
  }

  private Boundary boundary() {
    return Boundary.around(List.of(folder), LoadOptions.defaults());
  }

  private void write(List<Rewrite> rewrites) throws IOException {
    DiskWriter.write(rewrites, boundary());
  }

  private static Rewrite rewrite(Path file, String read) {
    return new Rewrite(file, SourceText.of(read), SourceText.of("fixed"));
  }
}
