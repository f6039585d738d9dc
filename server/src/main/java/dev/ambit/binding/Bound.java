package dev.ambit.binding;

import dev.ambit.symbols.Type;
import dev.ambit.syntax.Expr;
import dev.ambit.syntax.Node;
import dev.ambit.syntax.ParsedBody;
import dev.ambit.syntax.Stmt;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What binding one {@link Unit} found.
 *
 * @param names every name that was looked up, written or implied ({@code GetEnumerator}, {@code
 *     this[]}, {@code operator +}); a constructor of {@code T} counts as the name {@code T}
 * @param surveyed the names of the types whose whole list of members mattered
 * @param syntax the parsed body, for a {@link Unit.Code}
 * @param types by the identity of the node; empty unless {@link Binder#bindWithTypes} made this
 */
public record Bound(
    List<Use> uses,
    List<Unresolved> unresolved,
    Consulted names,
    Set<String> surveyed,
    List<Stmt.LocalFunction> localFunctions,
    @Nullable ParsedBody syntax,
    Map<Expr, Type> types) {

  /**
   * The type of an expression, or the type that it names. A lambda, {@code new()} and a collection
   * expression have their target's.
   *
   * @param expression a node of this very {@link #syntax}, or of the unit's header
   * @return null where there is none: {@code null}, {@code default}, {@code throw}, a method group,
   *     a namespace, a tuple or conditional of such values, and the target of an initializer
   */
  public @Nullable Type typeOf(Expr expression) {
    Type type = types.get(expression);
    return type == null && expression instanceof Expr.Parenthesized outer
        ? typeOf(outer.inner())
        : type;
  }

  /** The refusals that are held back, one for each place. Each is among the {@link #uses}. */
  @SuppressWarnings("ReferenceEquality") // That very piece of syntax is meant.
  public List<Withheld> withheld() {
    List<Withheld> found = List.of();
    Node last = null;
    for (int i = 0; i < uses.size(); i++) {
      Use use = uses.get(i);
      Withheld.Cause cause = Withheld.causeOf(use);
      if (cause != null && use.name() != last) {
        found = found.isEmpty() ? new ArrayList<>() : found;
        found.add(new Withheld(use, cause));
        last = use.name();
      }
    }
    return found;
  }
}
