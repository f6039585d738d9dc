package dev.ambit.semantics.conventions;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.ambit.symbols.SourceAssembly;
import dev.ambit.symbols.Symbol;
import dev.ambit.symbols.Trait;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.syntax.Name;
import dev.ambit.workspace.Folder;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** In each source, a comment before a name gives its role. Every other name must have no pin. */
final class ConventionsTest {
  private static final Pattern MARK = Pattern.compile("/\\*([A-Z_]+)\\*/ ?(\\w+)");

  @TempDir Path root;

  @Test
  void xunit() {
    assertPins(
        """
        using Xunit;
        class Fact { }
        class QuickAttribute : FactAttribute { }
        public class /*TEST_FIXTURE*/Database { public /*CONSTRUCTOR*/Database() { } public void Open() { } }
        public static class Data { public static int[] /*TEST_DATA*/Rows, Others; }
        public abstract class /*TEST_CLASS*/Laws { public Laws() { } [Quick] public void /*TEST*/Holds() { } }
        public class /*TEST_CLASS*/Outer { public class /*TEST_CLASS*/Heir : Laws { } }
        public class /*TEST_CLASS*/Queries : IClassFixture<Database> {
          public /*CONSTRUCTOR*/Queries(Database db) { }
          [Fact] public void /*TEST*/Runs() { }
          [SkippableTheory, MemberData(nameof(Data.Rows), MemberType = typeof(Data))] public void /*TEST*/Sums(int n) { }
          public void Help() { }
        }
        public class SpeedTest { public void Run() { } }
        """);
  }

  @Test
  void nunitMstestAndTunit() {
    assertPins(
        """
        [TestFixture] public class /*TEST_CLASS*/Sums {
          [SetUp] public void /*TEST_HOOK*/Prepare() { }
          [TestCaseSource("Cases")] public void /*TEST*/Adds(int n) { }
          static int[] /*TEST_DATA*/Cases;
        }
        [TestClass] public class /*TEST_CLASS*/Rates {
          public TestContext /*TEST_HOOK*/TestContext { get; set; }
          [DataTestMethodAttribute] public void /*TEST*/Rounds() { }
        }
        public class /*TEST_CLASS*/Fares {
          [Before(Test)] public void /*TEST_HOOK*/Start() { }
          [Test, MethodDataSource(nameof(Zones))] public void /*TEST*/Costs(int zone) { }
          public static int[] /*TEST_DATA*/Zones() => [];
        }
        """);
  }

  @Test
  void theFrameworkThatIsImportedIsNamed() {
    TypeSymbol type =
        load("using TUnit.Core; class T { [Test] public void Runs() { } }").allTypes().get(0);
    assertThat(Conventions.pinOf(type)).isEqualTo(new Pin(Pin.Role.TEST_CLASS, "TUnit", type));
  }

  @Test
  void aspNetCore() {
    assertPins(
        """
        using Microsoft.AspNetCore.Mvc;
        public abstract class /*CONTROLLER*/Base : ControllerBase { [NonAction] public virtual void Hide() { } }
        public class /*CONTROLLER*/Fares : Base {
          public /*CONSTRUCTOR*/Fares(int rate) { }
          [FromQuery] public int /*BOUND*/Page { get; set; }
          public int /*ACTION*/Get() => 1;
          public override void Hide() { }
          public override string ToString() => "";
          public static void Round() { }
          internal void Refund() { }
        }
        public class /*CONTROLLER*/PlainController { public void /*ACTION*/Index() { } }
        [NonController] public class GameController { public void Play() { } }
        public interface IGameController { void Play(); }
        class /*HUB*/Chat : Hub<object> { public void /*ACTION*/Send() { } }
        public class /*PAGE_MODEL*/Tides : PageModel { public void /*ACTION*/OnGetAsync() { } public void Help() { } }
        partial class /*COMPONENT*/Card { [Parameter] public int /*PARAMETER*/Size { get; set; } public int Own { get; } }
        class /*FOUND*/Stamp { public /*CONSTRUCTOR*/Stamp(RequestDelegate next) { } public void /*HOOK*/InvokeAsync() { } }
        class /*FOUND*/Bold : TagHelper { public int /*BOUND*/Weight { get; set; } }
        class /*FOUND*/CartViewComponent { public void /*HOOK*/Invoke() { } }
        class Command { public void Invoke() { } }
        """);
  }

  @Test
  void theUsersOwnNamesAreNotAFrameworks() {
    assertPins(
        """
        class Controller { }
        class TestAttribute : System.Attribute { }
        public class PlayerController : Controller { [Test] public void Jump() { } }
        [System.Serializable] public class Save { public int level; }
        """);
  }

  @Test
  void gameEngines() {
    assertPins(
        """
        using UnityEngine;
        using Godot;
        class /*FOUND*/Enemy : MonoBehaviour {
          public int /*SERIALIZED*/health;
          [System.NonSerialized] public int rage;
          public readonly int kind;
          void /*MESSAGE*/OnTriggerEnter2D() { }
          void Hit() { }
        }
        [System.Serializable] struct /*FOUND*/Stats { public int /*SERIALIZED*/speed; }
        partial class /*FOUND*/Ship : Node2D {
          [Export] int /*BOUND*/fuel;
          public override void /*MESSAGE*/_Ready() { }
        }
        """);
  }

  @Test
  void aMethodIsARouteThroughASubclass() {
    SourceAssembly assembly =
        load(
            """
            public class Shared { public void Reset() { } internal void Help() { } }
            public class Alone { public void Run() { } }
            [ApiController] public class Fares : Shared { }
            [ApiController] class Hidden { public void Get() { } }
            """);
    assertThat(symbolsOf(assembly).filter(Conventions::isRoute).map(Symbol::name))
        .containsExactly("Reset");
  }

  @Test
  void anAttributeIsActiveUnlessItIsKnownToBeInert() {
    SourceAssembly assembly =
        load(
            """
            [Obsolete] class A {
              [Inject] int a;
              int B { [Trace] get; }
              void C([FromBody] int x) { }
              [MethodImplAttribute(1)] void D([NotNull] object x) { }
            }
            """);
    assertThat(symbolsOf(assembly).filter(Conventions::hasActiveAttribute).map(Symbol::name))
        .containsExactly("a", "B", "C");
  }

  @Test
  void aRowThatCannotBeReadIsNamed() {
    for (String row : List.of("test method colour=red", "test", "  test method")) {
      assertThat(
              assertThrows(
                  IllegalArgumentException.class,
                  () -> ConventionTable.parse(List.of("[Acme] Acme", row))))
          .hasMessageThat()
          .endsWith(row);
    }
  }

  private void assertPins(String source) {
    assertThat(
            symbolsOf(load(source))
                .filter(symbol -> !symbol.is(Trait.SYNTHESIZED))
                .flatMap(symbol ->
                    Stream.ofNullable(Conventions.pinOf(symbol))
                        .map(pin ->
                            pin.role() + " " + ((Name) symbol.origins().get(0).name()).text())))
        .containsExactlyElementsIn(
            MARK.matcher(source)
                .results()
                .map(mark -> mark.group(1) + " " + mark.group(2))
                .toList());
  }

  private SourceAssembly load(String source) {
    Folder folder = new Folder(root);
    folder.project("App");
    folder.write("App/A.cs", source);
    return folder.load().assemblies().get(0);
  }

  private static Stream<Symbol> symbolsOf(SourceAssembly assembly) {
    return assembly.allTypes().stream()
        .flatMap(type -> Stream.concat(Stream.of(type), type.members().stream()));
  }
}
