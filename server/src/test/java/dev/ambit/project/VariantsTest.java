package dev.ambit.project;

import static com.google.common.truth.Truth.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** One compilation for each target, and for each set of properties. */
class VariantsTest extends OnDisk {
  private static final String MULTI = frameworks("netstandard2.0;net10.0");
  private static final String OPENS = define("$(Open)");

  @Test
  void everyTargetIsACompilation() {
    project("Lib", frameworks("net462;net10.0;NET462;netstandard2.0"));
    touch("Lib/A.cs");
    Solution solution = load(".");
    List<Project> targets = solution.projectsOf(root.resolve("Lib/A.cs"));
    assertThat(labels(targets)).containsExactly("net10.0", "netstandard2.0", "net462").inOrder();
    assertThat(targets.stream().map(Project::id).toList()).containsNoDuplicates();
    assertThat(targets.get(1).sources()).isSameInstanceAs(targets.get(0).sources());
    assertThat(targets.get(1).differsOnlyInCode(targets.get(2))).isTrue();
  }

  @Test
  void targetsWithOtherFriendsOrUsingsDiffer() {
    touch("Lib/A.cs");
    for (String item : List.of("<InternalsVisibleTo Include='T'/>", "<Using Include='A'/>")) {
      project(
          "Lib",
          frameworks("net48;net462")
              + "<ItemGroup Condition='$(TargetFramework) == net48'>"
              + item
              + "</ItemGroup>");
      List<Project> targets = targets(load("."), "Lib");
      assertThat(targets.get(0).differsOnlyInCode(targets.get(1))).isFalse();
    }
  }

  @Test
  void aProjectInBetweenIsSeenAgainstItsReferrersTarget() {
    project("Lib", MULTI);
    project("Mid", frameworks("netstandard2.0") + reference("Lib", ""));
    project("App", reference("Mid", ""));
    project("Web", reference("Mid", ""));
    Solution solution = load(".");
    Project lib = seen(solution, named(solution, "App"), "Lib");
    Project mid = seen(solution, named(solution, "App"), "Mid");
    assertThat(lib.label()).isEqualTo("net10.0");
    assertThat(seen(solution, mid, "Lib")).isSameInstanceAs(lib);
    assertThat(mid.checked()).isFalse();
    assertThat(seen(solution, named(solution, "Web"), "Mid")).isSameInstanceAs(mid);
    assertThat(named(solution, "Mid").checked()).isTrue();
    assertThat(seen(solution, named(solution, "Mid"), "Lib").label()).isEqualTo("netstandard2.0");
  }

  @Test
  void aChosenFrameworkLeavesOtherTargetsOnlyToBeReferredTo() {
    project("Lib", MULTI);
    project("Old", frameworks("net48") + reference("Lib", ""));
    options = options.withFramework("net10.0");
    Solution solution = load(".");
    Project seen = seen(solution, named(solution, "Old"), "Lib");
    assertThat(seen.label()).isEqualTo("netstandard2.0");
    assertThat(seen.checked()).isFalse();
    assertThat(named(solution, "Lib").checked()).isTrue();
  }

  @Test
  void dotNetFallsBackOnTheOldestFrameworkThatNuGetAllows() {
    project("Lib", frameworks("net48;net462;net11.0"));
    project("App", reference("Lib", ""));
    assertThat(labels(targets(load("App"), "Lib"))).containsExactly("net462");
  }

  @Test
  void aLibraryWithNoTargetThatFitsIsNotGuessedAt() {
    project("Lib", frameworks("net8.0;net9.0"));
    Project app = app(frameworks("net48") + reference("Lib", ""));
    assertThat(app.projectReferences()).isEmpty();
    assertThat(app.gaps().references()).isTrue();
    project("Lib", MULTI);
    assertThat(seen(load("App"), app(frameworks("uap10.0") + reference("Lib", "")), "Lib").label())
        .isEqualTo("netstandard2.0");
  }

