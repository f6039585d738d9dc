package dev.ambit.text;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class TextFilesTest {
  private static final String CODE = "class Café { string s = \"€\"; }\r\n";

  @TempDir Path folder;

  @Test
  void recognisesEachEncoding() throws IOException {
    assertDecodes("", CODE, "UTF-8", Encoding.UTF_8);
    assertDecodes("\uFEFF", CODE, "UTF-8", Encoding.UTF_8_BOM);
    assertDecodes("", CODE, "UTF-16LE", Encoding.UTF_16LE);
    assertDecodes("", CODE, "UTF-16BE", Encoding.UTF_16BE);
    assertDecodes("\uFEFF", CODE, "UTF-16LE", Encoding.UTF_16LE_BOM);
    assertDecodes("\uFEFF", CODE, "UTF-16BE", Encoding.UTF_16BE_BOM);
    assertDecodes("\uFEFF", CODE, "UTF-32LE", Encoding.UTF_32LE_BOM);
    assertDecodes("\uFEFF", CODE, "UTF-32BE", Encoding.UTF_32BE_BOM);
    assertDecodes("", CODE, "windows-1252", Encoding.WINDOWS_1252);
    assertDecodes("", "", "UTF-8", Encoding.UTF_8);
    assertDecodes("", "// \uFFFD", "UTF-8", Encoding.UTF_8);
  }

  @Test
  void aSecondByteIsNotTakenForABackslash() throws IOException {
    assertDecodes("", "var s = \"一覧表\";", "windows-31j", Encoding.SHIFT_JIS);
    assertDecodes("", "var s = \"café\\n\";", "windows-1252", Encoding.WINDOWS_1252);
  }

  @Test
  void whateverDecodesEncodesToTheSameBytes() throws IOException {
    Random random = new Random(1);
    List<String> marks = List.of("", "\u00EF\u00BB\u00BF", "\u00FF\u00FE", "\u00FE\u00FF");
    for (int round = 0; round < 2000; round++) {
      StringBuilder raw = new StringBuilder(marks.get(round % marks.size()));
      for (int i = random.nextInt(20) * 2; i > 0; i--) {
        raw.append((char) (' ' + random.nextInt(224)));
      }
      byte[] bytes = raw.toString().getBytes(ISO_8859_1);
      SourceText text = TextFiles.decode(bytes);
      assertThat(text.encoding().encode(text.content())).isEqualTo(bytes);
    }
  }

  @Test
  void binaryAndCutOffFilesGetAClearError() {
    byte[] junk = new byte[4000];
    new Random(2).nextBytes(junk);
    assertThat(assertThrows(NotTextException.class, () -> TextFiles.decode(junk)))
        .hasMessageThat()
        .contains("binary");
    assertThrows(NotTextException.class, () -> TextFiles.decode(new byte[64]));
    assertThat(
            assertThrows(
                NotTextException.class, () -> TextFiles.decode(new byte[] {-1, -2, 'a', 0, 'b'})))
        .hasMessageThat()
        .contains("half a character");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void replacingKeepsTheLinkThePermissionsAndTheOtherBytes() throws IOException {
    Path file = Files.write(folder.resolve("A.cs"), "private é\u0081".getBytes(ISO_8859_1));
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwxrw-r--"));
    Path link = Files.createSymbolicLink(folder.resolve("Link.cs"), file);

    TextFiles.replace(
        link, TextFiles.read(link).apply(List.of(new TextEdit(new Span(0, 7), "public"))));

    assertThat(Files.readString(file, ISO_8859_1)).isEqualTo("public é\u0081");
    assertThat(Files.isSymbolicLink(link)).isTrue();
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rwxrw-r--");
    assertThat(folder.toFile().list()).hasLength(2);
  }

  @Test
  void textThatTheEncodingCannotHoldLeavesTheFileAlone() throws IOException {
    Path file = Files.writeString(folder.resolve("A.cs"), "before");
    SourceText text = SourceText.of("表", Encoding.WINDOWS_1252);
    assertThrows(NotTextException.class, () -> TextFiles.replace(file, text));
    assertThat(Files.readString(file)).isEqualTo("before");
  }

  private static void assertDecodes(String mark, String content, String charset, Encoding encoding)
      throws IOException {
    byte[] bytes = (mark + content).getBytes(Charset.forName(charset));
    assertThat(TextFiles.decode(bytes)).isEqualTo(SourceText.of(content, encoding));
    assertThat(encoding.encode(content)).isEqualTo(bytes);
  }
}
