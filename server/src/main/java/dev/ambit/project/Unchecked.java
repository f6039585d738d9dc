package dev.ambit.project;

import java.nio.file.Path;

/** A file that was asked about, holds C#, and is not checked. */
public record Unchecked(Path file, Reason reason) {
  /** Why it is not. */
  public enum Reason {
    /** It is a Razor page, or another kind of file with C# inside that is not read. */
    MARKUP,
    /** The project around it does not compile it. */
    LEFT_OUT,
    /** The solution does not build its project in this configuration. */
    NOT_BUILT,
    /** Whether the build compiles it, or which of its declarations, cannot be worked out. */
    UNSURE,
    /** It cannot be opened, is no text, or is past a limit. */
    UNREADABLE
  }
}
