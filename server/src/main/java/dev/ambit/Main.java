package dev.ambit;

import dev.ambit.cli.Cli;
import dev.ambit.cli.Terminal;
import dev.ambit.workspace.Warmup;
import dev.ambit.workspace.Workers;
import java.util.Objects;

/** Starts the language server or the command line. */
public final class Main {
  private static final int CRASHED = 2;

  private Main() {}

  public static void main(String[] arguments) throws InterruptedException {
    Warmup.start();
    Thread thread = Workers.thread("main", () -> System.exit(run(arguments)));
    thread.start();
    thread.join();
    System.exit(CRASHED);
  }

  private static int run(String[] arguments) {
    String version =
        Objects.requireNonNullElse(
            Main.class.getPackage().getImplementationVersion(), "development");
    return new Cli(Terminal.system(version)).run(arguments);
  }
}
