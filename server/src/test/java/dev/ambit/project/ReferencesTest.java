package dev.ambit.project;

import static com.google.common.truth.Truth.assertThat;

import com.google.common.collect.ImmutableSet;
import org.junit.jupiter.api.Test;

class ReferencesTest extends OnDisk {
  private static final String MULTI =
      properties("<TargetFrameworks>netstandard2.0;net10.0</TargetFrameworks>")
          + "<ItemGroup Condition=\"'$(TargetFramework)' != 'net10.0'\"><Compile Remove='Modern.cs'/></ItemGroup>";

  @Test
  void referencedProjectsComeFirstAndAreNotReportedOn() {
    touch("App/A.cs", "Core/C.cs");
    project("Core", items("<Compile Include='Gone.cs'/>"));
    project("Lib", reference("Core", ""));
    project("App", reference("Lib", "Aliases='L'"));
    Solution solution = load("App");
    assertThat(names(solution.projects())).containsExactly("Core", "Lib", "App").inOrder();
    assertThat(stems(named(solution, "App").projectReferences())).containsExactly("Lib", "Core");
    assertThat(named(solution, "App").projectReferences().get(0).aliases()).containsExactly("L");
    assertThat(relative(solution.reportedFiles())).containsExactly("App/A.cs");
    assertThat(solution.notices()).isEmpty();
  }

  @Test
  void transitivityCanBeStopped() {
    project("Core", "");
    project("Lib", reference("Core", "PrivateAssets='All'"));
    assertThat(stems(app(reference("Lib", "")).projectReferences())).containsExactly("Lib");
    project("Lib", reference("Core", ""));
    assertThat(
            stems(
                app(reference("Lib", "")
                        + properties(
                            "<DisableTransitiveProjectReferences>true</DisableTransitiveProjectReferences>"))
                    .projectReferences()))
        .containsExactly("Lib");
    write("App/App.csproj", "<Project>" + reference("Lib", "") + "</Project>");
    assertThat(stems(named(load("App"), "App").projectReferences())).containsExactly("Lib");
  }

  @Test
  void anAnalyzerIsAGeneratorAndNoReference() {
    project("Gen", "");
    Project app =
        app(
            reference("Gen", "OutputItemType='Analyzer'")
                + items(
                    "<ProjectReference Update='../*/Gen.csproj' ReferenceOutputAssembly='false'/>"));
    assertThat(app.projectReferences()).isEmpty();
    assertThat(app.gaps())
        .isEqualTo(new Project.Gaps(false, false, false, true, ImmutableSet.of()));
  }

  @Test
  void aMissingOrForeignProjectIsAGapThatFlowsOn() {
    project("Lib", reference("Gone", ""));
    assertThat(kinds(load("Lib"))).containsExactly(Notice.Kind.MISSING_FILE);
    assertThat(app(reference("Lib", "")).gaps().references()).isTrue();
    touch("F/F.fsproj");
    assertThat(app(items("<ProjectReference Include='../F/F.fsproj'/>")).gaps().references())
        .isTrue();
    assertThat(load("App").notices()).isEmpty();
  }

  @Test
  void aCircleIsBroken() {
    project("A", reference("B", ""));
    project("B", reference("A", ""));
    Solution solution = load(".");
    assertThat(names(solution.projects())).containsExactly("B", "A").inOrder();
    assertThat(named(solution, "B").projectReferences()).isEmpty();
    assertThat(named(solution, "B").gaps().references()).isTrue();
    assertThat(kinds(solution)).containsExactly(Notice.Kind.REFERENCE_CYCLE);
  }

  @Test
  void aLibraryThatIsNotCheckedTakesItsReferrersTarget() {
    project("Lib", MULTI);
    project("App", properties("<TargetFramework>net48</TargetFramework>") + reference("Lib", ""));
    Solution solution = load("App");
    assertThat(named(solution, "Lib").targetFramework()).isEqualTo("netstandard2.0");
    assertThat(targets(solution, "Lib")).hasSize(1);
  }

  @Test
  void projectsMayShareAName() {
    write("one/App/App.csproj", sdk("Microsoft.NET.Sdk", reference("Lib", "")));
    write("one/Lib/Lib.csproj", sdk("Microsoft.NET.Sdk", ""));
    write("two/Lib/Lib.csproj", sdk("Microsoft.NET.Sdk", ""));
    Solution solution = load(".");
    assertThat(solution.projects()).hasSize(3);
    assertThat(named(solution, "App").projectReferences().get(0).path())
        .isEqualTo(root.resolve("one/Lib/Lib.csproj"));
  }
}
