package dev.ambit.project;

import static com.google.common.truth.Truth.assertThat;

import com.google.common.collect.ImmutableSet;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EvaluationTest extends OnDisk {
  private static final String UNSURE = "Condition='$([Some]::Thing())'";
  private static final String USINGS = properties("<ImplicitUsings>enable</ImplicitUsings>");

  @Test
  void aPlainProjectHasNoGaps() {
    Project app = app("");
    assertThat(app.gaps()).isEqualTo(Project.Gaps.NONE);
    assertThat(app.defines()).containsAtLeast("DEBUG", "TRACE", "NET10_0");
    assertThat(app.languageVersion()).isEqualTo(140);
    assertThat(app.usings()).isEmpty();
    assertThat(app.executable()).isFalse();
  }

  @Test
  void readsTheCompilersSettings() {
    Project app =
        app(
            properties(
                "<AssemblyName>Acme.$(MSBuildProjectName)</AssemblyName><LangVersion>7.3</LangVersion><OutputType>WinExe</OutputType><NoWarn>$(NoWarn);628, cs0108</NoWarn>"));
    assertThat(app.assemblyName()).isEqualTo("Acme.App");
    assertThat(app.languageVersion()).isEqualTo(73);
    assertThat(app.executable()).isTrue();
    assertThat(app.noWarn()).containsExactly("CS0628", "CS0108");
  }

  @Test
  void snapshotsAreNoSource() {
    write("App/Code.cs", "");
    write("App/Snapshots/Test#Code.g.verified.cs", "");
    assertThat(app("").sources().stream().map(path -> path.getFileName().toString()))
        .containsExactly("Code.cs");
  }

  @Test
  void propsComeBeforeTheProjectAndTargetsAfter() {
    write("directory.build.props", "<Project><Import Project='build\\*.props'/></Project>");
    write(
        "build/a.props",
        "<Project>"
            + properties("<AssemblyName>$(MSBuildThisFileName)</AssemblyName>")
            + "</Project>");
    write(
        "Directory.Packages.props",
        "<Project>" + properties("<AssemblyName>$(AssemblyName)b</AssemblyName>") + "</Project>");
    write(
        "Directory.Build.targets",
        "<Project>"
            + properties("<AssemblyName>$(AssemblyName)$(TargetFrameworkVersion)</AssemblyName>")
            + "</Project>");
    assertThat(app(properties("<AssemblyName>$(AssemblyName)c</AssemblyName>")).assemblyName())
        .isEqualTo("abcv10.0");
  }

  @Test
  void aBuildFileFindsTheNextOneThroughTheToolsetsProperties() {
    write(
        "Directory.Build.props",
        "<Project>" + properties("<AssemblyName>outer</AssemblyName>") + "</Project>");
    write(
        "App/Directory.Build.props",
        "<Project><Import Project='../$(_DirectoryBuildPropsFile)' Condition=\"'$(_DirectoryBuildPropsBasePath)' != ''\"/></Project>");
    assertThat(app("").assemblyName()).isEqualTo("outer");
  }

  @ParameterizedTest
  @ValueSource(strings = {"ProjectName", "PackageId", "Product", "AssemblyTitle", "TargetName"})
  void aFriendMayBeNamedAfterADefaultProperty(String name) {
    assertThat(app(items("<InternalsVisibleTo Include='$(" + name + ").Tests'/>")).friends())
        .containsExactly("App.Tests");
  }

  @ParameterizedTest
  @CsvSource({
    "SignAssembly, false",
    "Optimize, false",
    "IsPackable, true",
    "ConfigurationName, Debug",
    "DefaultLanguageSourceExtension, .cs"
  })
  void aConditionSeesADefaultProperty(String name, String value) {
    String condition = "'$(" + name + ")' == '" + value + "'";
    assertThat(
            app(items("<InternalsVisibleTo Include='Tests' Condition=\"" + condition + "\"/>"))
                .friends())
        .containsExactly("Tests");
  }

  @ParameterizedTest
  @CsvSource({
    "App.csproj.user, Unread",
    "Hook.targets, CustomAfterMicrosoftCommonTargets",
    "Hook.targets, CustomBeforeDirectoryBuildTargets"
  })
  void theToolsetsOwnImportsAreFollowed(String file, String hook) {
    write(
        "App/" + file, "<Project>" + items("<InternalsVisibleTo Include='Tests'/>") + "</Project>");
    assertThat(app(properties("<" + hook + ">" + file + "</" + hook + ">")).friends())
        .containsExactly("Tests");
  }

  @Test
  void aMissingFileMayNameFriendsOnlyIfItsNameSaysSo() {
    assertThat(app(items("<Compile Include='../SharedAssemblyInfo.cs'/>")).gaps().friends())
        .isTrue();
    assertThat(app(items("<Compile Include='../Parser.cs'/>")).gaps().friends()).isFalse();
  }

  @Test
  void theNewestTargetComesFirstAndTheUserMayChoose() {
    String body =
        properties(
            "<TargetFrameworks>net48;net10.0-windows;net10.0;net9.0;netstandard2.0</TargetFrameworks><DefineConstants Condition=\"'$(TargetFramework)' == 'net48'\">OLD</DefineConstants>");
    assertThat(app(body).targetFramework()).isEqualTo("net10.0");
    options =
        options.withFramework("net48").withConfiguration("Release").withDefines(List.of("A;B"));
    assertThat(app(body).defines()).containsAtLeast("OLD", "RELEASE", "NET48", "A", "B");
    assertThat(app(body).defines()).containsNoneOf("DEBUG", "TRACE");
    options = options.withFramework("net6.0");
    assertThat(app(body).targetFramework()).isEqualTo("netstandard2.0");
  }

  @Test
  void chooseTakesTheFirstBranchThatHolds() {
    String branches =
        "<When Condition='false'>"
            + properties("<X>a</X>")
            + "</When><When Condition='true'>"
            + properties("<X>b</X>")
            + "</When><Otherwise>"
            + properties("<X>c</X>")
            + "</Otherwise>";
    assertThat(
            app("<Choose>"
                    + branches
                    + "</Choose>"
                    + properties("<AssemblyName>$(X)</AssemblyName>"))
                .assemblyName())
        .isEqualTo("b");
  }

  @Test
  void compileItemsAreIncludedExcludedAndRemoved() {
    touch(
        "App/A.cs",
        "App/Old/B.cs",
        "App/Old/Keep.cs",
        "App/bin/C.cs",
        "App/Obj/D.cs",
        "App/.git/E.cs",
        "App/Mesh/Obj/F.cs",
        "App/._A.cs",
        "App/Gen/G.cs",
        "Common Code/H.cs",
        "Common Code/I.cs");
    Project app =
        app(
            properties("<DefaultItemExcludes>$(DefaultItemExcludes);gen/**</DefaultItemExcludes>")
                + items(
                    "<Compile Remove='old\\**'/><Compile Include='OLD\\keep.cs'/><Shared Include='..\\Common%20Code\\*.cs' Exclude='../**/I.cs'/><Compile Include='@(Shared)'/>"));
    assertThat(relative(app.sources()))
        .containsExactly("App/A.cs", "App/Old/Keep.cs", "App/Mesh/Obj/F.cs", "Common Code/H.cs");
    assertThat(app.gaps()).isEqualTo(Project.Gaps.NONE);
  }

  @Test
  void specialCharactersInTheFolderStayText() {
    touch("a;b %41 (it's)/A.cs");
    write(
        "a;b %41 (it's)/App.csproj",
        sdk(
            "Microsoft.NET.Sdk",
            properties("<EnableDefaultItems>false</EnableDefaultItems>")
                + items("<Compile Include='$(MSBuildThisFileDirectory)*.cs'/>")));
    assertThat(relative(load(".").reportedFiles())).containsExactly("a;b %41 (it's)/A.cs");
  }

  @Test
  void aMissingFileIsANoticeAndAGap() {
    project("App", "\n" + items("<Compile Include='Gone.cs'/>"));
    Solution solution = load("App");
    assertThat(kinds(solution)).containsExactly(Notice.Kind.MISSING_FILE);
    assertThat(solution.notices().get(0).line()).isEqualTo(2);
    assertThat(named(solution, "App").gaps().sources()).isTrue();
    assertThat(solution.inputs()).contains(root.resolve("App/Gone.cs"));
  }

  @Test
  void sourcesThatCannotBeListedAreAGap() {
    for (String item :
        List.of(
            "<Compile Include='../submodule/**/*.cs'/>",
            "<Compile Include='$(Unset)/**/*.cs'/>",
            "<A Include='a'/><Compile Include=\"@(A->Unheard())\"/>",
            "<Compile Include='../B.cs' " + UNSURE + "/>")) {
      assertThat(app(items(item)).gaps().sources()).isTrue();
    }
    assertThat(
            app("<Target Name='T'>" + items("<Compile Include='x.cs'/>") + "</Target>")
                .gaps()
                .sources())
        .isTrue();
  }

  @Test
  void anUnsureConditionDoubtsOnlyWhatDependsOnIt() {
    Project app =
        app(
            properties(
                "<Title "
                    + UNSURE
                    + ">x</Title><Extra "
                    + UNSURE
                    + ">MAYBE</Extra><DefineConstants>$(DefineConstants);SURE;$(Extra)</DefineConstants>"));
    assertThat(app.gaps())
        .isEqualTo(new Project.Gaps(false, false, false, false, ImmutableSet.of("MAYBE")));
    assertThat(app.defines()).contains("SURE");
    assertThat(load("App").log()).hasSize(1);
    assertThat(
            app(properties("<DefineConstants>$([Some]::Thing())</DefineConstants>"))
                .gaps()
                .doubts("ANY"))
        .isTrue();
  }

  @Test
  void friendsComeFromItemsAndAttributes() {
    Project app =
        app(
            items(
                "<InternalsVisibleTo Include='$(AssemblyName).Tests;Keyed, PublicKey=00'/><InternalsVisibleTo Include='Possible' "
                    + UNSURE
                    + "/><AssemblyAttribute Include='System.Runtime.CompilerServices.InternalsVisibleToAttribute'><_Parameter1>Other, PublicKey=$([Some]::Key())</_Parameter1></AssemblyAttribute>"));
    assertThat(app.friends()).containsExactly("App.Tests", "Keyed", "Possible", "Other");
    assertThat(app.gaps().friends()).isFalse();
  }

  @Test
  void friendItemsDoNothingWithoutGeneratedAssemblyInfo() {
    assertThat(
            app(properties("<GenerateAssemblyInfo>false</GenerateAssemblyInfo>")
                    + items("<InternalsVisibleTo Include='A'/>"))
                .friends())
        .isEmpty();
  }

  @Test
  void friendsMadeByATargetAreAGap() {
    assertThat(
            app("<Target Name='T'>"
                    + items("<AssemblyAttribute Include='InternalsVisibleTo'/>")
                    + "</Target>")
                .gaps()
                .friends())
        .isTrue();
  }

  @Test
  void aTargetThatWritesAttributesDoubtsFriendsOnlyIfItHasAny() {
    String target =
        "<Target Name='T'><WriteCodeFragment AssemblyAttributes='@(Mine)'><Output ItemName='Compile'/></WriteCodeFragment></Target>";
    assertThat(app(target).gaps()).isEqualTo(Project.Gaps.NONE);
    assertThat(app(target + items("<Mine Include='InternalsVisibleTo'/>")).gaps().friends())
        .isTrue();
  }

  @Test
  void usingsFollowTheSdkAndTheItems() {
    Project app =
        app(
            USINGS
                + properties("<UseWPF>true</UseWPF>")
                + items(
                    "<Using Remove='System.Linq'/><Using Include='System.Math' Static='true'/><Using Include='A.B' Alias='C'/>"));
    assertThat(usings(app))
        .containsExactly(
            "System",
            "System.Collections.Generic",
            "System.Threading",
            "System.Threading.Tasks",
            "System.Math",
            "A.B");
    assertThat(app.usings())
        .containsAtLeast(
            new Project.GlobalUsing("System.Math", "", true),
            new Project.GlobalUsing("A.B", "C", false));
    assertThat(usings(withSdk("Microsoft.NET.Sdk.Web", USINGS)))
        .contains("Microsoft.AspNetCore.Builder");
    assertThat(usings(withSdk("Microsoft.NET.Sdk.Worker", USINGS)))
        .contains("Microsoft.Extensions.Hosting");
    assertThat(usings(withSdk("MSTest.Sdk/3.6.1", USINGS)))
        .contains("Microsoft.VisualStudio.TestTools.UnitTesting");
    assertThat(usings(app(USINGS + properties("<UseWindowsForms>true</UseWindowsForms>"))))
        .contains("System.Windows.Forms");
  }

  @Test
  void markupIsListed() {
    touch("App/Pages/Home.razor", "App/Main.xaml", "App/readme.md");
    assertThat(relative(app("").markup())).containsExactly("App/Pages/Home.razor", "App/Main.xaml");
  }

  @Test
  void anUnknownSdkOrMissingImportMayHaveDoneAnything() {
    Project.Gaps all = new Project.Gaps(true, true, true, true, ImmutableSet.of("X"));
    String reliant =
        properties(
            "<DefineConstants Condition=\"'$(Set)' == 'true'\">$(DefineConstants);X</DefineConstants>");
    assertThat(withSdk("Acme.Sdk/1.0", reliant).gaps()).isEqualTo(all);
    assertThat(app("<Import Project='gone.props'/>" + reliant).gaps()).isEqualTo(all);
    assertThat(
            app("<Import Project='gone.props' Condition=\"Exists('gone.props')\"/>" + reliant)
                .gaps())
        .isEqualTo(Project.Gaps.NONE);
  }

  @Test
  void arcadeLeavesSourcesAndFriendsCertain() {
    write(
        "Directory.Build.props",
        "<Project><Import Project='Sdk.props' Sdk='Microsoft.DotNet.Arcade.Sdk'/></Project>");
    touch("global.json", "src/Common.cs");
    Project app =
        app(
            properties("<TargetFrameworks>$(NetCurrent);netstandard2.0</TargetFrameworks>")
                + items(
                    "<InternalsVisibleTo Include='T'/><Compile Include='$(RepoRoot)src/Common.cs' Condition=\"'$(TargetFrameworkIdentifier)' == '.NETCoreApp'\"/>"));
    assertThat(relative(app.sources())).containsExactly("src/Common.cs");
    assertThat(app.friends()).containsExactly("T");
    assertThat(List.of(app.gaps().sources(), app.gaps().friends(), app.gaps().doubts("NET")))
        .doesNotContain(true);
    assertThat(app.gaps().doubts("NET9_0_OR_GREATER")).isTrue();
  }

  @Test
  void anOldStyleProjectCompilesWhatItListsForThePlatformThatItHas() {
    touch("Old/A.cs", "Old/Unlisted.cs", "Shared/S.cs");
    write(
        "Shared/Shared.projitems",
        "<Project>" + items("<Compile Include='$(MSBuildThisFileDirectory)S.cs'/>") + "</Project>");
    write(
        "Old/Old.csproj",
        """
        <?xml version="1.0" encoding="utf-8"?>
        <Project ToolsVersion="4.0" xmlns="http://schemas.microsoft.com/developer/msbuild/2003">
          <PropertyGroup>
            <Platform Condition=" '$(Platform)' == '' ">AnyCPU</Platform>
            <TargetFrameworkVersion>v4.7.2</TargetFrameworkVersion>
          </PropertyGroup>
          <PropertyGroup Condition="'$(Configuration)|$(Platform)' == 'Debug|x86'">
            <OutputPath>bin</OutputPath><DefineConstants>DEBUG;X86</DefineConstants>
          </PropertyGroup>
          <ItemGroup><Compile Include="A.cs" /><Reference Include="System" /></ItemGroup>
          <Import Project="..\\Shared\\Shared.projitems" Label="Shared" />
          <Import Project="$(MSBuildToolsPath)\\Microsoft.CSharp.targets" />
        </Project>
        """);
    Solution solution = load(".");
    Project old = named(solution, "Old");
    assertThat(relative(solution.reportedFiles())).containsExactly("Old/A.cs", "Shared/S.cs");
    assertThat(old.kind()).isEqualTo(Project.Kind.LEGACY);
    assertThat(old.targetFramework()).isEqualTo("net472");
    assertThat(old.defines()).containsExactly("DEBUG", "X86");
    assertThat(old.gaps()).isEqualTo(Project.Gaps.NONE);
  }

  @Test
  void cyclicImportsAndRunawayPropertiesEnd() {
    write(
        "a.props",
        "<Project><Import Project='a.props'/><Import Project='App/App.csproj'/>"
            + properties(
                "<A>x</A>"
                    + "<A>$(A)$(A)</A>".repeat(100)
                    + "<AssemblyName>$(AssemblyName)2</AssemblyName>")
            + "</Project>");
    assertThat(app("<Import Project='../a.props'/>").assemblyName()).isEqualTo("App2");
  }

  private Project withSdk(String sdk, String body) {
    write("App/App.csproj", sdk(sdk, body));
    return named(load("App"), "App");
  }

  private static List<String> usings(Project project) {
    return project.usings().stream().map(Project.GlobalUsing::target).toList();
  }
}
