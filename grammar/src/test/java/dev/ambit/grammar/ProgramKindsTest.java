package dev.ambit.grammar;

import static com.google.common.truth.Truth.assertThat;

import dev.ambit.syntax.SyntaxError;
import dev.ambit.syntax.SyntaxFile;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** Scripts and file-based programs. */
final class ProgramKindsTest {
  @Test
  void theHeadHoldsTheLiveLinesBeforeTheFirstToken() {
    FileHead head =
        FileHead.of(
            "#!/usr/bin/env dotnet\r\n#:project  ../My Lib\r\n/*\n#:sdk No\n*/\n#if A\n#:sdk No\n#endif\n#r \"nuget: X, 1\"\n#load \"b.csx\" // why\nusing System;\n#:package Late\nRun();");
    assertThat(head)
        .isEqualTo(
            new FileHead(
                true,
                List.of(new FileHead.Line("project", "../My Lib", 1)),
                List.of(
                    new FileHead.Line("r", "nuget: X, 1", 8),
                    new FileHead.Line("load", "b.csx", 9)),
                true));
  }

  @Test
  void theHeadTellsStatementsFromDeclarations() {
    for (String text :
        List.of("using var a = B();", "[assembly: A] await B();", "static void F() {}", "{ }")) {
      assertThat(FileHead.of(text).hasStatements()).isTrue();
    }
    for (String text :
        List.of(
            "",
            "using A;",
            "namespace A; F();",
            "static namespace A {}",
            "[A] partial class B {}",
            "record A(int B);",
            "}")) {
      assertThat(FileHead.of(text).hasStatements()).isFalse();
    }
  }

  @Test
  void aScriptsDeclarationsAreMembersOfOneClass() {
    SyntaxFile script =
        CSharp.parseScript(
            """
            #r "a.dll"
            using System;
            class Crate { int lid; }
            static int trips = 0;
            Run(trips);
            var crate = new Crate();
            public void Run(int times) { }
            if (trips > 0)
              trips = a ? b : c;
            List<int> Sizes => null;
            await Task.Delay(1);
            trips + 1
            """,
            Set.of());
    assertThat(Trees.allErrors(script)).isEmpty();
    assertThat(Trees.declarations(script).stream().map(Map.Entry::getKey))
        .containsExactly(
            "Program",
            "Program.Crate",
            "Program.Crate.lid",
            "Program.trips",
            "Program.Run",
            "Program.Sizes");
    assertThat(Trees.declarations(script).stream().anyMatch(it -> Trees.isDamaged(it.getValue())))
        .isFalse();
    assertThat(script.outline().statements()).hasSize(3);
    assertThat(
            Trees.allErrors(script.withText("class A {} int b; F()\nG();")).stream()
                .map(SyntaxError::message))
        .containsExactly("Expected ';'");
  }
}
