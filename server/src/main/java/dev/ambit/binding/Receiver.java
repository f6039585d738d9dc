package dev.ambit.binding;

import dev.ambit.symbols.Type;
import dev.ambit.syntax.Expr;
import org.jspecify.annotations.Nullable;

/**
 * What stands before the dot.
 *
 * @param syntax null where it is implied: {@code this}, or the object of an initializer or pattern
 * @param isType it names a type rather than an instance
 * @param variable the local or parameter, if it is just that
 */
public record Receiver(
    @Nullable Expr syntax, Type type, boolean isType, @Nullable Variable variable) {}
