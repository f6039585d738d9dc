package dev.ambit.audit;

import static com.google.common.truth.Truth.assertThat;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import dev.ambit.checks.OverExposed;
import dev.ambit.checks.Severity;
import dev.ambit.conformance.Case;
import dev.ambit.explain.remedies.Titles;
import dev.ambit.fixes.Narrowings;
import dev.ambit.fixes.edit.Rewrite;
import dev.ambit.project.BadPathException;
import dev.ambit.symbols.Accessibility;
import dev.ambit.symbols.Member;
import dev.ambit.workspace.Checkpoint;
import dev.ambit.workspace.Snapshot;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

final class AuditTest {
  @TempDir Path folder;

  @Test
  void findsTheNarrowestAccessibilityThatServesEveryUse() {
    assertThat(
            findings(
                """
                //- project App output=Exe
                public class Shape {
                  public int Own() => 1;
                  public int Family() => Own();
                  public int OnCousin() => 1;
                  public int Neighbour() => 1;
                  public int Size { get; set; } = 1;
                  public int Level { get; set; }
                  public enum Mode { Fast }
                  Mode mode;
                  public Shape() { Size = 2; }
                }
                public class Square : Shape { int M(Shape other) { Level = 1; return Family() + other.OnCousin(); } }
                class Canvas { int M(Shape s) => s.Neighbour() + s.Size + s.Level; }
                """))
        .containsExactly(
            "Shape.Own private",
            "Shape.Family private protected",
            "Shape.OnCousin internal",
            "Shape.Neighbour internal",
            "Shape.Size internal",
            "Shape.Size.set private",
            "Shape.Level internal",
            "Shape.Level.set private protected",
            "Shape.Mode private",
            "Shape..ctor private protected");
  }

  @Test
  void asksForNothingThatShutsNobodyOut() {
    assertThat(
            findings(
                """
                class Shape { public int Anywhere() => 1; public int Family() => 1; internal int Also() => 1; protected int Kept() => 1; }
                class Square : Shape { int M() => Family() + Also() + Kept(); }
                class Canvas {
                  int M(Shape s) => s.Anywhere() + new Pen().Draw();
                  class Pen { public int Draw() => 1; }
                }
                """))
        .containsExactly("Shape.Family protected", "Shape.Also protected");
  }

  @Test
  void aLibrarysSurfaceIsAuditedOnlyWhenAsked() {
    Snapshot snapshot =
        Case.of(
                """
                //- project Lib
                public class Api {
                  public int Used() => Helper() + Inner() + Shared();
                  public int Helper() => 1;
                  internal int Inner() => 1;
                  public int Shared() => 1;
                  public int ForHeirs() => 1;
                }
                class Other { int M(Api a) => a.Shared(); }
                //- project App refs=Lib
                class Heir : Api { int M(Api a) => a.Used() + ForHeirs(); }
                """)
            .open(folder);
    assertThat(findings(snapshot, Audit.Surface.EXEMPT)).containsExactly("Api.Inner private");
    assertThat(findings(snapshot, Audit.Surface.INCLUDED))
        .containsExactly(
            "Api.Inner private",
            "Api.Helper private",
            "Api.Shared internal",
            "Api.ForHeirs protected");
  }

  @Test
  void aFriendThatIsNotHereKeepsAllThatItCanReach() {
    Snapshot snapshot =
        Case.of(
                """
                //- project Lib friends=Elsewhere
                public class Api {
                  public int Helper() => 1;
                  internal int Inner() => 1;
                  int M() => Helper() + Inner() + new Secret().Open();
                  class Secret { public int Open() => Step(); public int Step() => 1; }
                }
                """)
            .open(folder);
    assertThat(findings(snapshot, Audit.Surface.EXEMPT)).containsExactly("Api.Secret.Step private");
    assertThat(findings(snapshot, Audit.Surface.INCLUDED))
        .containsExactly("Api.Secret.Step private", "Api.Helper internal");
  }

