package dev.ambit.lsp;

import static com.google.common.truth.Truth.assertThat;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

final class CodeActionTest {
  static final String VERSIONED =
      "{'workspace': {'workspaceEdit': {'documentChanges': true}}, 'textDocument': {"
          + Editor.ACTIONS
          + "}}";

  @TempDir Path root;

  @Test
  void aQuickFixEditsTheOpenDeclarationAtItsVersion() throws IOException {
    Bank bank = Bank.in(root);
    try (Editor editor = Editor.start()) {
      editor.initialize(root, VERSIONED);
      editor.open(bank.thief(), Bank.THIEF);
      editor.open(bank.vault(), "// unsaved\n" + Bank.VAULT);
      JsonElement action = Iterables.get(actions(editor, bank.thief(), 1, 26), 0);
      assertThat(Json.string(Json.at(action, "title")))
          .isEqualTo("Make 'Vault.code' public (Vault.cs)");
      assertThat(Json.string(Json.at(action, "kind"))).isEqualTo("quickfix");
      assertThat(Json.isTrue(Json.at(action, "isPreferred"))).isTrue();
      assertThat(Editor.brief(Json.at(action, "diagnostics"))).containsExactly(Bank.FAULT);
      JsonElement change = changeOf(action);
      assertThat(Json.at(change, "textDocument"))
          .isEqualTo(Json.object("uri", bank.vault(), "version", 2));
      assertThat(typed(change)).containsExactly(Editor.replace(2, 2, 9, "public"));
    }
  }

  @Test
  void aCallThatIsBlamedOnItsArgumentsHasAQuickFix() throws IOException {
    Bank bank = Bank.in(root);
    try (Editor editor = Editor.start()) {
      editor.initialize(root, VERSIONED);
      editor.open(
          bank.thief(),
          "class Box { public void Put(string s) { } private void Put(int n) { } }\nclass User { void M(Box b) => b.Put(1); }");
      JsonElement action =
          Iterables.getOnlyElement(
              actions(editor, bank.thief(), 1, 33).stream()
                  .filter(each -> Json.isTrue(Json.at(each, "isPreferred")))
                  .toList());
      assertThat(Json.string(Json.at(action, "title"))).isEqualTo("Make 'Box.Put(int)' internal");
    }
  }

  @Test
  void aClosedFileHasANullVersion() throws IOException {
    Bank bank = Bank.in(root);
    try (Editor editor = Editor.start()) {
      editor.initialize(root, VERSIONED);
      JsonElement change = changeOf(actions(editor, bank.thief(), 1, 26).get(0));
      assertThat(Json.at(change, "textDocument").getAsJsonObject().keySet())
          .containsExactly("uri", "version");
      assertThat(Json.at(change, "textDocument", "version").isJsonNull()).isTrue();
    }
  }

  @Test
  void anEditorWithoutVersionedEditsGetsPlainOnes() throws IOException {
    Bank bank = Bank.in(root);
    try (Editor editor = Editor.start()) {
      editor.initialize(root, Editor.PUSH);
      JsonElement action = actions(editor, bank.thief(), 1, 26).get(0);
      assertThat(Json.at(action, "edit", "changes").getAsJsonObject().keySet())
          .containsExactly(bank.vault());
    }
  }

  @Test
  void nothingIsOfferedAwayFromADiagnosticOrOfAnotherKind() throws IOException {
    Bank bank = Bank.in(root);
    try (Editor editor = Editor.start()) {
      editor.initialize(root, VERSIONED);
      assertThat(actions(editor, bank.thief(), 0, 3)).isEmpty();
      assertThat(actions(editor, bank.thief(), 1, 26, "source.organizeImports")).isEmpty();
      assertThat(actions(editor, bank.vault(), 0, 0, "source.fixAll")).isEmpty();
      assertThat(actions(editor, Editor.uri(root.resolve("Gone.cs")), 0, 0, "quickfix", "source"))
          .isEmpty();
      assertThat(editor.errorOf("textDocument/codeAction", Editor.document(bank.thief())))
          .isEqualTo(-32602);
    }
  }

  @Test
  void fixAllRepeatsUntilTheFileIsClean() throws IOException {
    String uri = Editor.uri(root.resolve("Loose.cs"));
    try (Editor editor = Editor.start()) {
      editor.initialize(root, VERSIONED);
      editor.open(
          uri,
          "class A {\r\n  class B { int n; }\r\n  B b;\r\n}\r\nclass C { new int M(A a) => a.b.n; }");
      editor.awaitPushed(uri, "4:18 CS0109", "4:30 CS0122");
      JsonElement action =
          Iterables.getOnlyElement(actions(editor, uri, 0, 0, "source.fixAll.ambit"));
      assertThat(Json.string(Json.at(action, "kind"))).isEqualTo("source.fixAll.ambit");
      editor.change(uri, typed(changeOf(action)).toArray(new JsonObject[0]));
      editor.awaitPushed(uri);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"source.fixAll", "source"})
  void whatRunsOnSaveDecidesNothing(String kind) throws IOException {
    String uri = Editor.uri(root.resolve("Loose.cs"));
    try (Editor editor = Editor.start()) {
      editor.initialize(root, VERSIONED);
      editor.open(uri, "class A { int n; }\nclass C { new int M(A a) => a.n; }");
      JsonElement action = Iterables.getOnlyElement(actions(editor, uri, 0, 0, kind));
      assertThat(Json.string(Json.at(action, "kind"))).isEqualTo("source.fixAll");
      editor.change(uri, typed(changeOf(action)).toArray(new JsonObject[0]));
      editor.awaitPushed(uri, "1:26 CS0122");
      assertThat(actions(editor, uri, 0, 0, kind)).isEmpty();
    }
  }

  static List<JsonElement> actions(
      Editor editor, String uri, int line, int column, String... only) {
    JsonObject params = Editor.document(uri);
    params.add("range", Editor.replace(line, column, column, "").get("range"));
    params.add(
        "context",
        only.length == 0
            ? Json.object("diagnostics", List.of())
            : Json.object("diagnostics", List.of(), "only", List.of(only)));
    return Json.elements(editor.call("textDocument/codeAction", params));
  }

  static JsonElement changeOf(JsonElement action) {
    return Iterables.getOnlyElement(Json.elements(Json.at(action, "edit", "documentChanges")));
  }

  /** A document's edits as the changes that an editor would report, last first. */
  static List<JsonObject> typed(JsonElement change) {
    return Lists.reverse(Json.elements(Json.at(change, "edits"))).stream()
        .map(edit -> Json.object("range", Json.at(edit, "range"), "text", Json.at(edit, "newText")))
        .toList();
  }
}
