package dev.ambit.syntax;

import org.jspecify.annotations.Nullable;

/** A using directive. */
public record Using(
    boolean global, boolean isStatic, @Nullable Name alias, TypeSyntax target, int from, int to)
    implements Node {}
