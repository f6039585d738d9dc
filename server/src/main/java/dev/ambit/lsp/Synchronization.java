package dev.ambit.lsp;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.ambit.text.SourceText;
import dev.ambit.text.Span;
import dev.ambit.text.TextEdit;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;

/** Follows the editor's documents, folders, settings and file events. */
final class Synchronization implements Feature {
  private static final int INCREMENTAL = 2;
  private static final int CHANGED = 2;
  private static final int CREATED_OR_DELETED = 5;

  private final Session session;
  private final Client client;

  /** The files that the editor has had open, and so may have written itself. */
  private final Set<Path> everOpen = new HashSet<>();

  /** Only the answer to the last question about settings counts. */
  private int settingsAsked;

  Synchronization(Session session) {
    this.session = session;
    this.client = session.client();
  }

  @Override
  public void register(Routes routes) {
    routes.offer("textDocumentSync", Json.object("openClose", true, "change", INCREMENTAL));
    routes.offer(
        "workspace",
        Json.object(
            "workspaceFolders", Json.object("supported", true, "changeNotifications", true)));
    routes.onNotification("initialized", JsonObject.class, _ -> initialized());
    routes.onNotification("textDocument/didOpen", JsonObject.class, this::open);
    routes.onNotification(
        "textDocument/didChange", DidChangeTextDocumentParams.class, this::change);
    routes.onNotification("textDocument/didClose", JsonObject.class, this::close);
    routes.onNotification("workspace/didChangeWatchedFiles", JsonObject.class, this::changeFiles);
    routes.onNotification(
        "workspace/didChangeWorkspaceFolders", JsonObject.class, this::changeFolders);
    routes.onNotification(
        "workspace/didChangeConfiguration", JsonObject.class, this::changeSettings);
  }

  @SuppressWarnings("FutureReturnValueIgnored") // If the editor refuses, polling simply goes on.
  private void initialized() {
    if (client.can("workspace", "didChangeWatchedFiles", "dynamicRegistration")) {
      // Where a folder comes or goes, editors report the folder and not its files.
      List<JsonObject> watchers =
          List.of(
              Json.object("globPattern", "**/*.{" + String.join(",", Poller.WATCHED) + "}"),
              Json.object("globPattern", "**/*", "kind", CREATED_OR_DELETED));
      client
          .request(
              "client/registerCapability",
              registration("workspace/didChangeWatchedFiles", Json.object("watchers", watchers)))
          .thenRun(session.poller()::editorAgreesToWatch);
    }
    if (client.can("workspace", "didChangeConfiguration", "dynamicRegistration")) {
      client.tell(
          "client/registerCapability",
          registration(
              "workspace/didChangeConfiguration", Json.object("section", Settings.SECTION)));
    }
    askForSettings();
  }

  private static JsonObject registration(String method, JsonObject options) {
    return Json.object(
        "registrations",
        List.of(Json.object("id", method, "method", method, "registerOptions", options)));
  }

  private void open(JsonObject params) {
    JsonElement document = Json.at(params, "textDocument");
    String uri = Json.at(document, "uri").getAsString();
    String text = Json.string(Json.at(document, "text"));
    Path path = session.inputs().openFiles().onDisk(uri);
    boolean named = uri.toLowerCase(Locale.ROOT).endsWith(".cs");
    boolean isCSharp = named || "csharp".equals(Json.string(Json.at(document, "languageId")));
    if (isCSharp && (path == null || !String.valueOf(path.getFileName()).contains("."))) {
      path = Uris.standInFor(uri);
    }
    if (path != null && text != null) {
      JsonElement version = Json.at(document, "version");
      everOpen.add(path);
      session.publisher().opened(path);
      session.edit(
          path,
          new Buffer(uri, version.isJsonPrimitive() ? version.getAsInt() : 0, SourceText.of(text)));
    }
  }

  private void change(DidChangeTextDocumentParams params) {
    Path path = openPath(params.getTextDocument().getUri());
    Buffer buffer = session.inputs().buffer(path);
    if (buffer == null) {
      return;
    }
    SourceText text = buffer.text();
    for (TextDocumentContentChangeEvent change : params.getContentChanges()) {
      text = apply(text, change);
    }
    int version =
        Objects.requireNonNullElse(params.getTextDocument().getVersion(), buffer.version() + 1);
    session.edit(path, new Buffer(buffer.uri(), version, text));
  }

  private SourceText apply(SourceText text, TextDocumentContentChangeEvent change) {
    Range range = change.getRange();
    if (range == null) {
      return SourceText.of(Objects.requireNonNull(change.getText(), "a change needs a text"));
    }
    int start = client.encoding().offset(text, range.getStart());
    int end = client.encoding().offset(text, range.getEnd());
    String replacement = Objects.requireNonNull(change.getText(), "a change needs a text");
    return text.apply(
        List.of(new TextEdit(new Span(Math.min(start, end), Math.max(start, end)), replacement)));
  }

  private void close(JsonObject params) {
    session.inputs().close(openPath(Json.at(params, "textDocument", "uri").getAsString()));
  }

  private Path openPath(String uri) {
    return session.inputs().openFiles().pathOf(uri);
  }

  private void changeFiles(JsonObject params) {
    List<Path> paths = new ArrayList<>();
    for (JsonElement change : Json.elements(Json.at(params, "changes"))) {
      Path path = session.inputs().openFiles().onDisk(Json.string(Json.at(change, "uri")));
      if (path != null) {
        paths.add(path);
        if (Json.at(change, "type").equals(Json.value(CHANGED))
            && path.toString().endsWith(".cs")
            && !everOpen.contains(path)) {
          session.poller().leaveFoldersToEditor();
        }
      }
    }
    session.inputs().noteDiskChanges(paths);
  }

  private void changeFolders(JsonObject params) {
    for (JsonElement folder : Json.elements(Json.at(params, "event", "removed"))) {
      session.inputs().removeFolder(Json.string(Json.at(folder, "uri")));
    }
    for (JsonElement folder : Json.elements(Json.at(params, "event", "added"))) {
      session.inputs().addFolder(Json.string(Json.at(folder, "uri")));
    }
  }

  private void changeSettings(JsonObject params) {
    JsonElement settings = Json.at(params, "settings");
    if (Settings.areIn(settings)
        || (settings.isJsonObject() && !client.can("workspace", "configuration"))) {
      settingsAsked++;
      session.inputs().configure(settings);
    } else {
      askForSettings();
    }
  }

  @SuppressWarnings("FutureReturnValueIgnored") // With no answer, the settings stay as they are.
  private void askForSettings() {
    if (!client.can("workspace", "configuration")) {
      return;
    }
    int asked = ++settingsAsked;
    client
        .request(
            "workspace/configuration",
            Json.object("items", List.of(Json.object("section", Settings.SECTION))))
        .thenAccept(answer ->
            session.submit(
                "workspace/configuration",
                () -> {
                  List<JsonElement> sections = Json.elements(Json.at(answer));
                  if (asked == settingsAsked && !sections.isEmpty()) {
                    session.inputs().configure(sections.getFirst());
                  }
                }));
  }
}
