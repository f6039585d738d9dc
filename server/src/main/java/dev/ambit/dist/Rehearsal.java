package dev.ambit.dist;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/**
 * A step of the build: runs the commands and an editor session on a sample project, and lists the
 * classes that they load.
 */
public final class Rehearsal {
  private static final int PATIENCE_SECONDS = 60;

  private final Path lib;
  private final Path sample;
  private final Set<String> classes = new LinkedHashSet<>();
  private int requests;

  private Rehearsal(Path lib, Path sample) {
    this.lib = lib;
    this.sample = sample;
  }

  /** Takes the distribution's {@code lib} folder and the project's folder. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    Path lib = Path.of(arguments[0]).toRealPath();
    Rehearsal rehearsal = new Rehearsal(lib, Path.of(arguments[1]).toRealPath());
    rehearsal.run("check");
    rehearsal.run("check", "--format", "json");
    rehearsal.run("fix", "--diff");
    rehearsal.run("audit");
    rehearsal.run("lsp");

    Files.write(lib.resolve("classes.txt"), rehearsal.classes);
    if (!ClassArchive.make(lib, lib.resolve("ambit.jsa"))) {
      System.err.println(
          "This Java made no class-data archive. Ambit works without one, and starts more slowly.");
    }
  }

  private void run(String... command) throws IOException, InterruptedException {
    Path list = Files.createTempFile("ambit-classes", ".txt");
    ProcessBuilder builder =
        ClassArchive.quietly(
            ClassArchive.java(),
            "@" + lib.resolve("jvm.options"),
            "-Xshare:off",
            "-XX:DumpLoadedClassList=" + list,
            "-cp",
            lib.resolve("ambit.jar").toString(),
            "dev.ambit.Main");
    builder.command().addAll(List.of(command));
    Process process =
        builder.directory(sample.toFile()).redirectOutput(ProcessBuilder.Redirect.PIPE).start();
    CompletableFuture.delayedExecutor(PATIENCE_SECONDS, TimeUnit.SECONDS)
        .execute(process::destroyForcibly);
    if (command[0].equals("lsp")) {
      converse(process.getOutputStream(), process.getInputStream());
    }
    process.getInputStream().transferTo(OutputStream.nullOutputStream());
    process.waitFor();
    for (String line : Files.readAllLines(list)) {
      // Newer JVMs number the classes of each run.
      classes.add(line.replaceFirst(" id: \\d+$", ""));
    }
    Files.delete(list);
  }

  private void converse(OutputStream out, InputStream in) throws IOException {
    Path file = sample.resolve("Depot.cs");
    String text = Files.readString(file);
    Map<String, ?> document =
        Map.of("uri", file.toUri().toString(), "languageId", "csharp", "version", 1, "text", text);
    int offset = text.indexOf("other.load") + "other.l".length();
    Map<String, ?> place =
        Map.of(
            "line",
            text.substring(0, offset).lines().count() - 1,
            "character",
            offset - text.lastIndexOf('\n', offset) - 1);
    Map<String, ?> range = Map.of("start", place, "end", place);
    Map<String, ?> abilities =
        Map.of(
            "textDocument",
            Map.of(
                "diagnostic",
                Map.of(),
                "codeAction",
                Map.of("codeActionLiteralSupport", Map.of()),
                "hover",
                Map.of("contentFormat", List.of("markdown"))),
            "window",
            Map.of("workDoneProgress", true));
    ask(
        out,
        in,
        "initialize",
        Map.of("rootUri", sample.toUri().toString(), "capabilities", abilities));
    send(out, Map.of("method", "initialized", "params", Map.of()));
    send(out, Map.of("method", "textDocument/didOpen", "params", Map.of("textDocument", document)));
    ask(out, in, "textDocument/diagnostic", Map.of("textDocument", document));
    ask(out, in, "textDocument/hover", Map.of("textDocument", document, "position", place));
    ask(out, in, "workspace/diagnostic", Map.of("previousResultIds", List.of()));
    ask(
        out,
        in,
        "textDocument/codeAction",
        Map.of(
            "textDocument", document, "range", range, "context", Map.of("diagnostics", List.of())));
    // Within a body, and then one that ends it.
    for (String typed : List.of(" ", "} int ")) {
      send(
          out,
          Map.of(
              "method",
              "textDocument/didChange",
              "params",
              Map.of(
                  "textDocument",
                  Map.of("uri", file.toUri().toString(), "version", 1 + typed.length()),
                  "contentChanges",
                  List.of(Map.of("range", range, "text", typed)))));
      ask(out, in, "textDocument/diagnostic", Map.of("textDocument", document));
    }
    ask(out, in, "shutdown", Map.of());
    send(out, Map.of("method", "exit"));
    out.close();
  }

  /** Sends a request, and reads on until its id comes back. */
  private void ask(OutputStream out, InputStream in, String method, Map<String, ?> parameters)
      throws IOException {
    String id = "rehearsal-" + ++requests + ".";
    send(out, Map.of("id", id, "method", method, "params", parameters));
    StringBuilder seen = new StringBuilder();
    while (seen.indexOf(id, seen.length() - id.length()) < 0) {
      int next = in.read();
      if (next < 0) {
        throw new IOException("the server ended before it answered " + method);
      }
      seen.append((char) next);
    }
  }

  private static void send(OutputStream out, Map<String, ?> fields) throws IOException {
    Map<String, Object> message = new HashMap<>(fields);
    message.put("jsonrpc", "2.0");
    byte[] body = new Gson().toJson(message).getBytes(UTF_8);
    out.write(("Content-Length: " + body.length + "\r\n\r\n").getBytes(UTF_8));
    out.write(body);
    out.flush();
  }
}
