package dev.ambit.syntax;

/**
 * A stretch that the outline skips, to be parsed by {@link SyntaxFile#parse(Body)}: a block, the
 * expression after {@code =>} or a field's, property's or enum member's {@code =}, or a run of
 * top-level statements.
 *
 * @param index its place among the file's bodies
 */
public record Body(int index, int from, int to) implements Node {}
