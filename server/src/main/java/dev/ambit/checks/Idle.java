package dev.ambit.checks;

import dev.ambit.symbols.Origin;
import dev.ambit.symbols.Symbol;
import dev.ambit.syntax.Node;

/** A type or member that nothing uses, or that only tests use. */
public record Idle(Symbol symbol, Origin origin, int usesByTests) implements Finding {
  public static final Code UNUSED = Code.information("AMB006");
  public static final Code TEST_ONLY = Code.information("AMB007");

  @Override
  public Code code() {
    return usesByTests == 0 ? UNUSED : TEST_ONLY;
  }

  @Override
  public Node at() {
    return origin.name();
  }
}
