package dev.ambit.workspace;

import static com.google.common.truth.Truth.assertThat;

import dev.ambit.text.Position;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An edit to a member reaches the code that looked for it in its type, and spares namesakes. */
final class MemberEditsTest {
  @TempDir Path root;
  private Folder folder;
  private Snapshot snapshot;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          class A { public int N; } class B : A { } | public int | int | int M(B b) => b.N;
          class A { public int N; } class B : A { int n; } | int n | public new object N | int M(B b) => b.N.CompareTo(1);
          interface I { int N { get; } } class A : I { public int N => 1; } | public int N | int I.N | int M(A a) => a.N;
          interface I { private int N => 1; } interface J : I { } | private | public | int M(J j) => j.N;
          static class S { public static int N; } | public | private | int M() => N;
          class A { public virtual int N { get; set; } } class B : A { public override int N => 1; } | set; | protected set; | void M(B b) => b.N = 1;
          class A { } static class S { static void N(int a) { } } | int a | this A a | void M(A a) => a.N();
          class A { } static class S { extension(A a) { public int N() => 1; } } | public | private | int M(A a) => a.N();
          class A { public A() { } } | public | private | object M() => new A();
          class A { public A() { } } | public | private | object M() => System.Activator.CreateInstance(typeof(A));
          class A { public A() { } } class G<T> where T : new() { } | public | private | object M() => new G<A>();
          class V { int n; } class A { public object N; } | object | V | int M(A a) => a.N.n;
          """)
  void itReachesWhatLookedForTheMember(String declarations, String old, String edited, String use) {
    open(
        declarations,
        (declarations.contains("class S") ? "using static S; " : "")
            + "class User { "
            + use
            + " }");
    FileReport before = snapshot.report(folder.path("App/User.cs"));

    edit(declarations.replace(old, edited));

    FileReport fresh = folder.load().report(folder.path("App/User.cs"));
    assertThat(fresh).isNotEqualTo(before);
    assertThat(snapshot.report(folder.path("App/User.cs"))).isEqualTo(fresh);
  }

  @Test
  void itSparesANamesakeInAnotherType() {
    String types = "class A { public int Size; } class B { public int Size; } class Size { }";
    open(
        types,
        "class User { int M(B b) => b.Size; object N() => typeof(Size); int O(A a) => a.Size; }");

    Counters.Work work = edit(types.replaceFirst("public", "private"));

    assertThat(folder.brief(snapshot)).containsExactly("App/User.cs:1 CS0122");
    assertThat(work.bodies()).isEqualTo(1);
  }

  @Test
  void aLinkFollowsItsDeclarationWithNoNewCheck() {
    String types = "class A {\n int Other;\n int Shut { get; set; }\n}";
    open(types, "class User { int M(A a) => a.Shut; }");

    Counters.Work work =
        edit(types.replace("int Other;", "protected internal int Other;\n int More;"));

    Diagnostic error = snapshot.report(folder.path("App/User.cs")).diagnostics().get(0);
    assertThat(error.related().get(0).location().start()).isEqualTo(new Position(3, 5));
    assertThat(work.bodies()).isEqualTo(0);
  }

  @Test
  void aLinkStaysWithItsOverload() {
    String types = "class A {\n void Run(int n) { }\n}";
    open(types, "class User { void M(A a) => a.Run(1); }");

    edit(types.replace("{\n", "{\n void Run() { }\n"));

    Diagnostic error = snapshot.report(folder.path("App/User.cs")).diagnostics().get(0);
    assertThat(error.related().get(0).location().start().line()).isEqualTo(2);
  }

  private void open(String types, String user) {
    folder = new Folder(root);
    folder.project("App");
    folder.write("App/Types.cs", types);
    folder.write("App/User.cs", user);
    snapshot = folder.load();
    Folder.diagnostics(snapshot);
  }

  private Counters.Work edit(String types) {
    Counters.Work before = snapshot.counters().read();
    snapshot = snapshot.afterDiskChanges(List.of(folder.write("App/Types.cs", types)));
    Folder.diagnostics(snapshot);
    return snapshot.counters().read().since(before);
  }
}
