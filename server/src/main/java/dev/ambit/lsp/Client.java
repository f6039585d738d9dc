package dev.ambit.lsp;

import com.google.common.base.Throwables;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The editor: what it can do, and the way to talk to it. */
final class Client {
  private static final int ERROR = 1;
  private static final int WARNING = 2;
  private static final int INFO = 3;

  private final Connection connection;
  private final JsonElement capabilities;
  private final PositionEncoding encoding;
  private final String name;
  private final Set<String> shown = ConcurrentHashMap.newKeySet();

  Client(Connection connection, JsonObject initialize) {
    this.connection = connection;
    this.capabilities = Json.at(initialize, "capabilities");
    this.name = String.valueOf(Json.string(Json.at(initialize, "clientInfo", "name")));
    this.encoding =
        PositionEncoding.among(Json.strings(capability("general", "positionEncodings")));
  }

  JsonElement capability(String... path) {
    return Json.at(capabilities, path);
  }

  boolean can(String... path) {
    return Json.isTrue(capability(path));
  }

  /** Helix spells it in the singular. */
  boolean canRefreshDiagnostics() {
    return can("workspace", "diagnostics", "refreshSupport")
        || can("workspace", "diagnostic", "refreshSupport");
  }

  /**
   * One that cannot be told to pull again would keep an error that an edit elsewhere has mended, so
   * it is pushed to if it takes that.
   */
  boolean pullsDiagnostics() {
    return capability("textDocument", "diagnostic").isJsonObject()
        && (canRefreshDiagnostics()
            || !capability("textDocument", "publishDiagnostics").isJsonObject());
  }

  /** No capability says so, and Neovim shows a link's address or the gap where it was. */
  boolean showsLinks() {
    return !name.equalsIgnoreCase("Neovim");
  }

  PositionEncoding encoding() {
    return encoding;
  }

  void notify(String method, Object params) {
    connection.notify(method, params);
  }

  @CanIgnoreReturnValue
  CompletableFuture<Object> request(String method, @Nullable Object params) {
    return connection.request(method, params);
  }

  /** Sends a request whose answer does not matter. */
  @SuppressWarnings("FutureReturnValueIgnored")
  void tell(String method, @Nullable Object params) {
    connection.request(method, params);
  }

  void log(String message) {
    notify("window/logMessage", Json.object("type", INFO, "message", message));
  }

  /** What went wrong, and what would help, in a line for the user. */
  static String problemOf(String task, Throwable failure) {
    return Throwables.getRootCause(failure) instanceof OutOfMemoryError
        ? "Ambit ran out of memory at "
            + (Runtime.getRuntime().maxMemory() >> 20)
            + " MB, so errors may be missing. Give Java more, such as -Xmx4g, in the VS Code setting"
            + " ambit.java.options or the variable AMBIT_OPTS."
        : task + " failed in Ambit, so errors may be missing. The log says why.";
  }

  /** For a failure that no request's answer tells of. The same one is shown only once. */
  void showFailure(String task, Throwable failure) {
    String problem = problemOf(task, failure);
    if (shown.add(problem)) {
      notify("window/showMessage", Json.object("type", ERROR, "message", problem));
    }
    logFailure(task, failure);
  }

  void logFailure(String task, Throwable failure) {
    notify(
        "window/logMessage",
        Json.object(
            "type",
            ERROR,
            "message",
            task + " failed: " + Throwables.getStackTraceAsString(failure)));
  }

  void warn(String message) {
    notify("window/showMessage", Json.object("type", WARNING, "message", message));
  }
}
