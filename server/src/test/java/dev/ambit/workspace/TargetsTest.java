package dev.ambit.workspace;

import static com.google.common.truth.Truth.assertThat;

import com.google.common.collect.Iterables;
import dev.ambit.binding.Withheld;
import dev.ambit.project.Cause;
import dev.ambit.project.Unchecked;
import dev.ambit.text.SourceText;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Several targets of one project: what they share, what is said of them, and what is held back. */
final class TargetsTest {
  private static final String THREE =
      Folder.property("TargetFramework", "")
          + Folder.property("TargetFrameworks", "net8.0;net10.0;net9.0")
          + Folder.property("LangVersion", "12");
  private static final String VAULT = "public class Vault { int code; public int Door; }\n";

  @TempDir Path root;
  private Folder folder;

  @BeforeEach
  void writeProject() {
    folder = new Folder(root);
    folder.project("App", THREE);
    folder.write("App/Vault.cs", VAULT);
  }

  @Test
  void aDiagnosticNamesItsTargetsOnlyIfSomeLackIt() {
    Path file =
        folder.write(
            "App/A.cs",
            """
            class A {
              int All(Vault v) => v.code;
            #if !NET10_0
              int Old(Vault v) => v.code;
            #endif
            }
            """);
    Snapshot snapshot = folder.load();

    assertThat(targets(snapshot.report(file)))
        .containsExactly(List.of(), List.of("net9.0", "net8.0"))
        .inOrder();
    assertThat(snapshot.reportOnce(file, bound -> {})).isEqualTo(snapshot.report(file));
  }

  @Test
  void targetsThatDifferInNothingAreParsedAndCheckedOnce() {
    folder.project("Web", THREE, Folder.reference("App"));
    folder.write("Web/W.cs", "class W {\n#if NET\n int Read(Vault v) => v.Door;\n#endif\n}");
    Snapshot snapshot = folder.load();
    snapshot.reportedFiles().forEach(file -> snapshot.reportOnce(file, bound -> {}));

    assertThat(snapshot.counters().read().outlines()).isEqualTo(2);
    assertThat(snapshot.counters().read().bodies()).isEqualTo(1);
  }

  @Test
  void onlyTheBodiesThatADifferenceReachesAreCheckedAgain() {
    folder.write(
        "App/Vault.cs",
        "public class Vault {\n#if NET9_0_OR_GREATER\npublic\n#endif\nint code; public int Door; }");
    Path file =
        folder.write("App/A.cs", "class A { int B(Vault v) => v.code; int C(Vault v) => v.Door; }");
    Snapshot snapshot = folder.load();

    assertThat(targets(snapshot.report(file))).containsExactly(List.of("net8.0"));
    assertThat(snapshot.counters().read().bodies()).isEqualTo(3);
  }

  @Test
  void anEditIsParsedOnceAndMayMakeTargetsDiffer() {
    Path file = folder.write("App/A.cs", "class A { int B(Vault v) {\nreturn 1;\n} }");
    Snapshot before = folder.load();
    assertThat(folder.brief(before)).isEmpty();
    Counters.Work done = before.counters().read();

    Snapshot same =
        before.withBuffers(
            Map.of(file, SourceText.of("class A { int B(Vault v) {\nreturn 2;\n} }")));
    assertThat(same.counters().read().since(done).outlines()).isEqualTo(1);
    Snapshot split =
        same.withBuffers(
            Map.of(
                file,
                SourceText.of(
                    "class A { int B(Vault v) {\n#if NET8_0\nreturn v.code;\n#endif\n} }")));
    assertThat(targets(split.report(file))).containsExactly(List.of("net8.0"));
  }

  @Test
  void aQuickReportWaitsOnlyForTargetsThatHadSomethingToSay() {
    String text = "class A {\n#if NET8_0\nint B(Vault v) => v.code;\n#endif\n}";
    Path file = folder.write("App/A.cs", text);
    Snapshot snapshot = folder.load();
    assertThat(snapshot.reportQuickly(file, Checkpoint.NONE).diagnostics()).isEmpty();
    assertThat(snapshot.counters().read().assemblies()).isEqualTo(1);
    snapshot.report(file);

    Snapshot edited = snapshot.withBuffers(Map.of(file, SourceText.of("\n" + text)));
    assertThat(targets(edited.reportQuickly(file, Checkpoint.NONE)))
        .containsExactly(List.of("net8.0"));
  }

  @Test
  void theViewThatCompilesAPlaceComesFirst() {
    String text = "class A {\n#if !NET10_0\nint old;\n#endif\n}";
    Path file = folder.write("App/A.cs", text);
    Snapshot snapshot = folder.load();

    assertThat(snapshot.views(file, 0).get(0).project().label()).isEqualTo("net10.0");
    assertThat(snapshot.views(file, text.indexOf("old")).get(0).project().label())
        .isEqualTo("net9.0");
  }

