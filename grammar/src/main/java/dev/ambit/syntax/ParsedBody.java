package dev.ambit.syntax;

import java.util.List;

/**
 * A body's syntax: a {@link Stmt.Block} or an {@link Expr}, whole or as far as it was recovered.
 */
public record ParsedBody(Node root, List<SyntaxError> errors) {}
