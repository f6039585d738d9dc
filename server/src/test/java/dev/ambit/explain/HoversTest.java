package dev.ambit.explain;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.google.common.collect.Iterables;
import dev.ambit.conformance.Case;
import dev.ambit.conformance.Cases;
import dev.ambit.explain.render.Links;
import dev.ambit.text.Position;
import dev.ambit.workspace.Checkpoint;
import dev.ambit.workspace.Diagnostic;
import dev.ambit.workspace.Location;
import dev.ambit.workspace.Snapshot;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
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
            ✗ 'child' is only known to be an 'Entry'. From 'Folder', the 'protected' setter works only on a 'Folder'.

            Fix: Make the setter of 'Entry.Owner' protected internal, which lets in all of 'App'.

                Entry        declares the setter
                ├─ Folder    you are here
                └─ Leaf      child could be one of these

            If this were allowed, 'Folder' could change the 'Owner' of a 'Leaf' behind its back.

            - Or: Add a protected static bridge 'SetOwner' to 'Entry', and call it, which lets in only the subclasses of 'Entry'.
            - Or: Change the type of 'child' to 'Folder', which lets nobody new in.
            - Or: Cast 'child' to 'Folder' (throws if it is not one).
            - By hand: nest 'Folder' inside 'Entry'.\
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
        .contains("is inside a type that is out of reach. 'Bank.Vault' is 'private'");
    assertThat(text(".$Count"))
        .contains("type argument is out of reach. 'Bank.Vault' is 'private'");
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
    assertThat(text("p.$Only")).contains("CS1503");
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
            "Code in 'Page', in the assembly 'Client', could see the 'public' method, but could not name that type.");
    assertThat(text("$Get()"))
        .contains("Fix: Make 'Secret' public, which lets in every project that references 'Lib'.");
  }

  @Test
  void anOverrideIsToldTheModifierToWrite() {
    open(Cases.named("protected/protected-internal-override-across-assemblies"));
    assertThat(text("$public override void C")).contains("must be 'protected', not 'public'");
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
    assertThat(markdown).startsWith("**✗ [`x`](" + uri + ") is `private`**");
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

  @Test
  void pastItsBudgetAHoverGivesTheReasonAndPointsToTheLightBulb() {
    open(Case.of("class A { int x; } class B { int M(A a) => a.x; }"));
    Hovers.Options hasty = new Hovers.Options(false, Duration.ZERO, Checkpoint.NONE);
    assertThat(hover("a.$x", hasty).orElseThrow().plainText())
        .containsMatch("(?s)^✗ 'x' has no access modifier.*Fix: see the light bulb");
  }

  @Test
  void aCancelledHoverIsNotTakenForASlowOne() {
    open(Case.of("class A { int x; } class B { int M(A a) => a.x; }"));
    Hovers.Options cancelled =
        Hovers.Options.DEFAULT.inEditor(() -> {
          throw new CancellationException();
        });
    assertThrows(CancellationException.class, () -> hover("a.$x", cancelled));
  }

  @Test
  void theFrontEndDecidesWhatIsALink() {
    open(Case.of("class A { int x; } class B { int M(A a) => a.x; }"));
    Hover hover = hover("a.$x", Hovers.Options.DEFAULT).orElseThrow();
    Links onlyFixes =
        new Links() {
          @Override
          public Optional<String> to(Location place) {
            return Optional.empty();
          }

          @Override
          public Optional<String> toFix(String title) {
            return Optional.of("apply:(" + title.length() + ")");
          }
        };
    assertThat(hover.markdown(Links.NONE)).doesNotContain("](");
    assertThat(hover.markdown(onlyFixes))
        .contains("**Fix:** [Make `A.x` internal](apply:%2819%29), which lets in all of `App`.");
  }

  @Test
  void adviceByHandIsGivenOnlyWhereItWorks() {
    open(
        Case.of(
            """
            class Clock { Clock() { } public static Clock Shared { get; } = new Clock(); }
            class Pipe : MemoryStream { protected override void Dispose(bool all) { } }
            sealed class Plug : MemoryStream { protected override void Dispose(bool all) { } }
            class User { void M(Pipe pipe, Plug plug) { new Clock(); pipe.Dispose(true); plug.Dispose(true); } }
            """));
    assertThat(text("{ new $Clock")).contains("By hand: get one from 'Clock.Shared'");
    assertThat(text("pipe.$Dispose")).doesNotContain("Make");
    assertThat(text("plug.$Dispose")).doesNotContain("derive a class");
  }

  @Test
  void aNameThatIsAKeywordKeepsItsAtSign() {
    open(Case.of("class A { int @class; } class B { int M(A a) => a.@class; }"));
    assertThat(text("a.@$class")).startsWith("✗ '@class' has");
  }

  @Test
  void anOuterThisIsToldHowToPassTheOwner() {
    open(Case.of("class Shop { int stock; class Till { int Left() => Shop.this.stock; } }"));
    assertThat(text("Shop.$this"))
        .containsMatch(
            "(?s)^✗ C# has no 'Shop.this'.*By hand: .*constructor.*'new Till\\(this\\)'");
  }

  @Test
  void anEmbeddedTypeIsHiddenEvenFromAFriend() {
    open(
        Case.of(
            """
            //- project Lib friends=App
            namespace Microsoft.CodeAnalysis { sealed class EmbeddedAttribute : System.Attribute { } }
            [Microsoft.CodeAnalysis.Embedded] class Kit { }
            //- project App refs=Lib
            class User { Kit kit; }
            """));
    assertThat(text("$Kit kit")).startsWith("✗ 'Kit' is marked '[Embedded]'");
  }

  @Test
  void aGrantThatDoesNotApplyIsNamedBeforeTheFix() {
    open(
        Case.of(
            """
            //- project Lib friends=Aps
            class Kit { }
            //- project App refs=Lib
            class User { Kit kit; }
            """));
    assertThat(text("$Kit kit"))
        .containsMatch(
            "(?s)There is a grant for 'Aps' \\(Lib.csproj:\\d+\\), but this assembly is spelled 'App'.*Fix: Correct");
  }

  @Test
  void aFixThatIsNotPreferredSaysWhy() {
    open(
        Case.of(
            """
            //- project Lib
            public interface IGreeter { string Hello() => ""; }
            public class Host : IGreeter { internal string Hello() => ""; }
            //- project App refs=Lib
            class User { string Ask(Host host) => host.Hello(); }
            """));
    assertThat(text("host.$Hello"))
        .containsMatch(
            "(?s)Fix: Add InternalsVisibleTo.*Or: Make .* public.*But 'Host.Hello\\(\\)' would take over");
  }

  @Test
  void aFixForTwoFindingsAtOnePlaceIsSaidOnce() {
    open(
        Case.of(
            "class Ring { IEnumerator<int> GetEnumerator() => null; void M() { foreach (var x in this) { } } }"));
    String hover = text("in $this");
    assertThat(hover).containsMatch("(?s)'foreach' needs.*Fix:.*passed over here");
    assertThat(hover).doesNotContainMatch("(?s)Fix:.*[Ff]ix:");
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
