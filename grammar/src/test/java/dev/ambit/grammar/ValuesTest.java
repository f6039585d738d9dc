package dev.ambit.grammar;

import static com.google.common.truth.Truth.assertThat;
import static java.util.Objects.requireNonNull;

import dev.ambit.syntax.ConstantSyntax;
import dev.ambit.syntax.Expr;
import dev.ambit.syntax.MemberDeclaration;
import dev.ambit.syntax.Node;
import dev.ambit.syntax.Projection;
import dev.ambit.syntax.SyntaxFile;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The values of constants and literals, and the places of their parts. */
final class ValuesTest {
  @Test
  void aConstantsValueIsPartOfTheOutline() {
    SyntaxFile file = Trees.valid("class C { const int A = 1; int B = 1; } enum E { X = 1 }");
    assertThat(file.withText(file.text().replace("B = 1", "B = 2")).outline())
        .isSameInstanceAs(file.outline());
    assertThat(file.withText(file.text().replace("A = 1", "A = 2")).outline())
        .isNotEqualTo(file.outline());
    assertThat(file.withText(file.text().replace("X = 1", "X = 2")).outline())
        .isNotEqualTo(file.outline());
  }

  @Test
  void aConstantLeavesOutWhatThePreprocessorDoes() {
    SyntaxFile file = constant("\"#\\t\" +\n#if A\n\"a\"\n#else\n$\"b {B} c\"\n#endif\n");
    assertThat(constantOf(file).text()).isEqualTo("\"#\\t\" + $\"b {B} c\"");
    Expr.Binary sum = (Expr.Binary) constantOf(file).expression();
    assertThat(((Expr.Literal) sum.left()).value()).isEqualTo("#\t");
    assertThat(Trees.source(file, sum.left()))
        .isEqualTo(Trees.source(file, Trees.bodies(file).get(0)));
  }

  @Test
  void aBrokenConstantHasNoValue() {
    assertThat(constantOf(constant("1 2")).expression()).isInstanceOf(Expr.Missing.class);
  }

  @Test
  void literalsHaveTheirValues() {
    assertThat(
            Stream.of("0xFFul", "1.5m", "'\\''", "'\\u0041'", "true")
                .map(code -> ((Expr.Literal) constantOf(constant(code)).expression()).value()))
        .containsExactly("0xFFul", "1.5m", "'", "A", "true");
  }

  @Test
  void anInterpolatedStringKnowsItsTextsAndHoles() {
    assertThat(parts("$\"a\\n{{{x,1:N}{y}\""))
        .containsExactly("a\\n{{=a\n{", "{x,1:N}", "{y}")
        .inOrder();
    assertThat(parts("$$\"\"\"\n  {a\n   b{{x}}c\n  \"\"\""))
        .containsExactly("\n  {a\n   b={a\n b", "{{x}}", "c\n  =c")
        .inOrder();
    assertThat(parts("$\"\"\"\n  {x}\n  \"\"\"")).containsExactly("{x}");
  }

  @Test
  void aVerbatimNameIsMarked() {
    assertThat(((Expr.Identifier) constantOf(constant("@field")).expression()).name().verbatim())
        .isTrue();
    assertThat(((Expr.Identifier) constantOf(constant("field")).expression()).name().verbatim())
        .isFalse();
  }

  @Test
  void aProjectionPlacesEveryNode() {
    SyntaxFile file = constant("a + b");
    Projection shifted =
        new Projection() {
          @Override
          public int start(int offset) {
            return offset + 100;
          }

          @Override
          public int end(int offset) {
            return offset + 200;
          }
        };
    Node right =
        ((Expr.Binary) CSharp.parse(file, Trees.bodies(file).get(0), shifted).root()).right();
    int at = file.text().indexOf("b;");
    assertThat(List.of(right.from(), right.to())).containsExactly(at + 100, at + 201).inOrder();
  }

  @Test
  void opaqueStepsOverCommentsAndLiteralsAlone() {
    for (String opaque : List.of("/* } */", "'}'", "$\"{\"}\"}\"", "@\"\\\"", "\"\"\"}\"\"\"")) {
      assertThat(CSharp.opaque("a" + opaque + "}").applyAsInt(1)).isEqualTo(1 + opaque.length());
    }
    IntUnaryOperator code = CSharp.opaque("a/@b#");
    assertThat(Stream.of(0, 1, 2, 4, 5).map(code::applyAsInt)).containsExactly(0, 1, 2, 4, 5);
  }

  private static List<String> parts(String code) {
    SyntaxFile file = constant(code);
    return ((Expr.Interpolated) file.parse(Trees.bodies(file).get(0)).root())
        .parts().stream()
            .map(part ->
                part instanceof Expr.Text text
                    ? Trees.source(file, text.at()) + "=" + text.value()
                    : Trees.source(file, ((Expr.Hole) part).braces()))
            .toList();
  }

  private static SyntaxFile constant(String code) {
    return Trees.parse("class C { const T K = " + code + "; }");
  }

  private static ConstantSyntax constantOf(SyntaxFile file) {
    return requireNonNull(
        ((MemberDeclaration) file.outline().root().types().get(0).members().get(0)).constant());
  }
}
