package dev.ambit.lsp;

import static com.google.common.truth.Truth.assertThat;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import dev.ambit.workspace.Folder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Changes that come from outside the open documents: the disk, folders and settings. */
final class WorkspaceChangesTest {
  private static final String WATCHING =
      "{'workspace': {'didChangeWatchedFiles': {'dynamicRegistration': true}}}";

  @TempDir Path root;
  private Bank bank;
  private Folder folder;
  private Editor editor;

  @BeforeEach
  void start() throws IOException {
    bank = Bank.in(root);
    folder = bank.folder();
    editor = Editor.start();
  }

  @AfterEach
  void stop() {
    editor.close();
  }

  @Test
  void watchedFilesAreFollowed() throws IOException {
    editor.initialize(root, WATCHING);
    editor.awaitMessage(
        "client/registerCapability", params -> params.toString().contains("csproj"));
    editor.awaitPushed(bank.thief(), Bank.FAULT);

    editor.tellOfDisk(folder.write("Lib/Vault.cs", Bank.VAULT.replace("private", "public")));
    editor.awaitPushed(bank.thief());

    editor.tellOfDisk(folder.write("Lib/Vault.cs", Bank.VAULT.replace("private", "internal")));
    editor.awaitPushed(bank.thief(), Bank.FAULT);

    editor.tellOfDisk(folder.project("Lib", Folder.item("<InternalsVisibleTo Include=\"App\" />")));
    editor.awaitPushed(bank.thief());

    Path project = folder.write("App/App.csproj", "<Project>\n<Oops></Project>");
    editor.tellOfDisk(project);
    editor.awaitPushed(Editor.uri(project), "1:0 AMB901");
    editor.tellOfDisk(folder.project("App"));
    editor.awaitPushed(Editor.uri(project));
  }

  @Test
  void aFolderOfManyFilesComesAndGoesInOneEvent() throws IOException {
    editor.initialize(root, WATCHING);
    editor.awaitPushed(bank.thief(), Bank.FAULT);
    for (int i = 0; i < 1000; i++) {
      folder.write(
          "App/Gang/T" + i + ".cs",
          Bank.THIEF.replace("Thief", "T" + i).replace("code", i % 500 == 0 ? "code" : "open"));
    }
    String guilty = Editor.uri(folder.path("App/Gang/T500.cs"));

    editor.tellOfDisk(folder.path("App/Gang"));
    editor.awaitPushed(guilty, Bank.FAULT);

    MoreFiles.deleteRecursively(folder.path("App/Gang"), RecursiveDeleteOption.ALLOW_INSECURE);
    editor.tellOfDisk(folder.path("App/Gang"));
    editor.awaitPushed(guilty);
  }

  @Test
  void anEditorThatCannotWatchIsPolledFor() throws IOException {
    editor.initialize(root, Editor.PUSH);
    editor.awaitPushed(bank.thief(), Bank.FAULT);

    Path moved = Files.move(folder.path("App/Thief.cs"), folder.path("App/Moved.cs"));
    editor.awaitPushed(bank.thief());
    editor.awaitPushed(Editor.uri(moved), Bank.FAULT);

    folder.write("Lib/Vault.cs", Bank.VAULT.replace("private", "public "));
    editor.awaitPushed(Editor.uri(moved));
  }

