package dev.ambit.syntax;

import java.util.List;

/**
 * {@code base(...)} or {@code this(...)}, or a primary constructor's {@code (...)} after its base.
 *
 * @param blamed the keyword; for a primary constructor, the argument list
 */
public record ConstructorCall(
    boolean toBase, List<Argument> arguments, Stretch blamed, int from, int to) implements Node {}
