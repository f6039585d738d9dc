package dev.ambit.fixes;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.ambit.conformance.Case;
import dev.ambit.explain.Rules;
import dev.ambit.fixes.edit.Edits;
import dev.ambit.fixes.verify.Bisection;
import dev.ambit.fixes.verify.Verifier;
import dev.ambit.project.LoadOptions;
import dev.ambit.text.Span;
import dev.ambit.text.TextEdit;
import dev.ambit.workspace.Checkpoint;
import dev.ambit.workspace.Counters;
import dev.ambit.workspace.Diagnostic;
import dev.ambit.workspace.Snapshot;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

final class VerifierTest {
  private static final String SAFE =
      "class Safe { private int code; }\nclass Thief { int M(Safe s) { return s.code; } }\n";

  @TempDir Path folder;

  @Test
  void theDiagnosticMustClear() {
    Snapshot snapshot = Case.of(SAFE).open(folder);
    assertThat(accepts(snapshot, "private", "internal")).isTrue();
    assertThat(accepts(snapshot, "private", "protected")).isFalse();
  }

  @Test
  void noOtherDiagnosticMayAppear() {
    assertThat(
            accepts(
                Case.of(SAFE + "class Box : Safe { int code; }").open(folder),
                "private",
                "internal"))
        .isFalse();
  }

  @Test
  void anOldSyntaxErrorDoesNotHideANewOne() {
    Snapshot snapshot =
        Case.of("class A { void M() { int = ; } }\nclass B { void M() { return; } }").open(folder);
    Verifier verifier = new Verifier(snapshot, Checkpoint.NONE);
    assertThat(verifier.accepts(replacing(snapshot, "return;", "return ;"), List.of())).isTrue();
    assertThat(verifier.accepts(replacing(snapshot, "return;", "return (;"), List.of())).isFalse();
  }

  @Test
  void aCreationThatDoesNotSpellItsTypeKeepsItsConstructor() {
    String source =
        """
        class Box { private Box(int n) { } public Box(long n) { } }
        class User { void Take(Box box) { } void M() { Take(new(1)); } }
        """;
    Snapshot snapshot = Case.of(source).open(folder);
    Verifier verifier = new Verifier(snapshot, Checkpoint.NONE);
    assertThat(verifier.accepts(replacing(snapshot, "private", "internal"), List.of())).isFalse();
    assertThat(verifier.accepts(replacing(snapshot, "private", "protected"), List.of())).isTrue();
  }

  @Test
  void anImpliedCallKeepsItsTarget() {
    String source =
        """
        class Pair { public void Deconstruct(out int a, out int b) { a = b = 0; } }
        static class Extensions { public static void Deconstruct(this Pair p, out int a, out int b) { a = b = 1; } }
        class User { void M(Pair p) { var (a, b) = p; } }
        """;
    Snapshot snapshot = Case.of(source).open(folder);
    assertThat(
            new Verifier(snapshot, Checkpoint.NONE)
                .accepts(replacing(snapshot, "public", "private"), List.of()))
        .isFalse();
  }

  @Test
  void aNameKeepsItsTargetInEveryProjectThatHoldsTheFile() throws IOException {
    String source =
        SAFE
            + """
            #if EXTRA
            static class Extensions { public static int code(this Safe s) { return 0; } }
            class User { System.Func<int> M(Safe s) { return s.code; } }
            #endif
            """;
    assertThat(accepts(Case.of(source).open(folder), "private", "internal")).isTrue();
    Files.writeString(
        Files.createDirectory(folder.resolve("Twin")).resolve("Twin.csproj"),
        """
        <Project Sdk="Microsoft.NET.Sdk">
          <PropertyGroup><TargetFramework>net10.0</TargetFramework><DefineConstants>EXTRA</DefineConstants></PropertyGroup>
          <ItemGroup><Compile Include="../App/App.cs" /></ItemGroup>
        </Project>
        """);
    assertThat(accepts(Case.of(source).open(folder), "private", "internal")).isFalse();
  }

  @Test
  void aNewFileIsCheckedTooAndReplacesNone() {
    Snapshot snapshot = Case.of("class Safe { int code; }").open(folder);
    Verifier verifier = new Verifier(snapshot, Checkpoint.NONE);
    Path added = folder.resolve("App/New.cs");
    assertThat(verifier.accepts(Edits.builder().create(added, "class B { }").build(), List.of()))
        .isTrue();
    assertThat(
            verifier.accepts(
                Edits.builder().create(added, "class B { int M(Safe s) => s.code; }").build(),
                List.of()))
        .isFalse();
    assertThat(
            verifier.accepts(
                Edits.builder().create(folder.resolve("App/App.cs"), "").build(), List.of()))
        .isFalse();
  }