  @Test
  void aMauiTargetCompilesOnlyItsOwnPlatformsFolder() {
    project(
        "App",
        frameworks("net9.0-android;net9.0-ios;net9.0")
            + properties("<SingleProject>true</SingleProject>"));
    touch(
        "App/A.cs",
        "App/Platforms/Android/B.cs",
        "App/Platforms/iOS/C.cs",
        "App/Platforms/Tizen/D.cs");
    assertThat(
            targets(load("App"), "App").stream().map(target -> relative(target.sources())).toList())
        .containsExactly(
            List.of("App/A.cs"),
            List.of("App/A.cs", "App/Platforms/Android/B.cs"),
            List.of("App/A.cs", "App/Platforms/iOS/C.cs"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"SetTargetFramework", "AdditionalProperties"})
  void aReferenceMayPickTheTargetOfThatProjectAlone(String metadata) {
    project("Core", MULTI);
    project("Lib", MULTI + reference("Core", ""));
    project("App", reference("Lib", metadata + "='TargetFramework=netstandard2.0'"));
    Solution solution = load("App");
    assertThat(seen(solution, named(solution, "App"), "Lib").label()).isEqualTo("netstandard2.0");
    assertThat(seen(solution, named(solution, "App"), "Core").label()).isEqualTo("net10.0");
  }

  @Test
  void additionalPropertiesGoOnDownUntilTheyAreRemoved() {
    project("Base", OPENS);
    project("Core", OPENS + reference("Base", "GlobalPropertiesToRemove='open'"));
    project("Lib", OPENS + reference("Core", ""));
    project("App", reference("Lib", "AdditionalProperties='Open=YES'"));
    Solution solution = load(".");
    assertThat(seen(solution, named(solution, "App"), "Lib").defines()).contains("YES");
    assertThat(seen(solution, named(solution, "App"), "Core").defines()).doesNotContain("YES");
    assertThat(labels(targets(solution, "Core").stream().filter(Project::checked).toList()))
        .containsExactly("net10.0", "net10.0 with Open=YES")
        .inOrder();
    assertThat(seen(solution, targets(solution, "Core").get(1), "Base").defines())
        .doesNotContain("YES");
  }

  @Test
  void propertiesThatMultiplyComeToAnEnd() {
    for (int i = 0; i < 14; i++) {
      project("L" + i, reference("A" + i, "") + reference("B" + i, ""));
      project("A" + i, reference("L" + (i + 1), "AdditionalProperties='P" + i + "=a'"));
      project("B" + i, reference("L" + (i + 1), "AdditionalProperties='P" + i + "=b'"));
    }
    project("L14", "");
    assertThat(targets(load("L0"), "L13").stream().filter(Project::checked).count()).isAtMost(64);
  }

  @Test
  void aCircleIsCutOnceForAllTargets() {
    project("A", MULTI + reference("B", ""));
    project("B", MULTI + reference("A", ""));
    Solution solution = load(".");
    assertThat(solution.projects()).hasSize(4);
    assertThat(kinds(solution)).containsExactly(Notice.Kind.REFERENCE_CYCLE);
  }

  @Test
  void aResponseFileOverridesTheProjectAndGivesWayToTheUser() {
    write(
        "Directory.Build.rsp",
        "# -p:Open=NO\n-m /property:\"Open=A;B\";Name=%WHO%\n--p:Configuration=Release -warnaserror");
    options = options.withEnvironment(Map.of("WHO", "Me"));
    String body = properties("<Open>NO</Open><AssemblyName>$(Name)</AssemblyName>") + OPENS;
    Project app = app(body);
    assertThat(app.defines()).containsAtLeast("A", "B", "RELEASE");
    assertThat(app.defines()).containsNoneOf("NO", "DEBUG");
    assertThat(app.assemblyName()).isEqualTo("Me");
    assertThat(app.label()).isEqualTo("net10.0");
    assertThat(load("App").settingsOf(app).warnings().all()).isTrue();
    options = options.withConfiguration("Debug");
    assertThat(app(body).defines()).contains("DEBUG");
    write(
        "App/App.csproj",
        sdk("Microsoft.NET.Sdk", body)
            .replace("<Project ", "<Project TreatAsLocalProperty='Open' "));
    assertThat(named(load("App"), "App").defines()).contains("NO");
  }

  @Test
  void aSolutionMapsConfigurationsAndLeavesProjectsOut() {
    project("App", define("ON_$(Platform)") + reference("Lib", ""));
    project("Lib", "");
    project("Old", "");
    touch("App/A.cs", "Old/O.cs");
    write(
        "All.sln",
        """
        Project("{F}") = "App", "App\\App.csproj", "{A}"
        Project("{F}") = "Lib", "Lib\\Lib.csproj", "{B}"
        Project("{F}") = "Old", "Old\\Old.csproj", "{C}"
          Debug|ARM = Debug|ARM
          Debug|Any CPU = Debug|Any CPU
          {A}.Debug|ARM.ActiveCfg = Debug|ARM
          {a}.Debug|Any CPU.ActiveCfg = Debug|x64
          {A}.Debug|Any CPU.Build.0 = Debug|x64
          {B}.Debug|Any CPU.ActiveCfg = Release|Any CPU
          {B}.Debug|Any CPU.Build.0 = Release|Any CPU
          {C}.Debug|Any CPU.ActiveCfg = Debug|Any CPU
        """);
    write(
        "x/All.slnx",
        """
        <Solution>
          <Project Path='../App/App.csproj'><Platform Project='x64'/><BuildType Solution='Release|*' Project='No'/></Project>
          <Project Path='../Lib/Lib.csproj'><BuildType Solution='*|Any CPU' Project='Release'/></Project>
          <Project Path='../Old/Old.csproj'><Build Solution='Debug|*' Project='false'/></Project>
        </Solution>
        """);
    write(
        "x/Some.slnf",
        "{'solution': {'path': '../All.sln', 'projects': ['App/App.csproj', 'Lib/Lib.csproj', 'Old/Old.csproj']}}"
            .replace('\'', '"'));
    for (String file : List.of("All.sln", "x/All.slnx", "x/Some.slnf")) {
      Solution solution = load(file);
      assertThat(names(solution.projects())).containsExactly("Lib", "App");
      assertThat(named(solution, "App").defines()).containsAtLeast("DEBUG", "ON_x64");
      assertThat(named(solution, "Lib").defines()).contains("RELEASE");
      assertThat(unchecked(solution)).containsExactly("Old/O.cs NOT_BUILT");
    }
    assertThat(named(load("."), "Lib").defines()).contains("RELEASE");
    assertThat(relative(load(".").reportedFiles())).contains("Old/O.cs");
  }

  @Test
  void aTraversalListsProjectsSolutionsAndOtherTraversals() {
    project("A", OPENS);
    project("B", "");
    project("C", "");
    project("Attic", "");
    write(
        "dirs.proj",
        sdk(
            "Microsoft.Build.Traversal/4.1.0",
            items(
                "<ProjectReference Include='A/*.csproj' AdditionalProperties='Open=YES'/><ProjectReference Include='more.proj;dirs.proj'/>")));
    write(
        "more.proj",
        "<Project>"
            + items("<Part Include='B/B.csproj'/>")
            + target("", "<MSBuild Projects='@(Part);x/C.slnx'/>")
            + "</Project>");
    write("x/C.slnx", "<Solution><Project Path='../C/C.csproj'/></Solution>");
    assertThat(names(load("dirs.proj").projects())).containsExactly("A", "B", "C");
    assertThat(named(load("dirs.proj"), "A").defines()).contains("YES");
    write("none.proj", "<Project/>");
    assertThat(kinds(load("none.proj"))).containsExactly(Notice.Kind.NOT_IN_PROJECT);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void theWholeBuildHasWhateverAChangeCouldBreak(boolean withSolution) {
    project("Lib", MULTI);
    project("App", reference("Lib", ""));
    project("Plug", reference("Lib", ""));
    project("Far", reference("Plug", ""));
    project("Twin", items("<Compile Include='../Lib/L.cs'/>"));
    project("Apart", "");
    touch("App/A.cs", "Lib/L.cs", "Plug/P.cs");
    if (withSolution) {
      write(
          "All.slnx",
          "<Solution>"
              + String.join(
                  "",
                  List.of("Plug", "Far", "Twin", "Apart").stream()
                      .map(name -> "<Project Path='" + name + "/" + name + ".csproj'/>")
                      .toList())
              + "</Solution>");
    }
    options = options.withWholeBuild();
    Solution solution = load("App/A.cs");
    assertThat(names(solution.projects()))
        .containsExactly("Lib", "Lib", "App", "Plug", "Far", "Twin");
    assertThat(relative(solution.reportedFiles())).containsExactly("App/A.cs");
  }

  private static String frameworks(String list) {
    return properties("<TargetFrameworks>" + list + "</TargetFrameworks>");
  }
}
