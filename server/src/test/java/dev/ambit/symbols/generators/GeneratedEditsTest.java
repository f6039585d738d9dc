package dev.ambit.symbols.generators;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.ambit.text.SourceText;
import dev.ambit.workspace.Folder;
import dev.ambit.workspace.Snapshot;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** After an edit to what a generator reads, the incremental result equals a fresh run's. */
final class GeneratedEditsTest {
  @TempDir Path root;

  @Test
  void usesFollowTheFieldOrMethodThatAMemberIsMadeOf() {
    Folder folder = new Folder(root);
    folder.project("App", Folder.item("<PackageReference Include=\"CommunityToolkit.Mvvm\" />"));
    folder.write(
        "App/Types.cs",
        """
        public class Station { private Open Plan; private object DockCommand; }
        public class Open { public int Legs { get; set; } }
        public class Shut { public int Legs { get; private set; } }
        class Inner { public int Legs { get; set; } }
        """);
    folder.write(
        "App/Pilot.cs",
        "class Pilot {\n void A(Helm h) => h.Plan.Legs = 1;\n object B(Helm h) => h.DockCommand;\n}");

    assertSameAsFresh(
        folder,
        "App/Helm.cs",
        List.of(
                "[ObservableProperty] Open _plan; [RelayCommand] void Dock() {}",
                "[ObservableProperty] Shut _plan; [RelayCommand] void Dock() {}",
                "[ObservableProperty] Inner _plan; [RelayCommand] void Dock() {}",
                "[ObservableProperty] Open _course; [RelayCommand] void Dock() {}",
                "[ObservableProperty] Open _plan; [RelayCommand] void Moor() {}",
                "Open _plan; void Dock() {}")
            .stream()
            .map(members -> "public partial class Helm : Station { " + members + " }")
            .toList());
  }

  @Test
  void programIsPublicOnlyWhileNoPartOfItIsWritten() {
    Folder folder = new Folder(root);
    folder.write("Site/Site.csproj", Folder.projectText().replace("NET.Sdk", "NET.Sdk.Web"));
    folder.write("Site/Program.cs", "System.Console.WriteLine();");
    folder.project("Probe", Folder.reference("Site"));
    folder.write("Probe/Hosts.cs", "class Hosts { object A => typeof(Program); }");

    assertSameAsFresh(folder, "Site/More.cs", List.of("", "partial class Program { }"));
  }

  /** Goes from each text to each other. No two may give the same diagnostics. */
  private static void assertSameAsFresh(Folder folder, String file, List<String> texts) {
    Set<List<String>> results = new HashSet<>();
    for (String to : texts) {
      folder.write(file, to);
      List<String> fresh = folder.brief(folder.load());
      results.add(fresh);
      for (String from : texts) {
        folder.write(file, from);
        Snapshot before = folder.load();
        Folder.diagnostics(before);
        Snapshot after = before.withBuffers(Map.of(folder.path(file), SourceText.of(to)));
        assertWithMessage("%s to %s", from, to).that(folder.brief(after)).isEqualTo(fresh);
      }
    }
    assertThat(results).hasSize(texts.size());
  }
}
