package dev.ambit.workspace;

import java.util.concurrent.atomic.AtomicLong;

/** The work done so far by a snapshot and by all that descend from it. */
public final class Counters {
  final AtomicLong outlines = new AtomicLong();
  final AtomicLong bodies = new AtomicLong();
  final AtomicLong headers = new AtomicLong();
  final AtomicLong files = new AtomicLong();
  final AtomicLong assemblies = new AtomicLong();

  /**
   * The counts at one moment.
   *
   * @param outlines parsed
   * @param bodies parsed, bound and checked
   * @param headers the other units that were bound and checked
   * @param files those in which some unit was
   * @param assemblies sets of symbols that were made
   */
  public record Work(long outlines, long bodies, long headers, long files, long assemblies) {
    public Work since(Work earlier) {
      return new Work(
          outlines - earlier.outlines,
          bodies - earlier.bodies,
          headers - earlier.headers,
          files - earlier.files,
          assemblies - earlier.assemblies);
    }
  }

  Counters() {}

  public Work read() {
    return new Work(outlines.get(), bodies.get(), headers.get(), files.get(), assemblies.get());
  }
}
