package dev.ambit.semantics;

import dev.ambit.binding.Unit;
import dev.ambit.binding.Use;
import dev.ambit.symbols.Trait;
import dev.ambit.syntax.Argument;
import dev.ambit.syntax.ConstructorCall;
import dev.ambit.syntax.Expr;
import dev.ambit.syntax.Node;
import dev.ambit.syntax.Nodes;
import dev.ambit.syntax.Stmt;
import dev.ambit.syntax.Trivia;
import dev.ambit.text.Span;
import dev.ambit.workspace.FileView;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Questions about the syntax of one unit. */
public final class Trees {
  private Trees() {}

  /** The nodes around a node, innermost first, ending with the body or declaration. */
  public static List<Node> around(FileView view, Unit unit, Node node) {
    Span wanted = view.span(node);
    List<Node> path = new ArrayList<>();
    walk(
        view,
        unit,
        (each, outer) -> {
          if (path.isEmpty()
              && each.getClass() == node.getClass()
              && view.span(each).equals(wanted)) {
            path.addAll(outer);
          }
        });
    return path;
  }

  /** Visits each node together with those around it, innermost first. */
  public static void walk(FileView view, Unit unit, BiConsumer<Node, Deque<Node>> visitor) {
    List<Node> roots = new ArrayList<>();
    if (unit instanceof Unit.Code code) {
      roots.add(view.syntax().parse(code.body()).root());
      ConstructorCall call =
          code.header() == null ? null : code.header().declaration().initializer();
      if (call != null) {
        roots.add(call);
      }
    }
    roots.forEach(root -> walk(root, new ArrayDeque<>(), visitor));
  }

  private static void walk(Node node, Deque<Node> outer, BiConsumer<Node, Deque<Node>> visitor) {
    visitor.accept(node, outer);
    outer.push(node);
    Nodes.forEachChild(node, child -> walk(child, outer, visitor));
    outer.pop();
  }

  /** The {@code a.b} whose name this use is; null if the use has another form. */
  public static Expr.@Nullable Member accessOf(FileView view, Unit unit, Use use) {
    List<Node> around = around(view, unit, use.name());
    return !around.isEmpty() && around.getFirst() instanceof Expr.Member member ? member : null;
  }

  /** Null where the method is not called, but made a delegate or called by the language. */
  public static @Nullable List<Argument> argumentsOf(Use use) {
    boolean written =
        use.call() != null
            || use.syntax() instanceof Expr.New
            || use.syntax() instanceof ConstructorCall;
    return use.form() == Use.Form.NAMEOF ? List.of() : written ? use.arguments() : null;
  }

  /** Whether a {@code ?.} within the expression also guards what follows it. */
  public static boolean isConditional(Expr expression) {
    if (expression instanceof Expr.Member member) {
      return member.link() == Expr.Link.CONDITIONAL || isConditional(member.target());
    }
    if (expression instanceof Expr.Index index) {
      return index.link() == Expr.Link.CONDITIONAL || isConditional(index.target());
    }
    if (expression instanceof Expr.Unary unary) {
      return isConditional(unary.operand());
    }
    return expression instanceof Expr.Call call && isConditional(call.target());
  }

  /**
   * Whether {@code this} may be used at an offset. A static lambda or local function forbids it.
   */
  public static boolean hasThis(FileView view, Unit unit, int offset) {
    if (!(unit instanceof Unit.Code code)
        || code.header() == null
        || code.header().member().is(Trait.STATIC)) {
      return false;
    }
    Span body = view.span(code.body());
    boolean initializer =
        switch (code.header().declaration().kind()) {
          case FIELD, ENUM_MEMBER, PROPERTY, INDEXER, EVENT -> code.accessor() == null;
          default -> false;
        };
    List<Node> forbidding = new ArrayList<>();
    walk(
        view,
        unit,
        (node, outer) -> {
          boolean isStatic =
              node instanceof Expr.Lambda lambda
                  ? lambda.isStatic()
                  : node instanceof Stmt.LocalFunction function && function.isStatic();
          if (isStatic && view.span(node).contains(offset)) {
            forbidding.add(node);
          }
        });
    return !initializer && body.contains(offset) && forbidding.isEmpty();
  }

  /** Where a list of arguments or parameters opens, after a node; -1 if none does. */
  public static int parenthesisAfter(FileView view, int offset) {
    int at = Trivia.skip(view.text().content(), offset);
    return view.text().content().startsWith("(", at) ? at : -1;
  }

  public static boolean isNull(Expr expression) {
    return expression instanceof Expr.Literal literal && literal.kind() == Expr.LiteralKind.NULL;
  }
}
