package dev.ambit.project;

import static com.google.common.truth.Truth.assertThat;

import com.google.common.collect.ImmutableSet;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnityTest extends OnDisk {
  @BeforeEach
  void layOut() {
    write("ProjectSettings/ProjectVersion.txt", "m_EditorVersion: 2021.3.5f1\n");
    write(
        "ProjectSettings/ProjectSettings.asset",
        "  scriptingDefineSymbols:\n    Android: MOBILE\n  other: 1\n");
    write(
        "Assets/Core/Core.asmdef",
        "{\"name\": \"Acme.Core\", \"versionDefines\": [{\"define\": \"HAS_UI\"}]}");
    write("Assets/Core/Core.asmdef.meta", "fileFormatVersion: 2\nguid: abc\n");
    write(
        "Assets/Net/Net.asmdef",
        "{\"name\": \"Acme.Net\", \"references\": [\"GUID:abc\"], \"autoReferenced\": false}");
    write("Assets/More/More.asmref", "{\"reference\": \"Acme.Core\"}");
    touch(
        "Assets/Core/C.cs",
        "Assets/More/M.cs",
        "Assets/Net/N.cs",
        "Assets/Player.cs",
        "Assets/Tools/Editor/E.cs",
        "Assets/Plugins/P.cs",
        "Assets/Samples~/S.cs",
        "Library/PackageCache/X.cs");
  }

  @Test
  void foldersMakeAssemblies() {
    Solution solution = load(".");
    assertThat(names(solution.projects()))
        .containsExactly(
            "Acme.Core",
            "Acme.Net",
            "Assembly-CSharp",
            "Assembly-CSharp-Editor",
            "Assembly-CSharp-firstpass");
    assertThat(relative(named(solution, "Core").sources()))
        .containsExactly("Assets/Core/C.cs", "Assets/More/M.cs");
    assertThat(solution.reportedFiles()).hasSize(6);
    assertThat(stems(named(solution, "Net").projectReferences())).containsExactly("Core");
    assertThat(stems(named(solution, "Assembly-CSharp").projectReferences()))
        .containsExactly("Core", "Assembly-CSharp-firstpass");
    assertThat(names(solution.projectsTaking(root.resolve("Assets/Net/Editor/New.cs"))))
        .containsExactly("Acme.Net");
  }

  @Test
  void symbolsFollowTheEditorAndDoubtThePlatform() {
    Project core = named(load("Assets/Core/C.cs"), "Core");
    assertThat(core.defines())
        .containsAtLeast("UNITY_EDITOR", "UNITY_2019_4_OR_NEWER", "UNITY_2021_3_OR_NEWER");
    assertThat(core.defines()).doesNotContain("UNITY_2022_1_OR_NEWER");
    assertThat(
            Stream.of("HAS_UI", "MOBILE", "UNITY_STANDALONE_WIN", "UNITY_EDITOR")
                .filter(core.gaps()::doubts)
                .toList())
        .containsExactly("HAS_UI", "MOBILE", "UNITY_STANDALONE_WIN");
    assertThat(core.gaps().references()).isTrue();
  }

  @Test
  void aPackageNeedsNoUnityProject() {
    write("kit/package.json", "{}");
    write("kit/Runtime/R.asmdef", "{\"name\": \"R\"}");
    write("kit/Editor/E.asmdef", "{\"name\": \"E\", \"references\": [\"R\"]}");
    touch("kit/Runtime/A.cs", "kit/Editor/B.cs");
    assertThat(names(load("kit/Editor/E.asmdef").projects())).containsExactly("R", "E").inOrder();
  }

  @Test
  void cachedPackagesAreReadAndNotReportedOn() {
    write("Library/PackageCache/com.x@1/X.asmdef", "{\"name\": \"X\"}");
    write(
        "Library/PackageCache/com.x@1/Tests/T.asmdef",
        "{\"name\": \"T\", \"autoReferenced\": false}");

    write("Assets/Join/J.asmref", "{\"reference\": \"X\"}");
    touch("Library/PackageCache/com.x@1/L.cs", "Assets/Join/J.cs");
    Solution solution = load(".");
    assertThat(stems(named(solution, "Assembly-CSharp").projectReferences())).contains("X");
    assertThat(names(solution.projects())).doesNotContain("T");
    assertThat(named(solution, "X").sources()).hasSize(2);
    assertThat(solution.reportedFiles()).hasSize(7);
    assertThat(solution.isInPackageCache(root.resolve("Library/PackageCache/com.x@1/L.cs")))
        .isTrue();
  }

  @Test
  void aPackageMayLieBesideTheProject() {
    write("Game/ProjectSettings/ProjectVersion.txt", "");
    write("Game/Packages/manifest.json", "{\"dependencies\": {\"com.y\": \"file:../../Kit\"}}");
    write("Kit/Y.asmdef", "{\"name\": \"Y\"}");
    touch("Game/Assets/G.cs", "Kit/package.json", "Kit/Deep/Y.cs");
    assertThat(relative(named(load("Game"), "Y").sources())).containsExactly("Kit/Deep/Y.cs");
  }

  @Test
  void twoProjectsEachCompileThePackageThatTheyShare() {
    for (String game : List.of("One", "Two")) {
      write(game + "/ProjectSettings/ProjectVersion.txt", "");
      write(
          game + "/Packages/manifest.json", "{\"dependencies\": {\"com.y\": \"file:../../Kit\"}}");
      write(game + "/Assets/csc.rsp", "-d:" + game);
      touch(game + "/Assets/G.cs");
    }
    write("Kit/Y.asmdef", "{\"name\": \"Y\"}");
    touch("Kit/package.json", "Kit/Y.cs");
    Solution solution = load("One", "Two");
    for (String game : List.of("One", "Two")) {
      assertThat(
              seen(solution, solution.projectsOf(root.resolve(game + "/Assets/G.cs")).get(0), "Y")
                  .defines())
          .contains(game);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "com.x | '' | true",
        "com.x | 1.2 | true",
        "com.x | [1.0,1.2) | false",
        "com.x | [1.2.0] | true",
        "com.x | (1.2,2] | false",
        "com.y | '' | false",
        "Unity | 2022 | false"
      })
  void aVersionDefineFollowsTheLockFile(String name, String range, boolean defined) {
    write(
        "Packages/packages-lock.json", "{\"dependencies\": {\"com.x\": {\"version\": \"1.2.0\"}}}");
    write(
        "Assets/Net/Net.asmdef",
        "{\"versionDefines\": [{\"name\": \""
            + name
            + "\", \"expression\": \""
            + range
            + "\", \"define\": \"X\"}]}");
    Project net = named(load("."), "Net");
    assertThat(net.defines().contains("X")).isEqualTo(defined);
    assertThat(net.gaps().doubts("X")).isFalse();
  }

  @Test
  void aSymbolOfEveryPlatformIsCertain() {
    write(
        "ProjectSettings/ProjectSettings.asset",
        "  scriptingDefineSymbols:\n    Android: ALL\n    Standalone: ALL;PC\n");
    Project core = named(load("."), "Core");
    assertThat(core.defines()).contains("ALL");
    assertThat(Stream.of("ALL", "PC").filter(core.gaps()::doubts).toList()).containsExactly("PC");
  }

  @Test
  void unitysOwnProjectFilesGiveSymbolsAndDllsButNotSources() {
    touch("Engine/UnityEngine.dll", "Library/ScriptAssemblies/Acme.Core.dll");
    write(
        "Assembly-CSharp.csproj",
        "<Project>"
            + define("UNITY_5_3_OR_NEWER;UNITY_IOS")
            + items(
                "<Compile Include='Assets/Gone.cs;Assets/Core/C.cs'/><Reference Include='Engine/UnityEngine.dll;Library/ScriptAssemblies/Acme.Core.dll'/>")
            + "</Project>");
    write(
        "Deleted.csproj",
        "<Project>" + items("<Compile Include='Assets/Player.cs'/>") + "</Project>");
    for (String path : List.of(".", "Assembly-CSharp.csproj", "Assets/Player.cs")) {
      Solution solution = load(path);
      Project game = named(solution, "Assembly-CSharp");
      assertThat(relative(game.sources())).containsExactly("Assets/Player.cs");
      assertThat(stems(game.libraries())).containsExactly("UnityEngine");
      assertThat(game.defines()).contains("UNITY_IOS");
      assertThat(game.gaps()).isEqualTo(Project.Gaps.NONE);
      assertThat(solution.notices()).isEmpty();
      assertThat(names(solution.projects())).doesNotContain("Deleted");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "includePlatforms, Android",
    "excludePlatforms, Editor",
    "defineConstraints, !UNITY_EDITOR"
  })
  void anAssemblyForPlayersAloneIsNotInTheEditor(String key, String value) {
    write("Assets/Net/Net.asmdef", "{\"name\": \"N\", \"" + key + "\": [\"" + value + "\"]}");
    Project net = named(load("."), "Net");
    assertThat(net.defines()).doesNotContain("UNITY_EDITOR");
    assertThat(net.defines()).contains("UNITY_2021_3_5");
    assertThat(net.gaps().doubts("UNITY_ANDROID")).isEqualTo(!value.equals("Android"));
  }

  @Test
  void aResponseFileSetsSymbolsAndWarnings() {
    write(
        "Assets/csc.rsp",
        "-define:A;B /nowarn:0108\n-warnaserror+ -warnaserror-:618 -langversion:10");
    Project core = named(load("."), "Core");
    assertThat(core.defines()).containsAtLeast("A", "B");
    assertThat(core.noWarn()).containsExactly("CS0108");
    assertThat(core.languageVersion()).isEqualTo(100);
    assertThat(load(".").settingsOf(core).warnings())
        .isEqualTo(new WarningSettings(4, true, ImmutableSet.of(), ImmutableSet.of("CS0618")));
  }

  @Test
  void aBrokenDefinitionGetsANotice() {
    write("Assets/Net/Net.asmdef", "{");
    assertThat(kinds(load("."))).containsExactly(Notice.Kind.BROKEN_PROJECT);
    assertThat(named(load("."), "Net").gaps().friends()).isTrue();
  }
}
