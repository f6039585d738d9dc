package dev.ambit.checks;

import static com.google.common.truth.Truth.assertThat;

import dev.ambit.conformance.Case;
import dev.ambit.conformance.OwnRules;
import dev.ambit.explain.Hovers;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StaticConstructorsTest {
  private static final String TABLE =
      """
      using System.Runtime.CompilerServices;
      class Table<T> {
        protected static string name;
        public static string Label { get; protected set; }
        public static string Name { get => name; set => name = value; }
        public static string All() => Select();
        public static int Limit() => 100;
        public static string Reset() { name = ""; return name; }
        public static string Save(T row) => name;
        static string Select() => "from " + name;
      }
      class Customer : Table<Customer> {
        static Customer() { Name = "customers"; Label = "Customers"; }
        public static void Own() { }
        static string Inside() => Customer.All();
      }
      """;

  @TempDir Path folder;

  @Test
  void warnsWhereTheMemberReadsWhatTheConstructorWrites() {
    OwnRules.assertMarks(
        TABLE
            + """
            class Vip : Customer { }
            class Report {
              string Method() => Customer.All(); //~ AMB002
              string Property() => Customer.Name; //~ AMB002
              string Automatic() => Customer.Label; //~ AMB002
              string ThroughHeir() => Vip.All(); //~ AMB002
              void TooLate() { Customer.All(); Customer.Own(); } //~ AMB002
              void OtherType() { RuntimeHelpers.RunClassConstructor(typeof(Report).TypeHandle); Customer.All(); } //~ AMB002
              int Unrelated() => Customer.Limit();
              string Overwritten() => Customer.Reset();
              void Written() => Customer.Name = "x";
              string ByItsOwner() => Table<Customer>.All();
              string Named() => nameof(Customer.All);
            }
            """,
        folder);
  }

  @Test
  void isSilentWhereTheConstructorHasRun() {
    OwnRules.assertMarks(
        TABLE
            + """
            class Report {
              void Forced() { RuntimeHelpers.RunClassConstructor(typeof(Customer).TypeHandle); Customer.All(); }
              void Any(Type t) { RuntimeHelpers.RunClassConstructor(t.TypeHandle); Customer.All(); }
              void Created() { var c = new Customer(); Customer.All(); }
              void Touched() { Customer.Own(); Customer.All(); }
              void ByHelper() { Touched(); Customer.All(); }
              void Given(Customer c) => Customer.All();
              void Passed() => Customer.Save(new());
            }
            class Screen { static Screen() { Customer.Own(); } void M() => Customer.All(); }
            """,
        folder);
  }

  @Test
  void isSilentWhereTheBaseForcesIt() {
    OwnRules.assertMarks(
        """
        using System.Runtime.CompilerServices;
        class A<T> { protected static int n; static A() { RuntimeHelpers.RunClassConstructor(typeof(T).TypeHandle); } public static int N() => n; }
        class B<T> where T : new() { protected static int n; static readonly T one = new T(); public static int N() => n; }
        class C<T> { protected static int n; public static int N() { Activator.CreateInstance<T>(); return n; } }
        class A1 : A<A1> { static A1() { n = 1; } }
        class B1 : B<B1> { static B1() { n = 1; } }
        class C1 : C<C1> { static C1() { n = 1; } }
        class Report { int M() => A1.N(); int N() => B1.N(); int O() => C1.N(); }
        """,
        folder);
  }

  @Test
  void knowsWhatCountsAsAWrite() {
    OwnRules.assertMarks(
        """
        class Set<T> {
          protected static readonly List<object> all = new();
          protected static List<object> Items => all;
          protected static Dictionary<int, int> map = new();
          protected static DateTime when;
          protected Set() { all.Add(this); }
          public static int Count() => all.Count + map.Count + when.Year;
          public static void Register(object o) => all.Add(o);
        }
        class Colour : Set<Colour> { public static readonly Colour Red = new Colour(); }
        class Keyed : Set<Keyed> { static Keyed() { map[1] = 2; } }
        class Wrapped : Set<Wrapped> { static Wrapped() { Items.Add(1); } }
        class Reader : Set<Reader> { static int n; static Reader() { n = all.Count + when.AddDays(1).Day; } }
        class Later : Set<Later> { static Action a; static Later() { a = () => all.Add(1); } }
        class Elsewhere : Set<Elsewhere> { static Elsewhere() { Set<int>.Register(1); } }
        class Report {
          int A() => Colour.Count(); //~ AMB002
          int B() => Keyed.Count(); //~ AMB002
          int C() => Wrapped.Count(); //~ AMB002
          int D() => Reader.Count() + Later.Count() + Elsewhere.Count();
          void E() => Wrapped.Register(2);
        }
        """,
        folder);
  }

  @Test
  void theHoverNamesTheOwnerAndTheState() {
    String text = TABLE + "class Report { string M() => Customer.All(); }";
    String hover =
        Hovers.at(
                Case.of(text).open(folder),
                folder.resolve("App/App.cs"),
                text.lastIndexOf("All"),
                Hovers.Options.DEFAULT)
            .orElseThrow()
            .plainText()
            .replaceAll("\\s+", " ");
    assertThat(hover).containsMatch("really belongs to \\W?Table<Customer>");
    assertThat(hover).containsMatch("writes \\W?Table<T>.name");
    assertThat(hover).contains("RunClassConstructor(typeof(Customer).TypeHandle)");
  }
}
