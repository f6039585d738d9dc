package dev.ambit.lsp;

import static com.google.common.truth.Truth.assertThat;

import com.google.common.collect.Iterables;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.ambit.workspace.Folder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a declaration shows and offers of its uses. */
final class DeclarationsTest {
  private static final String SAFE = "class Safe {\ninternal virtual int Code() => 1;\n}";

  @TempDir Path root;
  private Editor editor;
  private String safe;

  @BeforeEach
  void start() throws IOException {
    Folder folder = new Folder(root);
    folder.write("Safe.cs", SAFE);
    folder.write("Heir.cs", "class Heir : Safe { int M() => Code(); }");
    folder.write("Thief.cs", "class Thief { int M(Safe s) => s.Code() + s.Code(); }");
    safe = Editor.uri(root.resolve("Safe.cs"));
    editor = Editor.start();
    editor.initialize(root, CodeActionTest.VERSIONED);
    editor.open(safe, SAFE);
  }

  @AfterEach
  void stop() {
    editor.close();
  }

  @Test
  void aNarrowedMemberCountsTheUsesThatItShutsOutAndLetsThemAllIn() {
    editor.change(safe, Editor.replace(1, 0, 16, "private"));
    JsonElement hint = editor.awaitPushed(safe, "1:12 AMB008").get(0);
    assertThat(Json.at(hint, "severity").getAsInt()).isEqualTo(4);
    assertThat(Json.at(hint, "message").getAsString()).endsWith("3 uses in 2 files");
    assertThat(Json.elements(Json.at(hint, "relatedInformation"))).hasSize(3);

    JsonElement fix =
        Iterables.getOnlyElement(CodeActionTest.actions(editor, safe, 1, 2, "quickfix"));
    assertThat(Json.at(fix, "title").getAsString()).matches("Make .* internal, for all 3 uses");
    editor.change(
        safe, CodeActionTest.typed(CodeActionTest.changeOf(fix)).toArray(new JsonObject[0]));
    editor.awaitPushed(safe);
    editor.awaitPushed(Editor.uri(root.resolve("Thief.cs")));
  }

  @Test
  void itsHoverSaysWhoUsesIt() {
    String text = "";
    // A hover that has waited too long for the uses comes without them.
    for (int i = 0; i < 20 && !text.contains("Used by"); i++) {
      text = editor.call("textDocument/hover", Editor.at(safe, 1, 22)).toString();
    }
    assertThat(text).contains("Used by 'Thief' (2), 'Heir' (1).");
  }

  @Test
  void eachLegalLevelSaysWhatItWouldBreakAndCarriesOverridesAlong() {
    String heir = Editor.uri(root.resolve("Heir.cs"));
    editor.open(heir, "class Heir : Safe { internal override int Code() => 2; }");
    List<JsonElement> actions =
        CodeActionTest.actions(editor, heir, 0, 43, DeclarationActions.CHANGE);
    assertThat(titles(actions))
        .containsExactly(
            "private protected, with 1 override: causes 2 errors in Thief.cs",
            "protected, with 1 override: causes 2 errors in Thief.cs",
            "protected internal, with 1 override: breaks nothing",
            "public, with 1 override: breaks nothing")
        .inOrder();
    assertThat(Json.elements(Json.at(actions.get(3), "edit", "documentChanges"))).hasSize(2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          partial class $A { } partial class A { }                | public
          struct A { int $n; }                                    | internal,public
          class A { internal int P { get; $set; } }               | private,private protected
          class A { internal int P { $get; private set; } }       | ''
          class A { public int $P { get; protected set; } }       | protected,protected internal
          enum A { $B }                                           | ''
          class A { static $A() { } }                             | ''
          class A { public override string $ToString() => null; } | ''
          """)
  void onlyWhatIsLegalIsOffered(String code, String levels) {
    editor.open(safe, code.replace("$", ""));
    List<JsonElement> actions =
        CodeActionTest.actions(editor, safe, 0, code.indexOf('$'), DeclarationActions.CHANGE);
    assertThat(String.join(",", titles(actions)).replaceAll(": [^,]*(, but [^,]*)?", ""))
        .isEqualTo(levels);
  }

  private static List<String> titles(List<JsonElement> actions) {
    return actions.stream()
        .map(each -> Json.at(each, "title").getAsString().replace("Change accessibility to ", ""))
        .toList();
  }
}
