package dev.ambit.lsp;

import static com.google.common.truth.Truth.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The packaged jar, over standard input and output. */
final class ServerIT {
  @TempDir Path root;
  private Process process;
  private Editor editor;

  @BeforeEach
  void start() throws IOException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    process =
        new ProcessBuilder(
                java, "-jar", "target/ambit.jar", "lsp", "--stdio", "--clientProcessId", "1")
            .redirectError(root.resolve("stderr.txt").toFile())
            .start();
    editor =
        new Editor(
            process.getInputStream(),
            process.getOutputStream(),
            process.onExit().thenApply(Process::exitValue));
  }

  @AfterEach
  void stop() {
    process.destroy();
  }

  @Test
  void openSquiggleHoverFixAndClearAcrossTwoFiles() {
    Bank bank = Bank.in(root);
    editor.initialize(
        root,
        "{'textDocument': {'hover': {'contentFormat': ['markdown']}, "
            + Editor.ACTIONS
            + "}, 'workspace': {'workspaceEdit': {'documentChanges': true}}}");
    editor.open(bank.vault(), Bank.VAULT);
    editor.open(bank.thief(), Bank.THIEF);
    editor.awaitPushed(bank.thief(), Bank.FAULT);

    JsonElement hover = editor.call("textDocument/hover", Editor.at(bank.thief(), 1, 26));
    assertThat(Json.at(hover, "contents", "value").getAsString()).contains("`private`");

    JsonElement fix =
        CodeActionTest.changeOf(CodeActionTest.actions(editor, bank.thief(), 1, 26).get(0));
    assertThat(Json.string(Json.at(fix, "textDocument", "uri"))).isEqualTo(bank.vault());
    editor.change(bank.vault(), CodeActionTest.typed(fix).toArray(new JsonObject[0]));
    editor.awaitPushed(bank.thief());

    editor.call("shutdown", JsonNull.INSTANCE);
    editor.notify("exit", JsonNull.INSTANCE);
    assertThat(editor.exitCode()).isEqualTo(0);
  }

  @Test
  void aCancellationThatCrossesItsAnswerIsNoWarning() throws IOException {
    editor.initialize(root, Editor.PUSH);

    editor.notify("$/cancelRequest", Json.object("id", 1));
    editor.close();

    assertThat(Files.readString(root.resolve("stderr.txt"))).doesNotContain("cancel");
  }

  @Test
  void itEndsWhenTheEditorHangsUp() {
    editor.initialize(root, Editor.PUSH);

    editor.close();

    assertThat(editor.exitCode()).isEqualTo(1);
  }
}
