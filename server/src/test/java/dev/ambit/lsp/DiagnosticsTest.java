package dev.ambit.lsp;

import static com.google.common.truth.Truth.assertThat;

import com.google.common.collect.Iterables;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Documents, and the two ways in which their diagnostics reach the editor. */
final class DiagnosticsTest {
  private static final String PUBLISH = "textDocument/publishDiagnostics";

  @TempDir Path root;
  private Bank bank;
  private Editor editor;

  @BeforeEach
  void start() throws IOException {
    bank = Bank.in(root);
    editor = Editor.start();
  }

  @AfterEach
  void stop() {
    editor.close();
  }

  @Test
  void aDeclarationEditIsPushedToAClosedFile() {
    assertThat(editor.initialize(root, Editor.PUSH).has("diagnosticProvider")).isFalse();
    JsonArray pushed = editor.awaitPushed(bank.thief(), Bank.FAULT);
    JsonElement related = Json.elements(Json.at(pushed.get(0), "relatedInformation")).get(0);
    assertThat(Json.at(related, "location", "uri").getAsString()).isEqualTo(bank.vault());
    assertThat(Json.at(related, "location", "range", "start"))
        .isEqualTo(Editor.json("{'line': 1, 'character': 14}"));

    editor.open(bank.vault(), Bank.VAULT);
    editor.change(bank.vault(), Editor.replace(1, 2, 9, "public"));
    editor.awaitPushed(bank.thief());

    editor.close(bank.vault());
    editor.awaitPushed(bank.thief(), Bank.FAULT);
  }

  @Test
  void unchangedResultsAreNotPushedAgain() {
    editor.initialize(root, Editor.PUSH, "{'status': true}");
    editor.open(bank.thief(), Bank.THIEF);
    editor.awaitMessage(PUBLISH, params -> !Json.at(params, "version").isJsonNull());

    editor.change(bank.thief(), Editor.replace(3, 0, 0, "// note"));
    editor.call("textDocument/hover", Editor.at(bank.thief(), 0, 0));
    editor.change(bank.thief(), Editor.replace(1, 25, 29, "open"));
    editor.awaitPushed(bank.thief());

    assertThat(editor.heard(PUBLISH)).hasSize(1);
    assertThat(Json.at(editor.heard(PUBLISH).get(0), "version").getAsInt()).isEqualTo(3);
  }

  @Test
  void aPullingEditorIsNeverPushedTo() {
    assertThat(editor.initialize(root, Editor.PULL).has("diagnosticProvider")).isTrue();
    editor.open(bank.thief(), Bank.THIEF);
    JsonElement first = editor.call("textDocument/diagnostic", Editor.document(bank.thief()));
    JsonObject again = Editor.document(bank.thief());
    again.add("previousResultId", Json.at(first, "resultId"));

    assertThat(Editor.brief(Json.at(first, "items"))).containsExactly(Bank.FAULT);
    assertThat(Json.at(editor.call("textDocument/diagnostic", again), "kind").getAsString())
        .isEqualTo("unchanged");
    editor.change(bank.thief(), Editor.replace(1, 25, 29, "open"));
    assertThat(Json.at(editor.call("textDocument/diagnostic", again), "kind").getAsString())
        .isEqualTo("full");
    editor.call("workspace/diagnostic", Editor.json("{'previousResultIds': []}"));
    assertThat(editor.heard(PUBLISH)).isEmpty();
  }

  @Test
  void theWorkspaceIsPulledRefreshedAndCleared() {
    editor.initialize(root, Editor.PULL);
    editor.awaitMessage("workspace/diagnostic/refresh", params -> true);
    JsonElement item = onlyItem(List.of());
    List<JsonObject> known =
        List.of(Json.object("uri", bank.thief(), "value", Json.at(item, "resultId")));

    assertThat(Editor.brief(Json.at(item, "items"))).containsExactly(Bank.FAULT);
    assertThat(item.getAsJsonObject().get("version")).isEqualTo(JsonNull.INSTANCE);
    assertThat(Json.at(onlyItem(known), "kind").getAsString()).isEqualTo("unchanged");

    editor.open(bank.vault(), Bank.VAULT.replace("private", "public"));
    editor.awaitMessage("workspace/diagnostic/refresh", params -> true);

    assertThat(Json.at(onlyItem(known), "items")).isEqualTo(new JsonArray());
  }

