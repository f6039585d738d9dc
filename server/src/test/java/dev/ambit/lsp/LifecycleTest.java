package dev.ambit.lsp;

import static com.google.common.truth.Truth.assertThat;

import com.google.common.util.concurrent.Uninterruptibles;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The protocol's frame: states, errors, cancellation and exit. */
final class LifecycleTest {
  private static final JsonObject NOTHING = new JsonObject();

  @TempDir Path root;

  @Test
  void requestsAreRefusedBeforeInitializeAndAfterShutdown() throws IOException {
    try (Editor editor = Editor.start()) {
      editor.open("untitled:early", Bank.VAULT + Bank.THIEF);
      assertThat(editor.errorOf("textDocument/hover", Editor.at("untitled:a", 0, 0)))
          .isEqualTo(-32002);
      editor.initialize(root, Editor.PULL);
      assertThat(editor.pull("untitled:early")).isEmpty();
      assertThat(editor.errorOf("initialize", NOTHING)).isEqualTo(-32600);
      assertThat(editor.call("shutdown", JsonNull.INSTANCE)).isEqualTo(JsonNull.INSTANCE);
      assertThat(editor.errorOf("textDocument/hover", Editor.at("untitled:a", 0, 0)))
          .isEqualTo(-32600);
      editor.notify("exit", JsonNull.INSTANCE);
      assertThat(editor.exitCode()).isEqualTo(0);
    }
  }

  @Test
  void exitWithoutShutdownGivesOne() throws IOException {
    try (Editor editor = Editor.start()) {
      editor.initialize(root, Editor.PUSH);
      editor.notify("exit", JsonNull.INSTANCE);
      assertThat(editor.exitCode()).isEqualTo(1);
    }
  }

  @Test
  void requestsSentJustBeforeExitAreAnswered() throws IOException {
    Bank bank = Bank.in(root);
    try (Editor editor = Editor.start()) {
      editor.initialize(root, Editor.PULL);
      int hover = editor.ask("textDocument/hover", Editor.at(bank.thief(), 1, 26));
      int shutdown = editor.ask("shutdown", JsonNull.INSTANCE);
      editor.notify("exit", JsonNull.INSTANCE);
      assertThat(editor.exitCode()).isEqualTo(0);
      assertThat(editor.response(hover).toString()).contains("private");
      assertThat(editor.response(shutdown).has("result")).isTrue();
    }
  }

  @Test
  void itExitsWhenTheEditorDies() throws IOException {
    Process parent =
        new ProcessBuilder(
                ProcessHandle.current().info().command().orElseThrow(),
                "-cp",
                System.getProperty("java.class.path"),
                "dev.ambit.Main",
                "lsp")
            .start();
    try (Editor editor = Editor.start()) {
      editor.call("initialize", Json.object("processId", parent.pid(), "capabilities", NOTHING));
      parent.destroy();
      assertThat(editor.exitCode()).isEqualTo(1);
    } finally {
      parent.destroy();
    }
  }

  @Test
  void malformedMessagesNeverEndIt() throws IOException {
    Bank bank = Bank.in(root);
    try (Editor editor = Editor.start()) {
      editor.initialize(root, Editor.PULL);
      editor.sendFrame("{\"jsonrpc\": \"2.0\", \"method\": ");
      assertThat(editor.awaitStrayError()).isEqualTo(-32700);
      for (String content : List.of("[1, 2]", "{}", "null", "7")) {
        editor.sendFrame(content);
        assertThat(editor.awaitStrayError()).isEqualTo(-32600);
      }
      editor.sendRaw("Content-Length: many\r\n\r\n{\"a\": 1}");
      editor.sendRaw("Content-Length: -4\r\n\r\nstray words\r\n\r\n");
      editor.notify("textDocument/didOpen", Editor.json("{'textDocument': 3}"));
      editor.notify(
          "textDocument/didChange", Editor.json("{'textDocument': {'uri': 'file:///none.cs'}}"));
      editor.notify("$/unknown", NOTHING);
      assertThat(editor.errorOf("ambit/unknown", NOTHING)).isEqualTo(-32601);
      assertThat(editor.errorOf("textDocument/hover", NOTHING)).isEqualTo(-32602);
      assertThat(editor.errorOf("textDocument/hover", Editor.document(bank.thief())))
          .isEqualTo(-32602);
      assertThat(
              editor.errorOf(
                  "textDocument/hover",
                  Editor.json("{'textDocument': {'uri': 'a:b'}, 'position': 'x'}")))
          .isEqualTo(-32602);
      assertThat(editor.call("textDocument/hover", Editor.at(bank.thief(), 900, 900)))
          .isEqualTo(JsonNull.INSTANCE);
      assertThat(editor.pull(bank.thief())).containsExactly(Bank.FAULT);
    }
  }

  @Test
  void aFailingRequestIsAnErrorAndIsLogged() throws IOException {
    Bank bank = Bank.in(root);
    try (Editor editor =
        Editor.start(routes ->
            routes.onRequest(
                "test/fail",
                JsonObject.class,
                (params, request) -> {
                  throw new StackOverflowError("on purpose");
                }))) {
      editor.initialize(root, Editor.PULL);
      assertThat(editor.errorOf("test/fail", NOTHING)).isEqualTo(-32603);
      assertThat(editor.heard("window/logMessage").toString()).contains("on purpose");
      assertThat(editor.pull(bank.thief())).containsExactly(Bank.FAULT);
    }
  }

  @Test
  void longWorkEndsWhenItIsCancelledOrOutdated() throws IOException {
    Bank bank = Bank.in(root);
    CountDownLatch stopped = new CountDownLatch(1);
    CountDownLatch started = new CountDownLatch(1);
    try (Editor editor =
        Editor.start(routes ->
            routes.onRequest(
                "test/spin",
                JsonObject.class,
                (params, request) -> {
                  try {
                    while (true) {
                      started.countDown();
                      request.checkpoint().pass();
                      Thread.onSpinWait();
                    }
                  } finally {
                    stopped.countDown();
                  }
                }))) {
      editor.initialize(root, Editor.PULL);
      int cancelled = editor.ask("test/spin", NOTHING);
      assertThat(Uninterruptibles.awaitUninterruptibly(started, Editor.PATIENCE)).isTrue();
      editor.notify("$/cancelRequest", Json.object("id", cancelled));
      assertThat(Json.at(editor.response(cancelled), "error", "code").getAsInt()).isEqualTo(-32800);
      assertThat(Uninterruptibles.awaitUninterruptibly(stopped, Editor.PATIENCE)).isTrue();

      int outdated = editor.ask("test/spin", NOTHING);
      editor.open(bank.thief(), "");
      assertThat(Json.at(editor.response(outdated), "error", "code").getAsInt()).isEqualTo(-32801);
    }
  }
}
