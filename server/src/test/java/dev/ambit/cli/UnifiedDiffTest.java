package dev.ambit.cli;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.ambit.fixes.disk.Boundary;
import dev.ambit.fixes.edit.Rewrite;
import dev.ambit.project.LoadOptions;
import dev.ambit.text.SourceText;
import dev.ambit.text.TextFiles;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The real tools take the patches. */
@Tag("tools")
@ParameterizedClass
@ValueSource(strings = {"git apply", "patch -p1"})
final class UnifiedDiffTest {
  private final String tool;
  @TempDir Path folder;

  UnifiedDiffTest(String tool) {
    this.tool = tool;
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, café",
    "windows-1252, café",
    "windows-1251, Привет",
    "windows-31j, 日本語",
    "UTF-16, Ċ",
    "x-UTF-16LE-BOM, Ċ",
    "X-UTF-32LE-BOM, x"
  })
  void inAnyEncoding(String charset, String note) throws Exception {
    String text = "class Vault {\r\n  private int code; // " + note + "\r\n}\r\n";
    Path file = Files.write(folder.resolve("V.cs"), text.getBytes(Charset.forName(charset)));
    Files.writeString(folder.resolve("T.cs"), "class Thief { int M(Vault v) => v.code; }\n");
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    assertThat(new Cli(terminal(out, folder)).run("fix", "--diff", "--framework-dir", "none"))
        .isEqualTo(0);
    apply(out.toByteArray());
    assertThat(Files.readAllBytes(file))
        .isEqualTo(text.replace("private", "internal").getBytes(Charset.forName(charset)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"A B.cs", "a\"b\\c.cs", "tab\t.cs", "Deep/Er/A.cs"})
  void forANewFileOfAnyName(String name) throws Exception {
    apply(diff(folder, new Rewrite(folder.resolve(name), null, SourceText.of("new\n"))));
    assertThat(Files.readString(folder.resolve(name))).isEqualTo("new\n");
  }

  @Test
  void forAnEmptyFile() throws Exception {
    Path file = Files.createFile(folder.resolve("Api.txt"));
    apply(diff(folder, new Rewrite(file, SourceText.of(""), SourceText.of("new\n"))));
    assertThat(Files.readString(file)).isEqualTo("new\n");
  }

  @Test
  void fromASubfolderAndThroughALink() throws Exception {
    Path real = Files.writeString(folder.resolve("Real.cs"), "old\n");
    Path app = Files.createDirectory(folder.resolve("App"));
    Path link = Files.createSymbolicLink(app.resolve("Link.cs"), real);
    apply(
        diff(
            app,
            new Rewrite(link, TextFiles.read(link), SourceText.of("new\n")),
            new Rewrite(real, TextFiles.read(real), SourceText.of("new\n"))));
    assertThat(Files.readString(real)).isEqualTo("new\n");
    assertThat(Files.isSymbolicLink(link)).isTrue();
  }

  private byte[] diff(Path from, Rewrite... rewrites) throws Exception {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    UnifiedDiff.write(
        List.of(rewrites),
        Boundary.around(List.of(folder), LoadOptions.defaults()),
        terminal(out, from));
    return out.toByteArray();
  }

  private static Terminal terminal(OutputStream out, Path from) {
    return Terminal.on(out, OutputStream.nullOutputStream(), from, "", false, false);
  }

  private void apply(byte[] patch) throws Exception {
    Process process =
        new ProcessBuilder(tool.split(" "))
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .start();
    try (OutputStream in = process.getOutputStream()) {
      in.write(patch);
    }
    String said = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertWithMessage("%s", said).that(process.waitFor()).isEqualTo(0);
  }
}
