package dev.ambit.project;

import static com.google.common.truth.Truth.assertThat;

import com.google.common.collect.ImmutableSet;
import dev.ambit.project.Cause.Gap;
import dev.ambit.text.SourceText;
import dev.ambit.text.TextFiles;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a load tells of a project beside its compilation. */
class SettingsTest extends OnDisk {
  @Test
  void testProjectsAreKnownByNamePropertyOrFramework() {
    assertThat(settings("").test()).isFalse();
    assertThat(settings(items("<PackageReference Include='NUnitary'/>")).test()).isFalse();
    for (String body :
        List.of(
            properties("<IsTestProject>true</IsTestProject>"),
            properties("<AssemblyName>A.Test</AssemblyName>"),
            items("<PackageReference Include='xunit.v3'/>"),
            items("<Reference Include='nunit.framework, Version=3'/>"))) {
      assertThat(settings(body).test()).isTrue();
    }
  }

  @Test
  void documentationAndApiFilesAreFound() {
    assertThat(settings("").documented()).isFalse();
    assertThat(
            settings(properties("<GenerateDocumentationFile>true</GenerateDocumentationFile>"))
                .documented())
        .isTrue();
    assertThat(settings(properties("<DocumentationFile>a.xml</DocumentationFile>")).documented())
        .isTrue();
    touch(
        "App/PublicAPI.Shipped.txt",
        "App/api/net10.0/PublicAPI.Unshipped.txt",
        "App/api/net10.0/notes.txt",
        "App/api/net48/PublicAPI.Unshipped.txt");
    assertThat(
            relative(
                settings(items("<AdditionalFiles Include='api/$(TargetFramework)/*'/>"))
                    .publicApiFiles()))
        .containsExactly("App/PublicAPI.Shipped.txt", "App/api/net10.0/PublicAPI.Unshipped.txt");
  }

  @Test
  void packagesHaveTheirOwnOrTheCentralVersion() {
    write(
        "Directory.Packages.props",
        "<Project>"
            + items(
                "<PackageVersion Include='A' Version='1'/><PackageVersion Include='B' Version='1'/><GlobalPackageReference Include='C' Version='3'/>")
            + "</Project>");
    assertThat(
            settings(
                    items(
                        "<PackageReference Include='A'/><PackageReference Include='B' VersionOverride='2'/>"))
                .packages())
        .containsExactly("a", "1", "b", "2", "c", "3");
  }

  @Test
  void eachGapHasItsCause() {
    project("Lib", items("<ProjectReference Include='Gone.csproj'/>"));
    Project app =
        app(
            reference("Lib", "")
                + items(
                    "<PackageReference Include='Dapper'/><Reference Include='W' HintPath='w.dll'/>"));
    assertThat(load("App").causes(app))
        .containsExactly(
            new Cause(Cause.Kind.MISSING_FILE, "Gone.csproj", ImmutableSet.of(Gap.REFERENCES)),
            new Cause(Cause.Kind.MISSING_FRAMEWORK, "net10.0", ImmutableSet.of()),
            new Cause(Cause.Kind.MISSING_LIBRARY, "W", ImmutableSet.of(Gap.REFERENCES)),
            new Cause(
                Cause.Kind.UNRESTORED_PACKAGE,
                "Dapper",
                ImmutableSet.of(Gap.REFERENCES, Gap.GENERATORS)));
  }

  @Test
  void filesThatHoldCodeAndAreNotCheckedAreListed() {
    project(
        "App",
        properties("<TargetFrameworks>net48;net10.0</TargetFrameworks>")
            + items(
                "<Compile Remove='Old.cs'/><Compile Remove='New.cs' Condition='$(TargetFramework) == net48'/>"));
    project("Other", "");
    touch("App/Old.cs", "App/New.cs", "App/Home.razor", "App/notes.txt", "Other/Page.cshtml");
    assertThat(unchecked(load("App/App.csproj")))
        .containsExactly("App/Old.cs LEFT_OUT", "App/Home.razor MARKUP");
    assertThat(unchecked(load("."))).hasSize(3);
    assertThat(unchecked(load("App/New.cs"))).isEmpty();
    options = options.withExcludes(List.of("*.razor", "Other.csproj"));
    assertThat(unchecked(load("."))).containsExactly("App/Old.cs LEFT_OUT");
  }

  @ParameterizedTest
  @CsvSource({
    "1251, windows-1251, Счет",
    "932, windows-31j, 合計",
    "949, x-windows-949, 합계",
    "1250, windows-1250, Účet"
  })
  void aCodePageDecidesHowAFileIsRead(int page, String charset, String name) throws IOException {
    project("App", properties("<CodePage>" + page + "</CodePage>"));
    byte[] bytes = name.getBytes(Charset.forName(charset));
    Path file = Files.write(root.resolve("App/A.cs"), bytes);
    SourceText text = TextFiles.read(file, load("App").codePageOf(file));
    assertThat(text.content()).isEqualTo(name);
    assertThat(text.encoding().encode(name)).isEqualTo(bytes);
    assertThat(text.encoding().codePage()).isEqualTo(page);
    write("App/A.cs", "\uFEFF" + name);
    assertThat(TextFiles.read(file, page).content()).isEqualTo(name);
  }

  private BuildSettings settings(String body) {
    Project app = app(body);
    return load("App").settingsOf(app);
  }
}