  @Test
  void syntaxErrorsAreNotShown() {
    editor.initialize(root, Editor.PULL);
    editor.open(bank.thief(), "\uFEFF" + Bank.THIEF + "class Half { void M() { int = ");

    assertThat(editor.pull(bank.thief())).containsExactly(Bank.FAULT);
  }

  @ParameterizedTest
  @CsvSource({"utf-8, 10", "utf-16, 7", "utf-32, 6"})
  void columnsCountWhatTheEditorAskedFor(String encoding, int comment) {
    JsonObject offered =
        editor.initialize(
            root,
            "{'general': {'positionEncodings': ['"
                + encoding
                + "']}, 'textDocument': {'diagnostic': {}}}");
    editor.open(bank.thief(), Bank.THIEF.replace("v.code", "/*😀é*/v.open"));

    editor.change(bank.thief(), Editor.replace(1, 25 + comment, 29 + comment, "code"));

    assertThat(offered.get("positionEncoding").getAsString()).isEqualTo(encoding);
    assertThat(editor.pull(bank.thief())).containsExactly("1:" + (25 + comment) + " CS0122");
    assertThat(
            editor.call("textDocument/hover", Editor.at(bank.thief(), 1, 26 + comment)).toString())
        .contains("Vault.code");
  }

  @Test
  void anUntitledBufferIsCheckedAloneAndClearedOnClose() {
    editor.initialize(null, Editor.PUSH, "{}");
    editor.open("untitled:Untitled-1", Bank.THIEF + Bank.VAULT);
    editor.open("untitled:Untitled-2", Bank.THIEF);

    JsonArray pushed = editor.awaitPushed("untitled:Untitled-1", Bank.FAULT);
    editor.awaitPushed("untitled:Untitled-2");
    assertThat(pushed.toString()).doesNotContain("file:");
    editor.close("untitled:Untitled-1");
    editor.awaitPushed("untitled:Untitled-1");
  }

  @Test
  void aFileOpenedWithNoFolderBringsInItsProject() {
    editor.initialize(null, Editor.PULL, "{}");
    editor.open(bank.thief(), Bank.THIEF);

    assertThat(editor.pull(bank.thief())).containsExactly(Bank.FAULT);
  }

  @Test
  void windowsUrisKeepTheirSpellingAndShareAFolder() {
    editor.initialize(null, Editor.PUSH, "{}");
    editor.open("file:///q%3A/My%20Work/Vault.cs", Bank.VAULT);
    editor.open("file:///Q:/My Work/Thief.cs", Bank.THIEF);

    assertThat(editor.awaitPushed("file:///Q:/My Work/Thief.cs", Bank.FAULT).toString())
        .contains("file:///q%3A/My%20Work/Vault.cs");
  }

  @Test
  void anotherSpellingOfAUriIsTheSameFile() {
    String plain =
        Editor.uri(bank.folder().write("App/A (1)+#%.cs", Bank.THIEF.replace("Thief", "Other")));
    String escaped = plain.replace("(", "%28").replace(")", "%29").replace("+", "%2b");
    editor.initialize(root, Editor.PUSH);
    editor.awaitPushed(plain, Bank.FAULT);

    editor.open(escaped, "\n" + Bank.THIEF.replace("Thief", "Other"));

    editor.awaitPushed(escaped, "2:25 CS0122");
    editor.awaitPushed(plain);
  }

  @Test
  void hoverAndDefinitionWorkOnWhatIsOutOfReach() {
    editor.initialize(root, Editor.PUSH);

    JsonElement hover = editor.call("textDocument/hover", Editor.at(bank.thief(), 1, 26));
    JsonElement definition =
        Json.elements(editor.call("textDocument/definition", Editor.at(bank.thief(), 1, 26)))
            .get(0);

    assertThat(Json.at(hover, "contents", "kind").getAsString()).isEqualTo("markdown");
    assertThat(Json.at(hover, "contents", "value").getAsString()).contains("`private`");
    assertThat(Json.at(hover, "range", "start", "character").getAsInt()).isEqualTo(25);
    assertThat(Json.at(definition, "uri").getAsString()).isEqualTo(bank.vault());
    assertThat(Json.at(definition, "range", "start", "line").getAsInt()).isEqualTo(1);
  }

  private JsonElement onlyItem(List<JsonObject> known) {
    JsonElement item =
        Iterables.getOnlyElement(
            Json.elements(
                Json.at(
                    editor.call("workspace/diagnostic", Json.object("previousResultIds", known)),
                    "items")));
    assertThat(Json.at(item, "uri").getAsString()).isEqualTo(bank.thief());
    return item;
  }
}
