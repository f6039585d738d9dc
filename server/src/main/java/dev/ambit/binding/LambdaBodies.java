package dev.ambit.binding;

import com.google.common.collect.Comparators;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.Truth;
import dev.ambit.symbols.Type;
import dev.ambit.syntax.Expr;
import dev.ambit.syntax.Node;
import dev.ambit.syntax.Nodes;
import dev.ambit.syntax.RefKind;
import dev.ambit.syntax.Stmt;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What the syntax of a lambda's body says about the delegates that it fits. */
final class LambdaBodies {
  private LambdaBodies() {}

  /** Whether a body that returns those values suits the delegate's return type: section 10.7.1. */
  static Truth returns(
      Lambda.Shape shape, List<Value> results, Delegate delegate, Conversions conversions) {
    Type declared = delegate.returned();
    Truth result =
        shape.async() && declared != Type.Special.VOID ? TypeFacts.isTaskLike(declared) : Truth.YES;
    Type wanted = shape.async() ? Returns.awaited(declared) : declared;
    if (wanted == Type.Special.VOID) {
      return result.and(
          Truth.of(
              shape.body() instanceof Expr expression
                  ? isStatement(expression)
                  : results.isEmpty()));
    }
    if (results.isEmpty()) {
      boolean ends =
          !(shape.body() instanceof Stmt body) || completes(body) == Truth.YES || hasReturn(body);
      if (shape.async() && wanted instanceof Type.Unknown) {
        return result.and(Truth.MAYBE);
      }
      return result.and(
          ends ? Truth.NO : completes((Stmt) shape.body()) == Truth.NO ? Truth.YES : Truth.MAYBE);
    }
    boolean byReference = delegate.returnRefKind() != RefKind.NONE;
    if (byReference != returnsReference(shape.body()) && results.getFirst() != Value.Bare.ANY) {
      return Truth.NO;
    }
    for (int i = 0; i < results.size() && result != Truth.NO; i++) {
      Value value = results.get(i);
      result =
          result.and(
              byReference && value != Value.Bare.ANY
                  ? value.matches(wanted)
                  : conversions.implicit(value, wanted));
    }
    return result;
  }

  private static boolean isStatement(Expr expression) {
    if (expression instanceof Expr.Unary unary) {
      return switch (unary.operator()) {
        case INCREMENT, DECREMENT, AWAIT, THROW -> true;
        default -> false;
      };
    }
    return expression instanceof Expr.Call
        || expression instanceof Expr.Assign
        || expression instanceof Expr.New
        || expression instanceof Expr.Missing;
  }

  static boolean returnsReference(Node body) {
    return body instanceof Expr expression
        ? isReference(expression)
        : any(body, each -> each instanceof Stmt.Return exit && isReference(exit.value()));
  }

  private static boolean isReference(@Nullable Expr expression) {
    return expression instanceof Expr.Unary unary && unary.operator() == Expr.UnaryOperator.REF;
  }

  private static boolean hasReturn(Node body) {
    return any(body, Stmt.Return.class::isInstance);
  }

  /** Whether a statement of the function itself passes the test. */
  private static boolean any(Node node, Predicate<Stmt> test) {
    boolean[] found = {node instanceof Stmt statement && test.test(statement)};
    if (node instanceof Stmt
        && !(node instanceof Stmt.LocalFunction)
        && !(node instanceof Stmt.Evaluate)
        && !(node instanceof Stmt.Local)) {
      Nodes.forEachChild(node, child -> found[0] = found[0] || any(child, test));
    }
    return found[0];
  }

