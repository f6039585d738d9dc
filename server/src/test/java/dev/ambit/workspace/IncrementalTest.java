package dev.ambit.workspace;

import static com.google.common.truth.Truth.assertThat;

import dev.ambit.binding.Bound;
import dev.ambit.project.BadPathException;
import dev.ambit.text.SourceText;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What an edit makes a snapshot do again. */
final class IncrementalTest {
  private static final String VAULT =
      """
      public class Vault {
        public int code;
        public int Size() { return 1; }
        int Twice() { return Size() * 2; }
      }
      """;

  @TempDir Path root;
  private Folder folder;
  private Snapshot snapshot;

  @BeforeEach
  void writeProjects() {
    folder = new Folder(root);
    folder.project("Lib");
    folder.project("App", Folder.reference("Lib"));
    folder.project("Apart");
    folder.write("Lib/Vault.cs", VAULT);
    folder.write("Lib/Other.cs", "public class Other { int Count() { return 0; } }");
    folder.write(
        "App/Reader.cs",
        "class Reader {\n int A(Vault v) => v.code;\n int B(Vault v) => v.Size();\n}");
    folder.write("App/Sizer.cs", "class Sizer { int A(Vault v) => v.Size(); }");
    folder.write("Apart/Stranger.cs", "class Stranger { int code; int A() => code; }");
    snapshot = folder.load();
  }

  @Test
  void loadingParsesNothing() {
    assertThat(snapshot.counters().read()).isEqualTo(new Counters.Work(0, 0, 0, 0, 0));
  }

  @Test
  void theFirstFileNeedsOnlyItsOwnBodiesAndTheOutlinesThatItSees() {
    snapshot.report(folder.path("App/Reader.cs"));

    Counters.Work work = snapshot.counters().read();
    assertThat(work.outlines()).isEqualTo(4);
    assertThat(work.bodies()).isEqualTo(2);
  }

  @Test
  void aCheckThatAnEditOvertakesStillServesUnlessADeclarationChanged() {
    Path vault = folder.path("Lib/Vault.cs");
    Path reader = folder.path("App/Reader.cs");
    snapshot.report(vault);
    Snapshot typed = snapshot.withBuffers(Map.of(vault, SourceText.of(VAULT.replace("1", "3"))));
    Snapshot renamed =
        snapshot.withBuffers(Map.of(vault, SourceText.of(VAULT.replace("code", "word"))));

    assertThat(typed.sharesChecksWith(snapshot, reader)).isTrue();
    assertThat(typed.sharesChecksWith(snapshot, vault)).isFalse();
    assertThat(renamed.sharesChecksWith(snapshot, reader)).isFalse();

    snapshot.report(reader);
    Counters.Work before = snapshot.counters().read();
    typed.report(reader);
    assertThat(snapshot.counters().read()).isEqualTo(before);
  }

  @Test
  void theUnitAtTheCaretIsBoundOnceForAllItsNames() {
    FileView view = snapshot.views(folder.path("App/Reader.cs")).getFirst();
    int code = view.text().content().indexOf("v.code");
    int size = view.text().content().indexOf("v.Size");
    Bound first = view.bindAndKeep(view.unitAt(code));

    assertThat(view.bindAndKeep(view.unitAt(code + 3))).isSameInstanceAs(first);
    assertThat(view.bindAndKeep(view.unitAt(size)).uses().getLast().symbol().name())
        .isEqualTo("Size");
  }

  @Test
  void aBodyEditRebindsOneBody() {
    Counters.Work work = workOf("Lib/Vault.cs", VAULT.replace("return 1;", "return\n code + 1;"));

    assertThat(work).isEqualTo(new Counters.Work(1, 1, 0, 1, 0));
  }

  @Test
  void aConstantsValueReachesTheCallsThatHangOnItThroughOtherConstants() {
    folder.write("Lib/Limits.cs", "public class Limits { public const int Low = 1; }");
    folder.write(
        "Lib/Sizes.cs",
        "public enum Sizes { A = Limits.Low, B } public class More { public const int Top = (int) Sizes.B; }");
    folder.write(
        "App/Reader.cs",
        "class Gate { public static Vault Pick(byte b) => null; public static Other Pick(long l) => null; }\nclass R { void A() { Gate.Pick(More.Top).Count(); } }");
    snapshot = folder.load();
    assertThat(folder.brief(snapshot)).doesNotContain("App/Reader.cs:2 CS0122");

    Path limits =
        folder.write("Lib/Limits.cs", "public class Limits { public const int Low = 255; }");
    assertThat(folder.brief(snapshot.afterDiskChanges(List.of(limits))))
        .contains("App/Reader.cs:2 CS0122");
  }

  @Test
  void aConstantThatNamesAFriendReachesEveryUse() {
    folder.write("Lib/Names.cs", "class Names { public const string Pal = \"App\"; }");
    folder.write(
        "Lib/Info.cs",
        "[assembly: System.Runtime.CompilerServices.InternalsVisibleTo(Names.Pal)] class Inner { }");
    folder.write("App/Reader.cs", "class R { object A() => new Inner(); }");
    snapshot = folder.load();
    assertThat(folder.brief(snapshot)).doesNotContain("App/Reader.cs:1 CS0122");

    Path names = folder.write("Lib/Names.cs", "class Names { public const string Pal = \"Web\"; }");
    assertThat(folder.brief(snapshot.afterDiskChanges(List.of(names))))
        .contains("App/Reader.cs:1 CS0122");
  }

