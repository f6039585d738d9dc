package dev.ambit.lsp;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Editors that declare less than VS Code does, or do less than they declare. */
final class OtherEditorsTest {
  private static final String SAFE = "class Safe { int code; }";
  private static final String OPEN_SAFE = "class Safe { internal int code; }";
  private static final String THIEF = "class Thief { int M(Safe s) => s.code; }";
  private static final String FAULT = "0:33 CS0122";

  @TempDir Path root;
  private Path safe;
  private String thief;
  private Editor editor;

  @BeforeEach
  void start() throws IOException {
    safe = Files.writeString(root.resolve("Safe.cs"), SAFE);
    thief = Editor.uri(Files.writeString(root.resolve("Thief.cs"), THIEF));
    editor = Editor.start();
  }

  @AfterEach
  void stop() {
    editor.close();
  }

  @Test
  void oneThatPullsButCannotBeRefreshedIsPushedTo() {
    JsonObject offered =
        editor.initialize(root, "{'textDocument': {'diagnostic': {}, 'publishDiagnostics': {}}}");
    assertThat(offered.keySet()).doesNotContain("diagnosticProvider");
    editor.awaitPushed(thief, FAULT);
    editor.open(Editor.uri(safe), OPEN_SAFE);
    editor.awaitPushed(thief);
  }

  @Test
  void oneThatReportsOnlyItsOwnWritesIsPolledForAndRefreshed() throws IOException {
    editor.initialize(
        root,
        """
        {'textDocument': {'diagnostic': {}, 'publishDiagnostics': {}},
         'workspace': {'diagnostic': {'refreshSupport': true},
                       'didChangeWatchedFiles': {'dynamicRegistration': true}}}
        """);
    editor.awaitMessage("client/registerCapability", params -> true);
    editor.open(thief, THIEF);
    editor.tellOfDisk(root.resolve("Thief.cs"));
    assertThat(editor.pull(thief)).containsExactly(FAULT);
    Files.writeString(safe, OPEN_SAFE);
    do {
      editor.awaitMessage("workspace/diagnostic/refresh", params -> true);
    } while (!editor.pull(thief).isEmpty());
  }

  @Test
  void aHoverLinksToAFixOnlyForAnEditorThatAsks() {
    editor.initialize(root, Editor.PUSH, "{'fixLinks': true}");
    assertThat(hover(thief)).contains("](" + Editor.uri(safe) + "#L1)");
    Matcher link =
        Pattern.compile("]\\(command:ambit.applyFix\\?([\\w%.~-]+)\\)").matcher(hover(thief));
    assertThat(link.find()).isTrue();
    JsonArray arguments = Editor.json(URLDecoder.decode(link.group(1), UTF_8)).getAsJsonArray();
    JsonObject params = Editor.document(arguments.get(0).getAsString());
    params.add("range", arguments.get(1));
    JsonElement first = editor.call("textDocument/codeAction", params).getAsJsonArray().get(0);
    assertThat(Json.at(first, "title")).isEqualTo(arguments.get(2));
  }

  @Test
  void neovimGetsNoLinks() {
    editor.callItself("Neovim");
    editor.initialize(root, Editor.PUSH);
    assertThat(hover(thief)).contains("Safe.cs");
    assertThat(hover(thief)).doesNotContain("](");
  }

  @Test
  void anUntitledBufferGoesByItsNameAndHasNoLinks() {
    editor.initialize(null, Editor.PUSH);
    editor.open("untitled:Untitled-7", THIEF + SAFE);
    assertThat(hover("untitled:Untitled-7")).contains("all of `Untitled-7`");
    assertThat(hover("untitled:Untitled-7")).doesNotContain("](");
  }

  /** A hover that has waited too long for its fixes comes without them. */
  private String hover(String uri) {
    String text = "";
    for (int i = 0; i < 20 && !text.contains("Fix:"); i++) {
      JsonElement hover = editor.call("textDocument/hover", Editor.at(uri, 0, 34));
      text = Json.at(hover, "contents", "value").getAsString();
    }
    return text;
  }

  @Test
  void oneThatTakesNoLiteralsGetsCommands() {
    JsonObject offered = editor.initialize(root, "{'workspace': {'applyEdit': true}}");
    JsonObject params = Editor.document(thief);
    params.add("range", Editor.replace(0, 34, 34, "").get("range"));
    JsonElement first = editor.call("textDocument/codeAction", params).getAsJsonArray().get(0);
    assertThat(first.getAsJsonObject().keySet()).containsExactly("title", "command", "arguments");
    assertThat(Json.strings(Json.at(offered, "executeCommandProvider", "commands")))
        .contains(Json.at(first, "command").getAsString());

    editor.call("workspace/executeCommand", first);
    JsonElement asked = editor.awaitMessage("workspace/applyEdit", any -> true);
    assertThat(Json.at(asked, "edit", "changes", Editor.uri(safe)).toString()).contains("internal");
    assertThat(editor.errorOf("workspace/executeCommand", Json.object("command", "other")))
        .isEqualTo(-32602);
  }
}