  @Test
  void anUndecidedSymbolSilencesOnlyTheBodyThatTestsItAndIsCounted() {
    folder.project(
        "App",
        "<PropertyGroup Condition='$([Some]::Thing())'><DefineConstants>MAYBE</DefineConstants></PropertyGroup>");
    Path body =
        folder.write(
            "App/A.cs",
            "class A { int B(Vault v) => v.code; int C(Vault v) {\n#if !MAYBE\nreturn v.code;\n#endif\n} }");
    Path whole =
        folder.write("App/D.cs", "#if !MAYBE\nclass D { int B(Vault v) => v.code; }\n#endif");
    Snapshot snapshot = folder.load();

    assertThat(folder.brief(snapshot)).containsExactly("App/A.cs:1 CS0122");
    assertThat(snapshot.report(body).unchecked()).isNull();
    assertThat(snapshot.report(whole).unchecked()).isEqualTo(Unchecked.Reason.UNSURE);
    for (Path file : List.of(body, whole)) {
      WithheldRefusal refusal = Iterables.getOnlyElement(snapshot.report(file).withheld());
      assertThat(List.of(refusal.name(), refusal.cause(), refusal.root().kind()))
          .containsExactly("code", Withheld.Cause.DOUBTFUL_CODE, Cause.Kind.UNEVALUATED);
      assertThat(snapshot.report(file).unresolved()).isEqualTo(1);
    }
  }

  @Test
  void theSilenceNamesWhatWouldHelpMostAndTheFilesThatAreNotChecked() {
    folder.project("App", Folder.item("<PackageReference Include='Kit'/>"));
    folder.write("App/A.cs", "class A : Kit.Part { int B(Vault v) => Kit.Tool.Size; }");
    folder.write("App/Page.razor", "");
    folder.write("App/Binary.cs", "\0\0\0\0");
    Snapshot snapshot = folder.load();

    Silence silence =
        Silence.of(snapshot, snapshot.reportedFiles().stream().map(snapshot::report).toList());
    assertThat(silence.chiefCause().kind()).isEqualTo(Cause.Kind.UNRESTORED_PACKAGE);
    assertThat(silence.unchecked())
        .containsExactly(
            new Unchecked(folder.path("App/Page.razor"), Unchecked.Reason.MARKUP),
            new Unchecked(folder.path("App/Binary.cs"), Unchecked.Reason.UNREADABLE));
  }

  @Test
  void typingADirectiveMakesALooseFileAProgramOfItsOwn() {
    String text = "System.Console.Write(new Vault().code);";
    Path file = folder.write("tools/run.cs", text);
    Snapshot snapshot = folder.load();
    assertThat(folder.brief(snapshot)).isEmpty();

    assertThat(
            folder.brief(
                snapshot.withBuffers(Map.of(file, SourceText.of("#:project ../App\n" + text)))))
        .containsExactly("tools/run.cs:2 CS0122");
  }

  @Test
  void aNewCodePageReadsTheFilesAgain() throws IOException {
    Files.write(
        folder.path("App/Vault.cs"),
        "class Vault { int Счет; }".getBytes(Charset.forName("windows-1251")));
    folder.write("App/A.cs", "\uFEFFclass A { int B(Vault v) => v.Счет; }");
    Snapshot snapshot = folder.load();
    assertThat(folder.brief(snapshot)).doesNotContain("App/A.cs:1 CS0122");

    Path project = folder.project("App", THREE, Folder.property("CodePage", "1251"));
    assertThat(folder.brief(snapshot.afterDiskChanges(List.of(project))))
        .containsExactly("App/A.cs:1 CS0122");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aFileWithTwoNamesHasOneText() throws IOException {
    folder.project("Web");
    folder.write("Web/W.cs", "class W { int Read(Vault v) => v.code; }");
    Path vault = folder.path("App/Vault.cs");
    Path link = Files.createSymbolicLink(folder.path("Web/Vault.cs"), vault);
    Snapshot snapshot = folder.load();
    assertThat(snapshot.namesOf(link)).containsExactly(vault, link).inOrder();
    assertThat(folder.brief(snapshot)).hasSize(1);

    String open = VAULT.replace("int code", "public int code");
    assertThat(folder.brief(snapshot.fork(Map.of(vault, SourceText.of(open))).snapshot()))
        .isEmpty();
    assertThat(folder.brief(snapshot.afterDiskChanges(List.of(folder.write("App/Vault.cs", open)))))
        .isEmpty();
  }

  private static List<List<String>> targets(FileReport report) {
    return report.diagnostics().stream().map(Diagnostic::targets).toList();
  }
}