  @Test
  void aForkOfANamedProjectReloadsNothingAndFollowsUnreportedFiles() throws BadPathException {
    Snapshot named =
        Snapshot.load(
            List.of(folder.path("Lib/Lib.csproj")),
            snapshot.options().withWholeBuild(),
            Folder.WORDING);
    named.reportAnyway(folder.path("App/Reader.cs"), Checkpoint.NONE);
    Map<Path, SourceText> edit =
        Map.of(folder.path("Lib/Vault.cs"), SourceText.of(VAULT.replace("code", "word")));

    Fork fork = named.fork(edit);
    assertThat(fork.snapshot().solution()).isSameInstanceAs(named.solution());
    assertThat(fork.affected()).contains(folder.path("App/Reader.cs"));
    assertThat(fork.unchecked()).containsExactly(folder.path("App/Sizer.cs"));

    Path created = folder.path("App/New/Added.cs");
    Snapshot grown = fork.snapshot().fork(Map.of(created, SourceText.of(""))).snapshot();
    assertThat(grown.views(created).get(0).project().assemblyName()).isEqualTo("App");
    assertThat(grown.reportedFiles()).isEqualTo(named.reportedFiles());
  }

  @Test
  void aCommentRebindsNothing() {
    assertThat(workOf("Lib/Vault.cs", "// Note\n" + VAULT))
        .isEqualTo(new Counters.Work(1, 0, 0, 0, 0));
  }

  @Test
  void openingAFileAsItIsOnDiskCostsNothing() {
    assertThat(workOf("Lib/Vault.cs", VAULT)).isEqualTo(new Counters.Work(0, 0, 0, 0, 0));
  }

  @Test
  void aDeclarationEditRechecksOnlyWhatCouldNotice() {
    Counters.Work work = workOf("Lib/Vault.cs", VAULT.replace("public int code", "int code"));

    assertThat(folder.brief(snapshot)).containsExactly("App/Reader.cs:2 CS0122");
    assertThat(work.files()).isEqualTo(2);
    assertThat(work.bodies()).isEqualTo(1);
    assertThat(work.outlines()).isEqualTo(1);
    assertThat(work.assemblies()).isEqualTo(2);
  }

  @Test
  void aNewFileRechecksOnlyItself() {
    Folder.diagnostics(snapshot);
    Counters.Work before = snapshot.counters().read();

    snapshot =
        snapshot.afterDiskChanges(
            List.of(folder.write("Lib/New.cs", "class New { int A(Other o) => o.Count(); }")));

    assertThat(folder.brief(snapshot)).containsExactly("Lib/New.cs:1 CS0122");
    assertThat(snapshot.counters().read().since(before).files()).isEqualTo(1);
  }

  @Test
  void relatedPlacesFollowABodyEditElsewhere() {
    String shut = VAULT.replace("public int Size", "int Size");
    workOf("Lib/Vault.cs", shut);

    Counters.Work work = workOf("Lib/Vault.cs", "\n\n" + shut);

    Diagnostic diagnostic = snapshot.report(folder.path("App/Sizer.cs")).diagnostics().get(0);
    assertThat(diagnostic.related().get(0).location().start().line()).isEqualTo(4);
    assertThat(work.bodies()).isEqualTo(0);
  }

  @Test
  void aForkNamesTheFilesThatCouldNoticeAndLeavesTheOriginal() {
    Folder.diagnostics(snapshot);

    Fork fork =
        snapshot.fork(
            Map.of(
                folder.path("Lib/Vault.cs"),
                SourceText.of(VAULT.replace("public int code", "int code"))));

    assertThat(fork.affected())
        .containsExactly(folder.path("Lib/Vault.cs"), folder.path("App/Reader.cs"));
    assertThat(folder.brief(fork.snapshot())).containsExactly("App/Reader.cs:2 CS0122");
    assertThat(folder.brief(snapshot)).isEmpty();
  }

  @Test
  void aForkMayEditAProjectFile() {
    workOf("Lib/Vault.cs", VAULT.replace("public int code", "internal int code"));
    String friendly = Folder.projectText(Folder.item("<InternalsVisibleTo Include=\"App\" />"));

    Fork fork = snapshot.fork(Map.of(folder.path("Lib/Lib.csproj"), SourceText.of(friendly)));

    assertThat(folder.brief(snapshot)).containsExactly("App/Reader.cs:2 CS0122");
    assertThat(folder.brief(fork.snapshot())).isEmpty();
    assertThat(fork.affected()).contains(folder.path("App/Reader.cs"));
    assertThat(fork.affected()).doesNotContain(folder.path("Apart/Stranger.cs"));
  }

  @Test
  void aCancelledCheckLeavesNoHalfResult() {
    workOf("Lib/Vault.cs", VAULT);
    snapshot =
        snapshot.withBuffers(
            Map.of(folder.path("Lib/Vault.cs"), SourceText.of(VAULT.replace("public int", "int"))));
    int[] passes = {0};

    org.junit.jupiter.api.Assertions.assertThrows(
        java.util.concurrent.CancellationException.class,
        () ->
            snapshot.report(
                folder.path("App/Reader.cs"),
                () -> {
                  if (++passes[0] == 3) {
                    throw new java.util.concurrent.CancellationException();
                  }
                }));

    assertThat(folder.brief(snapshot))
        .containsExactly(
            "App/Reader.cs:2 CS0122", "App/Reader.cs:3 CS0122", "App/Sizer.cs:1 CS0122");
  }

  private Counters.Work workOf(String name, String text) {
    Folder.diagnostics(snapshot);
    Counters.Work before = snapshot.counters().read();
    snapshot = snapshot.withBuffers(Map.of(folder.path(name), SourceText.of(text)));
    Folder.diagnostics(snapshot);
    return snapshot.counters().read().since(before);
  }
}
