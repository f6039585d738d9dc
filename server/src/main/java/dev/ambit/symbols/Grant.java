package dev.ambit.symbols;

import dev.ambit.syntax.Attribute;
import dev.ambit.syntax.Expr;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * An {@code [assembly: InternalsVisibleTo]} in source.
 *
 * @param origin the attribute, in its file
 * @param text its argument with the constants put in, as far as they are known
 */
public record Grant(Origin origin, String text, Spelt spelt) {
  /** How much of the argument is known. */
  public enum Spelt {
    WHOLE,
    /** It goes on with a constant whose value is not known. */
    BEGINNING,
    NULL
  }

  public Attribute attribute() {
    return (Attribute) origin.declaration();
  }

  /** Of a beginning, only the name is read. */
  public FriendName friend() {
    int comma = text.indexOf(',');
    return FriendName.parse(spelt == Spelt.WHOLE || comma < 0 ? text : text.substring(0, comma));
  }

  /** Null if the attribute is no grant. */
  static @Nullable Grant of(Attribute attribute, SourceAssembly assembly, Section section) {
    if (attribute.arguments().isEmpty()
        || !WellKnown.INTERNALS_VISIBLE_TO.isNamedBy(attribute, assembly, section, null)) {
      return null;
    }
    Expr argument = attribute.arguments().getFirst().value();
    StringBuilder text = new StringBuilder();
    Spelt spelt =
        argument instanceof Expr.Literal literal && literal.kind() != Expr.LiteralKind.STRING
            ? Spelt.NULL
            : spell(argument, text, rest -> assembly.resolver().constantText(rest, section))
                ? Spelt.WHOLE
                : Spelt.BEGINNING;
    return new Grant(new Origin(section, attribute), text.toString(), spelt);
  }

  /** Appends the known beginning of a string expression, and says whether that was all of it. */
  private static boolean spell(
      Expr expression, StringBuilder text, Function<Expr, @Nullable String> constants) {
    if (expression instanceof Expr.Parenthesized parenthesized) {
      return spell(parenthesized.inner(), text, constants);
    }
    if (expression instanceof Expr.Binary sum && sum.operator() == Expr.BinaryOperator.ADD) {
      return spell(sum.left(), text, constants) && spell(sum.right(), text, constants);
    }
    String value =
        expression instanceof Expr.Literal literal ? literal.value() : constants.apply(expression);
    text.append(value == null ? "" : value);
    return value != null;
  }
}
