package dev.ambit.checks;

import dev.ambit.symbols.Accessibility;
import dev.ambit.symbols.Origin;
import dev.ambit.symbols.Symbol;
import dev.ambit.syntax.Node;
import java.util.List;
import java.util.function.Supplier;

/**
 * A type, member or setter whose uses would all do with a narrower accessibility.
 *
 * @param companions those that show this type in their signatures, and so must be narrowed with it;
 *     they may form a cycle
 */
public record OverExposed(
    Symbol symbol,
    Origin origin,
    Accessibility needed,
    int uses,
    Supplier<List<OverExposed>> companions)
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
