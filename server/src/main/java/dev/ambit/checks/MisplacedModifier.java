package dev.ambit.checks;

import dev.ambit.symbols.Accessibility;
import dev.ambit.symbols.Accessor;
import dev.ambit.symbols.Origin;
import dev.ambit.symbols.Symbol;
import dev.ambit.symbols.Trait;
import dev.ambit.syntax.Node;
import java.util.List;
import java.util.Objects;

/**
 * An accessibility, written or implied, that cannot stand there. The code says why.
 *
 * @param symbol a type, member or accessor; for CS0274 and CS0276 the property; for an extension
 *     block, its class
 * @param origin the declaration of it that is at fault
 */
public record MisplacedModifier(Codes code, Node at, Symbol symbol, Origin origin)
    implements Finding {
  /** Its codes. */
  public enum Codes implements Code {
    CS0106,
    CS0107,
    CS0273,
    CS0274,
    CS0276,
    CS0442,
    CS0515,
    CS0558,
    CS0621,
    CS0628,
    CS0666,
    CS1057,
    CS1527,
    CS9052,
    CS9054;

    @Override
    public Severity severity() {
      return this == CS0628 ? Severity.WARNING : Severity.ERROR;
    }
  }

  @Override
  public List<Demand> demands() {
    boolean illegalHere =
        switch (code) {
          case CS0442, CS0621, CS0628, CS0666, CS1057 -> true;
          case CS0558 -> symbol.is(Trait.STATIC);
          default -> false;
        };
    // An accessor that states nothing has the fault from its property.
    Symbol stating =
        symbol instanceof Accessor accessor
                && accessor.origins().stream()
                    .allMatch(each ->
                        Accessibility.writtenIn(Objects.requireNonNull(each.modifiers())) == null)
            ? accessor.owner()
            : symbol;
    return illegalHere ? Demand.toChange(stating) : List.of();
  }
}
