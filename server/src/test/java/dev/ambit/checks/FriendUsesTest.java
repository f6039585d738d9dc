package dev.ambit.checks;

import static com.google.common.truth.Truth.assertThat;

import dev.ambit.conformance.Case;
import dev.ambit.conformance.OwnRules;
import dev.ambit.explain.Hovers;
import dev.ambit.workspace.Snapshot;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FriendUsesTest {
  @TempDir Path folder;

  @Test
  void membersAreForTheirOwnTypeAndTheNamedOnes() {
    OwnRules.assertMarks(
        """
        class Item {
          [Friend(typeof(Pool), typeof(Cache<>))] internal Item() { }
          [Friend(typeof(Pool))] [FriendAttribute(typeof(Audit))] internal void Reset() { }
          internal void Reset(int open) { }
          [Friend(new[] { typeof(Pool) })] internal int a, b;
          public int Age { get; [Friend(typeof(Pool))] set; }
          [Friend(typeof(Pool))] public int this[int i] => a;
          [Friend(typeof(Pool))] public static Item operator +(Item x, int n) => x;
          class Inner { void M(Item i) => i.Reset(); }
        }
        class Pool {
          int M() { var i = new Item { Age = 1 }; i.Reset(); return i.b + i[0]; }
          class Slot { Item M() => new(); }
        }
        class Cache<T> { Item M() => new Item(); }
        class Audit { void M(Item i) => i.Reset(); }
        class Heir : Pool { Item M() => new Item(); } //~ AMB001
        class Special : Item { } //~ AMB001
        class Stranger {
          Item Make() => new(); //~ AMB001
          void Call(Item i) => i.Reset(); //~ AMB001
          Action Group(Item i) => i.Reset; //~ AMB001
          int Field(Item i) => i.b; //~ AMB001
          int Index(Item i) => i[0]; //~ AMB001
          void Set(Item i) => i.Age++; //~ AMB001
          Item Sum(Item i) => i + 1; //~ AMB001
          int Get(Item i) => i.Age;
          void Overload(Item i) => i.Reset(1);
          string Name() => nameof(Item.Reset);
        }
        """,
        folder);
  }

  @Test
  void aTypesListCoversItsNameAndItsMembers() {
    OwnRules.assertMarks(
        """
        using static Key;
        [Friend(typeof(Lock))] class Key { public static int Cut() => 0; public int Teeth; }
        [Friend(typeof(Key), typeof(Door))] class Lock { public static Key Spare = new Key(); }
        class Door {
          [Friend(typeof(Lock))] public class Hinge { }
          object Own() => new Hinge();
          object Make() => new Key(); //~ AMB001
          int Static() => Key.Cut(); //~ AMB001
          int Inferred() => Lock.Spare.Teeth; //~ AMB001
          string Name() => nameof(Key);
        }
        class Wall { Door.Hinge hinge; } //~ AMB001
        """,
        folder);
  }

  @Test
  void overridesAndPrimaryConstructorsHaveListsToo() {
    OwnRules.assertMarks(
        """
        class Job { [Friend(typeof(Runner))] public virtual void Run() { } }
        class Copy : Job { public override void Run() { } void Again() => Run(); }
        [method: Friend(typeof(Runner))] record Ticket(int Id, [property: Friend(typeof(Runner))] int Seat);
        class Runner { int M(Copy c) { c.Run(); return new Ticket(1, 2).Seat; } }
        class Stranger {
          void Run(Copy c) => c.Run(); //~ AMB001
          Ticket Make() => new Ticket(1, 2); //~ AMB001
          int Seat(Ticket t) => t.Seat; //~ AMB001
          int Id(Ticket t) => t.Id;
        }
        """,
        folder);
  }

  @Test
  void whatIsUnsureOrAnErrorAlreadyGetsNoWarning() {
    OwnRules.assertMarks(
        """
        class Item {
          [Friend("Bob")] public void Foreign() { }
          [Friend] public void Bare() { }
          [Friend(typeof(Unknown.Stranger))] public void Unresolved() { }
          [Friend(typeof(Item))] private void Hidden() { }
          [Friend(typeof(Item))] public void Either(Left x) { }
          public void Either(Right x) { }
        }
        class Stranger {
          void M(Item i) { i.Foreign(); i.Bare(); i.Unresolved(); i.Either(Unknown.Value); }
          void N(Item i) => i.Hidden(); //~ CS0122
        #pragma warning disable AMB001
          void O(Secret s) { }
        }
        [Friend(typeof(Item))] class Secret { }
        """,
        folder);
  }

  @Test
  void hoversListTheFriends() {
    String text =
        """
        public class Item { [Friend(typeof(Pool), typeof(Cache))] public void Reset() { } }
        class Pool { void M(Item i) => i.Reset(); }
        class Cache { }
        class Stranger { void M(Item i) => i.Reset(); }
        """;
    Snapshot snapshot = Case.of(text).open(folder);
    List<String> hovers = new ArrayList<>();
    for (int at = text.indexOf("Reset"); at >= 0; at = text.indexOf("Reset", at + 1)) {
      hovers.add(
          Hovers.at(snapshot, folder.resolve("App/App.cs"), at, Hovers.Options.DEFAULT)
              .orElseThrow()
              .plainText()
              .replace('\n', ' '));
    }
    assertThat(hovers).hasSize(3);
    for (String hover : hovers) {
      assertThat(hover).containsMatch("Item\\W+Pool\\W+and\\W+Cache");
    }
    assertThat(hovers.get(1)).contains("is reachable");
    assertThat(hovers.get(2)).containsMatch("you are in\\W+Stranger");
  }
}
