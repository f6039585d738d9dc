package dev.ambit.grammar;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.ambit.syntax.Declaration;
import dev.ambit.syntax.ParsedBody;
import dev.ambit.syntax.Stmt;
import dev.ambit.syntax.SyntaxError;
import dev.ambit.syntax.SyntaxFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

final class RecoveryTest {
  private static final String SHOP = Trees.resource("Shop.cs");
  private static final SyntaxFile WHOLE = Trees.valid(SHOP);

  @Test
  void typingAMemberLeavesTheOthersAlone() {
    List<String> failures = new ArrayList<>();
    for (Declaration typed : innerDeclarations()) {
      for (int cut = WHOLE.start(typed); cut < WHOLE.end(typed); cut++) {
        checkDeletion(typed, cut, WHOLE.end(typed), failures);
      }
    }
    assertThat(failures).isEmpty();
  }

  @Test
  void deletingWithinAMemberLeavesTheOthersAlone() {
    List<String> failures = new ArrayList<>();
    Random random = new Random(1);
    for (Declaration member : innerDeclarations()) {
      for (int round = 0; round < 150; round++) {
        int from = WHOLE.start(member) + random.nextInt(WHOLE.end(member) - WHOLE.start(member));
        checkDeletion(
            member, from, Math.min(WHOLE.end(member), from + 1 + random.nextInt(25)), failures);
      }
    }
    assertThat(failures).isEmpty();
  }

  @Test
  void typingTheFileKeepsWhatIsFinished() {
    SyntaxFile file = Trees.parse("");
    for (int length = 1; length <= SHOP.length(); length++) {
      file = file.withText(SHOP.substring(0, length));
      Trees.allErrors(file);
      List<String> found = paths(file);
      for (Map.Entry<String, Declaration> entry : Trees.declarations(WHOLE)) {
        if (WHOLE.end(entry.getValue()) <= length) {
          assertWithMessage("%s", file.text()).that(found).contains(entry.getKey());
        }
      }
    }
    assertThat(file.outline()).isEqualTo(WHOLE.outline());
  }

  @Test
  void aBrokenBodyLeavesTheOutlineEqual() {
    for (String junk :
        List.of(
            "if (x) {",
            "}",
            "} }",
            "Call(",
            "a[",
            "var s = \"open",
            "var s = @\"open",
            "var s = $\"{x.",
            "var s = \"\"\"",
            "'",
            "x.;",
            "Run(() => {",
            ")")) {
      SyntaxFile file =
          Trees.parse(SHOP.replace("Title = title ??", junk + "\n            Title = title ??"));
      assertWithMessage("%s", junk).that(file.outline()).isEqualTo(WHOLE.outline());
      assertWithMessage("%s", junk).that(Trees.allErrors(file)).isNotEmpty();
    }
  }

  @Test
  void anExtraBraceKeepsLaterMembersInTheirType() {
    for (String indent : List.of("", "    ", "        ", "            ")) {
      SyntaxFile file =
          Trees.parse(SHOP.replace("        int Size", indent + "}\n        int Size"));
      assertWithMessage("indent %s", indent.length()).that(paths(file)).isEqualTo(paths(WHOLE));
    }
  }

  @Test
  void anUnclosedTypeDoesNotSwallowTheNext() {
    SyntaxFile file = Trees.parse("class A\n{\n  int x;\n\nclass B\n{\n  int y;\n}\n");
    assertThat(paths(file)).containsExactly("A", "A.x", "B", "B.y").inOrder();
    assertThat(file.outline().root().types().get(0).damaged()).isTrue();
  }

  @Test
  void withoutIndentationAnAccessibilityEndsAnUnclosedBody() {
    assertThat(paths(Trees.parse("class A {\nvoid M() {\nif (x) {\n}\nprivate int y;\n}")))
        .containsExactly("A", "A.M", "A.y")
        .inOrder();
  }

  @Test
  void aHalfTypedMemberDamagesItsTypeButNotItsSiblings() {
    SyntaxFile file =
        Trees.parse("class A\n{\n  int a;\n  public int b\n  int c;\n  int d;\n}\nclass B {}");
    assertThat(
            Trees.declarations(file).stream()
                .filter(it -> Trees.isDamaged(it.getValue()))
                .map(Map.Entry::getKey)
                .toList())
        .containsExactly("A", "A.b", "A.c");
  }

  @Test
  void statementsThatLostTheirMethodAreNotTrustedAsFields() {
    SyntaxFile file =
        Trees.parse(
            "class A\n{\n  void M(\n    Run();\n    int x = 1;\n    int y = 2;\n  }\n  int z;\n}");
    assertThat(
            Trees.declarations(file).stream()
                .filter(it -> !Trees.isDamaged(it.getValue()))
                .map(Map.Entry::getKey)
                .toList())
        .containsNoneOf("A.x", "A.y");
  }

  @Test
  void aDotWithNoNameIsAMemberWithAnEmptyName() {
    assertThat(broken("x.;")).isEqualTo("[Evaluate(Member(x ''))]");
    assertThat(broken("F(x?., 1);")).isEqualTo("[Evaluate(Call(F [Member(x CONDITIONAL '') 1]))]");
    assertThat(broken("x.\nreturn;")).isEqualTo("[Evaluate(Member(x '')) Return]");
    assertThat(broken("x.\nvar y = 1;"))
        .isEqualTo("[Evaluate(Member(x '')) Local(var [Declarator(y 1)])]");
    assertThat(broken("x.\nawait y;"))
        .isEqualTo("[Evaluate(Member(x '')) Evaluate(Unary(AWAIT y))]");
    assertThat(broken("F($\"{x.}\");"))
        .isEqualTo("[Evaluate(Call(F [Interpolated([Hole(Member(x ''))])]))]");
  }

