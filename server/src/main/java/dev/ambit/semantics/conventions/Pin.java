package dev.ambit.semantics.conventions;

import dev.ambit.symbols.Symbol;

/**
 * Why a declaration must stay as accessible as it is.
 *
 * @param declaration what the framework finds: the symbol itself, the property of an accessor, or a
 *     type that is nested in it
 */
public record Pin(Role role, String framework, Symbol declaration) {
  /** What the declaration is to the framework. */
  public enum Role {
    TEST_CLASS,
    TEST_FIXTURE,
    CONTROLLER,
    HUB,
    PAGE_MODEL,
    COMPONENT,
    /** A class that a container creates. */
    SERVICE,
    /** Any other type that a framework looks for. */
    FOUND,
    CONSTRUCTOR,
    TEST,
    /** What runs around a test. */
    TEST_HOOK,
    TEST_DATA,
    /** A method that a request can reach. */
    ACTION,
    PARAMETER,
    /** A member that the framework fills in. */
    BOUND,
    /** A member that is saved and loaded because it is public. */
    SERIALIZED,
    /** A method that a game engine calls. */
    MESSAGE,
    /** Any other method that a framework calls. */
    HOOK
  }
}
