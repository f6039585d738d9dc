package dev.ambit.lsp;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import dev.ambit.workspace.Workers;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.lsp4j.TextDocumentPositionParams;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.jspecify.annotations.Nullable;

/** Which handler takes which method, and on which thread. */
final class Routes {
  private final Session session;
  private final Gson gson;
  private final JsonObject capabilities = new JsonObject();
  private final Map<String, Function<JsonElement, CompletableFuture<?>>> requests = new HashMap<>();
  private final Map<String, Consumer<JsonElement>> notifications = new HashMap<>();
  private final Set<CompletableFuture<?>> unanswered = ConcurrentHashMap.newKeySet();

  /** Answers one kind of request. It may throw what {@link Errors} makes. */
  interface Handler<P> {
    @Nullable Object answer(P params, Request request);
  }

  Routes(Session session, Gson gson) {
    this.session = session;
    this.gson = gson;
  }

  Client client() {
    return session.client();
  }

  /** Announces a capability, as a value that {@link Json#value} takes. */
  void offer(String capability, Object value) {
    capabilities.add(capability, Json.value(value));
  }

  /** The handler runs on a thread of its own, so edits go on meanwhile. */
  <P> void onRequest(String method, Class<P> type, Handler<P> handler) {
    requests.put(
        method, params -> answer(method, parse(method, params, type), handler, Workers::start));
  }

  /** The handler runs between edits, so its answers are in their order and never outdated. */
  <P> void onOrderedRequest(String method, Class<P> type, Handler<P> handler) {
    requests.put(
        method, params -> answer(method, parse(method, params, type), handler, Runnable::run));
  }

  /** The handler runs on the reader's thread, and must return at once. */
  void onDeferredRequest(String method, Function<JsonElement, CompletableFuture<?>> handler) {
    requests.put(method, handler);
  }

  /** The handler runs on the session's thread. */
  <P> void onNotification(String method, Class<P> type, Consumer<P> handler) {
    notifications.put(
        method,
        params -> session.submit(method, () -> handler.accept(parse(method, params, type))));
  }

  JsonObject capabilities() {
    return capabilities;
  }

  CompletableFuture<?> request(String method, @Nullable Object params) {
    Function<JsonElement, CompletableFuture<?>> route = requests.get(method);
    if (route == null) {
      return Errors.refusal(
          ResponseErrorCode.MethodNotFound, "Ambit does not answer " + method + ".");
    }
    try {
      return route.apply(treeOf(params));
    } catch (ResponseErrorException e) {
      return CompletableFuture.failedFuture(e);
    }
  }

  void notify(String method, @Nullable Object params) {
    Consumer<JsonElement> route = notifications.get(method);
    if (route != null) {
      route.accept(treeOf(params));
    }
  }

  /** Completes once every request so far has been answered. */
  CompletableFuture<Void> whenAnswered() {
    return CompletableFuture.allOf(unanswered.toArray(new CompletableFuture<?>[0]));
  }

  /** An empty answer that follows all the others. */
  @SuppressWarnings("FutureReturnValueIgnored")
  CompletableFuture<?> answerLast() {
    CompletableFuture<@Nullable Object> answer = new CompletableFuture<>();
    CompletableFuture<Void> others = whenAnswered();
    Runnable sent = track();
    others.thenRun(
        () -> {
          answer.complete(null);
          sent.run();
        });
    return answer;
  }

  /** LSP4J gives null for an empty object too. */
  static JsonElement treeOf(@Nullable Object params) {
    return params == null ? new JsonObject() : Json.at(params);
  }

  private Runnable track() {
    CompletableFuture<Boolean> sent = new CompletableFuture<>();
    unanswered.add(sent);
    return () -> {
      unanswered.remove(sent);
      sent.complete(true);
    };
  }

  private <P> CompletableFuture<?> answer(
      String method, P params, Handler<P> handler, Executor executor) {
    CompletableFuture<@Nullable Object> answer = new CompletableFuture<>();
    Runnable sent = track();
    session.submit(
        method,
        () -> {
          State state = session.state();
          session.gate().enter();
          executor.execute(
              () -> {
                try {
                  run(
                      method,
                      answer,
                      () ->
                          handler.answer(
                              params,
                              new Request(state, client(), () -> stopIfUnwanted(answer, state))));
                } finally {
                  session.gate().leave();
                  sent.run();
                }
              });
        });
    return answer;
  }

  private void run(
      String method, CompletableFuture<@Nullable Object> answer, Callable<@Nullable Object> work) {
    try {
      if (!answer.isCancelled()) {
        answer.complete(work.call());
      }
    } catch (ResponseErrorException | CancellationException e) {
      answer.completeExceptionally(e);
    } catch (Exception | Error e) {
      client().logFailure(method, e);
      answer.completeExceptionally(
          Errors.of(ResponseErrorCode.InternalError, method + " failed: " + e));
    }
  }

  private void stopIfUnwanted(CompletableFuture<?> answer, State state) {
    if (answer.isCancelled()) {
      throw new CancellationException();
    }
    if (!session.isLatest(state)) {
      throw Errors.of(
          ResponseErrorCode.ContentModified, "The workspace has changed since the request.");
    }
  }

  private <P> P parse(String method, JsonElement params, Class<P> type) {
    if (method.startsWith("textDocument/")
        && Json.string(Json.at(params, "textDocument", "uri")) == null) {
      throw Errors.of(ResponseErrorCode.InvalidParams, method + " needs textDocument.uri.");
    }
    if (!params.isJsonObject()) {
      throw Errors.of(ResponseErrorCode.InvalidParams, method + " takes an object.");
    }
    try {
      P parsed = type.isInstance(params) ? type.cast(params) : gson.fromJson(params, type);
      if (parsed instanceof TextDocumentPositionParams place && place.getPosition() == null) {
        throw Errors.of(ResponseErrorCode.InvalidParams, method + " needs a position.");
      }
      return parsed;
    } catch (JsonParseException | NumberFormatException e) {
      throw Errors.of(ResponseErrorCode.InvalidParams, method + ": " + e.getMessage());
    }
  }
}
