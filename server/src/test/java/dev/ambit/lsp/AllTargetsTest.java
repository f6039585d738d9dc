package dev.ambit.lsp;

import static com.google.common.truth.Truth.assertThat;

import com.google.gson.JsonElement;
import dev.ambit.workspace.Folder;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

final class AllTargetsTest {
  private static final String CODE =
      """
      class Safe { int code; internal int open; }
      #if NETFRAMEWORK
      class Old { int M(Safe s) => s.open; }
      #endif
      """;
  private static final String FAULT = "2:31 CS0122";

  @TempDir Path root;
  private Editor editor;
  private String uri;

  @BeforeEach
  void start() throws IOException {
    Folder folder = new Folder(root);
    folder.write(
        "Lib.csproj",
        "<Project Sdk=\"Microsoft.NET.Sdk\">"
            + Folder.property("TargetFrameworks", "net10.0;net48")
            + "<ItemGroup><PackageReference Include=\"Acme\" Version=\"1.0\" /></ItemGroup></Project>");
    folder.write("A.cs", CODE);
    uri = Editor.uri(root.resolve("A.cs"));
    editor = Editor.start();
  }

  @AfterEach
  void stop() {
    editor.close();
  }

  @Test
  void anErrorOfAnOlderTargetComesNamesItAndGoes() {
    editor.initialize(root, Editor.PUSH);
    editor.open(uri, CODE);
    editor.awaitPushed(uri);
    editor.change(uri, Editor.replace(2, 31, 35, "code"));
    JsonElement fault = editor.awaitPushed(uri, FAULT).get(0);
    assertThat(Json.at(fault, "message").getAsString()).endsWith("(only for net48)");
    assertThat(editor.call("textDocument/hover", Editor.at(uri, 2, 32)).toString())
        .contains("private");
    assertThat(Json.at(editor.call("ambit/reach", Editor.at(uri, 2, 32)), "name").getAsString())
        .isEqualTo("Safe.code");
    editor.change(uri, Editor.replace(2, 31, 35, "open"));
    editor.awaitPushed(uri);
  }

  @Test
  void anEditorThatPullsGetsItToo() {
    editor.initialize(root, Editor.PULL);
    editor.open(uri, CODE.replace("s.open", "s.code"));
    while (editor.pull(uri).isEmpty()) {
      editor.awaitMessage("workspace/diagnostic/refresh", params -> true);
    }
    editor.change(uri, Editor.replace(0, 0, 0, " "));
    assertThat(editor.pull(uri)).containsExactly(FAULT);
  }

  @Test
  void theStatusCountsTheSilenceAndSaysWhatWouldHelp() {
    editor.initialize(root, Editor.PUSH, "{'status': true}");
    editor.open(uri, "class A { protected static int n; } class B : Acme.Base { int M() => A.n; }");
    JsonElement status =
        editor.awaitMessage("ambit/status", params -> Json.at(params, "withheld").getAsInt() == 1);
    assertThat(Json.at(status, "projects").getAsInt()).isEqualTo(1);
    assertThat(Json.at(status, "gaps").getAsString()).contains("1 possible error");
    assertThat(Json.at(status, "advice").getAsString()).contains("dotnet restore");
  }
}
