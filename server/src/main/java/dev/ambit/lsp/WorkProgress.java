package dev.ambit.lsp;

import com.google.gson.JsonObject;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** The editor's progress bar. One bar spans the sweeps that typing cuts short. */
@SuppressWarnings("FutureReturnValueIgnored") // If the editor refuses a bar, there is none.
final class WorkProgress {
  private static final long PATIENCE_NANOS = 500_000_000;
  private static final long REPORT_NANOS = 200_000_000;

  private final Client client;
  private final boolean supported;
  private int bars;
  private int percentage;
  private long reported;

  /** While a bar shows: completes when all its messages so far are sent. */
  private @Nullable CompletableFuture<?> sent;

  WorkProgress(Client client) {
    this.client = client;
    this.supported = client.can("window", "workDoneProgress");
  }

  synchronized void begin() {
    if (supported && sent == null) {
      bars++;
      percentage = 0;
      reported = System.nanoTime();
      sent = client.request("window/workDoneProgress/create", Json.object("token", token()));
      send(Json.object("kind", "begin", "title", "Ambit", "message", "reading", "percentage", 0));
    }
  }

  /** A sweep that turns out long gets a bar. */
  synchronized void advance(int done, int total, long started) {
    long now = System.nanoTime();
    if (now - started > PATIENCE_NANOS) {
      begin();
    }
    if (sent != null && now - reported > REPORT_NANOS && done * 100L / total >= percentage) {
      reported = now;
      percentage = (int) (done * 100L / total);
      send(
          Json.object(
              "kind",
              "report",
              "message",
              done + " of " + total + " files",
              "percentage",
              percentage));
    }
  }

  synchronized void end() {
    send(Json.object("kind", "end"));
    sent = null;
  }

  private void send(JsonObject value) {
    JsonObject params = Json.object("token", token(), "value", value);
    if (sent != null) {
      sent = sent.thenRun(() -> client.notify("$/progress", params));
    }
  }

  private String token() {
    return "ambit/" + bars;
  }
}
