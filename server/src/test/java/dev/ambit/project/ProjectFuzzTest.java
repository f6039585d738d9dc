package dev.ambit.project;

import static com.google.common.truth.Truth.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

/** Mutates each kind of file that a load reads. {@code -Dambit.fuzz.rounds} makes it longer. */
class ProjectFuzzTest extends OnDisk {
  private static final int ROUNDS = Integer.getInteger("ambit.fuzz.rounds", 600);
  private static final List<String> SPLINTERS =
      List.of(
          "$(",
          "@(",
          "%(",
          ")",
          "'",
          "\"",
          "<",
          ">",
          "&",
          "&#",
          ";",
          "*",
          "**/",
          "\\",
          "\0",
          "%",
          "%0",
          "[",
          "]::",
          "{",
          "}",
          ",",
          ".",
          "-",
          "99999999999",
          "\uD83D",
          "é",
          "\n",
          "null",
          "[]");
  private static final String PROJECT =
      sdk(
          "Microsoft.NET.Sdk.Web",
          """
          <Import Project="$([MSBuild]::GetPathOfFileAbove('x.props', '$(MSBuildThisFileDirectory)sub'))" />
          <PropertyGroup Condition="!Exists('a') and ('$(A.Trim('x').Split('.')[0])' != 'b' or 1.0 &lt; 2)">
            <TargetFrameworks>net48;net10.0;net8.0-ios17.0</TargetFrameworks><NoWarn>1;CS2</NoWarn>
            <LangVersion>9.0</LangVersion><A>$([System.IO.Path]::GetExtension('a.b').Replace('a', 'c'))</A>
            <DefineConstants>$(MSBuildProjectName.Substring(0, 2));$([MSBuild]::Add(1, 2))</DefineConstants>
            <B>$([System.Text.RegularExpressions.Regex]::Replace('net48', '[a-z]+(\\d)', '$1'))</B>
          </PropertyGroup>
          <Choose><When Condition="$([MSBuild]::IsTargetFrameworkCompatible($(TargetFramework), 'net6.0'))">
            <ItemGroup><X Include="s?b/*.cs" Exclude="b" /><Compile Remove="@(X)" /><Using Include="A" /></ItemGroup>
          </When></Choose>
          <ItemGroup>
            <ProjectReference Include="App.csproj" /><PackageReference Include="Widgets" />
            <Reference Include="R"><HintPath>r.dll</HintPath></Reference><InternalsVisibleTo Include="T, K" />
            <Y Include="@(X->'%(RecursiveDir)%(Filename)'->Distinct(), ',');@(X->Metadata('M')->Count())" M="%(Directory)" />
            <InternalsVisibleTo Include="@(Y->WithMetadataValue('M', ''))" Condition="'@(X)' != ''" />
            <ProjectReference Include="../Sound/Sound.csproj" AdditionalProperties="A=1;2;TargetFramework=net48" />
          </ItemGroup>
          <Target Name="T" BeforeTargets="BeforeCompile" DependsOnTargets="T;$(A)">
            <Task><Output ItemName="X" /></Task><PropertyGroup><DefineConstants>@(Y);$(B)</DefineConstants></PropertyGroup>
            <ItemGroup><Compile Remove="%(X.Identity)" /><Y Condition="'%(M)' == ''"><M>a</M></Y></ItemGroup>
          </Target>
          """);

  @Test
  void noMutationMakesALoadFailOrLoseAnotherProject() throws BadPathException {
    Map<String, String> seeds = new TreeMap<>();
    seeds.put("App/App.csproj", PROJECT);
    seeds.put(
        "App/x.props",
        "<Project>" + properties("<A>x.y</A>") + "<Import Project='*.props'/></Project>");
    seeds.put("App/obj/project.assets.json", LibrariesTest.ASSETS);
    seeds.put("All.sln", DiscoveryTest.SLN);
    seeds.put("All.slnx", "<Solution><Folder><Project Path='App/App.csproj'/></Folder></Solution>");
    seeds.put(
        "Kit/K.asmdef",
        "{\"name\": \"K\", \"references\": [\"K\"], \"defineConstraints\": [\"A || B\"]}");
    seeds.put("Directory.Build.rsp", "-p:\"C=%HOME%;D=1\" /warnaserror:1 # no");
    seeds.forEach(this::write);
    project("Sound", "");
    touch("Sound/S.cs", "App/sub/A.cs", "Kit/K.cs");
    List<String> files = List.copyOf(seeds.keySet());
    List<Path> paths = List.of(root, root.resolve("All.sln"), root.resolve("All.slnx"));
    int broken = 0;
    for (int seed = 0; seed < ROUNDS; seed++) {
      String file = seed % 2 == 0 ? "App/App.csproj" : files.get(seed / 2 % files.size());
      String text = mutate(seeds.get(file), new Random(seed));
      Solution solution;
      try {
        solution = ProjectLoader.load(paths, options, Map.of(root.resolve(file), text));
      } catch (RuntimeException e) {
        throw new AssertionError("seed " + seed + " made " + file + ":\n" + text, e);
      }
      assertThat(solution.reportedFiles()).contains(root.resolve("Sound/S.cs"));
      broken += kinds(solution).contains(Notice.Kind.BROKEN_PROJECT) ? 1 : 0;
    }
    // Both the readers and what lies behind them must have been reached.
    assertThat(broken).isGreaterThan(ROUNDS / 10);
    assertThat(broken).isLessThan(ROUNDS * 9 / 10);
  }

  private static String mutate(String original, Random random) {
    StringBuilder text = new StringBuilder(original);
    for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
      int start = random.nextInt(text.length());
      int end = Math.min(text.length(), start + random.nextInt(8));
      switch (random.nextInt(3)) {
        case 0 -> text.delete(start, end);
        case 1 -> text.insert(random.nextInt(text.length()), text.substring(start, end));
        default -> text.insert(start, SPLINTERS.get(random.nextInt(SPLINTERS.size())));
      }
    }
    return text.toString();
  }
}
