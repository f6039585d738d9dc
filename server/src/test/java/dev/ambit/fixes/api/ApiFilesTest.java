package dev.ambit.fixes.api;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.Iterables;
import dev.ambit.explain.Rules;
import dev.ambit.fixes.Fix;
import dev.ambit.symbols.Symbol;
import dev.ambit.symbols.Truth;
import dev.ambit.text.SourceText;
import dev.ambit.workspace.Checkpoint;
import dev.ambit.workspace.Diagnostic;
import dev.ambit.workspace.Folder;
import dev.ambit.workspace.Snapshot;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What {@code effects/*.cases} cannot show: the bytes of a file, and what is shipped. */
final class ApiFilesTest {
  private static final String TILL =
      "public static class Till { public static int Net => 1; public static int Tip; %s static int Zed; }";

  @TempDir Path root;

  @Test
  void aFileKeepsItsEncodingAndLineEndings() throws IOException {
    assertThat(afterPublishing("\uFEFFTill\r\nstatic Till.Tip -> int\r\n"))
        .isEqualTo("\uFEFFstatic Till.Zed -> int\r\nTill\r\nstatic Till.Tip -> int\r\n");
  }

  @Test
  void aFileKeepsItsEnd() throws IOException {
    assertThat(afterPublishing("#nullable enable"))
        .isEqualTo("#nullable enable\nstatic Till.Zed -> int");
    assertThat(afterPublishing("A\n\n\n")).isEqualTo("A\nstatic Till.Zed -> int\n\n\n");
    assertThat(afterPublishing("")).isEqualTo("static Till.Zed -> int\n");
  }

  @Test
  void aFixIsPlannedAnewOnceTheFileHasChanged() {
    layOut("", "", "internal");
    Folder folder = new Folder(root);
    folder.project("App", Folder.reference("Lib"));
    folder.write("App/Use.cs", "class Use { int M() => Till.Zed; }");
    Snapshot snapshot = folder.load();
    Diagnostic error = Iterables.getOnlyElement(Folder.diagnostics(snapshot));
    Rules.PLANNER.fixesOf(snapshot, error, Checkpoint.NONE);

    Path file = folder.write("Lib/PublicAPI.Unshipped.txt", "#nullable enable\n");

    Fix fix = Rules.PLANNER.fixesOf(snapshot, error, Checkpoint.NONE).get(0);
    assertThat(fix.edits().applyTo(snapshot).get(file).content())
        .isEqualTo("#nullable enable\nstatic Till.Zed -> int\n");
  }

  @Test
  void whatIsListedAndNotRemovedIsShipped() {
    Snapshot snapshot =
        layOut(
            "Till\nstatic Till.Net.get -> int\nstatic Till.Tip -> int\n",
            "*REMOVED*static Till.Tip -> int\nstatic Till.Zed -> int\n",
            "public");
    assertThat(
            Recompilation.contentsOf(snapshot.assemblies().get(0).allTypes().get(0)).stream()
                .filter(symbol -> ApiFiles.isShipped(snapshot, symbol))
                .map(Symbol::toString))
        .containsExactly("Till", "Till.Net", "Till.Net.get");
  }

  @ParameterizedTest
  @CsvSource({
    "2.9.8, NO, NO",
    "3.3.4, NO, NO",
    "3.11.0-beta1.23402.2, YES, NO",
    "3.11.0-beta1.23503.1, YES, MAYBE",
    "3.11.0-beta1.24454.1, YES, YES",
    "3.12.0-beta1.25218.8, YES, YES",
    "[4.14.0], YES, YES",
    "$(Unknown), MAYBE, MAYBE"
  })
  void aVersionSaysWhatIsListed(String version, Truth implicit, Truth experiments) {
    assertThat(AnalyzerVersion.of(version)).isEqualTo(new AnalyzerVersion(implicit, experiments));
  }

  private String afterPublishing(String unshipped) throws IOException {
    Snapshot before = layOut("", unshipped, "internal");
    Path source = root.resolve("Lib/A.cs");
    Snapshot after =
        before.fork(Map.of(source, SourceText.of(TILL.formatted("public")))).snapshot();
    SourceText text =
        Iterables.getOnlyElement(
            ApiFiles.keepInStep(before, after, Set.of(source)).edits().applyTo(before).values());
    return new String(text.encoding().encode(text.content()), UTF_8);
  }

  private Snapshot layOut(String shipped, String unshipped, String modifier) {
    Folder folder = new Folder(root);
    folder.project("Lib");
    folder.write("Lib/PublicAPI.Shipped.txt", shipped);
    folder.write("Lib/PublicAPI.Unshipped.txt", unshipped);
    folder.write("Lib/A.cs", TILL.formatted(modifier));
    return folder.load();
  }
}
