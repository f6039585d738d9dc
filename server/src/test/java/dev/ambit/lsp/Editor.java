package dev.ambit.lsp;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.ambit.text.Position;
import dev.ambit.workspace.Workers;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The other end of the protocol, for tests. JSON may be written with single quotes. */
final class Editor implements AutoCloseable {
  static final String ACTIONS = "'codeAction': {'codeActionLiteralSupport': {}}";
  static final String PUSH =
      "{'textDocument': {'hover': {'contentFormat': ['markdown']}, " + ACTIONS + "}}";
  static final String PULL =
      "{'textDocument': {'diagnostic': {}, "
          + ACTIONS
          + "}, 'workspace': {'diagnostics': {'refreshSupport': true}}}";

  /** Only so that a broken server fails a test rather than hanging it. */
  static final Duration PATIENCE = Duration.ofSeconds(Long.getLong("ambit.patience", 60));

  private final OutputStream out;
  private final CompletableFuture<Integer> exitCode;
  private final BlockingQueue<JsonObject> inbox = new LinkedBlockingQueue<>();
  private final Map<String, JsonArray> pushed = new HashMap<>();
  private final Map<Integer, JsonObject> responses = new HashMap<>();
  private final List<JsonObject> heard = new ArrayList<>();
  private JsonElement configuration = JsonNull.INSTANCE;
  private String name = "Test";
  private int serial;
  private int version;

  Editor(InputStream in, OutputStream out, CompletableFuture<Integer> exitCode) {
    this.out = out;
    this.exitCode = exitCode;
    Workers.start(() -> read(new Frames(in)));
  }

  /** With a server in this process. */
  static Editor start(Feature... more) throws IOException {
    Pipe up = Pipe.open();
    Pipe down = Pipe.open();
    InputStream in = Channels.newInputStream(up.source());
    OutputStream out = Channels.newOutputStream(down.sink());
    Server server =
        more.length == 0 ? new Server(in, out, "test") : new Server(in, out, "test", List.of(more));
    CompletableFuture<Integer> exitCode =
        CompletableFuture.supplyAsync(server::run, Workers::start)
            .whenComplete((code, failure) -> close(out));
    return new Editor(
        Channels.newInputStream(down.source()), Channels.newOutputStream(up.sink()), exitCode);
  }

  static JsonElement json(String text) {
    return JsonParser.parseString(text);
  }

  static String uri(Path file) {
    return file.toUri().toString();
  }

  @CanIgnoreReturnValue
  JsonObject initialize(Path root, String capabilities) {
    return initialize(root, capabilities, "{}");
  }

  /** Returns the server's capabilities. */
  @CanIgnoreReturnValue
  JsonObject initialize(@Nullable Path root, String capabilities, String options) {
    JsonObject settings = json(options).getAsJsonObject();
    if (!settings.has("frameworkDir")) {
      settings.addProperty("frameworkDir", "none");
    }
    JsonElement result =
        call(
            "initialize",
            Json.object(
                "rootUri",
                root == null ? JsonNull.INSTANCE : uri(root),
                "clientInfo",
                Json.object("name", name),
                "capabilities",
                json(capabilities),
                "initializationOptions",
                settings));
    notify("initialized", new JsonObject());
    return Json.at(result, "capabilities").getAsJsonObject();
  }

  void open(String uri, String text) {
    notify(
        "textDocument/didOpen",
        Json.object(
            "textDocument",
            Json.object("uri", uri, "languageId", "csharp", "version", ++version, "text", text)));
  }

  void change(String uri, JsonObject... changes) {
    notify(
        "textDocument/didChange",
        Json.object(
            "textDocument",
            Json.object("uri", uri, "version", ++version),
            "contentChanges",
            List.of(changes)));
  }

  static JsonObject replace(int line, int from, int to, String text) {
    return replace(new Position(line, from), new Position(line, to), text);
  }

  static JsonObject replace(Position from, Position to, String text) {
    return Json.object(
        "range",
        Json.object(
            "start", position(from.line(), from.column()), "end", position(to.line(), to.column())),
        "text",
        text);
  }

  void close(String uri) {
    notify("textDocument/didClose", document(uri));
  }

  @Override
  public void close() {
    close(out);
    exitCode();
  }

