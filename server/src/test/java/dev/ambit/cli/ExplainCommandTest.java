package dev.ambit.cli;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.ambit.conformance.Case;
import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExplainCommandTest {
  @TempDir Path folder;

  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();

  @BeforeEach
  void layOut() {
    Case.of("class A { int x; public int y; }\nclass B { int M(A a) => a.x + a.y; }")
        .layOut(folder);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          App/App.cs:2:27  | ✗ 'x' has no access modifier
          App/App.cs:2:27: | ✗ 'x' has no access modifier
          App/App.cs:2:33  | ✓ 'A.y' is reachable
          App/App.cs:2:22  | Nothing to explain there
          cs1540           | # A protected member on another object
          """)
  void explains(String what, String start) {
    assertThat(explain(what)).isEqualTo(0);
    assertThat(out.toString(UTF_8)).startsWith(start);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          CS9999              | there is no page on CS9999
          App/App.cs          | expected FILE:LINE:COL
          App/App.cs:0:1      | has no line 0
          App/App.cs:9:1      | has no line 9
          App/App.cs:1:99     | has no column 99
          App/Gone.cs:1:1     | Gone.cs
          App/App.csproj:1:1  | is not a C# file
          """)
  void saysWhatIsWrongWithTheArgument(String what, String complaint) {
    assertThat(explain(what)).isEqualTo(2);
    assertThat(err.toString(UTF_8)).contains(complaint);
    assertThat(out.toString(UTF_8)).isEmpty();
  }

  private int explain(String what) {
    Terminal terminal = Terminal.on(out, err, folder, "test", false, false);
    return new Cli(terminal).run("explain", "--framework-dir", "none", what);
  }
}
