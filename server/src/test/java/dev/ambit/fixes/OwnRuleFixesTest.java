package dev.ambit.fixes;

import static com.google.common.truth.Truth.assertThat;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import dev.ambit.conformance.Case;
import dev.ambit.explain.Rules;
import dev.ambit.explain.remedies.Titles;
import dev.ambit.fixes.grants.FriendAttributes;
import dev.ambit.workspace.Checkpoint;
import dev.ambit.workspace.Diagnostic;
import dev.ambit.workspace.Snapshot;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

final class OwnRuleFixesTest {
  private static final String TABLE =
      """
      class Table<T> { protected static string name; public static string All() => name; }
      class Customer : Table<Customer> { static Customer() { name = "c"; } }
      """;
  private static final String FORCE =
      "RuntimeHelpers.RunClassConstructor(typeof(Customer).TypeHandle);";
  private static final String QUALIFIED = "System.Runtime.CompilerServices." + FORCE;

  @TempDir Path folder;

  @Test
  void aPrivateMemberOpensToOneTypeAndTheAttributeIsDeclared() {
    String fixed =
        apply(
            """
            class Connection
            {
                private Connection() { }
            }
            class Pool { object M() => new Connection(); }
            """,
            "Make 'Connection()' internal, for 'Pool' only");
    assertThat(fixed).contains("    [Friend(typeof(Pool))]\n    internal Connection() { }");
    assertThat(fixed).contains("\n\n/// <summary>");
    assertThat(fixed).contains("internal sealed class FriendAttribute : System.Attribute");
  }

  @Test
  void namesAreQualifiedAsFarAsTheyMustBe() {
    String fixed =
        apply(
            """
            namespace Tools { class FriendAttribute(params Type[] types) : Attribute; }
            namespace Net { class Connection { int id; } }
            namespace Pools { class Pool<T> { class Slot { int M(Net.Connection c) => c.id; } } }
            """,
            "for 'Pool<T>' only");
    assertThat(fixed).contains("{ [Tools.Friend(typeof(Pools.Pool<>))] internal int id; }");
    assertThat(fixed).doesNotContain("sealed class");
  }

  @Test
  void aSetterOpensToOneType() {
    assertThat(
            apply(
                "class A { public int N { get; private set; } } class B { void M(A a) => a.N = 1; }",
                "for 'B' only"))
        .contains("{ get; [Friend(typeof(B))] internal set; }");
  }

  @Test
  void anotherAssemblyCannotBeNamedAsAFriend() {
    assertThat(
            titles(
                """
                //- project Lib friends=App
                public class A { int n; }
                //- project App refs=Lib
                class B { int M(A a) => a.n; }
                """))
        .doesNotContain(" only");
  }

  @Test
  void aStrangerIsAddedToTheListButNeverUnattended() {
    String text = "class A { [Friend(typeof(A))] internal int n; } class B { int M(A a) => a.n; }";
    assertThat(apply(text, "Add 'B' to the friends of 'A.n'"))
        .contains("[Friend(typeof(A), typeof(B))]");
    Snapshot snapshot = Case.of(text).open(folder);
    assertThat(
            FixAll.run(
                    Rules.PLANNER, Policy.ALL, snapshot, snapshot.reportedFiles(), Checkpoint.NONE)
                .rewrites())
        .isEmpty();
  }

  @Test
  void theAttributeIsDeclaredOnlyWhereItIsMissing() {
    String text = "class A { [Friend(typeof(A))] internal int n; } class B { int M(A a) => a.n; }";
    Path file = folder.resolve("App/App.cs");
    Snapshot snapshot = Case.of(text).open(folder);
    List<Fix> fixes = FriendAttributes.at(snapshot, file, text.indexOf("Friend"), Checkpoint.NONE);
    assertThat(fixes.stream().map(Titles::of).toList())
        .containsExactly(
            "Declare 'FriendAttribute' in a new file", "Declare 'FriendAttribute' in App.cs");
    assertThat(FriendAttributes.at(snapshot, file, text.lastIndexOf("n;"), Checkpoint.NONE))
        .isEqualTo(fixes);
    assertThat(FriendAttributes.at(snapshot, file, text.indexOf("internal") + 2, Checkpoint.NONE))
        .isEmpty();
    for (Fix fix : fixes) {
      assertThat(
              FriendAttributes.at(
                  snapshot.fork(fix.edits().applyTo(snapshot)).snapshot(),
                  file,
                  text.indexOf("Friend"),
                  Checkpoint.NONE))
          .isEmpty();
    }
  }

  @Test
  void theConstructorIsForcedBeforeTheStatement() {
    assertThat(
            apply(
                "using System.Runtime.CompilerServices;\n"
                    + TABLE
                    + """
                    class Report {
                      void M(bool b) {
                        if (b)
                          Customer.All();
                      }
                    }
                    """,
                "RunClassConstructor"))
        .contains("    " + FORCE + "\n    if (b)");
  }

  @Test
  void anExpressionBodyBecomesABlock() {
    Map.of(
            "string M() => Customer.All();", "string M() { # return Customer.All(); }",
            "void M() => Customer.All();", "void M() { # Customer.All(); }",
            "string P => Customer.All();", "string P { get { # return Customer.All(); } }",
            "string P { set => Customer.All(); }", "string P { set { # Customer.All(); } }",
            "async Task M() => await Task.FromResult(Customer.All());",
                "async Task M() { # await Task.FromResult(Customer.All()); }")
        .forEach((before, after) ->
            assertThat(apply(TABLE + "class Report { " + before + " }", "RunClassConstructor"))
                .contains(after.replace("#", QUALIFIED)));
  }

  @Test
  void anInitializerHasNoPlaceForTheCall() {
    assertThat(titles(TABLE + "class Report { int N => 1; string s = Customer.All(); }")).isEmpty();
  }

  /** The text after the one fix whose title holds those words, which must leave no diagnostic. */
  private String apply(String text, String title) {
    Snapshot snapshot = Case.of(text).open(folder);
    Fix fix =
        Iterables.getOnlyElement(
            Iterables.filter(fixesIn(snapshot), each -> Titles.of(each).contains(title)));
    Snapshot after = snapshot.fork(fix.edits().applyTo(snapshot)).snapshot();
    assertThat(diagnosticsOf(after)).isEmpty();
    return after.text(folder.resolve("App/App.cs")).orElseThrow().content();
  }

  private String titles(String text) {
    return String.join("\n", Lists.transform(fixesIn(Case.of(text).open(folder)), Titles::of));
  }

  private static List<Fix> fixesIn(Snapshot snapshot) {
    return Rules.PLANNER.fixesOf(
        snapshot, Iterables.getOnlyElement(diagnosticsOf(snapshot)), Checkpoint.NONE);
  }

  private static List<Diagnostic> diagnosticsOf(Snapshot snapshot) {
    return snapshot.reportedFiles().stream()
        .flatMap(file -> snapshot.report(file).diagnostics().stream())
        .toList();
  }
}
