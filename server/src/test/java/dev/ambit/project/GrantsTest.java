package dev.ambit.project;

import static com.google.common.truth.Truth.assertThat;

import com.google.common.collect.ImmutableSetMultimap;
import com.google.common.collect.Iterables;
import dev.ambit.project.GrantItem.Reason;
import dev.ambit.project.StrongName.Signed;
import dev.ambit.project.edit.BuildFile;
import dev.ambit.text.SourceText;
import dev.ambit.text.TextEdit;
import dev.ambit.text.TextFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Grants in build files, the keys that go with them, and the edits that mend them. */
class GrantsTest extends OnDisk {
  private static final String GRANT = items("<InternalsVisibleTo Include='T'/>");
  private static final String SIGNS =
      properties(
          "<SignAssembly>true</SignAssembly><AssemblyOriginatorKeyFile>k.snk</AssemblyOriginatorKeyFile>");
  private static final String MODULUS = "a7".repeat(128);
  private static final String KEY =
      "0024000004800000940000000602000000240000525341310004000001000100" + MODULUS;

  @Test
  void aGrantThatAppliesHasItsPlaceAndKey() {
    GrantItem grant = only(properties("<PublicKey>AB cd</PublicKey>") + "\n" + GRANT);
    assertThat(grant.idle()).isNull();
    assertThat(List.of(grant.friend(), grant.key(), grant.line())).containsExactly("T", "abcd", 2);
    assertThat(grants().defaultKey()).isEqualTo("abcd");
    assertThat(grants().takesItems()).isTrue();
  }

  @Test
  void aFriendNeedsAKeyOnlyIfEveryGrantSurelyHasOne() {
    Project app =
        app(
            items(
                "<InternalsVisibleTo Include='A' Key='01'/><InternalsVisibleTo Include='B;C, PublicKey=02'/><InternalsVisibleTo Include='B' PublicKey='03'/><InternalsVisibleTo Include='D' Key='$([Some]::Key())'/>"));
    assertThat(app.friendKeys()).isEqualTo(ImmutableSetMultimap.of("a", "01", "c", "02"));
    assertThat(app.gaps().friends()).isFalse();
  }

