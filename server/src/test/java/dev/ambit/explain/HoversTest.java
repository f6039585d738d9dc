package dev.ambit.explain;

import static com.google.common.truth.Truth.assertThat;

import com.google.common.collect.Iterables;
import dev.ambit.conformance.Case;
import dev.ambit.conformance.Cases;
import dev.ambit.text.Position;
import dev.ambit.workspace.Diagnostic;
import dev.ambit.workspace.Snapshot;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** In each place, {@code $} stands for the caret. */
class HoversTest {
  @TempDir Path folder;

  private Case opened;
  private Snapshot snapshot;

  @Test
  void theReceiverRuleDrawsTheHierarchyWithARealCousin() {
    open(Cases.named("classic/protected-setter"));
    assertThat(text("child.$Owner = this"))
        .isEqualTo(
            """
            ✗ 'Entry.Owner' can be read here, but not set

            - Its setter is 'protected' (App.cs:1): for 'Entry' and the types that derive from it.
            - ✓ You are in 'Folder', which derives from 'Entry'.
            - ✗ 'child' is only known to be an 'Entry'. From 'Folder', it must be a 'Folder'.

                Entry        declares the setter; the type of child
                ├─ Folder    you are here
                └─ Leaf      child could be one of these

            'Leaf' relies on only itself and 'Entry' setting its 'Owner'.

            Ways out: declare 'child' as a 'Folder' · make the setter 'protected internal' · \
            add a 'protected static' method to 'Entry' that does it for you · nest 'Folder' inside 'Entry'\
            """);
    assertThat(text("$child.Owner = this")).isEqualTo(text("child.$Owner = this"));
    assertThat(text("leaf.$Owner = this")).contains("'leaf' is a 'Leaf'.");
  }

  @Test
  void aCousinMayBeInAProjectThatThisOneDoesNotSee() {
    open(
        Case.of(
            """
        //- project Lib
        public class Base { protected int x; }
        class Mine : Base { int A(Base b) => b.x; }
        //- project App refs=Lib
        class Theirs : Base { }
        """));
    assertThat(text("b.$x")).containsMatch("Theirs +b could be one of these");
  }

  @Test
  void anOrdinaryUseIsOneLine() {
    open(Cases.named("classic/nested-in-derived"));
    assertThat(text("t.$revs"))
        .isEqualTo(
            "✓ 'Engine.revs' is reachable: it is 'protected', 'Gauge' is nested in 'Turbo', which derives from 'Engine', and 't' is a 'Turbo'.");
  }

  @Test
  void whatIsPlainlyPublicGetsALineOnlyOnRequest() {
    open(
        Case.of(
            "class A { public int N; } class B { int M(A a) => a.N + new HashSet<int>().Count; }"));
    assertThat(hover("a.$N", Hovers.Options.DEFAULT)).isEmpty();
    assertThat(hover("new $HashSet", Hovers.Options.DEFAULT)).isEmpty();
    assertThat(hover("a.$N", Hovers.Options.EVERYTHING).orElseThrow().plainText())
        .isEqualTo("✓ 'A.N' is reachable: it is 'public'.");
    assertThat(hover("N $+", Hovers.Options.EVERYTHING)).isEmpty();
  }

  @Test
  void saysWhichHalfOfACompoundAccessibilityHolds() {
    open(Cases.named("classic/private-protected"));
    assertThat(text("c.$tag")).contains("here 'internal'");
    assertThat(text("layer + $tag;")).contains("here 'protected'");
    assertThat(text("=> $handle"))
        .containsMatch(
            "(?s)Both are needed.*✓ You are in 'Star'.*✗ You are in the assembly 'Plugin'");
  }

  @Test
  void namesTheGrantOfAFriend() {
    open(
        Case.of(
            """
        //- project Lib friends=ByProject
        [assembly: System.Runtime.CompilerServices.InternalsVisibleTo("ByAttribute")]
        class Inner { }
        //- project ByProject refs=Lib
        class A { Inner a; }
        //- project ByAttribute refs=Lib
        class B { Inner b; }
        """));
    assertThat(text("$Inner a")).endsWith("'InternalsVisibleTo' in 'Lib.csproj'.");
    assertThat(text("$Inner b")).endsWith("'InternalsVisibleTo' (Lib.cs:1).");
  }

