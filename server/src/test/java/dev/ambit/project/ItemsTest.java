package dev.ambit.project;

import static com.google.common.truth.Truth.assertThat;

import com.google.common.collect.ImmutableSet;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Item expressions, and what targets and packages do to items and properties. */
class ItemsTest extends OnDisk {
  private static final String SUITES =
      items("<S Include='Tests;Bench' Kind='a'/><S Include='tests' Kind='b'/>");
  private static final String EARLY = "BeforeTargets='BeforeCompile'";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          @(S->'L.%(Identity)')                        | L.Tests L.Bench L.tests
          @(S->Distinct()->'%(S.Identity)%(Kind)')     | Testsa Bencha
          @(S->WithMetadataValue('Kind', 'B'))         | tests
          @(S->WithoutMetadataValue('Kind', 'a'))      | tests
          @(S->Metadata('Kind'))                       | a b
          @(S->Replace('s', 'z'))                      | Teztz Bench teztz
          @(S, '.')                                    | Tests.Bench.tests
          N@(S->Count());@(None->'x')                  | N3
          @(F->'%(RecursiveDir)%(Filename)%(Extension)') | deep/One.txt
          @(F->'%(RelativeDir)')                       | data/deep/
          """)
  void expressions(String written, String expected) {
    touch("App/data/deep/One.txt");
    Project app =
        app(
            SUITES
                + items(
                    "<F Include='data/**/*.txt'/><InternalsVisibleTo Include=\""
                        + written
                        + "\"/>"));
    assertThat(String.join(" ", app.friends())).isEqualTo(expected);
    assertThat(app.gaps()).isEqualTo(Project.Gaps.NONE);
  }

  @Test
  void listsServeInConditionsMetadataAndSymbols() {
    Project app =
        app(
            SUITES
                + define("@(S->'HAS_%(Identity)')")
                + items(
                    """
                    <InternalsVisibleTo Include="Yes" Condition="@(S->AnyHaveMetadataValue('Kind', 'b'))"/>
                    <InternalsVisibleTo Include="No" Condition="'@(Later)' != ''"/><Later Include="x"/>
                    <P Include="Pal" Full="%(Identity).Tests"/><InternalsVisibleTo Include="@(P->'%(Full)')"/>
                    """));
    assertThat(app.friends()).containsExactly("Yes", "Pal.Tests");
    assertThat(app.defines()).contains("HAS_Bench");
  }

  @Test
  void aWildcardsFilesComeInTheOrderOfABuild() {
    touch("App/Van.Load.cs", "App/Van.cs", "App/_a.cs", "App/b/Z.cs", "App/z.cs");
    assertThat(relative(app("").sources()))
        .containsExactly("App/b/Z.cs", "App/Van.cs", "App/Van.Load.cs", "App/z.cs", "App/_a.cs")
        .inOrder();
  }

  @Test
  void transformsExcludeAndRemove() {
    touch("App/A.cs", "App/B.cs", "App/B.tt", "Shared/B.cs", "Shared/C.cs");
    assertThat(
            relative(
                app(items(
                        "<T Include='*.tt'/><Compile Remove=\"@(T->'%(Filename).cs')\"/><Compile Include='../Shared/*.cs' Exclude=\"@(T->'../Shared/%(Filename).cs')\"/>"))
                    .sources()))
        .containsExactly("App/A.cs", "Shared/C.cs");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "BeforeTargets='CoreCompile'",
        "BeforeTargets='Pack;BeforeBuild'",
        "AfterTargets='ResolveReferences'",
        "BeforeTargets='Other'",
        "Condition=\"'@(Compile)' != ''\" AfterTargets='Other'"
      })
  void aTargetThatRunsBeforeTheCompilerIsFollowed(String when) {
    touch("App/A.cs", "App/Draft.cs", "Extra.cs");
    Project app =
        app(
            "<Target Name='Other' BeforeTargets='PrepareForBuild'/>"
                + target(
                    when,
                    "<Message Text='hi'/>"
                        + define("FAST")
                        + items(
                            "<Compile Remove='@(Compile)' Condition=\"'%(Filename)' == 'Draft'\"/><Compile Include='../Extra.cs'/>")));
    assertThat(relative(app.sources())).containsExactly("App/A.cs", "Extra.cs");
    assertThat(app.defines()).contains("FAST");
    assertThat(app.gaps()).isEqualTo(Project.Gaps.NONE);
  }

  @Test
  void aTargetMayBeReachedThroughOthersOrAProperty() {
    String fast = target("", define("FAST"));
    assertThat(app(fast + "<Target Name='U' DependsOnTargets='T' " + EARLY + "/>").defines())
        .contains("FAST");
    assertThat(
            app(fast
                    + properties(
                        "<CoreCompileDependsOn>$(CoreCompileDependsOn);T</CoreCompileDependsOn>"))
                .defines())
        .contains("FAST");
    assertThat(
            app(fast + "<Target Name='U' " + EARLY + "><CallTarget Targets='T'/></Target>")
                .defines())
        .contains("FAST");
    write(
        "Old/Old.csproj",
        "<Project><Target Name='BeforeBuild'>" + define("FAST") + "</Target></Project>");
    assertThat(named(load("Old"), "Old").defines()).contains("FAST");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "AfterTargets='CoreCompile'",
        "BeforeTargets='Build'",
        "BeforeTargets='Pack'",
        "BeforeTargets='CoreCompile' Condition='false'"
      })
  void aTargetThatComesTooLateChangesNothing(String when) {
    touch("App/A.cs");
    Project app = app(target(when, define("FAST") + items("<Compile Remove='A.cs'/>")));
    assertThat(app.defines()).doesNotContain("FAST");
    assertThat(app.sources()).hasSize(1);
    assertThat(app.gaps()).isEqualTo(Project.Gaps.NONE);
  }

  @Test
  void aTargetThatMayRunDoubtsOnlyWhatItNames() {
    touch("App/A.cs", "App/Draft.cs");
    Project app =
        app(
            target(
                "BeforeTargets='Unheard;Pack'",
                define("FAST") + items("<Compile Remove='Draft.cs'/>")));
    assertThat(app.gaps())
        .isEqualTo(new Project.Gaps(false, true, false, false, ImmutableSet.of("FAST")));
    assertThat(app.sources()).hasSize(2);
    assertThat(relative(load("App").reportedFiles())).containsExactly("App/A.cs");
    assertThat(unchecked(load("App"))).containsExactly("App/Draft.cs UNSURE");
  }

  @Test
  void whatATaskGivesOutOrWritesIsUnknown() {
    touch("App/obj/Stale.cs");
    assertThat(
            app(target(
                    EARLY,
                    "<Exec Command='x'><Output PropertyName='More'/></Exec>" + define("$(More)")))
                .gaps()
                .doubts("ANY"))
        .isTrue();
    assertThat(named(load("App"), "App").gaps().doubts("NET8_0_OR_GREATER")).isFalse();
    assertThat(app(target(EARLY, "<Exec Command='x'><Output PropertyName='Other'/></Exec>")).gaps())
        .isEqualTo(Project.Gaps.NONE);
    for (String body :
        List.of(
            "<Gen><Output ItemName='Made'/></Gen>" + items("<Compile Include='@(Made)'/>"),
            items("<Compile Include='obj/Stale.cs'/>"),
            items("<Compile Include='Written.cs'/>"))) {
      Project app = app(target(EARLY, body));
      assertThat(app.sources()).isEmpty();
      assertThat(app.gaps().sources()).isTrue();
      assertThat(load("App").notices()).isEmpty();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"BuildDependsOn", "CompileDependsOn"})
  void aTargetMayBePutAheadOfTheToolsets(String list) {
    write(
        "Directory.Build.targets",
        "<Project>" + properties("<" + list + ">T;$(" + list + ")</" + list + ">") + "</Project>");
    assertThat(app(target("", define("FAST"))).defines()).contains("FAST");
  }

  @Test
  void aVersionOfWindowsHasItsSymbols() {
    Project app = app(properties("<TargetFramework>net8.0-windows10.0.19041.0</TargetFramework>"));
    assertThat(app.defines())
        .containsAtLeast("WINDOWS10_0_19041_0", "WINDOWS10_0_17763_0_OR_GREATER");
    assertThat(app.defines()).containsNoneOf("WINDOWS7_0", "WINDOWS10_0_22000_0_OR_GREATER");
    assertThat(app.gaps().defines()).isEmpty();
  }

  @Test
  void replacingTheSymbolsMayLoseThoseOfTheSdk() {
    assertThat(
            app(target(EARLY, properties("<DefineConstants>ONLY</DefineConstants>")))
                .gaps()
                .doubts("DEBUG"))
        .isTrue();
    write("Directory.Build.rsp", "-p:DefineConstants=ONLY");
    assertThat(app("").defines()).containsNoneOf("DEBUG", "TRACE");
    assertThat(app("").defines()).containsAtLeast("ONLY", "NET");
  }

  @Test
  void itemsOutsideTargetsDoNotSeeWhatTargetsSet() {
    Project app =
        app(
            properties("<P>early</P>")
                + target(
                    EARLY,
                    properties("<P>late</P>") + items("<InternalsVisibleTo Include='In.$(P)'/>"))
                + items("<InternalsVisibleTo Include='Out.$(P)'/>"));
    assertThat(app.friends()).containsExactly("Out.early", "In.late");
  }

  @Test
  void aTargetAddsAnItemForEachOfAList() {
    Project app =
        app(
            SUITES
                + target(
                    EARLY,
                    items(
                        "<AssemblyAttribute Include='InternalsVisibleTo' Condition=\"'%(S.Kind)' == 'a'\"><_Parameter1>L.%(S.Identity)</_Parameter1></AssemblyAttribute>")));
    assertThat(app.friends()).containsExactly("L.Tests", "L.Bench");
    assertThat(app.gaps()).isEqualTo(Project.Gaps.NONE);
  }

  @Test
  void aPackagesFilesComeAroundTheProjectAndItsSourcesAreNotReportedOn() {
    write(
        "App/obj/App.csproj.nuget.g.props",
        "<Project><Import Project='../../store/P.props'/></Project>");
    write(
        "App/obj/App.csproj.nuget.g.targets",
        "<Project><Import Project='../../store/P.targets'/></Project>");
    write(
        "store/P.props",
        "<Project>"
            + properties("<AssemblyName>a</AssemblyName>")
            + items("<Compile Include='$(MSBuildThisFileDirectory)Lent.cs'/>")
            + "</Project>");
    write(
        "store/P.targets",
        "<Project><Import Project='Gone.targets'/>"
            + properties("<AssemblyName>$(AssemblyName)c</AssemblyName>")
            + "</Project>");
    touch("store/Lent.cs", "App/A.cs");
    Project app = app(properties("<AssemblyName>$(AssemblyName)b</AssemblyName>"));
    assertThat(app.assemblyName()).isEqualTo("abc");
    assertThat(app.sources()).hasSize(2);
    assertThat(app.gaps())
        .isEqualTo(new Project.Gaps(false, false, false, true, ImmutableSet.of()));
    assertThat(relative(load("App").reportedFiles())).containsExactly("App/A.cs");
    assertThat(load("App").notices()).isEmpty();
  }

  @Test
  void godotDefinesItsSymbolsWhateverTheProjectSays() {
    write(
        "G/G.csproj",
        sdk("Godot.NET.Sdk/4.3.1", properties("<DefineConstants>MINE</DefineConstants>")));
    Project game = named(load("G"), "G");
    assertThat(game.defines())
        .containsAtLeast(
            "MINE", "GODOT", "TOOLS", "GODOT_PC", "GODOT4", "GODOT4_2_OR_GREATER", "GODOT4_3_1");
    assertThat(game.defines()).doesNotContain("GODOT4_4_OR_GREATER");
    assertThat(game.gaps().doubts("GODOT_WINDOWS")).isTrue();
    assertThat(relative(load("G").inputs())).contains("G/.godot/mono/temp/obj/project.assets.json");
    options = options.withConfiguration("ExportDebug");
    assertThat(named(load("G"), "G").defines()).contains("DEBUG");
    assertThat(named(load("G"), "G").defines()).doesNotContain("TOOLS");
  }
}
