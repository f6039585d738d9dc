package dev.ambit.fixes;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Proposals of which only the first that holds is offered. They are made when first asked for.
 *
 * @param shared what other problems' choices would do as well, such as a grant; null if nothing
 */
record Alternatives(Rank rank, Supplier<List<Proposal>> proposals, @Nullable Object shared) {}
