package dev.ambit.binding;

import dev.ambit.conformance.Case;
import dev.ambit.conformance.ConformanceTest;
import dev.ambit.workspace.Workers;
import java.nio.file.Path;
import java.util.concurrent.FutureTask;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Input on which a naive binder would not end. Each holds a fault that must still be found. */
class HardInputTest {
  private static final String VAULT =
      "class Vault { private int code; public Vault Next; public Vault Self() => this; }\n";

  @TempDir Path folder;

  @Test
  void thirtyLambdasNestedOverOverloads() throws Exception {
    String calls =
        IntStream.range(0, 30).mapToObj(i -> "Run(x" + i + " => ").collect(Collectors.joining());
    conforms(
        """
        class User {
          static int Run(Func<int, int> f) => 0;
          static int Run(Func<string, int> f) => 0;
          static T Run<T>(Func<double, T> f) => default;
          int A(Vault v) => %s v.code %s; //~ CS0122
        }\
        """
            .formatted(calls, ")".repeat(30)));
  }

  @Test
  void aSumOfFiveThousandTerms() throws Exception {
    conforms("class User { int A(Vault v) => " + "1 + ".repeat(5000) + "v.code; } //~ CS0122");
  }

  @Test
  void aChainOfFiveThousandCalls() throws Exception {
    conforms(
        "class User { int A(Vault v) => v" + ".Self().Next".repeat(5000) + ".code; } //~ CS0122");
  }

  @Test
  void aThousandNestedConditionalsAndTuples() throws Exception {
    conforms(
        "class User { static T Same<T>(T t) => t; int A(Vault v, bool b) => Same("
            + "b ? null : ".repeat(1000)
            + "v).code; //~ CS0122\n"
            + "object B(Vault v) => Same("
            + "(1, ".repeat(1000)
            + "v.code"
            + ")".repeat(1000)
            + "); } //~ CS0122");
  }

  @Test
  void aTypeThatDoublesAtEachStep() throws Exception {
    String steps =
        IntStream.range(0, 60)
            .mapToObj(i -> "var a" + (i + 1) + " = Pair(a" + i + ");")
            .collect(Collectors.joining(" "));
    conforms(
        "class User { static Tuple<T, T> Pair<T>(T t) => null; int A(Vault a0) { "
            + steps
            + " _ = a60.Item1; return a0.code; } } //~ CS0122");
  }

  @Test
  void aLineOfAThousandBaseClasses() throws Exception {
    String classes =
        IntStream.range(0, 1000)
            .mapToObj(i -> "class C" + i + " : C" + (i + 1) + " { }\n")
            .collect(Collectors.joining());
    conforms(
        classes + "class C1000 { protected int x; } class User { int A(C0 c) => c.x; } //~ CS0122");
  }

  private void conforms(String source) throws Exception {
    FutureTask<Void> task =
        new FutureTask<>(
            () -> ConformanceTest.assertConforms(Case.of(VAULT + source), folder), null);
    Workers.thread("test", task).start();
    task.get();
  }
}
