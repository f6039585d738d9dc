package dev.ambit.project;

import java.nio.file.Path;

/**
 * Something that kept code from being checked, to be shown as a warning.
 *
 * @param line from 1
 */
public record Notice(Path file, int line, Kind kind, String message) {
  /** What went wrong. */
  public enum Kind {
    /**
     * A project, import, solution, assets, assembly definition or configuration file cannot be
     * understood.
     */
    BROKEN_PROJECT,
    /** A listed source file, project or import does not exist. */
    MISSING_FILE,
    /** Projects refer to each other in a circle. */
    REFERENCE_CYCLE,
    /** A file or folder that was asked for by name is left out by the project around it. */
    NOT_IN_PROJECT
  }
}
