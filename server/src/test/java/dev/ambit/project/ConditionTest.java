package dev.ambit.project;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.ambit.project.draft.TargetFramework;
import dev.ambit.project.files.Disk;
import dev.ambit.project.msbuild.expression.BuildCondition;
import dev.ambit.project.msbuild.expression.Expander;
import dev.ambit.project.msbuild.expression.Likelihood;
import dev.ambit.project.msbuild.expression.Properties;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ConditionTest extends OnDisk {
  @Test
  void operators() {
    expect(
        Likelihood.YES,
        " '$(Name)|x' == 'APP.TESTS|X' ",
        "$(Unset) == ''",
        "'a'!='b' AND !false",
        "true or false and false",
        "!('a' == 'b')",
        "'10' > '9'",
        "'4.7.2' >= '4.7'",
        "'1.0' == '1'",
        "'on' == 'true'",
        "HasTrailingSlash('a\\')",
        "'%3B' == ';'");
    expect(Likelihood.NO, "(true or false) and false", "'$(Name)' == ''", "2 <= 1");
  }

  @Test
  void existsForgivesCaseAndSeparators() {
    touch("Keys/Key.snk");
    expect(Likelihood.YES, "Exists('keys\\KEY.snk')", "exists('$(MSBuildThisFileDirectory)Keys')");
    expect(Likelihood.NO, "Exists('')", "Exists('Keys/Other.snk')");
  }

  @Test
  void stringFunctions() {
    expect(
        Likelihood.YES,
        "$(Name.EndsWith('.Tests'))",
        "$([System.IO.Directory]::GetParent('a/b/c/').Parent.Name) == b",
        "$([System.IO.Directory]::GetParent('a').FullName) == $(MSBuildProjectDirectory)",
        "$([System.Version]::Parse('4.7.2').Minor) == 7",
        "!$(Name.Contains('tests'))",
        "$(Name.StartsWith(`app`, StringComparison.OrdinalIgnoreCase))",
        "'$(Name.Replace('.', '_').ToUpper())' == 'APP_TESTS'",
        "'$(Name.Substring(0, $(Name.IndexOf('.'))))' == 'App'",
        "'$(Name.Split('.')[1])' == 'Tests'",
        "$(Name.Length) == 9",
        "'$(Name.TrimEnd('s', 't'))' == 'App.Te'");
  }

  @Test
  void staticFunctions() {
    touch("marker.txt");
    expect(
        Likelihood.YES,
        "$([MSBuild]::IsTargetFrameworkCompatible('net8.0-windows', 'netstandard2.1'))",
        "!$([MSBuild]::IsTargetFrameworkCompatible('net48', 'netstandard2.1'))",
        "'$([MSBuild]::GetTargetFrameworkIdentifier('net472'))' == '.NETFramework'",
        "'$([MSBuild]::GetTargetPlatformIdentifier('net9.0-ios18.0'))' == 'ios'",
        "$([MSBuild]::VersionGreaterThan('v10.0', '9.1'))",
        "$([MSBuild]::Add(1, 2)) == 3",
        "'$([MSBuild]::ValueOrDefault('$(Unset)', 'x'))' == 'x'",
        "Exists($([MSBuild]::GetPathOfFileAbove('marker.txt', '$(MSBuildThisFileDirectory)a/b')))",
        "'$([System.IO.Path]::GetFileName($([System.IO.Path]::Combine('a', 'b.c'))))' == 'b.c'",
        "$([System.String]::IsNullOrEmpty('$(Unset)'))",
        "$([System.Text.RegularExpressions.Regex]::IsMatch('net48', '^net\\d+$'))");
  }

  @Test
  void whatCannotBeWorkedOutIsNeverCertain() {
    expect(
        Likelihood.UNLIKELY,
        "$([System.DateTime]::Now.Year) > 2000",
        "'a' == ",
        "(true",
        "maybe",
        "(".repeat(5000),
        "$([System.Text.RegularExpressions.Regex]::IsMatch('"
            + "a".repeat(60)
            + "', '(.*a){25}b'))");
    expect(
        Likelihood.LIKELY, "'@(Compile)' == ''", "'$([System.IO.File]::ReadAllText('x'))' != 'y'");
  }

  @Test
  void aCertainOperandSettlesAnUncertainOne() {
    expect(Likelihood.NO, "false and $([Unknown]::Call())");
    expect(Likelihood.YES, "$([Unknown]::Call()) or true");
  }

  @Test
  void targetsGiveTheSymbolsOfTheSdk() {
    assertThat(TargetFramework.parse("net8.0").symbols())
        .containsAtLeast(
            "NET",
            "NET8_0",
            "NET5_0_OR_GREATER",
            "NET8_0_OR_GREATER",
            "NETCOREAPP",
            "NETCOREAPP3_1_OR_GREATER");
    assertThat(TargetFramework.parse("net8.0").symbols())
        .containsNoneOf("NET9_0_OR_GREATER", "NETSTANDARD");
    assertThat(TargetFramework.parse("net451").symbols())
        .containsExactly(
            "NETFRAMEWORK",
            "NET451",
            "NET20_OR_GREATER",
            "NET30_OR_GREATER",
            "NET35_OR_GREATER",
            "NET40_OR_GREATER",
            "NET45_OR_GREATER",
            "NET451_OR_GREATER");
    assertThat(TargetFramework.parse("netstandard1.1").symbols())
        .containsExactly(
            "NETSTANDARD",
            "NETSTANDARD1_1",
            "NETSTANDARD1_0_OR_GREATER",
            "NETSTANDARD1_1_OR_GREATER");
  }

  private void expect(Likelihood expected, String... conditions) {
    Disk disk = new Disk(Map.of());
    Properties properties =
        new Properties(disk, root.resolve("A.csproj"), Map.of("name", "App.Tests"), Map.of());
    for (String condition : conditions) {
      assertWithMessage("%s", condition)
          .that(BuildCondition.evaluate(condition, new Expander(disk, properties), disk, root))
          .isEqualTo(expected);
    }
  }
}
