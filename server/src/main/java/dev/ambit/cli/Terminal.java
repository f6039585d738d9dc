package dev.ambit.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.Console;
import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;

/**
 * Where a command runs.
 *
 * @param bytes the stream under {@code out}
 * @param colour whether the output goes to a screen that wants colour
 * @param live whether the error stream goes to a screen, on which a line can be redrawn
 */
public record Terminal(
    OutputStream bytes,
    PrintWriter out,
    PrintWriter err,
    Path workingFolder,
    String version,
    boolean colour,
    boolean live) {
  /** This process's own. It writes UTF-8 whatever the locale. */
  public static Terminal system(String version) {
    boolean capable = readsEscapes();
    boolean plain = !Objects.requireNonNullElse(System.getenv("NO_COLOR"), "").isEmpty();
    return on(
        new FileOutputStream(FileDescriptor.out),
        new FileOutputStream(FileDescriptor.err),
        currentFolder(),
        version,
        capable && !plain && isScreen(1),
        capable && isScreen(2));
  }

  public static Terminal on(
      OutputStream out,
      OutputStream err,
      Path workingFolder,
      String version,
      boolean colour,
      boolean live) {
    return new Terminal(out, writer(out), writer(err), workingFolder, version, colour, live);
  }

  /** Output that is not in UTF-8. */
  void write(byte[] raw) throws IOException {
    out.flush();
    bytes.write(raw);
  }

  /** A file's path from the working folder, with forward slashes. */
  String nameOf(Path file) {
    if (file.toString().indexOf('\uFFFD') >= 0) {
      // In an ASCII locale, only the URI keeps a path's accents.
      return relative(workingFolder, file);
    }
    boolean related = Objects.equals(file.getRoot(), workingFolder.getRoot());
    String name = (related ? workingFolder.relativize(file) : file).toString();
    return name.isEmpty() ? "." : name.replace(File.separatorChar, '/');
  }

  private static String relative(Path folder, Path file) {
    StringBuilder up = new StringBuilder();
    Path common = folder;
    for (; !file.startsWith(common) && common.getParent() != null; common = common.getParent()) {
      up.append("../");
    }
    return up + common.toUri().relativize(file.toUri()).getPath();
  }

  void complain(String message) {
    err.println("ambit: " + printable(message));
  }

  /** Text from a user's file must not steer the terminal, or reorder what it shows. */
  static String printable(String text) {
    StringBuilder safe = new StringBuilder(text);
    for (int i = 0; i < safe.length(); i++) {
      char c = safe.charAt(i);
      boolean reorders = (c >= 0x2028 && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069);
      if (Character.isISOControl(c) || reorders) {
        safe.setCharAt(i, '\uFFFD');
      }
    }
    return safe.toString();
  }

  /** In an ASCII locale Java loses the accents of its own folder's name, but Linux has them. */
  private static Path currentFolder() {
    Path folder = Path.of("").toAbsolutePath();
    try {
      return Files.isDirectory(folder) ? folder : Path.of("/proc/self/cwd").toRealPath();
    } catch (IOException _) {
      return folder;
    }
  }

  private static PrintWriter writer(OutputStream stream) {
    return new PrintWriter(new BufferedWriter(new OutputStreamWriter(stream, UTF_8)));
  }

  /**
   * Java knows only whether input and output are both a terminal; Linux tells each stream apart.
   */
  private static boolean isScreen(int descriptor) {
    try {
      String target = Files.readSymbolicLink(Path.of("/proc/self/fd/" + descriptor)).toString();
      return target.startsWith("/dev/pts/") || target.startsWith("/dev/tty");
    } catch (IOException | UnsupportedOperationException _) {
      return hasTerminal();
    }
  }

  /** From Java 22 on there may be a console where the streams are redirected, and it says so. */
  @SuppressWarnings("SystemConsoleNull")
  private static boolean hasTerminal() {
    Console console = System.console();
    try {
      return console != null && (boolean) Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException _) {
      return true;
    }
  }

  /** The old Windows console shows escape codes as they are. The newer ones name themselves. */
  private static boolean readsEscapes() {
    return File.separatorChar == '/'
        ? !"dumb".equals(System.getenv("TERM"))
        : System.getenv("WT_SESSION") != null || System.getenv("TERM_PROGRAM") != null;
  }
}
