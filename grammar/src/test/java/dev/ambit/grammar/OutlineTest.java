package dev.ambit.grammar;

import static com.google.common.truth.Truth.assertThat;

import com.google.common.base.Splitter;
import dev.ambit.syntax.Declaration;
import dev.ambit.syntax.Expr;
import dev.ambit.syntax.MemberDeclaration;
import dev.ambit.syntax.Node;
import dev.ambit.syntax.SyntaxFile;
import dev.ambit.syntax.TypeDeclaration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

final class OutlineTest {
  private static final String SHOP = Trees.resource("Shop.cs");
  private static final SyntaxFile WHOLE = Trees.valid(SHOP);

  @Test
  void editsToBodiesCommentsAndSpacesKeepTheOutline() {
    for (String text :
        List.of(
            SHOP.replace("return root;", "{ Log(\"}\"); } return root;"),
            SHOP.replace("lines.Sum(", "1 +\nlines.Max("),
            SHOP.replace("limit = 10", "limit = F<A, B>(1, 2)"),
            SHOP.replace("public ", "public /* x */\n"),
            SHOP.replace("    ", ""),
            SHOP.replace("\n", "\r\n"),
            "// header\n" + SHOP)) {
      SyntaxFile edited = WHOLE.withText(text);
      assertThat(edited.outline()).isSameInstanceAs(WHOLE.outline());
      assertThat(Trees.allErrors(edited)).isEmpty();
      for (Map.Entry<String, Declaration> entry : Trees.declarations(edited)) {
        assertThat(Trees.source(edited, entry.getValue().name()))
            .isEqualTo(entry.getValue().name().text());
      }
    }
  }

  @Test
  void editsToDeclarationsChangeIt() {
    for (String text :
        List.of(
            SHOP.replace("private set", "set"),
            SHOP.replace("= 3", "= 4"),
            SHOP.replace("title.Length", "title.Size"),
            SHOP.replace("Use Describe", "Gone"),
            SHOP.replace("return root;", "} void N() {"))) {
      assertThat(WHOLE.withText(text).outline()).isNotEqualTo(WHOLE.outline());
    }
  }

  @Test
  void marksLieOnWhatTheCompilerBlames() {
    SyntaxFile file =
        Trees.valid(
            "class C() : B(1) { [A] public static C operator >>>(C a, int b) => a; explicit operator int[](C c) {} int this[int i] => 1; C(int x) : this() {} int @a, b; }");
    TypeDeclaration type = file.outline().root().types().get(0);
    List<MemberDeclaration> members =
        type.members().stream().map(MemberDeclaration.class::cast).toList();
    assertThat(members.stream().map(it -> Trees.source(file, it.name())).toList())
        .containsExactly(">>>", "int[]", "this", "C", "@a", "b")
        .inOrder();
    assertThat(Trees.source(file, type.baseArguments().blamed())).isEqualTo("(1)");
    assertThat(Trees.source(file, members.get(0)))
        .isEqualTo("[A] public static C operator >>>(C a, int b) => a;");
    assertThat(file.offset(members.get(0).modifiers().from()))
        .isEqualTo(file.text().indexOf("public"));
    assertThat(Trees.source(file, members.get(2).parameterList())).isEqualTo("[int i]");
    assertThat(Trees.source(file, members.get(2).accessors().get(0).keyword())).isEqualTo("=>");
    assertThat(Trees.source(file, members.get(3).initializer().blamed())).isEqualTo("this");
    assertThat(Trees.source(file, members.get(5))).isEqualTo("int @a, b;");
  }

  @Test
  void aBodysMarksAreOffsets() {
    SyntaxFile file = Trees.valid("class C { int F => a.b; }");
    Node root = file.parse(Trees.bodies(file).get(0)).root();
    assertThat(file.text().substring(root.from(), root.to())).isEqualTo("a.b");
  }

  @Test
  void decodesStrings() {
    assertThat(literal("\"a\\n\\\"\\x41\\u0042\\U0001F600\\e\"").value())
        .isEqualTo("a\n\"AB\uD83D\uDE00\033");
    assertThat(literal("@\"a\\\"\"b\"").value()).isEqualTo("a\\\"b");
    assertThat(literal("\"\"\"a\"b\"\"\"").value()).isEqualTo("a\"b");
    assertThat(literal("\"\"\"\n  a\n   b\n  \"\"\"").value()).isEqualTo("a\n b");
    assertThat(literal("\"a\"u8").kind()).isEqualTo(Expr.LiteralKind.UTF8);
  }

  @Test
  void typesNumbersBySuffixAndSize() {
    Map.of(
            "INT",
            "0 1_000 0x7FFFFFFF 0b11 0xE",
            "UINT",
            "1u 2147483648 0xFFFFFFFF",
            "LONG",
            "1L 4294967296",
            "ULONG",
            "1ul 1LU 4294967296u 9223372036854775808",
            "FLOAT",
            "1f 1.5e-3F",
            "DOUBLE",
            "1d .5 1e+9 1.0",
            "DECIMAL",
            "1m 1.5M")
        .forEach((kind, spellings) ->
            Splitter.on(' ')
                .split(spellings)
                .forEach(spelling ->
                    assertThat(spelling + " " + literal(spelling).kind())
                        .isEqualTo(spelling + " " + kind)));
  }

  private static Expr.Literal literal(String code) {
    return (Expr.Literal)
        Trees.valid("[assembly: A(" + code + ")]")
            .outline()
            .attributes()
            .get(0)
            .arguments()
            .get(0)
            .value();
  }
}
