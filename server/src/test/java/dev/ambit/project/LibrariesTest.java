package dev.ambit.project;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import dev.ambit.project.files.Disk;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LibrariesTest extends OnDisk {
  static final String ASSETS =
      """
      {"version": 3,
       "targets": {
         "net10.0/linux-x64": {},
         ".NETFramework,Version=v4.8": {"Widgets/1.0.0": {"type": "package", "compile": {"lib/net48/Widgets.dll": {}}}},
         "net10.0": {
           "Widgets/1.0.0": {"type": "package", "compile": {"lib/net10.0/Widgets.dll": {"aliases": "W"}}},
           "Empty/2.0.0": {"type": "package", "compile": {"lib/net10.0/_._": {}}},
           "Lib/1.0.0": {"type": "project", "compile": {"bin/placeholder/Lib.dll": {}}}}},
       "libraries": {"Widgets/1.0.0": {"path": "widgets/1.0.0", "files": ["lib/net10.0/Widgets.dll"]}},
       "packageFolders": {"../../store": {}}}
      """;
  private static final String WIDGETS =
      items("<PackageReference Include='widgets' Version='1.0.0'/>");
  private static final String NET48 = properties("<TargetFramework>net48</TargetFramework>");

  @Test
  void restoredPackagesAreFoundForTheTarget() {
    write("App/obj/project.assets.json", ASSETS);
    touch(
        "store/widgets/1.0.0/lib/net10.0/Widgets.dll", "store/widgets/1.0.0/lib/net48/Widgets.dll");
    Project app = app(WIDGETS);
    assertThat(app.libraries())
        .containsExactly(
            new Project.Reference(
                root.resolve("store/widgets/1.0.0/lib/net10.0/Widgets.dll"),
                ImmutableList.of("W")));
    assertThat(app.gaps()).isEqualTo(Project.Gaps.NONE);
    assertThat(app(NET48 + WIDGETS).libraries().get(0).path().toString()).contains("net48");
    assertThat(app(WIDGETS + items("<PackageReference Include='AddedSince'/>")).gaps().references())
        .isTrue();
  }

  @Test
  void aRestoreFromAnotherMachineUsesThisOnesPackages() {
    write("App/obj/project.assets.json", ASSETS);
    assertThat(app(WIDGETS).gaps().references()).isTrue();
    touch("home/.nuget/packages/widgets/1.0.0/lib/net10.0/Widgets.dll");
    options = options.withEnvironment(Map.of("HOME", root.resolve("home").toString()));
    assertThat(stems(app(WIDGETS).libraries())).containsExactly("Widgets");
  }

  @Test
  void aPackageWithAnAnalyzerMayGenerate() {
    write(
        "App/obj/project.assets.json",
        ASSETS.replace("[\"lib", "[\"analyzers/dotnet/cs/G.dll\", \"lib"));
    assertThat(app(WIDGETS).gaps().generators()).isTrue();
  }

  @Test
  void unrestoredPackagesAreGapsUnlessTheyAreOnlyTools() {
    assertThat(app(WIDGETS).gaps())
        .isEqualTo(new Project.Gaps(true, false, false, true, ImmutableSet.of()));
    assertThat(load("App").inputs()).contains(root.resolve("App/obj/project.assets.json"));
    assertThat(app(items("<PackageReference Include='Microsoft.SourceLink.GitHub'/>")).gaps())
        .isEqualTo(Project.Gaps.NONE);
    project("Lib", WIDGETS);
    assertThat(app(reference("Lib", "")).gaps().references()).isTrue();
    project("Lib", WIDGETS.replace("/><", " PrivateAssets='all'/><"));
    assertThat(app(reference("Lib", "")).gaps().references()).isFalse();
  }

  @Test
  void aBrokenAssetsFileIsOneNotice() {
    write("App/obj/project.assets.json", "{\n\n\"targets\": {");
    project("App", WIDGETS);
    assertThat(load("App").notices())
        .containsExactly(
            new Notice(
                root.resolve("App/obj/project.assets.json"),
                3,
                Notice.Kind.BROKEN_PROJECT,
                "project.assets.json cannot be read: it is not valid JSON."));
  }

  @Test
  void hintPathsAreFollowedUnlessAPackageRewritesThem() {
    String hinted =
        items(
            "<Reference Include='W, Version=1.0'><HintPath>..\\LIB\\w.dll</HintPath></Reference>");
    assertThat(app(hinted).gaps().references()).isTrue();
    touch("lib/W.dll");
    assertThat(stems(app(hinted).libraries())).containsExactly("W");
    assertThat(app(hinted).gaps()).isEqualTo(Project.Gaps.NONE);
    assertThat(app(hinted + items("<PackageReference Include='Krafs.Publicizer'/>")).libraries())
        .isEmpty();
  }

  @Test
  void aPublicizerHidesOnlyWhatItNames() {
    touch("lib/W.dll", "lib/X.dll");
    String hinted = items("<Reference Include='../lib/W.dll'/><Reference Include='../lib/X.dll'/>");
    for (String item :
        List.of(
            "<Publicize Include='w:Some.Type'/>",
            "<IgnoresAccessChecksTo Include='W'/>",
            "<Reference Update='../lib/W.dll' Publicize='true'/>")) {
      assertThat(stems(app(hinted + items(item)).libraries())).containsExactly("X");
    }
    write("Old/Old.csproj", "<Project>" + hinted + "</Project>");
    write("Old/packages.config", "<packages><package id='Krafs.Publicizer'/></packages>");
    assertThat(named(load("Old"), "Old").libraries()).isEmpty();
  }

  @Test
  void aPublicizedProjectIsNotSeenThroughAnotherEither() {
    project("Core", properties("<AssemblyName>Acme</AssemblyName>"));
    project("Lib", reference("Core", ""));
    Project app = app(reference("Lib", "") + items("<Publicize Include='Acme'/>"));
    assertThat(stems(app.projectReferences())).containsExactly("Lib");
    assertThat(app.gaps().references()).isTrue();
    assertThat(seen(load("App"), app, "Lib").projectReferences()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "PATH, brew/bin, brew/libexec",
    "PATH, snap/bin, snap/dotnet-sdk/current",
    "USERPROFILE, me, me/.dotnet",
    "LOCALAPPDATA, local, local/Microsoft/dotnet",
    "DOTNET_INSTALL_DIR, sdk, sdk"
  })
  void anSdkIsFoundWhereverItWasInstalled(String variable, String value, String installation) {
    String library =
        installation + "/packs/Microsoft.NETCore.App.Ref/10.0.1/ref/net10.0/System.Runtime.dll";
    touch(library, "brew/bin/dotnet");
    options = options.withEnvironment(Map.of(variable, root.resolve(value).toString()));
    assertThat(relative(app("").frameworkLibraries())).containsExactly(library);
  }

  @Test
  void theNewestPackForTheTargetServes() {
    String pack = "dotnet/packs/Microsoft.NETCore.App.Ref/";
    touch(
        pack + "10.0.9/ref/net10.0/System.Runtime.dll",
        pack + "10.0.12/ref/net10.0/System.Runtime.dll",
        "nuget/microsoft.netcore.app.ref/8.0.1/ref/net8.0/System.Runtime.dll");
    options =
        options.withEnvironment(
            Map.of(
                "DOTNET_ROOT",
                root.resolve("dotnet").toString(),
                "NUGET_PACKAGES",
                root.resolve("nuget").toString()));
    Project app = app("");
    assertThat(relative(app.frameworkLibraries()))
        .containsExactly(pack + "10.0.12/ref/net10.0/System.Runtime.dll");
    assertThat(load("App").frameworkOf(app)).hasValue(root.resolve(pack + "10.0.12/ref/net10.0"));
    assertThat(app(properties("<TargetFramework>net8.0</TargetFramework>")).frameworkLibraries())
        .hasSize(1);
    assertThat(app(properties("<TargetFramework>net9.0</TargetFramework>")).frameworkLibraries())
        .isEmpty();
    options = options.withFrameworkDir(FrameworkDir.parse("none"));
    assertThat(app("").frameworkLibraries()).isEmpty();
  }

  @Test
  void aSharedFrameworkFlowsOnAndIsAGapUntilItIsFound() {
    touch("dotnet/packs/Microsoft.NETCore.App.Ref/10.0.0/ref/net10.0/System.Runtime.dll");
    options = options.withFrameworkDir(FrameworkDir.parse("dotnet"));
    project("Lib", items("<FrameworkReference Include='Microsoft.AspNetCore.App'/>"));
    assertThat(app(reference("Lib", "")).gaps().references()).isTrue();
    touch("dotnet/packs/Microsoft.AspNetCore.App.Ref/10.0.0/ref/net10.0/Microsoft.AspNetCore.dll");
    assertThat(app(reference("Lib", "")).frameworkLibraries()).hasSize(2);
    assertThat(app(reference("Lib", "")).gaps().references()).isFalse();
  }

  @Test
  void monoServesOnlyTheFrameworkAndOnlyTheAssembliesNamed() {
    String api = "usr/lib/mono/4.8-api/";
    touch(
        "usr/bin/mono",
        api + "mscorlib.dll",
        api + "System.dll",
        api + "System.Web.dll",
        api + "Unnamed.dll");
    options = options.withEnvironment(Map.of("PATH", root.resolve("usr/bin").toString()));
    assertThat(
            app(NET48 + items("<Reference Include='System.Web'/>")).frameworkLibraries().stream()
                .map(Disk::stem)
                .toList())
        .containsExactly("mscorlib", "System", "System.Web");
    assertThat(
            app(properties("<TargetFramework>netstandard2.0</TargetFramework>"))
                .frameworkLibraries())
        .isEmpty();
    assertThat(app(NET48 + properties("<UseWPF>true</UseWPF>")).gaps().references()).isTrue();
  }

  @Test
  void aGivenFolderServesEveryTargetAndMustHoldDlls() {
    options = options.withFrameworkDir(FrameworkDir.parse("refs"));
    List<Path> paths = List.of(root);
    assertThrows(BadPathException.class, () -> ProjectLoader.load(paths, options, Map.of()));
    touch("refs/System.Runtime.dll");
    assertThat(relative(app("").frameworkLibraries())).containsExactly("refs/System.Runtime.dll");
  }
}
