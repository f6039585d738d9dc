package dev.ambit.project;

import static com.google.common.truth.Truth.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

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
  void aBrokenDefinitionGetsANotice() {
    write("Assets/Net/Net.asmdef", "{");
    assertThat(kinds(load("."))).containsExactly(Notice.Kind.BROKEN_PROJECT);
    assertThat(named(load("."), "Net").gaps().friends()).isTrue();
  }
}
