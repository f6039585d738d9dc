package dev.ambit.lsp;

import static com.google.common.truth.Truth.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReachFeatureTest {
  @TempDir Path root;

  @Test
  void answersFromTheOpenBuffer() throws IOException {
    Path file = Files.writeString(root.resolve("A.cs"), "class A { public int n; }");
    String uri = Editor.uri(file);
    try (Editor editor = Editor.start()) {
      editor.initialize(root, "{}");
      editor.open(
          uri,
          "public class A { protected int n; }\nclass B : A { class C {} }\nclass X {} class Y {} class Z {}");

      JsonElement reach = editor.call("ambit/reach", Editor.at(uri, 0, 31));

      assertThat(Json.string(Json.at(reach, "name"))).isEqualTo("A.n");
      JsonElement picture = Json.elements(Json.at(reach, "pictures")).get(0);
      assertThat(Json.string(Json.at(picture, "accessibility"))).isEqualTo("protected");
      JsonElement assembly = Json.elements(Json.at(picture, "assemblies")).get(0);
      assertThat(Json.string(Json.at(assembly, "relation"))).isEqualTo("home");
      assertThat(Json.at(assembly, "others")).isEqualTo(Editor.json("{'cannot': 3}"));
      List<JsonElement> types = Json.elements(Json.at(assembly, "types"));
      assertThat(types.get(1))
          .isEqualTo(
              Editor.json(
                  """
                  {'id': 1, 'name': 'B', 'kind': 'class', 'mark': 'own', 'why': 'only through a `B`',
                   'declares': false, 'here': false, 'base': 0, 'uses': [], 'broken': 0,
                   'location': {'uri': '%s', 'range': {'start': {'line': 1, 'character': 6},
                                                       'end': {'line': 1, 'character': 7}}}}
                  """
                      .formatted(uri)));
      assertThat(Json.at(types.get(2), "container").getAsInt()).isEqualTo(1);

      JsonObject params = Editor.at(uri, 0, 31);
      params.add("suppose", Editor.json("{'action': 'use', 'accessibility': 'internal'}"));
      picture = Json.elements(Json.at(editor.call("ambit/reach", params), "pictures")).get(0);
      assertThat(Json.at(picture, "supposed"))
          .isEqualTo(
              Editor.json("{'accessibility': 'internal', 'gain': 5, 'lose': 0, 'broken': 0}"));
    }
  }

  @Test
  void answersNullWhereThereIsNoNameAndRefusesAMissingPosition() throws IOException {
    String uri = Editor.uri(Files.writeString(root.resolve("A.cs"), "// Nothing\nclass A {}"));
    try (Editor editor = Editor.start()) {
      editor.initialize(root, "{}");
      assertThat(editor.call("ambit/reach", Editor.at(uri, 0, 5)).isJsonNull()).isTrue();
      for (String missing : List.of("position", "textDocument")) {
        JsonObject params = Editor.at(uri, 1, 6);
        params.remove(missing);
        assertThat(editor.errorOf("ambit/reach", params))
            .isEqualTo(ResponseErrorCode.InvalidParams.getValue());
      }
    }
  }
}
