package dev.ambit.cli;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.Lists;
import com.google.common.io.Resources;
import com.google.gson.JsonObject;
import dev.ambit.workspace.Folder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

final class BaselineTest {
  private static final String TILL =
      """
      using System;
      using System.Collections.Generic;
      namespace Shop.Sales;
      class Till<T> : IDisposable
      {
          int Count(List< int > coins, ref Safe safe) => safe.code + safe.code;
          void IDisposable.Dispose() { new Safe().code = 0; }
          sealed class Lid { protected int größe, b; }
      }
      """;

  @TempDir Path root;
  private Folder folder;
  private String stored;

  @BeforeEach
  void layOut() throws IOException {
    folder = new Folder(root);
    folder.write("App/App.csproj", "<Project Sdk=\"Microsoft.NET.Sdk\" />");
    folder.write("App/Safe.cs", "class Safe { int code; }");
    folder.write("App/Till.cs", TILL);
    folder.write("App/Program.cs", "_ = new Safe().code;");
    folder.write("App/Broken.cs", "class Broken { void M() { int = ; } }");
    stored = Resources.toString(Resources.getResource("baselines/version-1.txt"), UTF_8);
    folder.write("known.txt", stored);
  }

  /** Users keep such files. If this fails, the format needs a new version, not a new sample. */
  @Test
  void versionOneIsWrittenAndReadAsItWasStored() throws IOException {
    Run run = run("check", "--write-baseline", "new.txt");
    assertThat(Files.readString(root.resolve("new.txt"))).isEqualTo(stored);
    assertThat(run.code()).isEqualTo(0);
    assertThat(run.err()).isEqualTo("Wrote 7 findings to new.txt.\n");

    folder.write("known.txt", "\uFEFF" + stored.replace("\n", "\r\n") + "\n# A note.\n");
    assertThat(run("check", "--baseline", "known.txt").out()).contains("The baseline hides 7");
  }

  @Test
  void itSurvivesMovedLinesAndFilesAndShowsWhatIsNew() throws IOException {
    Files.delete(root.resolve("App/Till.cs"));
    folder.write("App/Sales/Moved.cs", "\n\n" + TILL.replace("safe", "box").replace(", b;", ";"));
    assertThat(run("check", "--baseline", "known.txt").code()).isEqualTo(0);

    folder.write("App/Sales/Moved.cs", TILL.replace("safe.code;", "safe.code\n+ safe.code;"));
    Files.delete(root.resolve("App/Broken.cs"));
    Run run = run("check", "--baseline", "known.txt", "--format", "json");
    assertThat(run.code()).isEqualTo(1);
    assertThat(run.json().getAsJsonArray("diagnostics")).hasSize(1);
    JsonObject summary = run.json().getAsJsonObject("summary");
    assertThat(summary.get("errors").getAsInt()).isEqualTo(1);
    assertThat(summary.get("baselined").getAsInt()).isEqualTo(6);
    assertThat(summary.get("goneFromBaseline").getAsInt()).isEqualTo(1);
  }

  @Test
  void anAuditFailsOnlyOnWhatIsNew() {
    String cart = "class Cart { public int Price() => 1; int M() => Price(); ";
    folder.write("Shop/Shop.csproj", "<Project Sdk=\"Microsoft.NET.Sdk\" />");
    folder.write(".editorconfig", "[*.cs]\ndotnet_diagnostic.AMB003.severity = error");
    folder.write("Shop/Cart.cs", cart + "}");
    assertThat(run("audit", "Shop").code()).isEqualTo(1);
    assertThat(run("audit", "Shop", "--write-baseline", "audit.txt").code()).isEqualTo(0);
    assertThat(run("audit", "Shop", "--baseline", "audit.txt").code()).isEqualTo(0);

    folder.write("Shop/Cart.cs", cart + "public int Tax() => 1; int N() => Tax(); }");
    Run run = run("audit", "Shop", "--baseline", "audit.txt");
    assertThat(run.code()).isEqualTo(1);
    assertThat(run.out()).contains("'Cart.Tax()'");
    assertThat(run.out()).doesNotContain("'Cart.Price()'");
    assertThat(run("audit", "--baseline", "audit.txt", "--fix").code()).isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource({
    "--baseline absent.txt, '', does not exist",
    "--baseline bad.txt, ambit-baseline 2, another version",
    "--baseline bad.txt, hello, is no baseline",
    "--baseline bad.txt, 'ambit-baseline 1\n<<<<<<< HEAD', bad.txt:2 is not four fields",
    "--write-baseline bad.txt, my notes, is left alone",
    "--write-baseline No/Folder.txt, '', cannot be written"
  })
  void aBadFileIsAnErrorAndIsKept(String option, String text, String message) throws IOException {
    folder.write("bad.txt", text);
    Run run = run("check", option.split(" "));
    assertThat(run.code()).isEqualTo(2);
    assertThat(run.err()).contains(message);
    assertThat(Files.readString(root.resolve("bad.txt"))).isEqualTo(text);
  }

  @Test
  void fingerprintsInSarifAreDistinctAndSurviveMovedLines() {
    List<String> before = fingerprints();
    assertThat(before).hasSize(7);
    assertThat(before).containsNoDuplicates();
    folder.write("App/Till.cs", "\n\n" + TILL);
    assertThat(fingerprints()).isEqualTo(before);
  }

  private List<String> fingerprints() {
    return Pattern.compile("\"ambitKey/v1\": \"(.*)\"")
        .matcher(run("check", "--format", "sarif").out())
        .results()
        .map(found -> found.group(1))
        .toList();
  }

  private Run run(String command, String... more) {
    return Run.in(root, Lists.asList(command, "--framework-dir=none", more).toArray(String[]::new));
  }
}
