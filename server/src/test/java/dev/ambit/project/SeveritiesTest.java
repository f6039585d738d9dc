package dev.ambit.project;

import static com.google.common.truth.Truth.assertThat;

import dev.ambit.project.Severities.Level;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class SeveritiesTest extends OnDisk {
  private static final String KEY = "dotnet_diagnostic.CS0628.severity = ";

  @BeforeEach
  void layOut() {
    project("App", "");
    touch("App/A.cs", "App/Gen/B.cs");
  }

  @Test
  void theNearestFileAndTheLastSectionWin() {
    assertThat(level("App/A.cs")).isEqualTo(Level.DEFAULT);
    write(
        ".editorconfig",
        "[*.{cs,vb}]\n"
            + KEY
            + "Error # why\n[App/Gen/**.cs]\n"
            + KEY
            + "none\n[*.vb]\n"
            + KEY
            + "silent\n[{[\\]\n"
            + KEY
            + "silent");
    assertThat(level("App/A.cs")).isEqualTo(Level.ERROR);
    assertThat(level("App/Gen/B.cs")).isEqualTo(Level.NONE);
    write("App/Gen/.editorconfig", "[B.cs]\n" + KEY + "suggestion");
    assertThat(level("App/Gen/B.cs")).isEqualTo(Level.SUGGESTION);
    write("App/.editorconfig", "root = true");
    assertThat(level("App/A.cs")).isEqualTo(Level.DEFAULT);
  }

  @Test
  void noWarnBeatsEditorConfigWhichBeatsGlobalConfig() {
    write(".globalconfig", KEY + "error");
    assertThat(level("App/A.cs")).isEqualTo(Level.ERROR);
    write(".editorconfig", "[*.cs]\n" + KEY + "warning");
    assertThat(level("App/A.cs")).isEqualTo(Level.WARNING);
    project("App", properties("<NoWarn>628</NoWarn>"));
    assertThat(level("App/A.cs")).isEqualTo(Level.NONE);
  }

  @Test
  void listedGlobalConfigsRankByLevel() {
    write(".globalconfig", KEY + "error");
    project("App", items("<GlobalAnalyzerConfigFiles Include='team.config'/>"));
    write("App/team.config", "is_global = true\n" + KEY + "none");
    assertThat(level("App/A.cs")).isEqualTo(Level.ERROR);
    write("App/team.config", "is_global = true\nglobal_level = 200\n" + KEY + "none");
    assertThat(level("App/A.cs")).isEqualTo(Level.NONE);
  }

  @Test
  void aFileThatCannotBeReadIsANotice() {
    write(".editorconfig", "[*.cs]");
    assertThat(new Severities(load("App")).notices()).isEmpty();
    write("App/Gen/.editorconfig", "\0\0\0\0binary");
    assertThat(new Severities(load("App")).notices())
        .containsExactly(
            new Notice(
                root.resolve("App/Gen/.editorconfig"),
                1,
                Notice.Kind.BROKEN_PROJECT,
                ".editorconfig cannot be read: it holds binary data, not text. The severities that it sets are not applied."));
  }

  private Level level(String file) {
    Solution solution = load("App");
    return new Severities(solution).levelOf(named(solution, "App"), root.resolve(file), "CS0628");
  }
}