  @Test
  void aReferrerThatIsNotLoadedIsReadAsWords() throws IOException, BadPathException {
    Snapshot all =
        Case.of(
                """
                //- project Lib friends=Tests
                class Api { internal int Tested() => 1; internal int Untested() => 1; int M() => Tested() + Untested(); }
                //- project Tests refs=Lib
                class Probe { int M(Api a) => a.Tested(); }
                """)
            .open(folder);
    Snapshot alone = all.reconfigured(List.of(folder.resolve("Lib")), all.options());
    assertThat(alone.solution().projects()).hasSize(1);
    assertThat(findings(alone, Audit.Surface.EXEMPT)).isEmpty();
    Files.createDirectory(folder.resolve(".git"));
    assertThat(findings(alone, Audit.Surface.EXEMPT)).containsExactly("Api.Untested private");
  }

  @Test
  void aNestedTypeStaysAsWideAsTheSignaturesThatNameIt() {
    assertThat(
            findings(
                """
                class Tree {
                  public class Node { }
                  public class Leaf { }
                  public class Key { }
                  public List<Node> Roots() => null;
                  public class Map : Dictionary<Key, int> { }
                  Leaf leaf;
                }
                class User { object M(Tree t) => t.Roots().Count + new Tree.Map().Count; }
                """))
        .containsExactly("Tree.Leaf private");
  }

  @Test
  void aFileInTwoProjectsMustSuitBoth() throws IOException {
    Case each =
        Case.of(
            """
            //- project A
            class Shared { public int Here() => 1; public int There() => 1; int M() => Here() + There(); }
            //- project B
            class User { int M(Shared s) => s.There(); }
            """);
    Snapshot snapshot = each.open(folder);
    Path project = folder.resolve("B/B.csproj");
    Files.writeString(
        project,
        Files.readString(project)
            .replace("<ItemGroup>", "<ItemGroup><Compile Include=\"../A/A.cs\" />"));
    assertThat(findings(snapshot.afterDiskChanges(List.of(project)), Audit.Surface.EXEMPT))
        .containsExactly("Shared.Here private");
  }

  @Test
  void fixingGoesOnUntilNothingIsLeft() {
    Snapshot snapshot =
        Case.of(
                """
                class Tree {
                  public class Node { }
                  public Node Root() => null;
                  public int Depth { get; private set; }
                  public int Width { get; set; }
                  public int a = 1, b = 2;
                  int M() { Depth = 1; Width = 2; Root(); return Depth + a + b; }
                }
                class Oak : Tree { int M() => Width + b; }
                """)
            .open(folder);
    Narrowings.Result result =
        Narrowings.of(snapshot, Audit.Surface.EXEMPT, Checkpoint.NONE).applyAll();
    assertThat(Iterables.getOnlyElement(result.rewrites()).after().content())
        .isEqualTo(
            """
            class Tree {
              private class Node { }
              private Node Root() => null;
              private int Depth { get; set; }
              protected int Width { get; private set; }
              private int a = 1;
              protected int b = 2;
              int M() { Depth = 1; Width = 2; Root(); return Depth + a + b; }
            }
            class Oak : Tree { int M() => Width + b; }
            """);
    assertThat(result.left().verified()).isEmpty();
  }

  @Test
  void theForkTurnsDownAFindingThatWouldRebindAName() {
    Snapshot snapshot =
        Case.of(
                """
                class Base { public int Pick(object o) => 0; }
                class Derived : Base { public int Pick(int n) => Fine(); public int Fine() => 1; }
                class User { int M(Derived d) => d.Pick(1); }
                """)
            .open(folder);
    Audit honest = Audit.of(snapshot, Audit.Surface.EXEMPT, Checkpoint.NONE);
    Member pick =
        Objects.requireNonNull(Iterables.getOnlyElement(honest.findings()).symbol().container())
            .members("Pick")
            .get(0);
    Audit rash =
        new Audit(
            honest.surface(),
            ImmutableList.of(
                new OverExposed(pick, pick.origins().get(0), Accessibility.PRIVATE, 1, List::of),
                honest.findings().get(0)),
            honest.exempt(),
            ImmutableList.of());
    Narrowings verified = Narrowings.among(rash, snapshot, Severity.HINT, Checkpoint.NONE);
    assertThat(verified.verified().stream().map(each -> Titles.of(each.remedy())).toList())
        .containsExactly("Make 'Derived.Fine()' private");
    assertThat(verified.refuted()).isEqualTo(1);
  }

