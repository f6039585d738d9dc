package dev.ambit.binding;

import dev.ambit.symbols.Member;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A variable or local function in scope, and those declared before it. A long list is searched in
 * blocks, as a Fenwick tree is, so that a body with thousands of locals is not quadratic.
 */
final class Local {
  private static final int BLOCK = 64;

  private final String name;
  private final @Nullable Variable variable;
  private final @Nullable Member function;
  private final @Nullable Local earlier;
  private final int depth;

  /** The nearest of each name in the block that ends here, and what comes before that block. */
  private @Nullable Map<String, Local> block;

  private @Nullable Local beforeBlock;

  Local(
      String name,
      @Nullable Variable variable,
      @Nullable Member function,
      @Nullable Local earlier) {
    this.name = name;
    this.variable = variable;
    this.function = function;
    this.earlier = earlier;
    this.depth = earlier == null ? 1 : earlier.depth + 1;
  }

  String name() {
    return name;
  }

  @Nullable Variable variable() {
    return variable;
  }

  @Nullable Member function() {
    return function;
  }

  @Nullable Local earlier() {
    return earlier;
  }

  /** The nearest of that name, from this one back. */
  @Nullable Local find(String wanted) {
    int hash = wanted.hashCode();
    Local local = this;
    while (local != null && !(local.name.hashCode() == hash && local.name.equals(wanted))) {
      // The newest ones may end with a short statement, so they are not worth indexing.
      if (local.depth % BLOCK != 0 || depth - local.depth < BLOCK) {
        local = local.earlier;
        continue;
      }
      Local found = local.block().get(wanted);
      if (found != null) {
        return found;
      }
      local = local.beforeBlock;
    }
    return local;
  }

  private Map<String, Local> block() {
    Map<String, Local> names = block;
    if (names == null) {
      names = new HashMap<>();
      Local local = this;
      for (int left = Integer.lowestOneBit(depth); left > 0 && local != null; left--) {
        names.putIfAbsent(local.name, local);
        local = local.earlier;
      }
      beforeBlock = local;
      block = names;
    }
    return names;
  }
}
