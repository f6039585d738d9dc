package dev.ambit.binding;

import dev.ambit.syntax.ParsedBody;
import dev.ambit.syntax.Stmt;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What binding one {@link Unit} found.
 *
 * @param names every name that was looked up, written or implied ({@code GetEnumerator}, {@code
 *     this[]}, {@code operator +}); a constructor of {@code T} counts as the name {@code T}
 * @param syntax the parsed body, for a {@link Unit.Code}
 */
public record Bound(
    List<Use> uses,
    List<Unresolved> unresolved,
    Set<String> names,
    List<Stmt.LocalFunction> localFunctions,
    @Nullable ParsedBody syntax) {}
