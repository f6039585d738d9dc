package dev.ambit.metadata;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Lists;
import com.google.common.collect.Sets;
import dev.ambit.binding.Environment;
import dev.ambit.binding.Overrides;
import dev.ambit.grammar.CSharp;
import dev.ambit.project.Project;
import dev.ambit.symbols.Assembly;
import dev.ambit.symbols.NamedType;
import dev.ambit.symbols.SourceAssembly;
import dev.ambit.symbols.SourceFile;
import dev.ambit.symbols.Trait;
import dev.ambit.symbols.Type;
import dev.ambit.symbols.TypeSymbol;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The reader against Mono's assemblies, and against what its compiler makes. */
@Tag("tools")
class MonoTest {
  private static final Path MONO = Path.of("/usr/lib/mono");
  private static final List<Path> FRAMEWORK =
      List.of(MONO.resolve("4.5/mscorlib.dll"), MONO.resolve("4.5/System.Core.dll"));
  private static final String SOURCE =
      """
      using System; using System.Collections.Generic;
      namespace Größe.N {
        public interface IPipe<in A, out B> { B Run(A a); int this[int i] { get; } event Action Done; }
        public enum Level { Low, High }
        public struct Point { public Point(int x) {} }
        public static class Tools { public static T Pick<T>(this T[] all, params int[] at) where T : struct => all[0]; }
        public abstract class Shape<T> where T : class, IComparable<T>, new() {
          public const decimal Rate = 1.5m; public const int Sides = 3; private volatile int état;
          protected internal abstract T Make<U>(ref U seed, out int[,][] grid, int n = 1) where U : T;
          public virtual int Size { get { return 0; } private set {} }
          protected virtual void Draw() {}
          public Dictionary<dynamic, List<object>> Bag(dynamic one, dynamic[] many) => null;
          public (int a, (string b, T) c, int, (int i, int j)[] k) Wide;
          public List<T>.Enumerator Walk;
          public unsafe void* Raw(byte** p) => null;
          [System.Runtime.CompilerServices.IndexerName("Cell")] public T this[int x, string y = ""] { internal get { return null; } set {} }
          public static implicit operator int(Shape<T> s) => 0;
          public static Shape<T> operator -(Shape<T> s) => s;
          public static Shape<T> operator <<(Shape<T> s, int by) => s;
          static Shape() {}
          ~Shape() {}
          private protected class Inner<V> { public KeyValuePair<T, V> Pair; }
        }
        internal sealed class Square : Shape<Version>, IPipe<int, string> {
          protected internal override Version Make<U>(ref U seed, out int[,][] grid, int n = 1) { grid = null; return null; }
          protected sealed override void Draw() {}
          public string Run(int a) => null;
          int IPipe<int, string>.this[int i] => 0;
          event Action IPipe<int, string>.Done { add {} remove {} }
        }
      }
      """;

  @TempDir Path folder;

  @Test
  void everyAssemblyIsReadWhole() throws IOException {
    int read = 0;
    for (Path dll : dlls(MONO, Integer.MAX_VALUE)) {
      Libraries.Loaded loaded =
          Fixtures.libraries().load(Fixtures.project(List.of(dll, FRAMEWORK.get(0))));
      assertThat(loaded.problems()).isEmpty();
      CompiledAssembly assembly = (CompiledAssembly) loaded.references().get(0).assembly();
      for (TypeSymbol type : Fixtures.allTypes(assembly)) {
        assertWithMessage("%s in %s", type, dll).that(type.listsAllMembers()).isTrue();
        read += Fixtures.unknownsIn(type).isEmpty() ? 1 : 0;
      }
      assertWithMessage("%s", dll).that(assembly.root().listsAllTypes()).isTrue();
    }
    assertThat(read).isGreaterThan(10_000);
  }

  @Test
  void aWholeFrameworkResolvesAndItsOverridesFindTheirBases() throws IOException {
    Libraries.Loaded loaded =
        Fixtures.libraries().load(Fixtures.project(dlls(MONO.resolve("4.8-api"), 2)));
    for (SourceAssembly.Reference reference : loaded.references()) {
      if (Set.of("mscorlib", "System", "System.Core", "System.Windows.Forms")
          .contains(reference.assembly().name())) {
        for (TypeSymbol type : Fixtures.allTypes((CompiledAssembly) reference.assembly())) {
          // A TypedReference has no name in a signature.
          assertWithMessage("%s", type)
              .that(Sets.difference(Fixtures.unknownsIn(type), Set.of("")))
              .isEmpty();
          assertThat(
                  type.members().stream()
                      .filter(member ->
                          member.is(Trait.OVERRIDE) && Overrides.overridden(member) == null)
                      .toList())
              .isEmpty();
        }
      }
    }
  }

