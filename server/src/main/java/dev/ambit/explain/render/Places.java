package dev.ambit.explain.render;

import dev.ambit.checks.Related;
import dev.ambit.explain.words.Phrases;
import dev.ambit.symbols.Accessor;
import dev.ambit.symbols.Origin;
import dev.ambit.symbols.Symbol;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.workspace.Location;
import dev.ambit.workspace.Snapshot;
import java.util.Optional;

/** Where the links of a hover lead. */
public record Places(Snapshot snapshot) {
  /** The declaration that decides its accessibility; empty for a library's symbol. */
  public Optional<Location> of(Symbol symbol) {
    Origin origin = Related.decidingOrigin(written(symbol));
    return origin == null ? Optional.empty() : of(origin);
  }

  public Optional<Location> of(Origin origin) {
    return snapshot.locate(origin);
  }

  /** What the compiler adds has no text of its own, so its property or type stands for it. */
  public static Symbol written(Symbol symbol) {
    if (!symbol.origins().isEmpty() || symbol instanceof TypeSymbol) {
      return symbol;
    }
    return symbol instanceof Accessor accessor ? written(accessor.owner()) : Phrases.owner(symbol);
  }
}
