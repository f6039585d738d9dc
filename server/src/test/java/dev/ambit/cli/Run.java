package dev.ambit.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayOutputStream;
import java.nio.file.Path;

/** One run of the command line, in this process. */
public record Run(int code, String out, String err) {
  public static Run in(Path folder, String... arguments) {
    return run(folder, false, arguments);
  }

  static Run onScreen(Path folder, String... arguments) {
    return run(folder, true, arguments);
  }

  public JsonObject json() {
    return JsonParser.parseString(out).getAsJsonObject();
  }

  private static Run run(Path folder, boolean screen, String... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int code = new Cli(Terminal.on(out, err, folder, "1.2.3", screen, screen)).run(arguments);
    return new Run(code, textOf(out), textOf(err));
  }

  private static String textOf(ByteArrayOutputStream stream) {
    return stream.toString(UTF_8).replace("\r\n", "\n");
  }
}