  @Test
  void aTrialThatStartsFromAnotherTakesBackWhatItLacks() {
    String source =
        "class Safe { int a; int b; int c; int d; } class User { int M(Safe s) => s.a + s.b + s.c + s.d; }";
    Snapshot snapshot = Case.of(source).open(folder);
    List<Diagnostic> errors = Fixture.diagnosticsOf(snapshot);
    Verifier verifier = new Verifier(snapshot, Checkpoint.NONE);
    Edits.Builder edits = Edits.builder();
    List.of("a", "b", "c")
        .forEach(name -> edits.addAll(replacing(snapshot, "int " + name, "public int " + name)));
    Edits three = edits.build();
    Edits four = edits.addAll(replacing(snapshot, "int d", "public int d")).build();

    assertThat(verifier.accepts(four, errors)).isTrue();
    assertThat(verifier.attempt(three).outstanding(errors)).hasSize(1);
    assertThat(verifier.accepts(three, errors.subList(0, 3))).isTrue();
  }

  @Test
  void theLightBulbReadsTheHoversPlan() {
    Snapshot snapshot = Case.of(SAFE).open(folder);
    Diagnostic diagnostic = Fixture.diagnosticsOf(snapshot).get(0);
    List<Fix> first = Rules.PLANNER.fixesOf(snapshot, diagnostic, Checkpoint.NONE);
    Counters.Work work = snapshot.counters().read();

    assertThat(first).isNotEmpty();
    assertThat(Rules.PLANNER.fixesOf(snapshot, diagnostic, Checkpoint.NONE)).isEqualTo(first);
    assertThat(snapshot.counters().read()).isEqualTo(work);
  }

  @Test
  void whatATrialHadToCheckFirstServesTheSnapshotItself() throws IOException {
    Path other = Files.writeString(folder.resolve("Other.cs"), "class Other { int M() => 1; }");
    Files.writeString(folder.resolve("A.cs"), SAFE);
    Snapshot snapshot = Snapshot.open(List.of(folder), LoadOptions.defaults(), Rules.WORDING);
    Diagnostic error = snapshot.report(folder.resolve("A.cs")).diagnostics().getFirst();
    assertThat(snapshot.wasChecked(other)).isFalse();

    assertThat(Rules.PLANNER.fixesOf(snapshot, error, Checkpoint.NONE)).isNotEmpty();
    Counters.Work work = snapshot.counters().read();
    snapshot.report(other);
    assertThat(snapshot.counters().read()).isEqualTo(work);
  }

  @Test
  void itStopsWhenCancelled() {
    Snapshot snapshot = Case.of(SAFE).open(folder);
    Diagnostic diagnostic = Fixture.diagnosticsOf(snapshot).get(0);
    Checkpoint cancelled =
        () -> {
          throw new CancellationException();
        };
    assertThrows(
        CancellationException.class, () -> Rules.PLANNER.fixesOf(snapshot, diagnostic, cancelled));
  }

  @Test
  void bisectionDropsWhatFailsAloneAndPutsOffWhatFailsTogether() {
    assertThat(Bisection.passing(List.of(1, 2, 3, 4, 5), some -> !some.contains(3)))
        .containsExactly(1, 2, 4, 5);
    assertThat(Bisection.passing(List.of(1, 2, 3, 4), some -> !some.containsAll(List.of(1, 4))))
        .containsExactly(1, 2);
    assertThat(Bisection.passing(List.of(1, 2), some -> false)).isEmpty();
  }

  private boolean accepts(Snapshot snapshot, String old, String replacement) {
    return new Verifier(snapshot, Checkpoint.NONE)
        .accepts(
            replacing(snapshot, old, replacement), List.of(Fixture.diagnosticsOf(snapshot).get(0)));
  }

  private Edits replacing(Snapshot snapshot, String old, String replacement) {
    Path file = folder.resolve("App/App.cs");
    int at = snapshot.text(file).orElseThrow().content().indexOf(old);
    return Edits.builder()
        .add(file, new TextEdit(new Span(at, at + old.length()), replacement))
        .build();
  }
}
