package dev.ambit.fixes;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.ambit.fixes.edit.Rewrite;
import dev.ambit.text.SourceText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

final class DiskWriterTest {
  @TempDir Path folder;

  @Test
  void itReplacesAndCreatesFiles() throws IOException {
    Path old = Files.writeString(folder.resolve("A.cs"), "a");
    Path added = folder.resolve("More/B.cs");
    DiskWriter.write(List.of(rewrite(old, "a"), new Rewrite(added, null, SourceText.of("b"))));
    assertThat(Files.readString(old)).isEqualTo("fixed");
    assertThat(Files.readString(added)).isEqualTo("b");
  }

  @Test
  void oneFileThatChangedMeanwhileStopsThemAll() throws IOException {
    Path first = Files.writeString(folder.resolve("A.cs"), "a");
    Path second = Files.writeString(folder.resolve("B.cs"), "b, edited");
    IOException refusal =
        assertThrows(
            IOException.class,
            () -> DiskWriter.write(List.of(rewrite(first, "a"), rewrite(second, "b"))));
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
        IOException.class,
        () -> DiskWriter.write(List.of(new Rewrite(came, null, SourceText.of("new")))));
    assertThat(Files.readString(came)).isEqualTo("mine");
    Path gone = folder.resolve("B.cs");
    assertThrows(IOException.class, () -> DiskWriter.write(List.of(rewrite(gone, "b"))));
    assertThat(Files.exists(gone)).isFalse();
  }

  private static Rewrite rewrite(Path file, String read) {
    return new Rewrite(file, SourceText.of(read), SourceText.of("fixed"));
  }
}
