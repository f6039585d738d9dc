package dev.ambit.cli;

import static com.google.common.truth.Truth.assertThat;

import com.google.common.base.Splitter;
import com.google.common.collect.Iterables;
import com.google.common.io.Resources;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SchemaRegistryConfig;
import com.networknt.schema.SpecificationVersion;
import dev.ambit.workspace.Folder;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

final class CheckCommandTest {
  private static final String THIEF = "class Thief {\n  int Read(Vault v) => v.code;\n}\n";

  @TempDir Path root;
  private Folder folder;

  @BeforeEach
  void writeProject() {
    folder = new Folder(root);
    folder.project("App");
    folder.write("App/Vault.cs", "class Vault { private int code; }");
  }

  @Test
  void textShowsTheLineTheCaretsAndTheDeclaration() {
    folder.write("App/Thief.cs", THIEF);

    Run run = check();

    List<String> lines = run.out().lines().toList();
    assertThat(run.code()).isEqualTo(1);
    assertThat(run.err()).isEmpty();
    assertThat(lines.get(0)).startsWith("App/Thief.cs:2:26: error CS0122: ");
    assertThat(lines.subList(1, 3))
        .containsExactly(
            "  2 |   int Read(Vault v) => v.code;", "    |                          ^^^^")
        .inOrder();
    assertThat(lines.get(3)).endsWith("(App/Vault.cs:1:27)");
    assertThat(lines.get(5)).startsWith("1 error in 2 files (4 lines, ");
  }

  @Test
  void caretsAllowForTabsAndWideAndControlCharacters() {
    folder.write("App/Thief.cs", "class T { int R(Vault v) =>\n\t/*漢😀e\u0301\u001B*/\tv.code; }");

    List<String> lines = check().out().lines().toList();

    assertThat(lines.get(1)).isEqualTo("  2 |     /*漢😀e\u0301\uFFFD*/  v.code; }");
    assertThat(lines.get(2)).isEqualTo("    | " + " ".repeat(18) + "^^^^");
  }

  @Test
  void aVeryLongLineIsCutAroundTheCarets() {
    folder.write(
        "App/Thief.cs",
        "class T { int R(Vault v) => "
            + "1 + ".repeat(500)
            + "v.code"
            + " + 1".repeat(500)
            + "; }");

    List<String> lines = check().out().lines().toList();

    assertThat(lines.get(1).length()).isLessThan(250);
    assertThat(lines.get(1).indexOf("code")).isEqualTo(lines.get(2).indexOf("^^^^"));
  }

  @Test
  void colourAndProgressAreOnlyForAScreen() {
    folder.write("App/Thief.cs", THIEF);

    Run screen = Run.onScreen(root, "check");

    assertThat(screen.out()).contains("\u001B[1;31merror CS0122:");
    assertThat(screen.err()).contains("2 files");
    assertThat(screen.err()).endsWith("\r\u001B[K");
    assertThat(Run.onScreen(root, "check", "--color", "never").out()).isEqualTo(check().out());
    assertThat(check().out()).doesNotContain("\u001B");
  }

  @Test
  void jsonFollowsTheContract() {
    folder.write("App/Thief.cs", THIEF.replace("v.code", "/*😀*/v.code + Unknown.X"));

    JsonObject output =
        Run.in(folder.path("App"), "check", "--format", "json", "--framework-dir", "none").json();

    JsonObject diagnostic =
        Iterables.getOnlyElement(output.getAsJsonArray("diagnostics")).getAsJsonObject();
    assertThat(diagnostic.remove("message").getAsString()).contains("private");
    assertThat(diagnostic.remove("related").toString()).contains("Vault.cs");
    assertThat(diagnostic)
        .isEqualTo(
            JsonParser.parseString(
                "{file: 'Thief.cs', line: 2, column: 32, endLine: 2, endColumn: 36, code: 'CS0122', severity: 'error'}"));
    JsonObject summary = output.getAsJsonObject("summary");
    assertThat(summary.get("files").getAsInt()).isEqualTo(2);
    assertThat(summary.get("lines").getAsInt()).isEqualTo(4);
    assertThat(summary.get("filesWithSyntaxErrors").getAsInt()).isEqualTo(0);
    assertThat(summary.get("unresolved").getAsInt()).isGreaterThan(0);
    assertThat(summary.get("accesses").getAsInt())
        .isEqualTo(2 + summary.get("unresolved").getAsInt());
  }