  @Test
  void anIdleGrantSaysWhy() {
    assertIdle(
        "<ItemGroup Condition=' $(Open) == yes'><InternalsVisibleTo Include='T'/></ItemGroup>",
        Reason.CONDITION,
        "$(Open) == yes");
    assertIdle(
        "<Choose><When Condition='1 == 1'/><Otherwise>" + GRANT + "</Otherwise></Choose>",
        Reason.CONDITION,
        "1 == 1");
    assertIdle(GRANT + items("<InternalsVisibleTo Remove='t'/>"), Reason.REMOVED, "t");
    assertIdle(target("BeforeTargets='CoreCompile'", GRANT), Reason.TOO_LATE, "T");
    assertIdle(
        properties("<InternalsVisibleTo>T</InternalsVisibleTo>"),
        Reason.NOT_AN_ITEM,
        "InternalsVisibleTo");
    for (String name : List.of("GenerateAssemblyInfo", "GenerateInternalsVisibleToAttributes")) {
      assertIdle(
          GRANT + properties("<" + name + ">false</" + name + ">"), Reason.SWITCHED_OFF, name);
      assertThat(grants().takesItems()).isFalse();
    }
    write("App/App.csproj", "<Project>" + GRANT + "</Project>");
    assertThat(grants().written().get(0).idle().reason()).isEqualTo(Reason.OLD_STYLE_PROJECT);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<InternalsVisibleTo Include='T'/>",
        "<InternalsVisibleTo Include=' T, PublicKey=00'/>",
        "<InternalsVisibleTo Include='T' Condition=\"'a' > 'b' or true\"><Key>00</Key></InternalsVisibleTo>",
        "<AssemblyAttribute Include='InternalsVisibleToAttribute'><_Parameter1>T</_Parameter1></AssemblyAttribute>"
      })
  void aGrantCanBeRenamedAndGivenAKey(String item) {
    GrantItem grant = only(items(item));
    edit(file -> List.of(file.rename(grant, "Tests").orElseThrow()));
    edit(file -> List.of(file.rekey(grants().written().get(0), "ff").orElseThrow()));
    assertThat(named(load("App"), "App").friendKeys())
        .isEqualTo(ImmutableSetMultimap.of("tests", "ff"));
  }

  @Test
  void anEditLeavesOtherFriendsAlone() {
    project("App", items("<InternalsVisibleTo Include='TT;T;$(AssemblyName).X'/>"));
    List<GrantItem> written = grants().written();
    edit(file -> {
      assertThat(file.rekey(written.get(1), "ff")).isEmpty();
      assertThat(file.rename(written.get(2), "Y")).isEmpty();
      return List.of(file.rename(written.get(1), "U").orElseThrow());
    });
    assertThat(named(load("App"), "App").friends()).containsExactly("TT", "U", "App.X");
  }

  @Test
  void aSwitchCanBeTurnedBackOn() {
    GrantItem.Idle idle =
        only(GRANT + "\n" + properties("<GenerateAssemblyInfo>false</GenerateAssemblyInfo>"))
            .idle();
    edit(file -> List.of(file.setProperty(idle.detail(), idle.line(), "true").orElseThrow()));
    assertThat(named(load("App"), "App").friends()).containsExactly("T");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<Content Include='p\\Info.cs'/>",
        "<None Include='P/Info.cs'><A>b</A></None>",
        ""
      })
  void aFileThatIsLeftOutCanBeCompiled(String listed) {
    write("App/App.csproj", "<Project>" + items(listed) + "</Project>");
    touch("App/P/Info.cs", "App/Inner/Inner.csproj", "App/Inner/I.cs");
    Solution before = load("App/App.csproj");
    assertThat(relative(before.leftOutOf(named(before, "App")))).containsExactly("App/P/Info.cs");
    assertThat(unchecked(before)).containsExactly("App/P/Info.cs LEFT_OUT");
    edit(file -> file.compile(Path.of("P/Info.cs")));
    assertThat(relative(load("App/App.csproj").reportedFiles())).containsExactly("App/P/Info.cs");
  }

  @Test
  void thePublicKeyComesFromAPairAPublicFileOrTheProperty() throws IOException {
    assertThat(app("").strongName()).isEqualTo(StrongName.NONE);
    assertThat(app(SIGNS).strongName())
        .isEqualTo(new StrongName(Signed.YES, "", root.resolve("App/k.snk")));
    assertThat(app(SIGNS + properties("<PublicKey>0A</PublicKey>")).strongName().publicKey())
        .isEqualTo("0a");
    String pair = "0702000000240000525341320004000001000100" + MODULUS + "11".repeat(448);
    for (String file : List.of(pair, KEY)) {
      Files.write(root.resolve("App/k.snk"), HexFormat.of().parseHex(file));
      assertThat(app(SIGNS).strongName())
          .isEqualTo(new StrongName(Signed.YES, KEY, root.resolve("App/k.snk")));
    }
    Files.write(root.resolve("App/k.snk"), HexFormat.of().parseHex(pair.substring(0, 100)));
    assertThat(app(SIGNS).strongName().publicKey()).isEmpty();
    assertThat(app("<Import Project='gone.props'/>").strongName().signed()).isEqualTo(Signed.MAYBE);
  }

  private void assertIdle(String body, Reason reason, String detail) {
    GrantItem.Idle idle = only(body).idle();
    assertThat(List.of(idle.reason(), idle.detail())).containsExactly(reason, detail);
    assertThat(named(load("App"), "App").friends()).isEmpty();
  }

  private GrantItem only(String body) {
    project("App", body);
    return Iterables.getOnlyElement(grants().written());
  }

  private BuildSettings.Grants grants() {
    Solution solution = load("App");
    return solution.settingsOf(named(solution, "App")).grants();
  }

  private void edit(Function<BuildFile, List<TextEdit>> edits) {
    try {
      SourceText text = TextFiles.read(root.resolve("App/App.csproj"));
      write("App/App.csproj", text.apply(edits.apply(BuildFile.of(text).orElseThrow())).content());
    } catch (IOException e) {
      throw new AssertionError(e);
    }
  }
}
