package dev.ambit.lsp;

import static com.google.common.truth.Truth.assertThat;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@DisabledOnOs(OS.WINDOWS)
final class UrisTest {
  @ParameterizedTest
  @CsvSource({
    "file:///a/b.cs, file:///a/b.cs",
    "file:/a/./c/../b.cs, file:///a/b.cs",
    "FILE://localhost/a/b.cs, file:///a/b.cs",
    "file:///a%20b/%C3%A9%23.cs, file:///a%20b/%C3%A9%23.cs",
    "file:///a b/é#.cs, file:///a%20b/%C3%A9%23.cs",
    "file:///100%/a+b.cs, file:///100%25/a+b.cs",
    "file:///c%3a/a.cs, file:///C:/a.cs",
    "file://c:\\x\\a.cs, file:///C:/x/a.cs"
  })
  void spellingsOfOneFileAgree(String uri, String plain) {
    assertThat(Uris.toPath(uri).toUri().toASCIIString()).isEqualTo(plain);
  }

  @ParameterizedTest
  @CsvSource({
    "file:///c%3A/a%20b/%C3%A9+.cs, C:\\a b\\é+.cs, file:///C:/a%20b/%C3%A9%2B.cs",
    "file://c:\\x\\..\\a.cs, C:\\a.cs, file:///C:/a.cs",
    "file://wsl%24/Debian/w/a.cs, \\\\wsl$\\Debian\\w\\a.cs, file://wsl%24/Debian/w/a.cs",
    "file:////wsl$/Debian/w/a.cs, \\\\wsl$\\Debian\\w\\a.cs, file://wsl%24/Debian/w/a.cs",
    "file://build_01/share/a.cs, \\\\build_01\\share\\a.cs, file://build_01/share/a.cs"
  })
  void onWindowsDrivesAndSharesArePaths(String uri, String path, String plain) throws IOException {
    try (FileSystem windows = Jimfs.newFileSystem(Configuration.windows())) {
      assertThat(Uris.toPath(uri, windows).toString()).isEqualTo(path);
      assertThat(Uris.of(windows.getPath(path), Map.of())).isEqualTo(plain);
      assertThat(Uris.toPath("file:///no/drive.cs", windows)).isNull();
    }
  }

  @Test
  void whatIsNoLocalFileHasNoPath() {
    for (String uri :
        List.of(
            "untitled:Untitled-1",
            "git:/a.cs?ref",
            "file://host/share/a.cs",
            "file:",
            "file:///a%00.cs")) {
      assertThat(Uris.toPath(uri)).isNull();
    }
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aPathIsEscapedAsJavaEscapesIt() {
    for (char c = 1; c < 128; c++) {
      Path file = Path.of("/w/a" + c + "b.cs");
      assertThat(Uris.of(file, Map.of())).isEqualTo(file.toUri().toASCIIString());
    }
  }

  @Test
  void aClosedFileIsSpelledLikeItsFolder() {
    assertThat(Uris.of(Path.of("/C:/w/a b.cs"), Map.of(Path.of("/C:/w"), "file:///c%3A/w")))
        .isEqualTo("file:///c%3A/w/a%20b.cs");
  }
}
