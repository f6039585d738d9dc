package dev.ambit.semantics;

import static com.google.common.truth.Truth.assertThat;

import com.google.common.collect.Iterables;
import dev.ambit.binding.Unit;
import dev.ambit.conformance.Case;
import dev.ambit.symbols.Symbol;
import dev.ambit.symbols.TypeNotation;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.syntax.Expr;
import dev.ambit.text.SourceText;
import dev.ambit.workspace.Checkpoint;
import dev.ambit.workspace.Diagnostic;
import dev.ambit.workspace.FileView;
import dev.ambit.workspace.Snapshot;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

final class SemanticsTest {
  private static final String SOURCE =
      """
      //- file A.cs
      class Base { protected virtual int Size() => 1; public int this[int i] => i; }
      class Middle : Base { }
      //- file B.cs
      class Leaf : Middle { protected override int Size() => 2; }
      class User { object M(Base b) { var all = new[] { new Leaf() }; return b[all.Length]; } }
      """;

  @TempDir Path folder;

  @Test
  void subtypesAndOverridesAreFoundAcrossFiles() {
    Snapshot snapshot = Case.of(SOURCE).open(folder);
    Semantics semantics = Semantics.of(snapshot);
    assertThat(semantics.subtypesOf((TypeSymbol) declared(snapshot, "Base")).toString())
        .isEqualTo("[Middle, Leaf]");
    assertThat(semantics.overridesOf(declared(snapshot, "Size")).toString())
        .isEqualTo("[Leaf.Size]");
  }

  @Test
  void usesFollowAnEditAndOnlyTheEditedBodyIsCheckedAgain() {
    Snapshot snapshot = Case.of(SOURCE).open(folder);
    assertThat(usesOfIndexer(snapshot)).hasSize(1);
    Path file = folder.resolve("App/B.cs");
    String text = snapshot.text(file).orElseThrow().content().replace("=> 2", "=> this[2]");
    Snapshot edited = snapshot.withBuffers(Map.of(file, SourceText.of(text)));
    long before = snapshot.counters().read().bodies();
    assertThat(usesOfIndexer(edited)).hasSize(2);
    assertThat(snapshot.counters().read().bodies() - before).isEqualTo(1);
  }

  @Test
  void anExpressionOfAnotherParseHasItsType() {
    FileView view = Case.of(SOURCE).open(folder).views(folder.resolve("App/B.cs")).get(0);
    List<String> types = new ArrayList<>();
    Trees.walk(
        view,
        view.unitAt(view.text().content().indexOf("var")),
        (node, outer) -> {
          if (node instanceof Expr.Identifier name) {
            types.add(TypeNotation.of(Semantics.typeOf(view, name)));
          }
        });
    assertThat(types).containsExactly("Base", "Leaf[]");
  }

  @Test
  void aFailureBecomesANotice() {
    FileView view = Case.of(SOURCE).open(folder).views(folder.resolve("App/A.cs")).get(0);
    List<Diagnostic> notices =
        Semantics.forEachUnit(
            view,
            Checkpoint.NONE,
            unit -> {
              if (unit.unit() instanceof Unit.TypeHeader header
                  && header.type().name().equals("Middle")) {
                throw new IllegalStateException("boom");
              }
            });
    Diagnostic notice = Iterables.getOnlyElement(notices);
    assertThat(notice.code()).isEqualTo("AMB905");
    assertThat(notice.message()).contains("boom");
  }

  private List<Usages.Usage> usesOfIndexer(Snapshot snapshot) {
    return Semantics.of(snapshot)
        .usesOf(List.of(declared(snapshot, "this")), Checkpoint.NONE)
        .ifComplete()
        .orElseThrow();
  }

  private Symbol declared(Snapshot snapshot, String name) {
    Path file = folder.resolve("App/A.cs");
    return Semantics.of(snapshot)
        .declaredAt(file, snapshot.text(file).orElseThrow().content().indexOf(name));
  }
}
