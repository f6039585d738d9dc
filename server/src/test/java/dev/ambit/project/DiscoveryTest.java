package dev.ambit.project;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.google.common.collect.Iterables;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

class DiscoveryTest extends OnDisk {
  static final String SLN =
      """
      Microsoft Visual Studio Solution File, Format Version 12.00
      Project("{FAE04EC0}") = "App", "app\\App.csproj", "{1}"
      EndProject
      Project("{2150E333}") = "Docs", "Docs", "{2}"
      EndProject
      Project("{FAE04EC0}") = "Gone", "Gone\\Gone.csproj", "{3}"
      EndProject
      """;

  @Test
  void solutionsListProjects() {
    project("App", "");
    project("Other", "");
    write("All.sln", SLN);
    write(
        "All.slnx",
        "<Solution><Folder Name='/src/'><Project Path='App/App.csproj'/></Folder></Solution>");
    write(
        "filters/Some.slnf",
        "{\"solution\": {\"path\": \"../All.sln\", \"projects\": [\"App/App.csproj\"]}}");
    for (String file : List.of("All.sln", "All.slnx", "filters/Some.slnf")) {
      assertThat(names(load(file).projects())).containsExactly("App");
    }
    assertThat(load("All.sln").notices())
        .containsExactly(
            new Notice(
                root.resolve("All.sln"),
                6,
                Notice.Kind.MISSING_FILE,
                "The project Gone\\Gone.csproj does not exist."));
  }

  @Test
  void aPathThatCannotBeCheckedIsAnError() {
    touch("notes.txt");
    assertThat(failure("gone")).isEqualTo("gone does not exist");
    assertThat(failure("notes.txt")).startsWith("notes.txt is not a folder");
  }

  @Test
  void aFileOrSubfolderIsCheckedWithinItsProject() {
    project("App", "");
    touch("App/A.cs", "App/Models/B.cs");
    for (String path : List.of("App/Models/B.cs", "App/Models")) {
      Solution solution = load(path);
      assertThat(named(solution, "App").sources()).hasSize(2);
      assertThat(relative(solution.reportedFiles())).containsExactly("App/Models/B.cs");
    }
  }

  @Test
  void aLinkedFileIsFoundThroughTheSolution() {
    project("App", items("<Compile Include='../Shared/*.cs'/>"));
    touch("Shared/S.cs");
    write("All.sln", SLN);
    assertThat(names(load("Shared/S.cs").projects())).containsExactly("App");
    assertThat(names(load("Shared").projects())).containsExactly("App");
  }

  @Test
  void aFileThatItsProjectLeavesOutIsNotChecked() {
    project("App", items("<Compile Remove='Old/**'/>"));
    touch("App/Old/A.cs");
    assertThat(load(".").reportedFiles()).isEmpty();
    assertThat(load(".").notices()).isEmpty();
    assertThat(kinds(load("App/Old/A.cs"))).containsExactly(Notice.Kind.NOT_IN_PROJECT);
    assertThat(kinds(load("App/Old"))).containsExactly(Notice.Kind.NOT_IN_PROJECT);
  }

  @Test
  void aSharedFileBelongsFirstToTheProjectAroundIt() {
    project("App", items("<Compile Include='../Lib/L.cs'/>"));
    project("Lib", "");
    touch("Lib/L.cs");
    assertThat(names(load(".").projectsOf(root.resolve("Lib/L.cs"))))
        .containsExactly("Lib", "App")
        .inOrder();
  }

  @Test
  void aTreeWithNoProjectIsOneProgram() {
    touch("A.cs", "Models/B.cs", "obj/C.cs");
    Project loose = Iterables.getOnlyElement(load(".").projects());
    assertThat(loose.kind()).isEqualTo(Project.Kind.LOOSE);
    assertThat(relative(loose.sources())).containsExactly("A.cs", "Models/B.cs");
    assertThat(loose.gaps().references()).isTrue();
    assertThat(loose.usings()).contains(new Project.GlobalUsing("System.Linq", "", false));
  }

  @Test
  void unrelatedProgramsAndLeftoversAreKeptApart() {
    touch("day1/Program.cs", "day1/Util/Grid.cs", "day2/Program.cs");
    assertThat(names(load(".").projects())).containsExactly("day1", "day2");
    project("App", "");
    assertThat(names(load(".").projects())).containsExactly("App", "day1", "Util", "day2");
  }

  @Test
  void aStrayFileSeesItsNeighboursAndABufferOnlyItself() {
    touch("A.cs", "B.cs");
    assertThat(load("A.cs").projects().get(0).sources()).hasSize(2);
    assertThat(relative(load("A.cs").reportedFiles())).containsExactly("A.cs");
    assertThat(relative(ProjectLoader.loose(Path.of("Untitled-1"), options).sources()))
        .containsExactly("Untitled-1");
  }

