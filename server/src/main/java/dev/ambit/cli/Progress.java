package dev.ambit.cli;

/** A line on the screen that counts the files, and is wiped at the end. */
final class Progress implements AutoCloseable {
  private static final String WIPE = "\r\u001B[K";
  private static final long REDRAW_NANOS = 100_000_000;

  private final Terminal terminal;
  private final int total;
  private int done;
  private long drawn;

  Progress(Terminal terminal, int total) {
    this.terminal = terminal;
    this.total = total;
    draw("Reading " + Counts.of(total, "file"));
  }

  synchronized void advance() {
    done++;
    if (terminal.live() && System.nanoTime() - drawn >= REDRAW_NANOS) {
      draw("Checking " + Counts.digits(done) + " of " + Counts.of(total, "file"));
    }
  }

  @Override
  public synchronized void close() {
    draw("");
  }

  private void draw(String line) {
    if (terminal.live()) {
      terminal.err().print(WIPE + line);
      terminal.err().flush();
      drawn = System.nanoTime();
    }
  }
}
