package dev.ambit.syntax;

import java.util.List;

/**
 * One attribute.
 *
 * @param target {@code assembly}, {@code return} and the like, or empty
 * @param arguments those of the constructor
 * @param assignments those written {@code Name = value}
 */
public record Attribute(
    String target,
    TypeSyntax.Named type,
    List<Argument> arguments,
    List<Argument> assignments,
    int from,
    int to)
    implements Node {}
