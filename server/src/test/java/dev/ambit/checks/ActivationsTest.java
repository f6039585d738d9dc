package dev.ambit.checks;

import static com.google.common.truth.Truth.assertThat;

import com.google.common.collect.Iterables;
import dev.ambit.conformance.Case;
import dev.ambit.conformance.OwnRules;
import dev.ambit.explain.Rules;
import dev.ambit.fixes.Plan;
import dev.ambit.workspace.Checkpoint;
import dev.ambit.workspace.Folder;
import dev.ambit.workspace.Snapshot;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ActivationsTest {
  @TempDir Path folder;

  @Test
  void aCallThatMustThrowIsReported() {
    OwnRules.assertMarks(
        """
        using static System.Activator;
        class Shut { internal Shut() { } protected Shut(int size) { } }
        class Half { Half() { } public Half(int size) { } }
        class Box<T> { Box() { } }
        class Boot
        {
            object A() => CreateInstance<Shut>(); //~ AMB005
            object B() => System.Activator.CreateInstance(typeof(Half), false); //~ AMB005
            object C() => Activator.CreateInstance(typeof(Shut), 1); //~ AMB005
            object D() => Activator.CreateInstance<Box<int>>(); //~ AMB005
            object E() { try { return Activator.CreateInstance<Shut>(); } finally { } } //~ AMB005
        }
        """,
        folder);
  }

  @Test
  void aCallThatMayWorkOrIsMeantToThrowIsNot() {
    OwnRules.assertMarks(
        """
        class Shut { Shut() { } }
        class Half { Half() { } public Half(int size) { } }
        class Open { }
        struct Pair { Pair(int size) { } }
        static class Assert { public static void Throws(Func<object> run) { } }
        static class Own { public static object CreateInstance(Type type) => null; }
        class Boot
        {
            object A(bool hidden) => Activator.CreateInstance(typeof(Shut), hidden);
            object B() => Activator.CreateInstance(typeof(Shut), true);
            object C() => Activator.CreateInstance(typeof(Half), 1);
            object D<T>() => Activator.CreateInstance<T>();
            object E() => Activator.CreateInstance<Open>() ?? (object)Activator.CreateInstance<Pair>();
            object F() => Activator.CreateInstance(typeof(Shut[]), 3);
            object G() => Activator.CreateInstance(typeof(Shut), System.Reflection.BindingFlags.NonPublic, null, null, null);
            object H() => Own.CreateInstance(typeof(Shut));
            void I() => Assert.Throws(() => Activator.CreateInstance<Shut>());
            object J() { try { return Activator.CreateInstance<Shut>(); } catch (MissingMethodException) { return null; } }
        }
        """,
        folder);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Activator.CreateInstance<Shut>()              | (Shut)Activator.CreateInstance(typeof(Shut), nonPublic: true)!
          Activator.CreateInstance(typeof(Shut))        | Activator.CreateInstance(typeof(Shut), nonPublic: true)
          Activator.CreateInstance(typeof(Shut), false) | Activator.CreateInstance(typeof(Shut), nonPublic: true)
          Activator.CreateInstance<Shut>().ToString()   |
          """)
  void aPersonMayAskForTheConstructor(String call, @Nullable String fixed) {
    String code = "class Shut { Shut() { } } class Boot { object Make() => %s; }";
    Snapshot snapshot = Case.of(code.formatted(call)).open(folder);
    Plan plan =
        Rules.PLANNER.plan(
            snapshot, Iterables.getOnlyElement(Folder.diagnostics(snapshot)), Checkpoint.NONE);
    assertThat(plan.preferred()).isEmpty();
    assertThat(
            plan.fixes().stream()
                .flatMap(fix -> fix.edits().applyTo(snapshot).values().stream())
                .map(text -> text.content().strip()))
        .containsExactlyElementsIn(fixed == null ? List.of() : List.of(code.formatted(fixed)));
  }
}