  /**
   * Whether the end of a statement can be reached: section 13.2. What hangs on a constant is a
   * maybe.
   */
  private static Truth completes(Stmt statement) {
    return switch (statement) {
      case Stmt.Block block -> {
        Truth result = Truth.YES;
        for (Stmt each : block.statements()) {
          result =
              (each instanceof Stmt.Labeled ? result.or(Truth.MAYBE) : result).and(completes(each));
        }
        yield result;
      }
      case Stmt.Evaluate evaluate ->
          Truth.of(
              !(evaluate.value() instanceof Expr.Unary unary
                  && unary.operator() == Expr.UnaryOperator.THROW));
      case Stmt.If choice -> {
        Truth then = completes(choice.then());
        Truth otherwise = choice.otherwise() == null ? Truth.YES : completes(choice.otherwise());
        yield then == otherwise || !mayBeConstant(choice.condition())
            ? then.or(otherwise)
            : Truth.MAYBE;
      }
      case Stmt.Try attempt -> {
        Truth result = completes(attempt.body());
        for (Stmt.Catch handler : attempt.catches()) {
          result = result.or(completes(handler.body()));
        }
        yield attempt.finalizer() == null ? result : result.and(completes(attempt.finalizer()));
      }
      case Stmt.Guarded guarded -> completes(guarded.body());
      case Stmt.While loop -> {
        Truth leaves = leaves(loop.condition(), loop.body());
        yield loop.isDo() && leaves == Truth.YES ? completes(loop.body()).or(Truth.MAYBE) : leaves;
      }
      case Stmt.For loop -> leaves(loop.condition(), loop.body());
      case Stmt.Empty empty -> Truth.of(empty.jump() == Stmt.Jump.NONE);
      case Stmt.Local _, Stmt.LocalFunction _, Stmt.Foreach _ -> Truth.YES;
      case Stmt.Return _ -> Truth.NO;
      case Stmt.Switch _, Stmt.Yield _, Stmt.Labeled _ -> Truth.MAYBE;
    };
  }

  /** Whether a loop can end. */
  private static Truth leaves(@Nullable Expr condition, Stmt body) {
    if (condition == null
        || (condition instanceof Expr.Literal literal && literal.value().equals("true"))) {
      return any(body, each -> each instanceof Stmt.Empty jump && jump.jump() == Stmt.Jump.BREAK)
          ? Truth.MAYBE
          : Truth.NO;
    }
    return mayBeConstant(condition) ? Truth.MAYBE : Truth.YES;
  }

  private static boolean mayBeConstant(Expr expression) {
    if (expression instanceof Expr.Binary binary) {
      return mayBeConstant(binary.right()) && mayBeConstant(binary.left());
    }
    if (expression instanceof Expr.Unary unary) {
      return mayBeConstant(unary.operand());
    }
    return !(expression instanceof Expr.Call
        || expression instanceof Expr.Is
        || expression instanceof Expr.Index
        || expression instanceof Expr.Assign);
  }

  /**
   * Whether all that the body does with those parameters was really checked: it names their
   * members, passes them to calls that surely apply, and returns the results.
   */
  static boolean isCheckedIn(Node body, Set<String> parameters, List<Use> uses) {
    Set<Node> sure = Collections.newSetFromMap(new IdentityHashMap<>());
    for (Use use : uses) {
      if (use.status() == Use.Status.BOUND
          && use.fit() == Truth.YES
          && use.symbol() instanceof Member member) {
        if (member.kind() == Member.Kind.METHOD
            ? use.call() != null
            : use.form() != Use.Form.CALL) {
          sure.add(use.syntax());
          sure.add(use.extent());
        }
      }
    }
    return new Check(parameters, sure).of(body) != Dependence.UNCHECKED;
  }

  /** How a piece of a body hangs on the parameters. */
  private enum Dependence {
    NONE,
    CHECKED,
    UNCHECKED
  }

  private record Check(Set<String> parameters, Set<Node> sure) {
    Dependence of(Node node) {
      if (node instanceof Expr.Identifier simple && parameters.contains(simple.name().text())) {
        return Dependence.CHECKED;
      }
      Dependence[] parts = {Dependence.NONE};
      Nodes.forEachChild(node, child -> parts[0] = Comparators.max(parts[0], of(child)));
      if (parts[0] != Dependence.CHECKED) {
        return parts[0];
      }
      boolean passes =
          node instanceof Expr.Parenthesized
              || node instanceof Stmt.Evaluate
              || node instanceof Stmt.Return
              || node instanceof Stmt.Block;
      return passes || sure.contains(node) ? Dependence.CHECKED : Dependence.UNCHECKED;
    }
  }
}