  @Test
  void typesThatShowEachOtherMoveTogether() {
    Snapshot snapshot =
        Case.of(
                """
                //- project App output=Exe
                public class Order { public Line First() => null; }
                public class Line { public Order Owner() => null; }
                public class Alone : IMark { }
                public interface IMark { }
                public enum Shown { One }
                [Serializable] public class Kept { public Shown Value; }
                class Shop { Alone alone; Order M(Order order) => order.First().Owner(); }
                """)
            .open(folder);
    assertThat(findings(snapshot, Audit.Surface.EXEMPT))
        .containsExactly("Order internal", "Line internal", "Alone internal", "IMark internal");
    OverExposed order = Audit.of(snapshot, Audit.Surface.EXEMPT, Checkpoint.NONE).findings().get(0);
    assertThat(
            Iterables.getOnlyElement(
                    Rewrite.of(
                        snapshot,
                        Narrowings.fixOf(snapshot, order, Checkpoint.NONE).orElseThrow().edits()))
                .after()
                .content()
                .lines()
                .filter(line -> line.startsWith("internal"))
                .count())
        .isEqualTo(2);
  }

  @Test
  void aTypeStaysWhereItsCompanionIsSwitchedOff() {
    assertThat(
            Narrowings.of(
                    Case.of(
                            """
                            //- project App output=Exe
                            public class Line { }
                            #pragma warning disable AMB003
                            public class Order { public Line First() => null; }
                            class Shop { bool M(Order order) => order.First() is null; }
                            """)
                        .open(folder),
                    Audit.Surface.EXEMPT,
                    Checkpoint.NONE)
                .verified())
        .isEmpty();
  }

  @Test
  void aLibrarysTypesMoveOnlyWhenAskedAndNoOtherProjectUsesThem() {
    Snapshot snapshot =
        Case.of(
                """
                //- project Lib
                public static class Api { public static int Run() => new Engine().GetHashCode() + Part() + 1.Twice(); public static Gear Peek() => null; static int Part() => Peek().GetHashCode(); }
                public class Engine { }
                public class Gear { }
                public static class Numbers { public static int Twice(this int n) => 2 * n; }
                public static class More { public static int Half(this int n) => n / 2; }
                //- project App refs=Lib
                class User { int M() => Api.Run().Half(); }
                """)
            .open(folder);
    assertThat(findings(snapshot, Audit.Surface.EXEMPT)).isEmpty();
    assertThat(findings(snapshot, Audit.Surface.INCLUDED))
        .containsExactly(
            "Api.Peek private", "Engine internal", "Gear internal", "Numbers internal");
  }

  @Test
  void aUseThatMayExistAsksNoMoreThanARealOne() {
    assertThat(
            findings(
                """
                //- project App output=Exe
                [Obsolete] public class Job {
                  public int Run() => 1;
                  public int Step() => 1;
                  int M() => Run() + Step();
                #if RELEASE
                  int N() => Step();
                #endif
                }
                class User { int M() => Unknown.Get().Run(); }
                """))
        .containsExactly("Job.Run internal", "Job.Step private");
  }

  private List<String> findings(String text) {
    return findings(Case.of(text).open(folder), Audit.Surface.EXEMPT);
  }

  /** What the audit proposes, all of which a fork must bear out. */
  static List<String> findings(Snapshot snapshot, Audit.Surface surface) {
    Narrowings found = Narrowings.of(snapshot, surface, Checkpoint.NONE);
    assertThat(found.refuted()).isEqualTo(0);
    return found.verified().stream()
        .map(each -> each.finding().symbol() + " " + each.finding().needed().keywords())
        .toList();
  }
}
