package dev.ambit.markup;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.ambit.text.SourceText;
import dev.ambit.workspace.Counters;
import dev.ambit.workspace.Diagnostic;
import dev.ambit.workspace.Folder;
import dev.ambit.workspace.NoticeKind;
import dev.ambit.workspace.Snapshot;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** After any edits to markup, the result is a fresh run's. {@code -Dambit.seeds} runs more. */
final class MarkupEquivalenceTest {
  private static final int STEPS = 25;

  @TempDir Path root;

  static IntStream seeds() {
    return IntStream.range(0, Integer.getInteger("ambit.seeds", 12));
  }

  @Test
  void everyFileOfTheSampleHasAFindingOrCausesOne() {
    Snapshot snapshot = shop().load();
    assertThat(
            Folder.diagnostics(snapshot).stream()
                .map(each -> each.location().file().getFileName() + " " + each.code())
                .distinct())
        .containsExactly(
            "Drawer.razor CS0122",
            "Till.razor CS0122",
            "Till.razor CS0272",
            "Index.cshtml CS0122",
            "Stock.cs CS0122",
            "Stock.cs CS0052");
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void incrementalEqualsFresh(int seed) throws IOException {
    Random random = new Random(seed * 7919L);
    Folder folder = shop();
    Map<String, String> texts = new HashMap<>(Mangler.FILES);
    Set<String> open = Set.of("_Imports.razor", "Parts/Till.razor");
    Map<Path, SourceText> buffers = new HashMap<>();
    Snapshot edited = folder.load();
    for (int step = 0; step < STEPS; step++) {
      String name = Mangler.pick(random, Mangler.FILES.keySet().asList());
      String before = (random.nextInt(4) == 0 ? Mangler.FILES : texts).getOrDefault(name, "");
      String text = Mangler.edit(random, before);
      texts.put(name, text);
      Path file = folder.write(name, text.replaceAll("\\p{Cs}", "?"));
      if (seed % 2 == 0 && open.contains(name)) {
        buffers.put(file, SourceText.of(folder.read(name)));
        edited = edited.withBuffers(buffers);
      } else {
        if (random.nextInt(8) == 0) {
          Files.delete(file);
        }
        edited = edited.afterDiskChanges(List.of(file));
      }
      Snapshot fresh = folder.load();
      String context = "seed " + seed + ", step " + step + ", " + name + ":\n" + text;
      assertWithMessage(context).that(edited.reportedFiles()).isEqualTo(fresh.reportedFiles());
      for (Path each : fresh.reportedFiles()) {
        assertWithMessage(context).that(edited.report(each)).isEqualTo(fresh.report(each));
        assertWithMessage(context)
            .that(fresh.report(each).diagnostics().stream().map(Diagnostic::code))
            .doesNotContain(NoticeKind.INTERNAL_FAILURE.code());
      }
    }
  }

  @Test
  void anEditToMarkupParsesOneFileAndBindsOneBody() {
    Folder folder = shop();
    Snapshot before = folder.load();
    Folder.diagnostics(before);
    Counters.Work earlier = before.counters().read();
    String text = folder.read("Parts/Till.razor").replace("<li>", "<li>@Size ");
    Snapshot after =
        before.withBuffers(Map.of(folder.path("Parts/Till.razor"), SourceText.of(text)));
    Folder.diagnostics(after);
    assertThat(after.counters().read().since(earlier).outlines()).isEqualTo(1);
    assertThat(after.counters().read().since(earlier).bodies()).isEqualTo(1);
  }

  private Folder shop() {
    Folder folder = new Folder(root);
    folder.write(
        "Shop.csproj",
        """
        <Project Sdk="Microsoft.NET.Sdk.Razor">
          <PropertyGroup><TargetFramework>net10.0</TargetFramework><UseWPF>true</UseWPF></PropertyGroup>
        </Project>
        """);
    folder.write("Stock.cs", Mangler.CODE);
    Mangler.FILES.forEach(folder::write);
    return folder;
  }
}
