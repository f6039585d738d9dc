package dev.ambit.lsp;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import dev.ambit.workspace.Workers;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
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
  private final Set<Pending> unanswered = ConcurrentHashMap.newKeySet();

  /** Completes when a request's answer has been written. */
  private static final class Pending {
    final CompletableFuture<Boolean> sent = new CompletableFuture<>();
  }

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

  Hints hints() {
    return session.hints();
  }

  /** Announces a capability, as a value that {@link Json#value} takes. */
  void offer(String capability, Object value) {
    capabilities.add(capability, Json.value(value));
  }

  /** The handler runs on a thread of its own, so edits go on meanwhile. */
  <P> void onRequest(String method, Class<P> type, Handler<P> handler) {
    requests.put(
        method,
        params -> {
          Call call = new Call(method, bind(handler, parse(method, params, type)));
          State settled = session.settled();
          if (settled != null) {
            call.start(settled);
          } else {
            session.submit(method, () -> call.withState(call::start));
          }
          return call.answer;
        });
  }

  /** The handler runs between edits, so its answers are in their order and never outdated. */
  <P> void onOrderedRequest(String method, Class<P> type, Handler<P> handler) {
    requests.put(
        method,
        params -> {
          Call call = new Call(method, bind(handler, parse(method, params, type)));
          session.submit(method, () -> call.withState(call::run));
          return call.answer;
        });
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
    return CompletableFuture.allOf(
        unanswered.stream().map(pending -> pending.sent).toArray(CompletableFuture<?>[]::new));
  }

  /** An empty answer that follows all the others. */
  @SuppressWarnings("FutureReturnValueIgnored")
  CompletableFuture<?> answerLast() {
    CompletableFuture<@Nullable Object> answer = new CompletableFuture<>();
    CompletableFuture<Void> others = whenAnswered();
    Runnable sent = track();
    others.thenRun(() -> {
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
    Pending pending = new Pending();
    unanswered.add(pending);
    return () -> {
      unanswered.remove(pending);
      pending.sent.complete(true);
    };
  }

  private static <P> Work bind(Handler<P> handler, P params) {
    return request -> handler.answer(params, request);
  }

  private interface Work {
    @Nullable Object answer(Request request);
  }

  /** One request, from its arrival to its answer. */
  private final class Call {
    final CompletableFuture<@Nullable Object> answer = new CompletableFuture<>();
    private final Runnable sent = track();
    private final String method;
    private final Work work;

    Call(String method, Work work) {
      this.method = method;
      this.work = work;
    }

    /** On the session's thread. */
    void withState(Consumer<State> next) {
      State state;
      try {
        state = session.state();
      } catch (RuntimeException | Error e) {
        fail(e);
        sent.run();
        return;
      }
      next.accept(state);
    }

    void start(State state) {
      session.gate().enter();
      Workers.start(() -> {
        try {
          run(state);
        } finally {
          session.gate().leave();
        }
      });
    }

    void run(State state) {
      try {
        if (!answer.isCancelled()) {
          answer.complete(work.answer(new Request(state, client(), () -> stopIfUnwanted(state))));
        }
      } catch (ResponseErrorException | CancellationException e) {
        answer.completeExceptionally(e);
      } catch (RuntimeException | Error e) {
        fail(e);
      } finally {
        sent.run();
      }
    }

    private void fail(Throwable failure) {
      if (failure instanceof OutOfMemoryError) {
        client().showFailure(method, failure);
      } else {
        client().logFailure(method, failure);
      }
      answer.completeExceptionally(
          Errors.of(ResponseErrorCode.InternalError, method + " failed: " + failure));
    }

    private void stopIfUnwanted(State state) {
      if (answer.isCancelled()) {
        throw new CancellationException();
      }
      if (!session.isLatest(state)) {
        throw Errors.of(
            ResponseErrorCode.ContentModified, "The workspace has changed since the request.");
      }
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
