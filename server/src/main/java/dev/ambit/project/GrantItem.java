package dev.ambit.project;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * An {@code InternalsVisibleTo} that is written in a build file, whether or not it applies.
 *
 * @param friend the assembly's name, with properties expanded
 * @param key the public key that it gets, in lower-case hex; empty for none, or where it is unknown
 * @param line from 1
 * @param offset where its element starts
 * @param idle why it does nothing; null if it applies
 */
public record GrantItem(
    String friend, String key, Path file, int line, int offset, @Nullable Idle idle) {
  /**
   * What keeps a grant from applying, and where that is written.
   *
   * @param detail the condition, or the name of the property or target
   */
  public record Idle(Reason reason, String detail, Path file, int line) {}

  /** The ways in which a grant can do nothing. */
  public enum Reason {
    /** A condition on it or around it is false. */
    CONDITION,
    /** {@code GenerateAssemblyInfo} or {@code GenerateInternalsVisibleToAttributes} is false. */
    SWITCHED_OFF,
    /** Only an SDK-style project turns items into attributes. */
    OLD_STYLE_PROJECT,
    /** A later element removes it. */
    REMOVED,
    /** A target adds it after the attributes are written. */
    TOO_LATE,
    /** It is written as a property, where an item is needed. */
    NOT_AN_ITEM
  }
}
