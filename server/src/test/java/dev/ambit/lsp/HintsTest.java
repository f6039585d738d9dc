package dev.ambit.lsp;

import static com.google.common.truth.Truth.assertThat;

import com.google.common.collect.Iterables;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.ambit.conformance.Case;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

final class HintsTest {
  private static final String CART =
      "class Cart {\n  public int Price() => 1;\n  int M() => Price();\n}\n";
  private static final String SHOP = "class Shop { int M(Cart c) => 0; }\n";
  private static final String HINT = "1:13 AMB003";
  private static final String ON = "{'hints': {'overExposure': true}}";

  @TempDir Path root;
  private String cart;
  private String shop;

  @BeforeEach
  void layOut() {
    Case.of(CART + "//- file Shop.cs\n" + SHOP).layOut(root);
    cart = Editor.uri(root.resolve("App/App.cs"));
    shop = Editor.uri(root.resolve("App/Shop.cs"));
  }

  @Test
  void aHintFollowsTheUsesInOtherFiles() throws IOException {
    try (Editor editor = Editor.start()) {
      editor.initialize(root, Editor.PUSH, ON);
      editor.open(cart, CART);
      assertThat(Json.at(editor.awaitPushed(cart, HINT).get(0), "severity").getAsInt())
          .isEqualTo(4);
      assertThat(
              Json.string(
                  Json.at(
                      editor.call("textDocument/hover", Editor.at(cart, 1, 14)),
                      "contents",
                      "value")))
          .contains("could be `private`");
      editor.open(shop, SHOP.replace("0", "c.Price()"));
      editor.awaitPushed(cart);
      editor.close(shop);
      editor.awaitPushed(cart, HINT);
    }
  }

  @Test
  void aHintMovesWithTheTextAtOnce() throws IOException {
    try (Editor editor = Editor.start()) {
      editor.initialize(root, Editor.PULL, ON);
      editor.open(cart, CART);
      while (editor.pull(cart).isEmpty()) {
        editor.awaitMessage("workspace/diagnostic/refresh", params -> true);
      }
      editor.change(cart, Editor.replace(0, 0, 0, "// new\n"));
      assertThat(editor.pull(cart)).containsExactly("2:13 AMB003");
      editor.change(cart, Editor.replace(2, 2, 8, "private"));
      assertThat(editor.pull(cart)).isEmpty();
    }
  }

  @Test
  void aSeveritySwitchesHintsOnAndItsFixIsAQuickFix() throws IOException {
    Files.writeString(
        root.resolve(".editorconfig"), "[*.cs]\ndotnet_diagnostic.AMB003.severity = warning\n");
    try (Editor editor = Editor.start()) {
      editor.initialize(root, Editor.PUSH);
      assertThat(Json.at(editor.awaitPushed(cart, HINT).get(0), "severity").getAsInt())
          .isEqualTo(2);
      JsonElement action = Iterables.getOnlyElement(actions(editor, 14, 2));
      assertThat(Json.string(Json.at(action, "kind"))).isEqualTo("quickfix");
      assertThat(Editor.brief(Json.at(action, "diagnostics"))).containsExactly(HINT);
    }
  }

  @Test
  void theRefactoringWaitsToBeAskedFor() throws IOException {
    try (Editor editor = Editor.start()) {
      editor.initialize(root, Editor.PULL);
      assertThat(actions(editor, 3, 2)).isEmpty();
      JsonElement action = actions(editor, 3, 1).get(0);
      assertThat(Json.string(Json.at(action, "title"))).isEqualTo("Make 'Cart.Price()' private");
      assertThat(Json.string(Json.at(action, "kind"))).isEqualTo("refactor.rewrite");
      assertThat(actions(editor, 25, 1)).isEmpty();
      assertThat(editor.pull(cart)).isEmpty();
    }
  }

  /**
   * @param trigger 1 where the user asks, 2 where the caret merely moves
   */
  private List<JsonElement> actions(Editor editor, int column, int trigger) {
    JsonObject params = Editor.document(cart);
    params.add("range", Editor.replace(1, column, column, "").get("range"));
    params.add("context", Json.object("diagnostics", List.of(), "triggerKind", trigger));
    return Json.elements(editor.call("textDocument/codeAction", params));
  }
}
