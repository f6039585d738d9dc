package dev.ambit.fixes.disk;

import static com.google.common.truth.Truth.assertThat;

import dev.ambit.project.LoadOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

final class BoundaryTest {
  @TempDir Path top;

  @ParameterizedTest
  @CsvSource({
    "w/.git/HEAD, w/App, ., w",
    "w/.git, ., w/App/A.cs, w",
    "w/All.slnx, w/App, A.cs, w",
    "w/App/App.csproj, w/App/Sub, ., w/App",
    "w/App/App.csproj, w, App/App.csproj, w",
    "w/App/App.csproj, w/Lib, ../App/A.cs, w/App",
    "w/none, w/App, ., w/App"
  })
  void theRepositoryIsFoundFromWhatWasNamed(String mark, String from, String named, String root)
      throws IOException {
    touch(mark, "w/App/A.cs", "w/App/Sub/B.cs", "w/Lib/L.cs");
    assertThat(Boundary.repositoryOf(Path.of(named), top.resolve(from).normalize()).toString())
        .isEqualTo(top.resolve(root).toString());
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aFileIsWhereItsLinksLead() throws IOException {
    touch("w/.git", "w/A.cs", "other/B.cs");
    Files.createSymbolicLink(top.resolve("w/Out"), top.resolve("other"));
    Files.createSymbolicLink(top.resolve("alias"), top.resolve("w"));
    Boundary boundary = around("alias");
    assertThat(boundary.admits(top.resolve("w/A.cs"))).isTrue();
    assertThat(boundary.admits(top.resolve("alias/New/New.cs"))).isTrue();
    assertThat(boundary.admits(top.resolve("other/B.cs"))).isFalse();
    assertThat(boundary.admits(top.resolve("w/Out/B.cs"))).isFalse();
    assertThat(boundary.admits(top.resolve("w/Out/New.cs"))).isFalse();
  }

  @ParameterizedTest
  @CsvSource({
    ".nuget/packages/a/1.0/A.cs, none, false",
    "Library/PackageCache/com.a/A.cs, none, false",
    "named-by-the-variable/a/A.cs, none, false",
    "moved/a/1.0/content/A.cs, moved/a/1.0/.nupkg.metadata, false",
    "moved/a/1.0/content/A.cs, moved/a/1.0/a.1.0.nupkg.sha512, false",
    "packages/A.1.0/content/A.cs, packages/A.1.0/A.1.0.nupkg, false",
    "Packages/com.mine/A.cs, none, true",
    "packages/Mine/A.cs, packages/Mine/Mine.1.0.nupkg, true"
  })
  void aPackageCacheInTheRepositoryIsLeftAlone(String file, String mark, boolean admitted)
      throws IOException {
    touch(".git", file, mark);
    assertThat(around(".").admits(top.resolve(file))).isEqualTo(admitted);
  }

  private Boundary around(String named) {
    return Boundary.around(
        List.of(Path.of(named)),
        LoadOptions.defaults()
            .withWorkingFolder(top)
            .withEnvironment(Map.of("NUGET_PACKAGES", "named-by-the-variable")));
  }

  private void touch(String... files) throws IOException {
    for (String file : files) {
      Files.createDirectories(top.resolve(file).getParent());
      Files.writeString(top.resolve(file), "");
    }
  }
}
