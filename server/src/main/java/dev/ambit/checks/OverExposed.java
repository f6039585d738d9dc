package dev.ambit.checks;

import dev.ambit.symbols.Accessibility;
import dev.ambit.symbols.Origin;
import dev.ambit.symbols.Symbol;
import dev.ambit.syntax.Node;

/** A member, setter or nested type whose uses would all do with a narrower accessibility. */
public record OverExposed(Symbol symbol, Origin origin, Accessibility needed, int uses)
    implements Finding {
  public static final Code CODE = Code.information("AMB003");

  @Override
  public Code code() {
    return CODE;
  }

  @Override
  public Node at() {
    return origin.name();
  }
}
