package dev.ambit.binding;

import static com.google.common.truth.Truth.assertThat;

import dev.ambit.symbols.NamedType;
import dev.ambit.symbols.Type;
import dev.ambit.syntax.Expr;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExpressionsTest {
  @TempDir Path folder;

  /** The binder throws on a form that it does not know, so a new one must be added here too. */
  @Test
  void everyFormOfExpressionIsBound() {
    Sample sample =
        Sample.of(
            """
            record Point(int X) {
              unsafe void All(int[] a, object o) {
                _ = $"{int.MaxValue} {this.X} {base.ToString()} {a[0]} {typeof(int)}";
                _ = new List<int> { [0] = -1 + (2) };
                _ = new { A = new int[1], B = (1, (long)2), C = o is int ? o as string : null };
                Span<int> span = stackalloc int[1];
                int[] part = [1];
                Func<int, int> f = n => n switch { _ => a[..1].Length };
                _ = from n in a select this with { X = n };
                int.TryParse("", out var parsed);
              }
              void Broken(int n) { n = ; }
            }\
            """,
            folder);
    assertThat(
            sample.units().stream()
                .flatMap(bound -> Sample.expressions(bound).stream())
                .map(Object::getClass)
                .distinct()
                .toList())
        .containsExactlyElementsIn(Expr.class.getPermittedSubclasses());
  }

  @Test
  void aLambdaHasTheTypesOfItsChosenTrial() {
    Sample sample =
        Sample.of(
            """
            class C {
              void Run(Func<int, int> f, int n) { }
              void Run(Func<string, int> f, string s) { }
              void M() => Run(x => x.GetHashCode(), "");
            }\
            """,
            folder);
    assertThat(typesOf(sample, "x")).containsExactly("String");
    assertThat(typesOf(sample, "x => x.GetHashCode()")).containsExactly("Func");
  }

  @Test
  void eachPartOfAnExpressionHasItsType() {
    Sample sample =
        Sample.of(
            """
            class C {
              C M(string s, int i, long l) {
                _ = i + l + 1.0;
                _ = s?.Length;
                int.TryParse(s, out var parsed);
                List<int> list = [];
                s = null;
                return (new());
              }
            }\
            """,
            folder);
    assertThat(typesOf(sample, "i + l")).containsExactly("Int64");
    assertThat(typesOf(sample, "i + l + 1.0")).containsExactly("Double");
    assertThat(typesOf(sample, "s?.Length")).containsExactly("Nullable");
    assertThat(typesOf(sample, "var parsed")).containsExactly("Int32");
    assertThat(typesOf(sample, "[]")).containsExactly("List");
    assertThat(typesOf(sample, "(new())")).containsExactly("C");
    assertThat(typesOf(sample, "null")).containsExactly("none");
  }

  @Test
  void anOrdinaryBindingKeepsNoTypes() {
    Sample sample = Sample.of("class C { int M(int n) => n + 1; }", folder);
    for (Unit unit : sample.view().units()) {
      assertThat(Binder.bind(unit, sample.view().syntax()).types()).isEmpty();
    }
  }

  @Test
  void aCallReachesToTheEndOfItsArguments() {
    Sample sample =
        Sample.of("class C { void M(string s, int n) { this.M(\"(\", 1); M(\")\", 2); } }", folder);
    assertThat(sample.use("this.M(\"(\", 1)").arguments()).hasSize(2);
    assertThat(sample.use("M(\")\", 2)").arguments()).hasSize(2);
  }

  private static List<String> typesOf(Sample sample, String written) {
    List<String> names = new ArrayList<>();
    for (Bound bound : sample.units()) {
      for (Expr expression : Sample.expressions(bound)) {
        Type type = bound.typeOf(expression);
        if (sample.text(expression).equals(written)) {
          names.add(
              type instanceof NamedType named
                  ? named.definition().name()
                  : type == null ? "none" : "other");
        }
      }
    }
    return names;
  }
}
