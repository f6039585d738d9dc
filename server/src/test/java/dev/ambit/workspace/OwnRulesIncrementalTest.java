package dev.ambit.workspace;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.ambit.conformance.Case;
import dev.ambit.text.SourceText;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** AMB001 hangs on attributes elsewhere, and AMB002 on bodies elsewhere. */
class OwnRulesIncrementalTest {
  private static final Case SHOP =
      Case.of(
          """
          //- project Lib
          //- file Table.cs
          public class Table<T> {
            protected static string name;
            /*forces*/
            public static string All() { return Helper(); }
            static string Helper() { return name; }
          }
          //- file Item.cs
          using Keeper = Pool;
          public class Item {
            [Friend(new[] { typeof(Keeper) })] public virtual void Reset() { }
            public int Age { get; /*setter*/ set; }
          }
          /*type*/ public class Box : Item { public override void Reset() { } public int Size; }
          public class Pool { public static Box Get() => null; }
          public class Yard { void M() => Pool.Get().Reset(); }
          //- project App refs=Lib
          //- file Customer.cs
          class Customer : Table<Customer> {
            static Customer() { Setup(); }
            static void Setup() { name = "c"; }
          }
          //- file Boot.cs
          class Boot { public static void Run() { /*touch*/ } }
          //- file Report.cs
          class Report {
            string M() { Boot.Run(); return Customer.All(); }
            void N() { var box = Pool.Get(); box.Age = box.Size; box.Reset(); }
          }
          """);

  private static final List<Toggle> TOGGLES =
      List.of(
          new Toggle("App/Customer.cs", "name = \"c\";", "var n = 1;"),
          new Toggle("App/Customer.cs", "static Customer() {", "static void Never() {"),
          new Toggle("App/Customer.cs", "{ Setup(); }", "{ /*idle*/ }"),
          new Toggle("App/Boot.cs", "/*touch*/", "new Customer();"),
          new Toggle("Lib/Table.cs", "return name;", "return \"\";"),
          new Toggle(
              "Lib/Table.cs", "/*forces*/", "static object o = Activator.CreateInstance<T>();"),
          new Toggle("Lib/Item.cs", "[Friend(new", "[Fiend(new"),
          new Toggle("Lib/Item.cs", "Keeper = Pool", "Keeper = Yard"),
          new Toggle("Lib/Item.cs", "/*setter*/", "[Friend(typeof(Pool))]"),
          new Toggle("Lib/Item.cs", "/*type*/", "[Friend(typeof(Yard), typeof(Pool))]"));

  @TempDir Path folder;
  private final Map<Path, SourceText> buffers = new HashMap<>();

  private record Toggle(String file, String one, String other) {}

  @BeforeEach
  void openEveryFile() {
    SHOP.files().forEach((name, text) -> buffers.put(folder.resolve(name), SourceText.of(text)));
  }

  @Test
  void eachEditChangesTheResultJustAsInAFreshRun() {
    Snapshot first = SHOP.open(folder).withBuffers(buffers);
    List<Diagnostic> original = diagnostics(first);
    assertThat(original.stream().map(Diagnostic::code).distinct().toList())
        .containsExactly("AMB001", "AMB002");
    for (Toggle toggle : TOGGLES) {
      flip(toggle);
      List<Diagnostic> edited = diagnostics(first.withBuffers(buffers));
      assertWithMessage("%s", toggle).that(edited).isEqualTo(fresh());
      assertWithMessage("%s", toggle).that(messages(edited)).isNotEqualTo(messages(original));
      assertWithMessage("the older snapshot, after %s", toggle)
          .that(diagnostics(first))
          .isEqualTo(original);
      flip(toggle);
    }
  }

  @Test
  void aRunOfEditsEqualsAFreshRun() {
    Random random = new Random(8);
    Snapshot snapshot = SHOP.open(folder).withBuffers(buffers);
    for (int i = 0; i < 120; i++) {
      flip(TOGGLES.get(random.nextInt(TOGGLES.size())));
      snapshot = snapshot.withBuffers(buffers);
      if (random.nextInt(3) > 0) {
        assertWithMessage("step %s", i).that(diagnostics(snapshot)).isEqualTo(fresh());
      }
    }
  }

  @Test
  void anUnrelatedBodyEditRechecksOnlyThatBody() {
    Snapshot snapshot = SHOP.open(folder).withBuffers(buffers);
    assertThat(diagnostics(snapshot)).isNotEmpty();
    Counters.Work before = snapshot.counters().read();
    flip(new Toggle("Lib/Item.cs", "=> null", "=> default"));
    assertThat(diagnostics(snapshot.withBuffers(buffers))).isNotEmpty();
    assertThat(snapshot.counters().read().since(before).bodies()).isEqualTo(1);
  }

  @Test
  void aForkKnowsThatABodyElsewhereAffectsTheWarning() {
    Snapshot snapshot = SHOP.open(folder).withBuffers(buffers);
    assertThat(diagnostics(snapshot)).isNotEmpty();
    flip(TOGGLES.get(0));
    assertThat(snapshot.fork(buffers).affected()).contains(folder.resolve("App/Report.cs"));
  }

  private void flip(Toggle toggle) {
    buffers.compute(
        folder.resolve(toggle.file()),
        (file, text) ->
            SourceText.of(
                text.content().contains(toggle.one())
                    ? text.content().replace(toggle.one(), toggle.other())
                    : text.content().replace(toggle.other(), toggle.one())));
  }

  private List<Diagnostic> fresh() {
    return diagnostics(SHOP.open(folder).withBuffers(buffers));
  }

  private static List<String> messages(List<Diagnostic> diagnostics) {
    return diagnostics.stream().map(Diagnostic::message).toList();
  }

  private static List<Diagnostic> diagnostics(Snapshot snapshot) {
    return snapshot.reportedFiles().stream()
        .flatMap(file -> snapshot.report(file).diagnostics().stream())
        .toList();
  }
}