  @Test
  void sarifIsValidAgainstTheSchema() throws IOException {
    folder.write(
        "App/A b#%.cs", THIEF + "sealed class S { protected int a; void M() { int = ; } }");
    folder.write("Bad/Bad.csproj", "<Project>");
    Schema schema =
        SchemaRegistry.withDefaultDialect(
                SpecificationVersion.DRAFT_7,
                registry ->
                    registry.schemaRegistryConfig(
                        SchemaRegistryConfig.builder().formatAssertionsEnabled(true).build()))
            .getSchema(
                Resources.toString(
                    Resources.getResource("schema/sarif-schema-2.1.0.json"),
                    StandardCharsets.UTF_8));

    String sarif = check("--format", "sarif", "--stats").out();

    assertThat(schema.validate(sarif, InputFormat.JSON)).isEmpty();
    assertThat(schema.validate(sarif.replace("\"error\"", "\"grave\""), InputFormat.JSON))
        .isNotEmpty();
    assertThat(sarif).containsMatch("\"shortDescription\": \\{\\s+\"text\": \"A syntax error\"");
    assertThat(sarif).doesNotContain("\"# ");
    assertThat(sarif).contains("\"uri\": \"App/A%20b%23%25.cs\"");
    JsonObject run =
        JsonParser.parseString(sarif)
            .getAsJsonObject()
            .getAsJsonArray("runs")
            .get(0)
            .getAsJsonObject();
    for (JsonElement rule :
        run.getAsJsonObject("tool").getAsJsonObject("driver").getAsJsonArray("rules")) {
      assertThat(rule.getAsJsonObject().keySet()).containsAtLeast("fullDescription", "help");
    }
    assertThat(sarif).contains("\"text\": \"A notice says what kept some code from being checked.");
    assertThat(values(run.get("results"), "ruleId"))
        .containsExactly("CS0122", "CS0628", "AMB900", "AMB901");
  }

  @Test
  void warningsAndNoticesLeaveTheExitCodeAlone() {
    folder.write("App/A.cs", "sealed class S { protected int a; void M() { int = ; } }");

    Run run = check("--format", "json");

    assertThat(run.code()).isEqualTo(0);
    assertThat(values(run.json().get("diagnostics"), "severity"))
        .containsExactly("warning", "warning");
    assertThat(run.json().getAsJsonObject("summary").get("filesWithSyntaxErrors").getAsInt())
        .isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource({
    "DEBUG, '', 1",
    "DEBUG, --configuration Release, 0",
    "B, '', 0",
    "B, --define A --define B, 1",
    "B, --define A;B, 1",
    "NET10_0, '', 1",
    "NET10_0, --framework net8.0, 0",
    "true, --exclude **/Thief.cs, 0",
    "true, App/Vault.cs, 0",
    "true, App/Thief.cs, 1",
    "true, App/App.csproj, 1"
  })
  void flagsAndPathsDecideWhatIsChecked(String condition, String arguments, int code) {
    folder.write(
        "App/App.csproj",
        "<Project Sdk=\"Microsoft.NET.Sdk\">"
            + Folder.property("TargetFrameworks", "net8.0;net10.0")
            + "</Project>");
    folder.write("App/Thief.cs", "#if " + condition + "\n" + THIEF + "#endif\n");

    assertThat(
            check(Splitter.on(' ').omitEmptyStrings().splitToList(arguments).toArray(String[]::new))
                .code())
        .isEqualTo(code);
  }

  @Test
  void statsListTheCommonestCauseFirst() {
    folder.write(
        "App/A.cs", "class A { object M() => Rare.X; object N() => Often.X + Often.Y + Often.Z; }");

    String out = check("--stats").out();

    assertThat(out).containsMatch("(?s)commonest causes.*Often is not found.*Rare is not found");
    assertThat(values(check("--stats", "--format=json").json().get("unresolvedCauses"), "subject"))
        .containsExactly("Often", "Rare")
        .inOrder();
    assertThat(check().out()).doesNotContain("Often");
  }

  @ParameterizedTest
  @CsvSource({
    "check nowhere, nowhere does not exist",
    "check notes.txt, 'is not a folder, a solution'",
    "check Empty, there is no C# to check in Empty",
    "check --format xml, 'must be text, json or sarif'",
    "check --fromat json, Unknown option",
    "check --framework, Missing required parameter",
    "check --framework-dir nowhere, is not a folder of reference assemblies",
    "chekc, check",
    "lsp --port 3, Unknown option"
  })
  void whatCannotRunSaysWhyAndGivesTwo(String arguments, String message) {
    folder.write("notes.txt", "");
    folder.write("Empty/notes.txt", "");

    Run run = Run.in(root, Splitter.on(' ').splitToList(arguments).toArray(String[]::new));

    assertThat(run.code()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains(message);
  }

  @Test
  void aFrameworkMustBeATargetUnlessAProjectNamesIt() {
    folder.write(
        "App/App.csproj",
        "<Project Sdk=\"Microsoft.NET.Sdk\">"
            + Folder.property("TargetFrameworks", "net8.0;uap10.0")
            + "</Project>");

    assertThat(check("--framework", "8.0").err()).contains("such as net8.0 or net48, not 8.0");
    assertThat(check("--framework", "8.0").code()).isEqualTo(2);
    assertThat(check("--framework", "uap10.0").err()).isEmpty();
    assertThat(check("--framework", "net9.0").err()).isEmpty();
  }

  @Test
  void helpAndVersion() {
    assertThat(Run.in(root, "--version")).isEqualTo(new Run(0, "ambit 1.2.3\n", ""));
    assertThat(Run.in(root, "--help").out()).containsMatch("(?s)check.*lsp");
    assertThat(Run.in(root, "check", "--help").out()).contains("--framework-dir");
    assertThat(Run.in(root).code()).isEqualTo(2);
  }

  private Run check(String... arguments) {
    return Run.in(
        root,
        Stream.concat(Stream.of("check", "--framework-dir", "none"), Stream.of(arguments))
            .toArray(String[]::new));
  }

  private static List<String> values(JsonElement array, String name) {
    return array.getAsJsonArray().asList().stream()
        .map(each -> each.getAsJsonObject().get(name).getAsString())
        .toList();
  }
}
