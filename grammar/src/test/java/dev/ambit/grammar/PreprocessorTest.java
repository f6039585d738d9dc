package dev.ambit.grammar;

import static com.google.common.truth.Truth.assertThat;

import dev.ambit.syntax.Pragma;
import dev.ambit.syntax.SyntaxError;
import dev.ambit.syntax.SyntaxFile;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

final class PreprocessorTest {
  @Test
  void takesTheFirstBranchThatHolds() {
    String text = "#if A\nclass A {}\n#elif B\nclass B {}\n#else\nclass C {}\n#endif";
    assertThat(types(text, "A", "B")).containsExactly("A");
    assertThat(types(text, "B")).containsExactly("B");
    assertThat(types(text)).containsExactly("C");
  }

  @Test
  void evaluatesConditions() {
    for (String condition :
        List.of("A", "!B", "A || B && B", "(A == true) != false", "!(B||false) // why", "B == C")) {
      assertThat(types("  # if " + condition + "\r\nclass T {}\r\n#endif\r\n", "A"))
          .containsExactly("T");
    }
    for (String condition : List.of("B", "!A", "(A || B) && B", "A == B", "false")) {
      assertThat(types("#if " + condition + "\nclass T {}\n#endif", "A")).isEmpty();
    }
  }

  @Test
  void definesAndUndefinesOnlyInLiveBranches() {
    assertThat(
            types(
                "#define B\n#undef A\n#if false\n#define A\n#endif\n#if B && !A\nclass T {}\n#endif",
                "A"))
        .containsExactly("T");
  }

  @Test
  void aDeadBranchNeedNotBeCode() {
    assertThat(types("#if A\n\" { /*\n#if B\n#else\nclass B {}\n#endif\n#endif\nclass T {}"))
        .containsExactly("T");
  }

  @Test
  void aHashInAStringOrCommentIsNoDirective() {
    assertThat(types("/*\n#if A\n*/ class T { string s = @\"\n#if A\n\"; }")).containsExactly("T");
  }

  @Test
  void aBranchMayStraddleTheStartOfABody() {
    SyntaxFile file =
        Trees.valid("class T {\n#if !A\nvoid M() { F(\n#else\nvoid N() { G(\n#endif\n1); } }");
    assertThat(Trees.print(file, Trees.bodies(file))).isEqualTo("[Block([Evaluate(Call(F [1]))])]");
  }

  @Test
  void passesOverTheOtherDirectives() {
    assertThat(
            types(
                "\uFEFF#!/usr/bin/env dotnet\n#:package X@1\n#nullable enable\n#region It's {\n#line 5 \"a\"\n#warning w\nclass T {}\n#endregion"))
        .containsExactly("T");
  }

  @Test
  void recordsLivePragmas() {
    SyntaxFile file =
        Trees.valid(
            "#pragma warning disable 108, CS0122 , AMB001 // why\nclass T { void M() {\n#pragma warning restore\n#if A\n#pragma warning disable 1\n#endif\n} }");
    assertThat(file.pragmas())
        .containsExactly(
            new Pragma(0, true, List.of("CS0108", "CS0122", "AMB001")),
            new Pragma(file.text().indexOf("#pragma warning restore"), false, List.of()))
        .inOrder();
  }

  @Test
  void listsTestedSymbolsAndInactiveWords() {
    SyntaxFile file =
        Trees.valid(
            "#if !A || B\nclass Live {}\n#elif C\nclass Dead { int x1 = 5; }\n#if D\n#endif\n#endif");
    assertThat(file.testedSymbols()).containsExactly("A", "B", "C", "D");
    assertThat(file.inactiveWords()).containsExactly("class", "Dead", "int", "x1");
  }

  @Test
  void listsEveryDirectiveAndNoHashInAStringOrComment() {
    SyntaxFile file =
        Trees.valid(
            """
            #:package X@1 // kept
            #r "a//b" // dropped
            #if A && !B // why
            #nullable disable
            #if C
            #endif
            #elif D
            #else
            # nullable enable warnings
            class T { string S = @"
            #if NO
            "; /*
            #else
            */ }
            #endif
            """);
    assertThat(
            file.directives().stream()
                .map(it -> (it.skipped() ? "-" : "") + it.kind() + " " + it.argument()))
        .containsExactly(
            "SETTING package X@1 // kept",
            "REFERENCE \"a//b\"",
            "IF A && !B",
            "-NULLABLE disable",
            "-IF C",
            "-ENDIF ",
            "ELIF D",
            "ELSE ",
            "NULLABLE enable warnings",
            "ENDIF ")
        .inOrder();
    assertThat(file.inactiveRegions().stream().map(it -> Trees.source(file, it)))
        .containsExactly("#if A && !B // why\n#nullable disable\n#if C\n#endif\n#elif D\n#else");
  }

  @Test
  void reportsBrokenDirectives() {
    assertThat(messages("#if A")).containsExactly("Expected #endif");
    assertThat(messages("#endif")).containsExactly("This directive has no #if");
    assertThat(messages("#if (A\n#endif")).containsExactly("Invalid preprocessor expression");
    assertThat(messages("#iff")).containsExactly("Unknown preprocessor directive");
  }

  private static List<String> messages(String text) {
    return Trees.parse(text).errors().stream().map(SyntaxError::message).toList();
  }

  private static List<String> types(String text, String... defines) {
    SyntaxFile file = CSharp.parse(text, Set.of(defines));
    assertThat(Trees.allErrors(file)).isEmpty();
    return file.outline().root().types().stream().map(type -> type.name().text()).toList();
  }
}
