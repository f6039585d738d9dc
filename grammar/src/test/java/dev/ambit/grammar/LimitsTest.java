package dev.ambit.grammar;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.ambit.syntax.SyntaxError;
import dev.ambit.syntax.TooDeepException;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;

final class LimitsTest {
  private static final long SMALL_STACK = 512 << 10;
  private static final long LARGE_STACK = 256 << 20;

  @Test
  void chainsDoNotRecurse() throws Exception {
    for (String link : List.of(" + a", " ?? a", " = a", " ? b : c", ".M()", "?[0]", " && a is B")) {
      assertThat(errors("x = a" + link.repeat(5_000) + ";", SMALL_STACK)).isEmpty();
    }
  }

  @Test
  void deepCodeFitsALargeStack() throws Exception {
    assertThat(errors("if (a) b(); else ".repeat(10_000) + ";", LARGE_STACK)).isEmpty();
    assertThat(errors("x = " + "(".repeat(5_000) + "a" + ")".repeat(5_000) + ";", LARGE_STACK))
        .isEmpty();
    assertThat(errors("F(x => ".repeat(2_000) + "a" + ")".repeat(2_000) + ";", LARGE_STACK))
        .isEmpty();
  }

  @Test
  void pastTheLimitsItSaysSo() {
    for (String code :
        List.of(
            "(".repeat(100_000),
            "!".repeat(100_000),
            "a<".repeat(100_000),
            "a" + "+a".repeat(200_000),
            "$\"{".repeat(1_000),
            "\n#if " + "(".repeat(100_000))) {
      assertThat(assertThrows(ExecutionException.class, () -> errors(code, LARGE_STACK)))
          .hasCauseThat()
          .isInstanceOf(TooDeepException.class);
    }
  }

  @Test
  void soItDoesWhenTheStackIsTooSmall() {
    assertThat(assertThrows(ExecutionException.class, () -> errors("(".repeat(9_000), SMALL_STACK)))
        .hasCauseThat()
        .isInstanceOf(TooDeepException.class);
  }

  private static List<SyntaxError> errors(String statements, long stack) throws Exception {
    FutureTask<List<SyntaxError>> task =
        new FutureTask<>(
            () -> Trees.allErrors(Trees.parse("class C { void M() { " + statements + " } }")));
    new Thread(null, task, "parser", stack).start();
    return task.get();
  }
}
