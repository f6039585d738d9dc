package dev.ambit.checks;

import dev.ambit.conformance.OwnRules;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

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
}
