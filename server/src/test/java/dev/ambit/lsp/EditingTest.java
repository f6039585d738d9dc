package dev.ambit.lsp;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.ambit.grammar.CSharp;
import dev.ambit.text.Position;
import dev.ambit.text.SourceText;
import dev.ambit.text.TextEdit;
import dev.ambit.workspace.Diagnostic;
import dev.ambit.workspace.Folder;
import dev.ambit.workspace.Town;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import javax.management.JMException;
import javax.management.ObjectName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Long sessions, with the background check running beside the edits. */
final class EditingTest {
  @TempDir Path root;
  private final Map<Path, SourceText> buffers = new HashMap<>();

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void whatTheEditorShowsEqualsAFreshRun(int seed) throws IOException {
    Random random = new Random(seed * 104729L);
    Folder folder = new Folder(root);
    Town.build(folder);
    try (Editor editor = Editor.start()) {
      editor.initialize(root, Editor.PULL);
      for (int step = 0; step < 150; step++) {
        act(random, editor, folder);
        if (step % 5 == 4) {
          assertWithMessage("step %s", step)
              .that(shown(editor).stream().filter(each -> !each.contains(ShutOut.CODE)).toList())
              .containsExactlyElementsIn(fresh(folder));
        }
      }
    }
  }

  @Test
  void theHeapAfterTenThousandEditsIsWhereItWasAfterAHundred() throws IOException, JMException {
    Folder folder = new Folder(root);
    Town.build(folder);
    String uri = Editor.uri(folder.path("Core/Bases.cs"));
    try (Editor editor = Editor.start()) {
      editor.initialize(root, Editor.PULL);
      editor.open(
          uri,
          "class N00000 { int f00000; int M() => g00000; }\n" + Town.FILES.get("Core/Bases.cs"));
      fillTheCacheOfWords();
      edit(editor, uri, 0, 100);
      long early = heap(editor);
      edit(editor, uri, 100, 10_000);

      // Fifty bytes kept for each edit would show.
      assertThat(heap(editor) - early).isLessThan(500_000);
    }
  }

  /**
   * The lexer's cache has a fixed size. Unless it is full already, filling it looks like a leak.
   */
  private static void fillTheCacheOfWords() {
    StringBuilder words = new StringBuilder("class C { int w");
    for (int i = 0; i < 400_000; i++) {
      words.append(", w").append(Integer.toString(2_000_000 + i, 36));
    }
    CSharp.parse(words + "; }", Set.of());
  }

  /** Renames a type, renames a field and changes a body in turn, always to a new name. */
  private static void edit(Editor editor, String uri, int from, int to) {
    for (int i = from; i < to; i++) {
      int column = List.of(7, 20, 39).get(i % 3);
      editor.change(uri, Editor.replace(0, column, column + 5, String.valueOf(10_000 + i)));
      editor.pull(uri);
      editor.forget();
    }
  }

  /** The bytes of live objects, which unlike the heap's own figure do not hang on the collector. */
  private static long heap(Editor editor) throws JMException {
    editor.call("workspace/diagnostic", new JsonObject());
    long least = Long.MAX_VALUE;
    for (int i = 0; i < 4; i++) {
      String table =
          ManagementFactory.getPlatformMBeanServer()
              .invoke(
                  new ObjectName("com.sun.management:type=DiagnosticCommand"),
                  "gcClassHistogram",
                  new Object[] {null},
                  new String[] {String[].class.getName()})
              .toString()
              .strip();
      least = Math.min(least, Long.parseLong(table.substring(table.lastIndexOf(' ') + 1)));
    }
    return least;
  }

  private void act(Random random, Editor editor, Folder folder) throws IOException {
    String name = Town.pick(random, Town.FILES.keySet().asList());
    Path file = folder.path(name);
    Path renamed = folder.path(name.replace("/", "/Z"));
    int choice = random.nextInt(12);
    if (choice == 0 && Files.exists(file)) {
      editor.tellOfDisk(file, Files.move(file, renamed));
    } else if (choice == 1) {
      Files.deleteIfExists(renamed);
      editor.tellOfDisk(renamed, folder.write(name, Town.FILES.get(name)));
    } else if (!buffers.containsKey(file)) {
      buffers.put(file, SourceText.of(Town.FILES.get(name)));
      editor.open(Editor.uri(file), Town.FILES.get(name));
    } else if (choice <= 3) {
      buffers.remove(file);
      editor.close(Editor.uri(file));
    } else {
      JsonObject[] changes = new JsonObject[1 + random.nextInt(3)];
      for (int i = 0; i < changes.length; i++) {
        SourceText text = buffers.get(file);
        TextEdit edit = Town.edit(random, text.content());
        changes[i] =
            Editor.replace(
                text.position(edit.span().start()),
                text.position(edit.span().end()),
                edit.replacement());
        buffers.put(file, text.apply(List.of(edit)));
      }
      editor.change(Editor.uri(file), changes);
    }
  }

  private static List<String> shown(Editor editor) {
    List<String> shown = new ArrayList<>();
    for (JsonElement file :
        Json.elements(Json.at(editor.call("workspace/diagnostic", new JsonObject()), "items"))) {
      for (JsonElement item : Json.elements(Json.at(file, "items"))) {
        shown.add(
            Json.at(file, "uri").getAsString()
                + " "
                + Editor.brief(Json.value(List.of(item))).get(0)
                + " "
                + Json.at(item, "message").getAsString());
      }
    }
    return shown;
  }

  private List<String> fresh(Folder folder) {
    List<String> fresh = new ArrayList<>();
    for (Diagnostic each : Folder.diagnostics(folder.load().withBuffers(buffers))) {
      Position start = each.location().start();
      if (!each.code().equals("AMB900")) {
        fresh.add(
            Editor.uri(each.location().file())
                + " "
                + start.line()
                + ":"
                + start.column()
                + " "
                + each.code()
                + " "
                + each.message());
      }
    }
    return fresh;
  }
}