  @Test
  void compiledSymbolsEqualThoseOfTheirSource() throws Exception {
    Libraries libraries = Fixtures.libraries();
    Assembly compiled =
        Fixtures.last(libraries.load(Fixtures.project(FRAMEWORK, compile("Shapes", SOURCE))));
    Project project = Fixtures.project(FRAMEWORK);
    SourceFile file =
        new SourceFile(
            Path.of("Shapes.cs"), CSharp.parse(SOURCE, ImmutableSet.of()).outline(), false);
    SourceAssembly source =
        new SourceAssembly(
            project, List.of(file), libraries.load(project).references(), Environment::new);
    assertThat(spell(Fixtures.allTypes((CompiledAssembly) compiled)))
        .containsExactlyElementsIn(spell(source.allTypes()));
    assertThat(Fixtures.type(compiled, "Größe.N.Level").kind()).isEqualTo(TypeSymbol.Kind.ENUM);
  }

  @Test
  void aReferenceFollowsForwardersWhateverWasLoadedBefore() throws Exception {
    String part = "namespace N { public class Part { public class Pin {} } }";
    Path old = compile("Old", part);
    Path user = compile("User", "namespace N { public class User : Part.Pin {} }", "-r:" + old);
    Path moved = compile("Moved", part);
    Path facade =
        compile(
            "Old",
            "[assembly: System.Runtime.CompilerServices.TypeForwardedTo(typeof(N.Part))]",
            "-r:" + moved);
    Path other = compile("Other", "");
    Libraries libraries = Fixtures.libraries();
    Assembly alone = Fixtures.last(libraries.load(Fixtures.project(FRAMEWORK, user)));
    Assembly whole =
        Fixtures.last(libraries.load(Fixtures.project(FRAMEWORK, facade, moved, user)));
    assertThat(Fixtures.type(alone, "N.User").baseType()).isEqualTo(new Type.Unknown("Pin"));
    assertThat(
            ((NamedType) Fixtures.type(whole, "N.User").baseType()).definition().assembly().name())
        .isEqualTo("Moved");
    assertThat(
            Fixtures.last(libraries.load(Fixtures.project(FRAMEWORK, other, moved, facade, user))))
        .isSameInstanceAs(whole);
    assertThat(Fixtures.last(libraries.load(Fixtures.project(FRAMEWORK, other, user))))
        .isSameInstanceAs(alone);
  }

  @Test
  void tupleNamesThatDoNotFitAreDropped() throws Exception {
    Path dll =
        compile(
            "Paths", "namespace N { public class C { public System.Lazy<(int x, int y)> F; } }");
    Assembly compiled = Fixtures.last(Fixtures.libraries().load(Fixtures.project(FRAMEWORK, dll)));
    assertThat(Spelling.members(Fixtures.type(compiled, "N.C")))
        .contains("public Lazy<(Int32, Int32)> F");
  }

  private static List<String> spell(List<TypeSymbol> types) {
    List<String> lines = new ArrayList<>();
    for (TypeSymbol type : types) {
      lines.add(Spelling.of(type));
      lines.addAll(Lists.transform(Spelling.members(type), member -> type + ": " + member));
    }
    return lines;
  }

  private static List<Path> dlls(Path root, int depth) throws IOException {
    try (Stream<Path> files = Files.walk(root, depth)) {
      return files
          .filter(file ->
              file.toString().endsWith(".dll")
                  && Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS))
          .sorted()
          .toList();
    }
  }

  private Path compile(String name, String text, String... options) throws Exception {
    Path dll = folder.resolve(name + ".dll");
    List<String> command =
        new ArrayList<>(
            List.of(
                "mcs",
                "-t:library",
                "-unsafe",
                "-warn:0",
                "-langversion:latest",
                "-codepage:utf8",
                "-out:" + dll));
    command.addAll(List.of(options));
    command.add(Files.writeString(folder.resolve(name + ".cs"), text).toString());
    Process mcs = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = new String(mcs.getInputStream().readAllBytes(), UTF_8);
    assertWithMessage(output).that(mcs.waitFor()).isEqualTo(0);
    return dll;
  }
}
