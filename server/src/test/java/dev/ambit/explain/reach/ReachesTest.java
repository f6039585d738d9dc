package dev.ambit.explain.reach;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.ambit.explain.Rules;
import dev.ambit.explain.reach.Reach.Mark;
import dev.ambit.project.FrameworkDir;
import dev.ambit.project.LoadOptions;
import dev.ambit.symbols.Accessibility;
import dev.ambit.text.Position;
import dev.ambit.workspace.Checkpoint;
import dev.ambit.workspace.Snapshot;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReachesTest {
  @TempDir Path root;
  private Path caretFile = Path.of("");
  private int caret;
  private Reach.Supposition supposition;

  @Test
  void protectedMemberOverHierarchyAndNesting() throws IOException {
    write(
        "A.cs",
        """
        public class Node {}
        public class Entry : Node { protected int $size; class Key {} }
        class Folder : Entry { class Walker {} }
        class Zip : Folder {}
        class Shell {}
        enum Colour { Red }
        """);
    Reach reach = reach();
    assertThat(reach.name()).isEqualTo("Entry.size");
    assertThat(reach.pictures().get(0).summary())
        .startsWith("Declared `protected`. Reachable from `Entry`");
    assertThat(lines(reach))
        .containsExactly(
            "Node CANNOT a base of `Entry`, not a subclass",
            "Entry : Node CAN declares it",
            "Key in Entry CAN nested in `Entry`",
            "Folder : Entry OWN only through a `Folder`",
            "Walker in Folder OWN nested in `Folder`: only through a `Folder`",
            "Zip : Folder OWN only through a `Zip`",
            "1 more CANNOT does not derive from `Entry`");
  }

  @Test
  void staticMemberNeedsNoInstance() throws IOException {
    write("A.cs", "class A { protected static int $n; } class B : A {}");
    assertThat(lines(reach())).contains("B : A CAN derives from `A`");
  }

  @Test
  void privateIsNotSharedWithSubclassesOrTheTypeAround() throws IOException {
    write("A.cs", "class Outer { public class A { int $n; } } class B : Outer.A {}");
    assertThat(lines(reach()))
        .containsExactly(
            "Outer CANNOT not inside `A`",
            "A in Outer CAN declares it",
            "B : A CANNOT derived, but not inside `A`");
  }

  @Test
  void containerLimitsAPublicMember() throws IOException {
    write(
        "A.cs",
        "class Tree { protected class Walker { public int $Depth; } } class Oak : Tree {} class Axe {}");
    assertThat(lines(reach()))
        .containsAtLeast(
            "Oak : Tree CAN can see `Walker`", "1 more CANNOT cannot see `Tree.Walker`");
  }

  @Test
  void protectedConstructorIsForDirectSubclasses() throws IOException {
    write("A.cs", "class A { protected $A() {} } class B : A { class In {} } class C : B {}");
    assertThat(lines(reach()))
        .containsAtLeast(
            "B : A OWN only as `: base(…)`",
            "In in B CANNOT not a direct subclass",
            "C : B CANNOT not a direct subclass");
  }

  @Test
  void protectedInternalIsEitherHalf() throws IOException {
    Reach reach = acrossProjects("protected internal");
    assertThat(lines(reach))
        .containsExactly(
            "A CAN declares it",
            "1 more CAN in the same assembly",
            "1 more CAN in a friend assembly",
            "Heir : A OWN only through a `Heir`",
            "1 more CANNOT in another assembly, and does not derive from `A`");
    assertThat(
            reach.pictures().get(0).assemblies().stream().map(g -> g.name() + " " + g.relation()))
        .containsExactly("Core HOME", "App OTHER", "Tests FRIEND")
        .inOrder();
  }

  @Test
  void privateProtectedIsBothHalves() throws IOException {
    assertThat(lines(acrossProjects("private protected")))
        .containsAtLeast(
            "1 more CANNOT does not derive from `A`",
            "Heir : A CANNOT a subclass, but in another assembly");
  }

  @Test
  void unresolvedBaseIsUnknown() throws IOException {
    write("A.cs", "class A { protected int $n; } class B : Missing {}");
    assertThat(lines(reach())).contains("1 more UNKNOWN hangs on something unresolved");
  }

  @Test
  void fileTypeStaysInItsFile() throws IOException {
    write("A.cs", "file class $Secret {} class Near {}");
    write("B.cs", "class Far {}");
    assertThat(lines(reach()))
        .containsExactly(
            "Secret CAN the type itself",
            "1 more CAN in the same assembly",
            "1 more CANNOT not in the file of `Secret`");
  }

  @Test
  void friendListNarrowsASetter() throws IOException {
    write(
        "A.cs",
        """
        class Item { public int $Slot { get; [Friend(typeof(Pool))] set; } }
        class Ant {} class Bee {} class Cat {} class Pool {}
        """);
    assertThat(actions(reach())).containsExactly("set PUBLIC", "read PUBLIC").inOrder();
    assertThat(lines(reach()))
        .containsAtLeast(
            "Item CAN declares it",
            "Pool CAN on its `[Friend]` list",
            "3 more CANNOT not on its `[Friend]` list");
  }

  @Test
  void overrideIsJudgedByWhatItOverrides() throws IOException {
    write(
        "A.cs",
        "class A { protected virtual void M() {} } class B : A { protected override void $M() {} }");
    assertThat(reach().name()).isEqualTo("A.M()");
  }

  @Test
  void accessorThatTheCaretRunsComesFirst() throws IOException {
    write("A.cs", "public class A { public int P { get; private set; } }");
    write("B.cs", "class B { void M(A a) { a.$P = 1; } }");
    assertThat(actions(reach())).containsExactly("set PRIVATE", "read PUBLIC").inOrder();
    assertThat(lines(reach())).contains("B (here) CANNOT not inside `A`");
    write("B.cs", "class B { int M(A a) => a.$P; }");
    assertThat(actions(reach())).containsExactly("read PUBLIC", "set PRIVATE").inOrder();
    assertThat(lines(reach())).contains("B (here) CAN it is `public`");
  }

  @Test
  void libraryMemberHasNoLocation() throws IOException {
    write("A.cs", "class A { object M() => $MemberwiseClone(); }");
    Reach reach = reach();
    assertThat(reach.location()).isNull();
    assertThat(lines(reach))
        .containsExactly("Object CAN declares it", "A : Object (here) OWN only through an `A`");
  }

  @Test
  void eachTypeLeadsToItsName() throws IOException {
    write("A.cs", "class A { protected int $n; }");
    write("B.cs", "\n  class B : A {}");
    var location = Objects.requireNonNull(entries(reach()).get(1).location());
    assertThat(location.file()).isEqualTo(root.resolve("B.cs"));
    assertThat(location.start()).isEqualTo(new Position(1, 8));
  }

  @Test
  void aLargeFamilyIsDrawnWholeAndStrangersAreCounted() throws IOException {
    StringBuilder text = new StringBuilder("class A { protected int n; }\n");
    for (int i = 0; i < 500; i++) {
      text.append("class Heir%d : A {} class Other%d {}\n".formatted(i, i));
    }
    write("A.cs", text + "class Zed : Heir499 { int M() => $n; }");
    Reach reach = reach();
    assertThat(lines(reach)).contains("Zed : Heir499 (here) OWN only through a `Zed`");
    Reach.Group group = reach.pictures().get(0).assemblies().get(0);
    assertThat(group.types().size()).isEqualTo(502);
    Map<Mark, Integer> totals = new HashMap<>(group.others());
    group.types().forEach(type -> totals.merge(type.mark(), 1, Integer::sum));
    assertThat(totals).containsExactly(Mark.CAN, 1, Mark.OWN, 501, Mark.CANNOT, 500);
  }

  @Test
  void projectsWithSubclassesAreDrawnBeforeOthers() throws IOException {
    project("Core", "", "public class A { protected int $n; }");
    for (int i = 0; i < 10; i++) {
      project("App" + i, reference("Core"), "class Other {}");
    }
    project("Zoo", reference("Core"), "class Heir : A {}");
    Reach.Picture picture = reach().pictures().get(0);
    assertThat(picture.assemblies()).hasSize(12);
    assertThat(picture.assemblies().get(1).name()).isEqualTo("Zoo");
  }

  @Test
  void aStrangerIsDrawnIfItUsesTheMember() throws IOException {
    write(
        "A.cs",
        """
        class A { protected virtual int $N() => N(); }
        class B : A { protected override int N() => base.N(); int M(A a) => N() + a.N(); }
        class Thief { int M(A a) => a.N(); }
        class Idle : A { int N(string other) => N(""); }
        """);
    assertThat(uses(reach())).containsExactly("A 1 0", "B 3 1", "Idle 0 0", "Thief 1 1");
    assertThat(reach().pictures().get(0).allUses()).isTrue();
    write("B.cs", "class Vague { int M(Missing m) => m.N(); }");
    assertThat(reach().pictures().get(0).allUses()).isFalse();
  }

  @Test
  void eachAccessorHasItsOwnUses() throws IOException {
    write("A.cs", "class A { public int $P { get; private set; } void M() { P = P + P; P++; } }");
    assertThat(
            reach().pictures().stream()
                .map(each -> each.assemblies().get(0).types().get(0).uses().size()))
        .containsExactly(2, 3)
        .inOrder();
  }

  @Test
  void anotherModifierShowsWhatItWouldChange() throws IOException {
    write(
        "A.cs",
        """
        class A { internal int $n; }
        class B : A { int M(A a) => n + a.n; }
        class C { int M(A a) => a.n; }
        class D { }
        """);
    supposition = new Reach.Supposition("use", Accessibility.PROTECTED);
    Reach reach = reach();
    assertThat(reach.pictures().get(0).supposed())
        .isEqualTo(new Reach.Change(Accessibility.PROTECTED, 0, 3, 2));
    assertThat(uses(reach)).containsExactly("A 0 0", "B 2 1", "C 1 1");
    assertThat(entries(reach).get(1).was()).isEqualTo(Mark.CAN);
    assertThat(lines(reach)).contains("B : A OWN only through a `B`");

    write("A.cs", "class $A { }");
    assertThat(reach().pictures().get(0).levels())
        .containsExactly(Accessibility.INTERNAL, Accessibility.PUBLIC);
    assertThat(reach().pictures().get(0).supposed()).isNull();
  }

  @Test
  void aProjectWithSeveralTargetsIsDrawnOnce() throws IOException {
    project("Core", "", "public class A { protected int $n;\n#if NET\nint m;\n#endif\n}");
    project("App", reference("Core"), "class Heir : A { int M() => n; } class Far {}");
    for (String name : List.of("Core", "App")) {
      Path file = root.resolve(name + "/" + name + ".csproj");
      Files.writeString(
          file,
          Files.readString(file)
              .replace("Framework>", "Frameworks>")
              .replace("net8.0", "net8.0;net48"));
    }
    assertThat(lines(reach()))
        .containsExactly(
            "A CAN declares it",
            "Heir : A OWN only through a `Heir`",
            "1 more CANNOT does not derive from `A`");
    assertThat(uses(reach())).containsExactly("A 0 0", "Heir 1 0");
  }

  @Test
  void cyclicBasesEnd() throws IOException {
    write("A.cs", "class A : B { protected int $n; } class B : A {}");
    assertThat(lines(reach()))
        .containsExactly("A CAN declares it", "1 more UNKNOWN hangs on something unresolved");
  }

  @Test
  void nothingForWhatCodeCannotName() throws IOException {
    for (String member :
        List.of(
            "void I.$M() {}", "static $A() {}", "int N(int x) => $x;", "int N() => $missing;")) {
      write("A.cs", "interface I { void M(); } class A : I { " + member + " }");
      assertThat(at(Checkpoint.NONE)).isEmpty();
    }
  }

  @Test
  void canBeCancelled() throws IOException {
    write("A.cs", "class A { int $n; }");
    Checkpoint cancelled =
        () -> {
          throw new CancellationException();
        };
    assertThrows(CancellationException.class, () -> at(cancelled));
  }

  private Reach acrossProjects(String modifiers) throws IOException {
    project(
        "Core",
        "<InternalsVisibleTo Include=\"Tests\" />",
        "public class A { " + modifiers + " int $n; } class Near {}");
    project("Tests", reference("Core"), "class Probe {}");
    project("App", reference("Core"), "class Heir : A {} class Far {}");
    project("Apart", "", "class Unrelated {}");
    return reach();
  }

  private static String reference(String name) {
    return "<ProjectReference Include=\"../%s/%s.csproj\" />".formatted(name, name);
  }

  private void project(String name, String items, String code) throws IOException {
    write(
        name + "/" + name + ".csproj",
        """
        <Project Sdk="Microsoft.NET.Sdk">
          <PropertyGroup><TargetFramework>net8.0</TargetFramework></PropertyGroup>
          <ItemGroup>%s</ItemGroup>
        </Project>
        """
            .formatted(items));
    write(name + "/Code.cs", code);
  }

  /** A {@code $} marks the caret. */
  private void write(String name, String text) throws IOException {
    Path file = root.resolve(name);
    Files.createDirectories(file.getParent());
    Files.writeString(file, text.replace("$", ""));
    if (text.contains("$")) {
      caretFile = file;
      caret = text.indexOf('$');
    }
  }

  private Reach reach() {
    return at(Checkpoint.NONE).orElseThrow();
  }

  private Optional<Reach> at(Checkpoint checkpoint) {
    LoadOptions options = LoadOptions.defaults().withFrameworkDir(FrameworkDir.parse("none"));
    Snapshot snapshot = Snapshot.open(List.of(root), options, Rules.WORDING);
    return Reaches.at(snapshot, caretFile, caret, supposition, checkpoint);
  }

  /** Each type's name, uses and broken uses. */
  private static List<String> uses(Reach reach) {
    return entries(reach).stream()
        .map(entry -> entry.name() + " " + entry.uses().size() + " " + entry.broken())
        .toList();
  }

  private static List<String> actions(Reach reach) {
    return reach.pictures().stream().map(p -> p.action() + " " + p.accessibility()).toList();
  }

  private static List<Reach.Entry> entries(Reach reach) {
    return reach.pictures().get(0).assemblies().stream().flatMap(g -> g.types().stream()).toList();
  }

  private static List<String> lines(Reach reach) {
    Map<Integer, String> names = new HashMap<>();
    entries(reach).forEach(entry -> names.put(entry.id(), entry.name()));
    List<String> lines = new ArrayList<>();
    for (Reach.Entry entry : entries(reach)) {
      lines.add(
          entry.name()
              + (entry.base() == null ? "" : " : " + names.get(entry.base()))
              + (entry.container() == null ? "" : " in " + names.get(entry.container()))
              + (entry.here() ? " (here) " : " ")
              + entry.mark()
              + " "
              + entry.why());
    }
    for (Reach.Group group : reach.pictures().get(0).assemblies()) {
      group
          .others()
          .forEach((mark, count) ->
              lines.add(count + " more " + mark + " " + group.othersWhy().get(mark)));
    }
    return lines;
  }
}
