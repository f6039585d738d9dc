package dev.ambit;

import com.google.common.util.concurrent.Uninterruptibles;
import dev.ambit.cli.Cli;
import dev.ambit.cli.Terminal;
import dev.ambit.cli.WindowsArguments;
import dev.ambit.dist.ClassArchive;
import dev.ambit.dist.HeapKeeper;
import dev.ambit.lsp.Server;
import dev.ambit.workspace.Warmup;
import dev.ambit.workspace.Workers;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.time.Duration;
import java.util.Objects;

/** Starts the language server or the command line. */
public final class Main {
  private static final int CRASHED = 2;

  /** How long the server has the processor to itself at the start. */
  private static final Duration SETTLING_TIME = Duration.ofSeconds(5);

  private Main() {}

  public static void main(String[] arguments) throws InterruptedException {
    Warmup.start();
    Thread thread = Workers.thread("main", () -> System.exit(forLauncher(run(meant(arguments)))));
    thread.start();
    thread.join();
    System.exit(CRASHED);
  }

  /** The Windows launcher names a variable that holds the command line. */
  private static String[] meant(String[] arguments) {
    String variable = System.getProperty("ambit.arguments");
    return variable == null
        ? arguments
        : WindowsArguments.split(Objects.requireNonNullElse(System.getenv(variable), ""));
  }

  /** A launcher asks for another code than 1, which is also that of a Java that cannot start. */
  private static int forLauncher(int code) {
    return code == 1 ? Integer.getInteger("ambit.exitForOne", 1) : code;
  }

  private static int run(String[] arguments) {
    String version =
        Objects.requireNonNullElse(
            Main.class.getPackage().getImplementationVersion(), "development");
    if (!startsServer(arguments)) {
      int code = new Cli(Terminal.system(version)).run(arguments);
      ClassArchive.renewIfUnused();
      return code;
    }
    onceSettled(() -> {
      Warmup.compareOutlines();
      ClassArchive.renewIfUnused();
    });
    onceSettled(HeapKeeper::keepThisHeap);
    // Only the protocol may reach the real standard output.
    System.setOut(System.err);
    return new Server(
            new FileInputStream(FileDescriptor.in),
            new FileOutputStream(FileDescriptor.out),
            version)
        .run();
  }

  private static void onceSettled(Runnable work) {
    Workers.start(() -> {
      Uninterruptibles.sleepUninterruptibly(SETTLING_TIME);
      work.run();
    });
  }

  /** Anything else after {@code lsp} is for the command line to explain. */
  private static boolean startsServer(String[] arguments) {
    for (int i = 1; i < arguments.length; i++) {
      if (arguments[i].equals("--clientProcessId") && i + 1 < arguments.length) {
        i++;
      } else if (!arguments[i].equals("--stdio")
          && !arguments[i].startsWith("--clientProcessId=")) {
        return false;
      }
    }
    return arguments.length > 0 && arguments[0].equals("lsp");
  }
}
