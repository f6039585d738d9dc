package dev.ambit.cli;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.PrintWriter;
import java.io.StringWriter;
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
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int code =
        new Cli(
                new Terminal(
                    new PrintWriter(out), new PrintWriter(err), folder, "1.2.3", screen, screen))
            .run(arguments);
    return new Run(
        code, out.toString().replace("\r\n", "\n"), err.toString().replace("\r\n", "\n"));
  }
}
