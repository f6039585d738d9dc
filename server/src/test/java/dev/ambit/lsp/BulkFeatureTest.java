package dev.ambit.lsp;

import static com.google.common.truth.Truth.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

final class BulkFeatureTest {
  @TempDir Path root;
  private Editor editor;

  @BeforeEach
  void start() throws IOException {
    editor = Editor.start();
  }

  @AfterEach
  void stop() {
    editor.close();
  }

  @Test
  void fixAllTakesAFileOrTheWorkspace() throws IOException {
    String safe = write("Safe.cs", "class Safe { int code; int pin; }");
    String first = write("A.cs", "class A { int M(Safe s) => s.code; }");
    write("B.cs", "class B { int M(Safe s) => s.pin; }");
    editor.initialize(root, Editor.PUSH);

    assertThat(newText(editor.call("ambit/fixAll", Editor.document(first)), safe))
        .isEqualTo("class Safe { internal int code; int pin; }");
    JsonElement all = editor.call("ambit/fixAll", new JsonObject());
    assertThat(newText(all, safe)).isEqualTo("class Safe { internal int code; internal int pin; }");
    assertThat(Json.at(all, "summary").getAsString()).startsWith("Makes 2 changes in 1 file");
    assertThat(editor.call("ambit/fixAll", Editor.document(safe)))
        .isEqualTo(Editor.json("{'summary': 'Nothing to fix.'}"));
  }

  @Test
  void theAuditListsItsFindingsAndNarrowsThem() throws IOException {
    String cart = write("Cart.cs", "class Cart { public int Price() => 1; int M() => Price(); }");
    editor.initialize(root, Editor.PUSH);

    JsonElement found = editor.call("ambit/audit", new JsonObject()).getAsJsonArray().get(0);
    assertThat(Json.at(found, "title").getAsString()).containsMatch("Price.*private");
    assertThat(Json.at(found, "location", "uri").getAsString()).isEqualTo(cart);
    assertThat(newText(editor.call("ambit/narrowAll", new JsonObject()), cart))
        .contains("private int Price");
  }

  private static String newText(JsonElement outcome, String uri) {
    return Json.at(Json.elements(Json.at(outcome, "edit", "changes", uri)).get(0), "newText")
        .getAsString();
  }

  private String write(String name, String text) throws IOException {
    return Editor.uri(Files.writeString(root.resolve(name), text));
  }
}