  @Test
  void excludedFilesAreReadButNotReported() {
    project("App", "");
    project("Tests", "");
    touch("App/A.cs", "App/Gen/B.cs", "App/Deep/C.g.cs", "App/Deep/D.cs", "Tests/T.cs");
    options = options.withExcludes(List.of("Gen", "*.g.cs", "App/Deep/D.cs", "Tests.csproj"));
    Solution solution = load(".");
    assertThat(named(solution, "App").sources()).hasSize(4);
    assertThat(relative(solution.reportedFiles())).containsExactly("App/A.cs");
    assertThat(solution.isReported(root.resolve("App/Gen/New.cs"))).isFalse();
    assertThat(solution.isReported(root.resolve("App/New.cs"))).isTrue();
  }

  @Test
  void knowsWhichProjectsWouldTakeANewFile() {
    project("App", items("<Compile Remove='Old/**'/>"));
    Solution solution = load(".");
    assertThat(names(solution.projectsTaking(root.resolve("App/New/A.cs")))).containsExactly("App");
    for (String path : List.of("App/Old/A.cs", "App/obj/A.cs", "App/A.txt", "Apple/A.cs")) {
      assertThat(solution.projectsTaking(root.resolve(path))).isEmpty();
    }
  }

  @Test
  void inputsIncludeWhatWasOnlyLookedFor() {
    project("App", "<Import Project='local.xml' Condition=\"Exists('local.xml')\"/>");
    Solution solution = load("App");
    assertThat(relative(solution.inputs()))
        .containsAtLeast("App/App.csproj", "App/local.xml", "Directory.Build.props");
    assertThat(solution.dependsOn(root.resolve("New/New.csproj"))).isTrue();
    assertThat(solution.dependsOn(root.resolve("App/A.cs"))).isFalse();
  }

  @Test
  void anOverlayWinsOverTheDisk() throws BadPathException {
    project("App", "");
    Map<Path, String> overlays =
        Map.of(
            root.resolve("App/App.csproj"),
            sdk("Microsoft.NET.Sdk", items("<InternalsVisibleTo Include='T'/>")));
    assertThat(named(ProjectLoader.load(List.of(root), options, overlays), "App").friends())
        .containsExactly("T");
  }

  @Test
  void aProjectMayBeSavedAsUtf16() throws IOException {
    Files.writeString(
        root.resolve("App.csproj"),
        sdk(
            "Microsoft.NET.Sdk",
            properties("<AssemblyName>Caf&#xE9;<![CDATA[&]]><!-- c -->é</AssemblyName>")),
        UTF_16);
    assertThat(names(load(".").projects())).containsExactly("Café&é");
  }

  @Test
  void aBrokenProjectGetsOneNoticeAndIsTrustedForNothing() {
    write("App/App.csproj", "<Project>\n<PropertyGroup>\n</Project>");
    touch("App/A.cs");
    Solution solution = load(".");
    assertThat(solution.notices())
        .containsExactly(
            new Notice(
                root.resolve("App/App.csproj"),
                3,
                Notice.Kind.BROKEN_PROJECT,
                "App.csproj cannot be read: </PropertyGroup> is expected, to close the element from line 2."));
    assertThat(relative(solution.reportedFiles())).containsExactly("App/A.cs");
    assertThat(named(solution, "App").gaps().friends()).isTrue();
    assertThat(named(solution, "App").gaps().doubts("DEBUG")).isTrue();
  }

  @Test
  void entitiesAreNeverResolved() {
    write("name.txt", "Resolved");
    write(
        "App.csproj",
        "<!DOCTYPE Project [<!ENTITY e SYSTEM 'name.txt'>]><Project>"
            + properties("<AssemblyName>&e;</AssemblyName>")
            + "</Project>");
    assertThat(names(load(".").projects())).containsExactly("App");
    assertThat(load(".").notices().get(0).message()).contains("DOCTYPE");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void linksAreFollowedOnceAndCirclesOfThemEnd() throws IOException {
    project("App", items("<ProjectReference Include='self/App.csproj'/>"));
    touch("App/A.cs", "outside/B.cs");
    Files.createSymbolicLink(root.resolve("App/self"), root.resolve("App"));
    Files.createSymbolicLink(root.resolve("App/up"), root);
    Files.createSymbolicLink(root.resolve("App/one"), root.resolve("outside"));
    Files.createSymbolicLink(root.resolve("App/two"), root.resolve("outside"));
    Files.createSymbolicLink(root.resolve("App/Loop.cs"), root.resolve("App/Loop.cs"));
    Solution solution = load("App");
    assertThat(relative(solution.reportedFiles())).containsExactly("App/A.cs", "App/one/B.cs");
    assertThat(kinds(solution)).containsExactly(Notice.Kind.REFERENCE_CYCLE);
  }

  private String failure(String path) {
    List<Path> paths = List.of(Path.of(path));
    return assertThrows(BadPathException.class, () -> ProjectLoader.load(paths, options, Map.of()))
        .getMessage();
  }
}