  @Test
  void namesTheContainerOrTypeArgumentThatReallyBlocks() {
    open(
        Case.of(
            """
        class Bank { private class Vault { public int Gold; } public static Vault Get() => null; public static List<Vault> All() => null; }
        class Thief { int A() => Bank.Get().Gold; int B() => Bank.All().Count; }
        """));
    assertThat(text(".$Gold;"))
        .contains("What blocks it is 'Bank.Vault', a type that it is declared in.");
    assertThat(text(".$Count")).contains("What blocks it is 'Bank.Vault', a type argument");
  }

  @Test
  void explainsNestingInBothDirections() {
    open(Cases.named("classic/outer-cannot-see-inner-private"));
    assertThat(text("t.$serial")).contains("never the other way round");
  }

  @Test
  void explainsWhyNewFailsWhereBaseWorks() {
    open(Cases.named("classic/protected-constructor"));
    assertThat(text("A() => new $Session")).contains("only on itself, with ': base(...)'");
    assertThat(text(": $base()")).startsWith("✓ The constructor 'Session()' is reachable");
  }

  @Test
  void namesWhatLookupPassedOver() {
    open(
        Case.of(
            """
        class P { public void Print(object o) { } void Print(string s) { } void Print(int a, int b) { } public void Only(string s) { } void Only(int i) { } }
        class U { void A(P p) { p.Print("a"); p.Only(123); } }
        """));
    assertThat(text("p.$Print")).contains("'P.Print(string)' is 'private' by default");
    assertThat(text("p.$Print")).doesNotContain("int, int");
    assertThat(text("p.$Only")).contains("blames the arguments");
    assertThat(text("1$23")).isEqualTo(text("p.$Only"));
  }

  @Test
  void aStaticMemberNamedThroughADerivedTypeSaysWhoseItIs() {
    open(Cases.named("classic/static-through-derived-name"));
    assertThat(text("=> Customer.$All")).contains("'All()' really belongs to 'Table<Customer>'");
    assertThat(text("=> Customer.$All"))
        .contains("does not run the static constructor of 'Customer'");
  }

  @Test
  void eachContainerThatNarrowsADeclarationIsNamed() {
    open(Case.of("class Tree { protected class Walker { public int Depth; } }"));
    assertThat(text("int $Depth"))
        .contains(
            "in effect 'private protected', because 'Walker' is 'protected' and 'Tree' is 'internal' by default.");
  }

  @Test
  void aDeclarationGivesItsEffectiveAccessibilityAndItsAudience() {
    open(
        Case.of(
            """
        public class Tree { protected class Walker { public int Depth; } }
        class Oak : Tree { }
        class Pine : Tree { }
        """));
    assertThat(text("int $Depth"))
        .isEqualTo(
            "Declared 'public', in effect 'protected', because 'Walker' is. Reachable from 'Tree' and its subclasses ('Oak', 'Pine') in any assembly.");
    assertThat(text("$public int Depth")).isEqualTo(text("int $Depth"));
    assertThat(text("class $Oak"))
        .isEqualTo("No modifier, so 'internal'. Reachable from the assembly 'App'.");
  }

  @Test
  void inconsistentAccessibilityNamesAPlaceThatWouldBeStuck() {
    open(
        Case.of(
            """
        //- project Lib
        class Secret { }
        public class Api { public Secret Get() => null; }
        //- project Client refs=Lib
        class Page { }
        """));
    assertThat(text("$Get()"))
        .contains(
            "Code in 'Page', in the assembly 'Client', could see 'Get()', but could not name 'Secret'.");
    assertThat(text("$Get()")).endsWith("make 'Get()' 'internal' · make 'Secret' 'public'");
  }

