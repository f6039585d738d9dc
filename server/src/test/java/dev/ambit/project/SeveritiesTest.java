package dev.ambit.project;

import static com.google.common.truth.Truth.assertThat;

import dev.ambit.project.Severities.Level;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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

  @ParameterizedTest
  @CsvSource({
    "TreatWarningsAsErrors=true, , ERROR",
    "TreatWarningsAsErrors=true, warning, ERROR",
    "TreatWarningsAsErrors=true, suggestion, SUGGESTION",
    "TreatWarningsAsErrors=true, default, DEFAULT",
    "TreatWarningsAsErrors=true WarningsNotAsErrors=628, , DEFAULT",
    "WarningsNotAsErrors=CS0628, error, DEFAULT",
    "WarningsAsErrors=CS0628, none, ERROR",
    "WarningsAsErrors=628 NoWarn=628, , NONE",
    "WarningLevel=3, error, NONE",
    "WarningLevel=4, , DEFAULT"
  })
  void theBuildFilesMakeWarningsErrors(String settings, String configured, Level expected) {
    project("App", properties(settings.replaceAll("(\\w+)=(\\w+)", "<$1>$2</$1>")));
    write(".editorconfig", configured == null ? "" : "[*.cs]\n" + KEY + configured);
    assertThat(level("App/A.cs")).isEqualTo(expected);
  }

  @Test
  void aBuildNeverMakesAmbitsOwnWarningsErrors() {
    project("App", properties("<TreatWarningsAsErrors>true</TreatWarningsAsErrors>"));
    assertThat(level("App/A.cs", "AMB001")).isEqualTo(Level.DEFAULT);
    assertThat(level("App/A.cs", "RS0016")).isEqualTo(Level.ERROR);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          [*.{cs}]                | true
          [*.cs] # see [docs]     | true
          [{App,Lib}/**/{?,x}.cs] | true
          [/App/Gen/[A-C].cs]     | true
          [**/Gen/*.cs]           | true
          [{*.vb,{a,B}.cs}]       | true
          [[!B].cs]               | false
          [Gen/*.cs]              | false
          [App/*.cs]              | false
          [App/Gen/**/B.cs]       | false
          [*.CS]                  | false
          [*.{cs]                 | false
          [*.cs] trailing         | false
          """)
  void sectionsMatchAsInTheCompiler(String header, boolean matches) {
    write(".editorconfig", header + "\n" + KEY.replace('=', ':') + "none ; why");
    assertThat(level("App/Gen/B.cs")).isEqualTo(matches ? Level.NONE : Level.DEFAULT);
  }

  @Test
  void aSectionMayNameARangeOfNumbers() {
    write(".editorconfig", "[V{1..12}.cs]\n" + KEY + "none");
    assertThat(level("App/V10.cs")).isEqualTo(Level.NONE);
    assertThat(level("App/V13.cs")).isEqualTo(Level.DEFAULT);
  }

  @Test
  void otherOptionsCanBeAskedFor() {
    write(".editorconfig", "[App/Gen/**]\ngenerated_code = TRUE\n[*]\nSome.Key = Mixed Case");
    Solution solution = load("App");
    Severities severities = new Severities(solution);
    Project app = named(solution, "App");
    assertThat(severities.isGenerated(app, root.resolve("App/Gen/B.cs"))).hasValue(true);
    assertThat(severities.isGenerated(app, root.resolve("App/A.cs"))).isEmpty();
    assertThat(severities.optionOf(app, root.resolve("App/A.cs"), "some.key"))
        .hasValue("Mixed Case");
  }

  private Level level(String file) {
    return level(file, "CS0628");
  }

  private Level level(String file, String code) {
    Solution solution = load("App");
    return new Severities(solution).levelOf(named(solution, "App"), root.resolve(file), code);
  }
}
