package dev.ambit.fixes;

import static com.google.common.truth.Truth.assertThat;

import com.google.common.collect.Iterables;
import dev.ambit.conformance.Case;
import dev.ambit.explain.Rules;
import dev.ambit.explain.remedies.Titles;
import dev.ambit.workspace.Checkpoint;
import dev.ambit.workspace.Diagnostic;
import dev.ambit.workspace.Snapshot;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

final class MisblamedCallsTest {
  private static final String BOX =
      "class Box { public void Put(string s) { } void Put(int n) { } }\n";
  private static final String USER =
      "class User { void M(Box box) { box.Put(42); box.Put(\"s\"); } }\n";

  @TempDir Path folder;

  @Test
  void theWideningIsOfferedOnTheNameAndOnTheArguments() throws IOException {
    Snapshot snapshot = besideAMissingLibrary();
    assertThat(Fixture.diagnosticsOf(snapshot).stream().map(Diagnostic::code))
        .doesNotContain("AMB004");
    assertThat(preferredAt(snapshot, "Put(42")).containsExactly("Make 'Box.Put(int)' internal");
    assertThat(preferredAt(snapshot, "42")).containsExactly("Make 'Box.Put(int)' internal");
    assertThat(preferredAt(snapshot, "Put(\"s")).isEmpty();
  }

  @Test
  void itIsNotOfferedWhereAValidCallWouldMove() {
    String source =
        """
        class Crate { public void Put(object o, int m) { } void Put(int n, int m = 0) { } }
        class Packer { void M(Crate crate) { crate.Put(42); crate.Put(1, 2); } }
        """;
    assertThat(preferredAt(Case.of(source).open(folder), "42")).isEmpty();
  }

  @Test
  void fixAllMendsThemAndWhatTheyHid() {
    String source =
        """
        class Box { public Box Put(string s) => this; Box Put(int n) => this; int count; }
        class User { int M(Box box) => box.Put(42).count; }
        """;
    FixAll.Result result = fixAll(Case.of(source).open(folder));
    assertThat(Iterables.getOnlyElement(result.rewrites()).after().content())
        .contains("internal Box Put(int n) => this; internal int count;");
    assertThat(result.found()).isEqualTo(1);
    assertThat(result.left()).isEmpty();
  }

  @Test
  void fixAllLeavesAHalfTypedCall() {
    Snapshot snapshot =
        Case.of(BOX + "class User { void M(Box box) { box.Put(42; } }").open(folder);
    assertThat(fixAll(snapshot).rewrites()).isEmpty();
  }

  @Test
  void fixAllLeavesACallThatAMissingLibraryMayServe() throws IOException {
    assertThat(fixAll(besideAMissingLibrary()).rewrites()).isEmpty();
  }

  private Snapshot besideAMissingLibrary() throws IOException {
    Files.writeString(
        folder.resolve("Directory.Build.props"),
        "<Project><ItemGroup><PackageReference Include=\"Absent\" Version=\"1.0\" /></ItemGroup></Project>");
    return Case.of("using Absent;\n" + BOX.replace("Box {", "Box : IContainer {") + USER)
        .open(folder);
  }

  private static FixAll.Result fixAll(Snapshot snapshot) {
    return FixAll.run(
        Rules.PLANNER, Policy.ALL, snapshot, snapshot.reportedFiles(), Checkpoint.NONE);
  }

  private static List<String> preferredAt(Snapshot snapshot, String text) {
    Path file = Iterables.getOnlyElement(snapshot.reportedFiles());
    int offset = snapshot.text(file).orElseThrow().content().indexOf(text);
    return Rules.PLANNER.ofMisblamedCall(snapshot, file, offset, Checkpoint.NONE).stream()
        .filter(Fix::preferred)
        .map(Titles::of)
        .toList();
  }
}
