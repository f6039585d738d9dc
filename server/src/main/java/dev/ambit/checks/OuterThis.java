package dev.ambit.checks;

import dev.ambit.binding.Bound;
import dev.ambit.binding.Unit;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.syntax.Expr;
import dev.ambit.syntax.Name;
import dev.ambit.syntax.Node;
import dev.ambit.syntax.Nodes;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * {@code Outer.this}, which is Java. The parser takes it for a member, so that it can be explained.
 */
public final class OuterThis implements Check.OfUnits {
  private static final String KEYWORD = "this";

  /**
   * The keyword after a dot.
   *
   * @param outer the type around the code that is named before the dot, if it is one
   */
  public record QualifiedThis(Node at, TypeSymbol here, @Nullable TypeSymbol outer)
      implements Finding {
    public static final Code CODE = Code.error("CS1001");

    @Override
    public Code code() {
      return CODE;
    }
  }

  @Override
  public void code(Unit unit, Bound bound, List<Finding> findings) {
    if (unit instanceof Unit.Code code
        && bound.syntax() != null
        && bound.names().contains(KEYWORD)) {
      find(bound.syntax().root(), code.type(), findings);
    }
  }

  private static void find(Node node, TypeSymbol here, List<Finding> findings) {

    if (node instanceof Expr.Member member
        && member.name().text().equals(KEYWORD)
        && !member.name().verbatim()) {
      Name before =
          member.target() instanceof Expr.Identifier simple
              ? simple.name()
              : member.target() instanceof Expr.Member dotted ? dotted.name() : null;
      TypeSymbol outer = before == null ? null : here;
      while (outer != null && before != null && !outer.name().equals(before.text())) {
        outer = outer.container();
      }
      findings.add(new QualifiedThis(member.name(), here, outer));
    }
    Nodes.forEachChild(node, child -> find(child, here, findings));
  }
}
