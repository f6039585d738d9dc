package dev.ambit.editors;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import com.google.common.base.Splitter;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Attaches headless Neovim to the packaged server, configured by the manual's own words. */
@Tag("tools")
class NeovimIT {
  private static final Path MANUAL = Path.of("../docs/editors.md");
  private static final Path BIN = Path.of("target/dist/bin");
  private static final Path SESSION = Path.of("src/test/resources/neovim/session.lua");

  @TempDir Path home;
  @TempDir Path workspace;

  @Test
  void getsADiagnosticAHoverAndAFixInAnotherFile() throws IOException, InterruptedException {
    Path entry = workspace.resolve("Entry.cs");
    Files.writeString(entry, "class Entry { public Entry Owner { get; protected set; } }\n");
    Files.writeString(
        workspace.resolve("Folder.cs"),
        "class Folder : Entry\n{\n    void Add(Entry child) { /* 📁 */ child.Owner = this; }\n}\n");

    JsonObject report = runNeovim();

    assertThat(report.get("code").getAsString()).isEqualTo("CS1540");
    assertThat(report.get("underlined").getAsString()).isEqualTo("child.Owner");
    assertThat(report.get("hover").getAsString()).contains("is only known to be");
    assertThat(report.get("hover").getAsString()).doesNotContain("file:");
    assertThat(Files.readString(entry)).contains("{ get; protected internal set; }");
  }

  private JsonObject runNeovim() throws IOException, InterruptedException {
    Files.writeString(home.resolve("init.lua"), luaBlock(Files.readString(MANUAL)));
    Path output = home.resolve("output.txt");
    ProcessBuilder builder =
        new ProcessBuilder(
                "nvim",
                "--headless",
                "-n",
                "-u",
                home.resolve("init.lua").toString(),
                "-c",
                "lua dofile(vim.env.SESSION)")
            .directory(workspace.toFile())
            .redirectErrorStream(true)
            .redirectOutput(output.toFile());
    Map<String, String> environment = builder.environment();
    environment.put("SESSION", SESSION.toAbsolutePath().toString());
    environment.put("PATH", BIN.toAbsolutePath() + File.pathSeparator + environment.get("PATH"));
    for (String kind : List.of("CONFIG", "DATA", "STATE", "CACHE")) {
      environment.put("XDG_" + kind + "_HOME", home.toString());
    }
    Process neovim = builder.start();
    try {
      neovim.getOutputStream().close();
      boolean passed = neovim.waitFor(5, TimeUnit.MINUTES) && neovim.exitValue() == 0;
      assertWithMessage("Neovim said: %s", Files.readString(output)).that(passed).isTrue();
    } finally {
      neovim.destroyForcibly();
    }
    return JsonParser.parseString(Files.readString(workspace.resolve("report.json")))
        .getAsJsonObject();
  }

  /** The last one is for the Neovim that Debian 12 has. */
  private static String luaBlock(String markdown) {
    List<String> parts = Splitter.on("```lua\n").splitToList(markdown);
    assertThat(parts).hasSize(3);
    return parts.get(2).substring(0, parts.get(2).indexOf("```"));
  }
}