  @Test
  void anImportOfAKindThatTheEditorDoesNotWatchIsPolledFor() {
    folder.write("Lib/Vault.cs", Bank.VAULT.replace("private", "internal"));
    folder.write("Lib/Friends.xml", "<Project />");
    folder.project("Lib", "<Import Project=\"Friends.xml\" />");
    editor.initialize(root, WATCHING);
    editor.awaitPushed(bank.thief(), Bank.FAULT);

    folder.write(
        "Lib/Friends.xml",
        "<Project>" + Folder.item("<InternalsVisibleTo Include=\"App\" />") + "</Project>");
    editor.awaitPushed(bank.thief());
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aFileIsTheSameThroughALinkToItsFolder(@TempDir Path elsewhere) throws IOException {
    Path link = Files.createSymbolicLink(elsewhere.resolve("link"), root);
    String thief = Editor.uri(link.resolve("App/Thief.cs"));
    editor.initialize(link, WATCHING);
    editor.awaitPushed(thief, Bank.FAULT);

    editor.open(bank.vault(), Bank.VAULT);
    editor.change(bank.vault(), Editor.replace(1, 2, 9, "public"));
    editor.awaitPushed(thief);
    editor.close(bank.vault());
    editor.awaitPushed(thief, Bank.FAULT);
    Files.delete(folder.path("App/Thief.cs"));
    editor.tellOfDisk(folder.path("App/Thief.cs"));
    editor.awaitPushed(thief);
    Files.delete(link);
  }

  @Test
  void anOpenBufferWinsOverTheDisk() throws IOException {
    editor.initialize(root, Editor.PULL);
    editor.open(bank.vault(), Bank.VAULT);

    editor.tellOfDisk(folder.write("Lib/Vault.cs", Bank.VAULT.replace("private", "public")));
    assertThat(editor.pull(bank.thief())).containsExactly(Bank.FAULT);
    Files.delete(folder.path("Lib/Vault.cs"));
    editor.tellOfDisk(folder.path("Lib/Vault.cs"));
    assertThat(editor.pull(bank.thief())).containsExactly(Bank.FAULT);

    editor.close(bank.vault());
    assertThat(editor.pull(bank.thief())).isEmpty();
  }

  @Test
  void foldersComeAndGo() {
    editor.initialize(folder.path("Lib"), Editor.PUSH);
    List<JsonElement> app =
        List.of(Json.object("uri", Editor.uri(folder.path("App")), "name", "App"));

    editor.notify(
        "workspace/didChangeWorkspaceFolders",
        Json.object("event", Json.object("added", app, "removed", List.of())));
    editor.awaitPushed(bank.thief(), Bank.FAULT);

    editor.notify(
        "workspace/didChangeWorkspaceFolders",
        Json.object("event", Json.object("added", List.of(), "removed", app)));
    editor.awaitPushed(bank.thief());
  }

  @Test
  void settingsComeFromAllThreePlaces() {
    folder.write("App/Thief.cs", "#if SHOW\n" + Bank.THIEF + "#endif");
    editor.initialize(root, "{'workspace': {'configuration': true}}", "{'defines': ['SHOW']}");
    editor.awaitPushed(bank.thief(), "2:25 CS0122");

    editor.answerConfigurationWith("{'exclude': ['**/Thief.cs']}");
    editor.notify("workspace/didChangeConfiguration", Json.object("settings", JsonNull.INSTANCE));
    editor.awaitPushed(bank.thief());

    editor.notify(
        "workspace/didChangeConfiguration",
        Editor.json("{'settings': {'ambit': {'exclude': []}}}"));
    editor.awaitPushed(bank.thief(), "2:25 CS0122");
  }

  @Test
  void publicMembersGetAHoverOnRequest() {
    editor.initialize(root, Editor.PULL);
    editor.open(bank.thief(), Bank.THIEF.replace("code", "open"));
    assertThat(editor.call("textDocument/hover", Editor.at(bank.thief(), 1, 26)))
        .isEqualTo(JsonNull.INSTANCE);

    editor.notify(
        "workspace/didChangeConfiguration",
        Editor.json("{'settings': {'ambit': {'hover': {'publicMembers': true}}}}"));

    JsonElement contents =
        Json.at(editor.call("textDocument/hover", Editor.at(bank.thief(), 1, 26)), "contents");
    assertThat(Json.at(contents, "kind").getAsString()).isEqualTo("plaintext");
    assertThat(Json.at(contents, "value").getAsString()).contains("Vault.open");
  }

  @Test
  void aWrongFrameworkFolderIsSaidAndPassedOver() {
    editor.initialize(root, Editor.PUSH, "{'frameworkDir': 'nowhere'}");

    editor.awaitPushed(bank.thief(), Bank.FAULT);

    assertThat(editor.heard("window/showMessage").toString()).contains("nowhere is not a folder");
  }

  @Test
  void loadingShowsProgressAndEndsInAStatus() {
    editor.initialize(root, "{'window': {'workDoneProgress': true}}", "{'status': true}");

    editor.awaitMessage(
        "ambit/status", params -> Json.at(params, "state").getAsString().equals("loading"));
    editor.awaitMessage(
        "$/progress", params -> Json.at(params, "value", "kind").getAsString().equals("begin"));
    editor.awaitMessage(
        "$/progress", params -> Json.at(params, "value", "kind").getAsString().equals("end"));
    editor.open(bank.thief(), Bank.THIEF.replace("v.code", "Unknown.code"));
    JsonElement status =
        editor.awaitMessage("ambit/status", params -> Json.at(params, "unresolved").getAsInt() > 0);

    assertThat(Json.at(status, "state").getAsString()).isEqualTo("ready");
    assertThat(Json.at(status, "projects").getAsInt()).isEqualTo(2);
    assertThat(Json.at(status, "files").getAsInt()).isEqualTo(2);
    assertThat(Json.at(status, "framework").getAsString()).isEqualTo("built-in core library");
  }

  @Test
  void theLogIsSentOnceAndTheStatusOnlyOnRequest() {
    folder.project(
        "App",
        Folder.reference("Lib"),
        Folder.item("<PackageReference Include=\"Absent\" Version=\"1.0\" />"));
    editor.initialize(root, Editor.PULL);
    editor.call("workspace/diagnostic", Editor.json("{}"));

    editor.tellOfDisk(folder.write("App/New.cs", ""));
    editor.call("workspace/diagnostic", Editor.json("{}"));

    assertThat(editor.heard("window/logMessage")).hasSize(1);
    assertThat(editor.heard("ambit/status")).isEmpty();
  }
}
