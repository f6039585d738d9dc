package dev.ambit.lsp;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

final class HalfTypedLinesTest {
  private static final String START =
      "class V { int code; public int P; } class W { public int code; }\nclass T { void M(V v, W w) {\n";

  @TempDir Path root;

  @ParameterizedTest
  @ValueSource(strings = {"v.P = 3;", "var x = foo.Bar(w.code);", "if (v.P > 0) return;"})
  void theErrorsAroundALineStayWhileItIsTyped(String line) throws IOException {
    String uri = Editor.uri(root.resolve("A.cs"));
    try (Editor editor = Editor.start()) {
      editor.initialize(root, Editor.PULL);
      editor.open(uri, START + "v.code = 1;\n\nv.code = 2;\nv.code = 3;\n} }");
      for (int i = 0; i <= line.length(); i++) {
        assertThat(editor.pull(uri)).containsExactly("2:2 CS0122", "4:2 CS0122", "5:2 CS0122");
        editor.change(uri, Editor.replace(3, i, i, (line + " ").substring(i, i + 1)));
      }
    }
  }

  @Test
  void anErrorThatTheLineAboveMendsGoes() throws IOException {
    String uri = Editor.uri(root.resolve("A.cs"));
    try (Editor editor = Editor.start()) {
      editor.initialize(root, Editor.PULL);
      editor.open(uri, START + "v.\ncode = 1;\n} }");
      assertThat(editor.pull(uri)).containsExactly("3:0 CS0122");
      editor.change(uri, Editor.replace(2, 0, 1, "w"));
      assertThat(editor.pull(uri)).isEmpty();
    }
  }
}
