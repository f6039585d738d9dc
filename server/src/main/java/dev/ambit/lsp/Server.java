package dev.ambit.lsp;

import com.google.common.util.concurrent.Uninterruptibles;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.ambit.workspace.Workers;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.eclipse.lsp4j.jsonrpc.Endpoint;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.jspecify.annotations.Nullable;

/** One connection to an editor, from {@code initialize} to {@code exit}. */
public final class Server {
  private static final int LAST_ANSWERS_SECONDS = 10;

  private final String version;
  private final List<Feature> features;
  private final Connection connection;
  private final CompletableFuture<Integer> exitCode = new CompletableFuture<>();
  private volatile @Nullable Running running;
  private boolean shutDown;
  private boolean exiting;

  private record Running(Session session, Routes routes) {}

  public Server(InputStream in, OutputStream out, String version) {
    this(
        in,
        out,
        version,
        List.of(
            new HoverFeature(),
            new DefinitionFeature(),
            new CodeActionFeature(),
            new BulkFeature(),
            new ReachFeature()));
  }

  Server(InputStream in, OutputStream out, String version, List<Feature> features) {
    this.version = version;
    this.features = features;
    this.connection = new Connection(in, out, new Lifecycle());
  }

  /** Serves until the editor says {@code exit}, hangs up or dies, and returns the exit code. */
  public int run() {
    Workers.thread("reader", this::listen).start();
    int code = exitCode.join();
    Running last = running;
    if (last != null) {
      last.session().close();
    }
    return code;
  }

  private void listen() {
    try {
      connection.listen();
    } finally {
      exit();
    }
  }

  private JsonObject initialize(JsonObject params) {
    Client client = new Client(connection, params);
    Session session = new Session(client, params);
    Routes routes = new Routes(session, connection.gson());
    running = new Running(session, routes);
    session.start();
    routes.offer("positionEncoding", client.encoding().id());
    new Synchronization(session).register(routes);
    session.publisher().register(routes);
    for (Feature feature : features) {
      feature.register(routes);
    }
    watchEditor(Json.at(params, "processId"));
    return Json.object(
        "capabilities",
        routes.capabilities(),
        "serverInfo",
        Json.object("name", "Ambit", "version", version));
  }

  /** An id that is not alive to begin with belongs to another machine or container. */
  private void watchEditor(JsonElement id) {
    if (!id.isJsonPrimitive() || !id.getAsJsonPrimitive().isNumber()) {
      return;
    }
    Optional<ProcessHandle> editor = ProcessHandle.of(id.getAsLong());
    if (editor.isEmpty()) {
      return;
    }
    Workers.start(() -> {
      while (!exitCode.isDone() && editor.get().isAlive()) {
        Uninterruptibles.sleepUninterruptibly(1, TimeUnit.SECONDS);
      }
      exitCode.complete(1);
    });
  }

  /** Requests that came before it are still answered. */
  @SuppressWarnings("FutureReturnValueIgnored")
  private void exit() {
    if (exiting) {
      return;
    }
    exiting = true;
    int code = shutDown ? 0 : 1;
    Running current = running;
    if (current == null) {
      exitCode.complete(code);
      return;
    }
    exitCode.completeOnTimeout(code, LAST_ANSWERS_SECONDS, TimeUnit.SECONDS);
    current.routes().whenAnswered().thenRun(() -> exitCode.complete(code));
  }

  /** Called on the reader's thread alone. */
  private final class Lifecycle implements Endpoint {
    @Override
    public CompletableFuture<?> request(String method, @Nullable Object params) {
      Running current = running;
      if (shutDown) {
        return Errors.refusal(ResponseErrorCode.InvalidRequest, "The server is shut down.");
      }
      if (method.equals("initialize")) {
        if (current != null) {
          return Errors.refusal(
              ResponseErrorCode.InvalidRequest, "The server is initialized already.");
        }
        return Routes.treeOf(params) instanceof JsonObject object
            ? CompletableFuture.completedFuture(initialize(object))
            : Errors.refusal(ResponseErrorCode.InvalidParams, "initialize takes an object.");
      }
      if (current == null) {
        return Errors.refusal(ResponseErrorCode.ServerNotInitialized, "Send initialize first.");
      }
      if (method.equals("shutdown")) {
        shutDown = true;
        return current.routes().answerLast();
      }
      return current.routes().request(method, params);
    }

    @Override
    public void notify(String method, @Nullable Object params) {
      Running current = running;
      if (method.equals("exit")) {
        exit();
      } else if (current != null && !shutDown) {
        current.routes().notify(method, params);
      }
    }
  }
}
