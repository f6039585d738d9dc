package dev.ambit.syntax;

import java.util.List;

/**
 * A body's syntax: a {@link Stmt.Block} or an {@link Expr}, whole or as far as it was recovered.
 *
 * @param damage the stretches whose meaning the errors may have changed, in order
 */
public record ParsedBody(Node root, List<SyntaxError> errors, List<Stretch> damage) {
  /** A body in which any error puts everything in doubt. */
  public ParsedBody(Node root, List<SyntaxError> errors) {
    this(root, errors, errors.isEmpty() ? List.of() : List.of(new Stretch(0, Integer.MAX_VALUE)));
  }

  /** Whether a node of this body lies clear of all damage, and so means what it seems to. */
  public boolean trusts(Node node) {
    int low = 0;
    int high = damage.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (damage.get(middle).to() <= node.from()) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low == damage.size() || damage.get(low).from() >= node.to();
  }
}
