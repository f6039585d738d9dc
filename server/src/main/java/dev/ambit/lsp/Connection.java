package dev.ambit.lsp;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.StringReader;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.logging.Logger;
import org.eclipse.lsp4j.jsonrpc.Endpoint;
import org.eclipse.lsp4j.jsonrpc.JsonRpcException;
import org.eclipse.lsp4j.jsonrpc.MessageIssueException;
import org.eclipse.lsp4j.jsonrpc.RemoteEndpoint;
import org.eclipse.lsp4j.jsonrpc.json.JsonRpcMethod;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.json.StreamMessageConsumer;
import org.eclipse.lsp4j.jsonrpc.messages.Message;
import org.eclipse.lsp4j.jsonrpc.messages.RequestMessage;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseMessage;
import org.jspecify.annotations.Nullable;

/** JSON-RPC over two streams. Parameters arrive as trees, and no message can end it. */
final class Connection {
  /**
   * LSP4J warns of a cancellation that crosses its answer. That is normal, and editors log stderr
   * as errors.
   */
  private static final Logger LSP4J_LOG = Logger.getLogger(RemoteEndpoint.class.getName());

  static {
    LSP4J_LOG.setFilter(
        entry -> !String.valueOf(entry.getMessage()).startsWith("Unmatched cancel"));
  }

  private final Frames frames;
  private final MessageJsonHandler json = new Trees();
  private final StreamMessageConsumer out;
  private final RemoteEndpoint remote;

  /**
   * Held while a message is taken in, so that nothing overtakes the answer to {@code initialize}.
   */
  private final Object turn = new Object();

  private volatile boolean greeted;

  /** LSP4J drops the result of a method that it has not been told of. */
  private static final class Trees extends MessageJsonHandler {
    Trees() {
      super(Map.of());
    }

    @Override
    public JsonRpcMethod getJsonRpcMethod(String name) {
      JsonRpcMethod known = super.getJsonRpcMethod(name);
      return known != null ? known : JsonRpcMethod.request(name, JsonElement.class);
    }
  }

  Connection(InputStream in, OutputStream out, Endpoint local) {
    this.frames = new Frames(in);
    this.out = new StreamMessageConsumer(new BufferedOutputStream(out, 1 << 16), json);
    this.remote = new RemoteEndpoint(this::send, local);
    json.setMethodProvider(remote);
    remote.setJsonHandler(json);
  }

  Gson gson() {
    return json.getGson();
  }

  /** Returns when the other side hangs up. */
  void listen() {
    try {
      for (String content = frames.next(); content != null; content = frames.next()) {
        synchronized (turn) {
          receive(content);
        }
      }
    } catch (IOException e) {
      System.err.println("ambit: the connection is lost: " + e.getMessage());
    }
  }

  void notify(String method, Object params) {
    awaitTurn();
    remote.notify(method, params);
  }

  /** The answer is a tree, and arrives on the reader's thread. */
  CompletableFuture<Object> request(String method, @Nullable Object params) {
    awaitTurn();
    return remote.request(method, params);
  }

  private void awaitTurn() {
    if (!greeted) {
      synchronized (turn) {
        greeted = true;
      }
    }
  }

  private void receive(String content) {
    Message message;
    try {
      message = json.parseMessage(content);
    } catch (MessageIssueException e) {
      refuse(e.getRpcMessage(), content);
      return;
    } catch (RuntimeException | StackOverflowError e) {
      message = null;
    }
    if (message == null) {
      refuse(null, content);
      return;
    }
    try {
      remote.consume(message);
    } catch (RuntimeException | StackOverflowError e) {
      System.err.println("ambit: a message was dropped: " + e);
    }
  }

  private void refuse(@Nullable Message understood, String content) {
    ResponseMessage response = new ResponseMessage();
    if (understood instanceof RequestMessage request) {
      response.setRawId(request.getRawId());
    }
    response.setError(
        isJson(content)
            ? new ResponseError(
                ResponseErrorCode.InvalidRequest, "This is no JSON-RPC message.", null)
            : new ResponseError(ResponseErrorCode.ParseError, "This is not JSON.", null));
    send(response);
  }

  private static boolean isJson(String content) {
    try {
      JsonReader reader = new JsonReader(new StringReader(content));
      reader.skipValue();
      return reader.peek() == JsonToken.END_DOCUMENT;
    } catch (IOException | IllegalStateException _) {
      return false;
    }
  }

  private void send(Message message) {
    try {
      out.consume(message);
    } catch (JsonRpcException e) {
      System.err.println("ambit: the editor does not listen: " + e.getMessage());
    }
  }
}
