package dev.ambit.cli;

import static com.google.common.truth.Truth.assertThat;

import dev.ambit.conformance.Case;
import dev.ambit.text.Encoding;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

final class FixCommandTest {
  private static final String SAFE = "class Safe { int code; }\n";
  private static final String THIEF = "class Thief { int M(Safe s) => s.code; }\n";

  @TempDir Path folder;

  @Test
  void itSaysWhatItDidAndWhatIsLeft() throws IOException {
    write("Safe.cs", SAFE);
    write("Thief.cs", THIEF + "class Copier { object M(string s) => s.MemberwiseClone(); }\n");
    Run run = fix();
    assertThat(run.code()).isEqualTo(1);
    assertThat(run.out())
        .startsWith(
            "Safe.cs: Make 'Safe.code' internal\nMade 1 change in 1 file: 2 problems before, 1 after.\n\nThief.cs:2:40: error CS1540");
    assertThat(read("Safe.cs")).isEqualTo("class Safe { internal int code; }\n");
    assertThat(fix().out()).startsWith("Found 1 problem, and no fix that is safe to apply.");
  }

  @Test
  void aDiffWritesNothing() throws IOException {
    write("Safe.cs", "// safe\r\nclass Safe { int code; }");
    write("Thief.cs", THIEF);
    Run run = fix("--diff");
    assertThat(run.out())
        .isEqualTo(
            """
            --- a/Safe.cs
            +++ b/Safe.cs
            @@ -1,2 +1,2 @@
             // safe
            -class Safe { int code; }
            \\ No newline at end of file
            +class Safe { internal int code; }
            \\ No newline at end of file
            """);
    assertThat(run.err()).isEqualTo("Would make 1 change in 1 file: 1 problem before, 0 after.\n");
    assertThat(read("Safe.cs")).isEqualTo("// safe\r\nclass Safe { int code; }");
  }

  @Test
  void allTheUsesOfASymbolAreWeighedTogether() throws IOException {
    Case.of(
            """
            //- project Lib
            public class A { int n; int N { get; internal set; } }
            class Near { int M(A a) => a.n + a.N; }
            //- project App refs=Lib
            class Far : A { int M() => n + N; }
            """)
        .layOut(folder);
    assertThat(fix().code()).isEqualTo(0);
    assertThat(read("Lib/Lib.cs"))
        .startsWith(
            "public class A { protected internal int n; protected internal int N { get; internal set; } }");
  }

  @Test
  void aCallWaitsForTheOverloadThatMustBePublicAnyway() throws IOException {
    write(
        "A.cs",
        """
        interface I { void Write(object o); }
        class A : I { protected void Write(object o) { } protected void Write(string s) { } }
        class User { void M(A a) => a.Write(""); }
        """);
    assertThat(fix().code()).isEqualTo(0);
    assertThat(read("A.cs"))
        .contains("public void Write(object o) { } protected void Write(string s)");
  }

  @Test
  void oneFixThatDoesNotHoldLeavesTheOthers() throws IOException {
    write("Safe.cs", SAFE + THIEF);
    write(
        "Level.cs",
        "class Level { public Level(byte b) { } Level(int n) { } }\nclass U { object M(int n) => (new Level(1), new Level(n)); }");
    assertThat(fix().out()).contains("Made 1 change in 1 file: 2 problems before, 1 after.");
    assertThat(read("Safe.cs")).contains("internal int code");
  }

  @Test
  void aFileIsFixedWithinItsProjectAndWithRegardToTheRest() throws IOException {
    Case.of(
            "//- file Safe.cs\nclass Safe { int code; int pin; }\n//- file Thief.cs\n"
                + THIEF
                + "//- file Other.cs\nclass Other : Safe { int code; int M(Safe s) => s.pin; }")
        .layOut(folder);
    assertThat(fix("App/Thief.cs").code()).isEqualTo(0);
    assertThat(read("App/Safe.cs")).isEqualTo("class Safe { internal int code; int pin; }\n");
    assertThat(read("App/Other.cs")).contains("new int code;");
  }

  @Test
  void anExcludedFileIsNotEdited() throws IOException {
    write("Safe.cs", SAFE);
    write("Thief.cs", THIEF);
    assertThat(fix("--exclude", "Safe.cs").code()).isEqualTo(1);
    assertThat(read("Safe.cs")).isEqualTo(SAFE);
  }

  @Test
  void jsonHoldsWhatIsLeftAndNothingElse() throws IOException {
    write("Safe.cs", SAFE + THIEF);
    Run run = fix("--format", "json");
    assertThat(run.json().getAsJsonArray("diagnostics")).isEmpty();
    assertThat(run.err()).contains("Make 'Safe.code' internal");
  }

  @ParameterizedTest
  @EnumSource(names = {"UTF_8_BOM", "UTF_16LE_BOM", "WINDOWS_1252"})
  void theEncodingAndLineEndingsStay(Encoding encoding) throws IOException {
    Path file =
        Files.write(
            folder.resolve("Safe.cs"),
            encoding.encode("// café\r\nclass Safe\r\n{\r\n\tint pin, code;\r\n}\r\n"));
    write("Thief.cs", THIEF);
    assertThat(fix().code()).isEqualTo(0);
    assertThat(Files.readAllBytes(file))
        .isEqualTo(
            encoding.encode(
                "// café\r\nclass Safe\r\n{\r\n\tint pin;\r\n\tinternal int code;\r\n}\r\n"));
  }

  @Test
  void aPathThatDoesNotExistIsAnError() {
    Run run = fix("Gone");
    assertThat(run.code()).isEqualTo(2);
    assertThat(run.err()).contains("Gone");
  }

  private Run fix(String... more) {
    return Run.in(
        folder,
        Stream.concat(Stream.of("fix", "--framework-dir", "none"), Stream.of(more))
            .toArray(String[]::new));
  }

  private void write(String name, String text) throws IOException {
    Files.writeString(folder.resolve(name), text);
  }

  private String read(String name) throws IOException {
    return Files.readString(folder.resolve(name));
  }
}