  private static void close(OutputStream stream) {
    try {
      stream.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  void tellOfDisk(Path... files) {
    notify(
        "workspace/didChangeWatchedFiles",
        Json.object(
            "changes",
            Stream.of(files)
                .map(file -> Json.object("uri", uri(file), "type", Files.exists(file) ? 2 : 3))
                .toList()));
  }

  void callItself(String clientName) {
    name = clientName;
  }

  void answerConfigurationWith(String section) {
    configuration = json(section);
  }

  static JsonObject document(String uri) {
    return Json.object("textDocument", Json.object("uri", uri));
  }

  static JsonObject at(String uri, int line, int column) {
    return Json.object("textDocument", Json.object("uri", uri), "position", position(line, column));
  }

  private static JsonObject position(int line, int column) {
    return Json.object("line", line, "character", column);
  }

  void notify(String method, JsonElement params) {
    send(Json.object("jsonrpc", "2.0", "method", method, "params", params));
  }

  /** Sends a request, and returns its id. */
  int ask(String method, JsonElement params) {
    send(Json.object("jsonrpc", "2.0", "id", ++serial, "method", method, "params", params));
    return serial;
  }

  JsonObject response(int id) {
    await(() -> responses.containsKey(id));
    return responses.remove(id);
  }

  /** The result of a request that must succeed. */
  @CanIgnoreReturnValue
  JsonElement call(String method, JsonElement params) {
    JsonObject response = response(ask(method, params));
    if (!response.has("result")) {
      throw new AssertionError(response);
    }
    return response.get("result");
  }

  /** The error code of a request that must fail. */
  int errorOf(String method, JsonElement params) {
    return Json.at(response(ask(method, params)), "error", "code").getAsInt();
  }

  List<String> pull(String uri) {
    return brief(Json.at(call("textDocument/diagnostic", document(uri)), "items"));
  }

  /** Waits until the diagnostics last pushed are these, each as {@code 0:5 CS0122}. */
  @CanIgnoreReturnValue
  JsonArray awaitPushed(String uri, String... expected) {
    await(() -> pushed.containsKey(uri) && brief(pushed.get(uri)).equals(List.of(expected)));
    return pushed.get(uri);
  }

  /** Waits for a message of the server's, and forgets all that it has sent up to that one. */
  @CanIgnoreReturnValue
  JsonElement awaitMessage(String method, Predicate<JsonElement> test) {
    Predicate<JsonObject> matches =
        message ->
            method.equals(Json.string(Json.at(message, "method")))
                && test.test(Json.at(message, "params"));
    await(() -> heard.stream().anyMatch(matches));
    JsonObject found = heard.stream().filter(matches).findFirst().orElseThrow();
    heard.subList(0, heard.indexOf(found) + 1).clear();
    return Json.at(found, "params");
  }

  /** The parameters of the server's messages that are not forgotten. */
  List<JsonElement> heard(String method) {
    return heard.stream()
        .filter(message -> method.equals(Json.string(Json.at(message, "method"))))
        .map(message -> Json.at(message, "params"))
        .toList();
  }

  /** Waits for an error that answers no request. */
  int awaitStrayError() {
    return Json.at(response(0), "error", "code").getAsInt();
  }

  void forget() {
    heard.clear();
  }

  static List<String> brief(JsonElement diagnostics) {
    return Json.elements(diagnostics).stream()
        .map(each ->
            Json.at(each, "range", "start", "line")
                + ":"
                + Json.at(each, "range", "start", "character")
                + " "
                + Json.at(each, "code").getAsString())
        .toList();
  }

  int exitCode() {
    return exitCode.orTimeout(PATIENCE.toSeconds(), TimeUnit.SECONDS).join();
  }

  void sendFrame(String content) {
    sendRaw("Content-Length: " + content.getBytes(UTF_8).length + "\r\n\r\n" + content);
  }

  void sendRaw(String text) {
    try {
      out.write(text.getBytes(UTF_8));
      out.flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void send(JsonObject message) {
    sendFrame(message.toString());
  }

  private void await(BooleanSupplier condition) {
    while (!condition.getAsBoolean()) {
      JsonObject message;
      try {
        message = inbox.poll(PATIENCE.toSeconds(), TimeUnit.SECONDS);
      } catch (InterruptedException e) {
        throw new AssertionError(e);
      }
      if (message == null) {
        throw new AssertionError("The server fell silent. Pushed: " + pushed + ". Heard: " + heard);
      }
      receive(message);
    }
  }

  private void receive(JsonObject message) {
    String method = Json.string(Json.at(message, "method"));
    if (method == null) {
      responses.put(
          Json.at(message, "id").isJsonNull() ? 0 : message.get("id").getAsInt(), message);
      return;
    }
    heard.add(message);
    if (method.equals("textDocument/publishDiagnostics")) {
      pushed.put(
          Json.at(message, "params", "uri").getAsString(),
          Json.at(message, "params", "diagnostics").getAsJsonArray());
    }
    if (message.has("id")) {
      send(
          Json.object(
              "jsonrpc",
              "2.0",
              "id",
              message.get("id"),
              "result",
              method.equals("workspace/configuration")
                  ? List.of(configuration)
                  : JsonNull.INSTANCE));
    }
  }

  private void read(Frames frames) {
    try {
      for (String content = frames.next(); content != null; content = frames.next()) {
        inbox.add(json(content).getAsJsonObject());
      }
    } catch (IOException e) {
      inbox.add(Json.object("method", "closed", "params", e.toString()));
    }
  }
}