  @Test
  void anOverrideIsToldTheModifierToWrite() {
    open(Cases.named("protected/protected-internal-override-across-assemblies"));
    assertThat(text("$public override void C")).endsWith("Way out: write 'protected override'");
  }

  @Test
  void whatIsUnresolvedIsNotRefused() {
    open(Case.of("class Base { protected int x; } class Mine : Missing { int A(Base b) => b.x; }"));
    assertThat(text("b.$x")).startsWith("? 'Base.x' may or may not be reachable");
  }

  @Test
  void markdownKeepsTheUsersTextAsText() {
    open(
        Case.of(
            """
        //- file _a_(b)[c]`&.cs
        class _a_b_<T> { private int x; }
        class B { int M(_a_b_<List<int>> a) => a.x; }
        """));
    String markdown = hover("a.$x", Hovers.Options.DEFAULT).orElseThrow().markdown();
    String uri = folder.toUri() + "App/_a_%28b%29%5Bc%5D%60%26.cs#L1";
    assertThat(markdown).startsWith("**✗ [`_a_b_<T>.x`](" + uri + ") is out of reach here**");
    assertThat(markdown).contains("([\\_a\\_(b)\\[c\\]\\`\\&.cs:1](" + uri + "))");
  }

  @Test
  void aNameWithABacktickStaysInItsCodeSpan() {
    open(Case.of("//- project `a`\nclass A { }"));
    assertThat(hover("class $A", Hovers.Options.DEFAULT).orElseThrow().markdown())
        .endsWith("`` `a` ``.");
  }

  @Test
  void definitionsReachWhatIsOutOfReachAndEveryPart() {
    open(
        Case.of(
            """
        partial class A { private int x; }
        partial class A { }
        class B { int M(A a) => a.x + new A().GetHashCode(); }
        """));
    assertThat(definitions("a.$x")).containsExactly(new Position(0, 30));
    assertThat(definitions("M($A")).containsExactly(new Position(0, 14), new Position(1, 14));
    assertThat(definitions("new $A")).containsExactly(new Position(0, 14), new Position(1, 14));
    assertThat(definitions(".$GetHashCode")).isEmpty();
    assertThat(Hovers.definitions(snapshot, folder.resolve("Absent.cs"), 0)).isEmpty();
  }

  @Test
  void aDiagnosticSaysItsCauseAndLinksTheDeclaration() {
    open(Cases.named("classic/nested-in-derived"));
    Diagnostic diagnostic =
        Iterables.getOnlyElement(snapshot.report(folder.resolve("App/App.cs")).diagnostics());
    assertThat(diagnostic.message())
        .isEqualTo(
            "'Engine.revs' is 'protected': 'Turbo.Gauge' can use it only on a 'Turbo', and 'e' is only known to be an 'Engine'");
    Diagnostic.Related related = Iterables.getOnlyElement(diagnostic.related());
    assertThat(related.message()).isEqualTo("'Engine.revs' is 'protected'");
    assertThat(related.location().start()).isEqualTo(new Position(2, 27));
  }

  private void open(Case each) {
    opened = each;
    snapshot = each.open(folder);
  }

  private String text(String place) {
    return hover(place, Hovers.Options.DEFAULT).orElseThrow().plainText();
  }

  private Optional<Hover> hover(String place, Hovers.Options options) {
    return at(place, (file, offset) -> Hovers.at(snapshot, file, offset, options));
  }

  private List<Position> definitions(String place) {
    return at(
        place,
        (file, offset) ->
            Hovers.definitions(snapshot, file, offset).stream()
                .map(found -> found.start())
                .toList());
  }

  /** Asks at the last place that reads so. */
  private <T> T at(String place, BiFunction<Path, Integer, T> question) {
    for (Map.Entry<String, String> file : opened.files().entrySet().asList().reverse()) {
      int start = file.getValue().lastIndexOf(place.replace("$", ""));
      if (start >= 0 && file.getKey().endsWith(".cs")) {
        return question.apply(folder.resolve(file.getKey()), start + place.indexOf('$'));
      }
    }
    throw new AssertionError("no such place: " + place);
  }
}