  @Test
  void aBodyRecoversStatementByStatement() {
    assertThat(broken("a = ;\nG();")).isEqualTo("[Evaluate(Assign(a Missing)) Evaluate(Call(G))]");
    assertThat(broken("F(1 2);\nG();")).isEqualTo("[Evaluate(Call(F [1])) Evaluate(Call(G))]");
    assertThat(broken("F(1\nG();")).isEqualTo("[Evaluate(Call(F [1])) Evaluate(Call(G))]");
    assertThat(broken("word\nG();")).isEqualTo("[Evaluate(word) Evaluate(Call(G))]");
    assertThat(broken("word\nb.G();")).isEqualTo("[Evaluate(word) Evaluate(Call(Member(b G)))]");
    assertThat(broken("else ) G();")).isEqualTo("[Evaluate(Call(G))]");
    assertThat(broken("if (a\n{ G(); }")).isEqualTo("[If(a Block([Evaluate(Call(G))]))]");
    assertThat(broken("try\nG();")).isEqualTo("[Try(Block) Evaluate(Call(G))]");
  }

  @Test
  void aHalfTypedStatementDamagesNoOther() {
    String typed = "foo.Bar(1, other?.Baz);";
    for (int length = 1; length < typed.length(); length++) {
      String start = typed.substring(0, length);
      String half = start.contains("(") && !start.contains(")") ? start + ")" : start;
      assertThat(damage("Before();\n" + half + "\nvar after = new After();\nLast();"))
          .isEqualTo(List.of(half));
    }
    assertThat(damage("if (a) {\n  foo.\n}\nfoo.Run();")).containsExactly("foo.");
  }

  @Test
  void damageReachesTheNamesThatMayHaveBeenDeclared() {
    assertThat(damage("F(1 out var lost);\nG(lost, a.lost);"))
        .containsExactly("F(1 out var lost);", "lost")
        .inOrder();
  }

  @Test
  void damageReachesWhatIsLaidOutAsPartOfTheBrokenStatement() {
    assertThat(damage("a.b\n  new C();\nD();")).containsExactly("a.b\n  new C();");
  }

  @Test
  void anErrorThatMayMoveAScopeDamagesTheWholeBody() {
    for (String junk : List.of("if (x) {", "}", "var s = \"open;")) {
      SyntaxFile file =
          Trees.parse(
              "class C {\n  void M() {\n    First();\n    " + junk + "\n    Last();\n  }\n}");
      ParsedBody body = file.parse(Trees.bodies(file).get(0));
      assertWithMessage("%s", junk)
          .that(body.trusts(((Stmt.Block) body.root()).statements().get(0)))
          .isFalse();
    }
  }

  private static List<String> damage(String statements) {
    SyntaxFile file = Trees.parse("class C { void M() {\n" + statements + "\n} }");
    ParsedBody body = file.parse(Trees.bodies(file).get(0));
    for (Stmt statement : ((Stmt.Block) body.root()).statements()) {
      assertThat(body.trusts(statement))
          .isEqualTo(
              body.damage().stream()
                  .noneMatch(it -> it.from() < statement.to() && statement.from() < it.to()));
    }
    return body.damage().stream().map(it -> Trees.source(file, it)).toList();
  }

  @Test
  void anErrorSaysWhatIsMissingAndWhere() {
    assertThat(Trees.parse("class A { int x }").errors())
        .containsExactly(new SyntaxError(14, 15, "Expected ';'"));
  }

  private static String broken(String statements) {
    SyntaxFile file = Trees.parse("class C { void M() {\n" + statements + "\n} }");
    ParsedBody body = file.parse(Trees.bodies(file).get(0));
    assertThat(file.errors()).isEmpty();
    assertThat(body.errors()).isNotEmpty();
    return Trees.print(file, ((Stmt.Block) body.root()).statements());
  }

  private static List<String> paths(SyntaxFile file) {
    return Trees.declarations(file).stream().map(Map.Entry::getKey).toList();
  }

  private static List<Declaration> innerDeclarations() {
    return Trees.declarations(WHOLE).stream()
        .filter(it -> it.getKey().contains("."))
        .map(Map.Entry::getValue)
        .toList();
  }

  /** Each member apart from the edited one must be in its type, and as it was or else damaged. */
  private static void checkDeletion(Declaration edited, int from, int to, List<String> failures) {
    String text = SHOP.substring(0, from) + SHOP.substring(to);
    SyntaxFile file = Trees.parse(text);
    if (Trees.allErrors(file).isEmpty() || !text.contains("\n#endif\n")) {
      return;
    }
    List<Map.Entry<String, Declaration>> found = Trees.declarations(file);
    for (Map.Entry<String, Declaration> entry : Trees.declarations(WHOLE)) {
      Declaration other = entry.getValue();
      boolean apart =
          WHOLE.end(other) <= WHOLE.start(edited) || WHOLE.start(other) >= WHOLE.end(edited);
      if (apart
          && found.stream()
              .noneMatch(it ->
                  it.getKey().equals(entry.getKey())
                      && (Trees.isDamaged(it.getValue())
                          || Trees.source(file, it.getValue())
                              .equals(Trees.source(WHOLE, other))))) {
        failures.add(
            "\n"
                + entry.getKey()
                + " lost by: "
                + text.substring(text.lastIndexOf('\n', from - 1) + 1, from)
                + "<<"
                + SHOP.substring(from, Math.min(to, from + 30))
                + ">>");
        return;
      }
    }
  }
}
