package dev.ambit.binding;

import dev.ambit.symbols.Known;
import dev.ambit.symbols.NamedType;
import dev.ambit.symbols.Truth;
import dev.ambit.symbols.Type;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.symbols.Types;
import dev.ambit.syntax.Expr;
import dev.ambit.syntax.Node;
import dev.ambit.syntax.Parameter;
import dev.ambit.syntax.Stmt;
import dev.ambit.syntax.Stretch;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * An anonymous function. Its body is bound once for each list of parameter types that is tried, and
 * what the chosen trial recorded is then kept, so an ordinary lambda is bound just once.
 */
final class Lambda implements Value, Inference.Output {
  private final Binder binder;
  private final Binder.Frame frame;
  private final Shape shape;
  private final Consumer<List<Type>> body;
  private final Node syntax;
  private final List<Trial> trials = new ArrayList<>(1);

  /**
   * @param arity -1 for {@code delegate { }}, which takes any parameters
   * @param written the parameter types, if it states them
   * @param cost what binding it once more takes from the unit's fuel
   */
  record Shape(
      int arity,
      @Nullable List<Type> written,
      @Nullable Type returnType,
      boolean async,
      Node body,
      int cost) {}

  private record Trial(List<Type> inputs, List<Value> results, Recorder.Slice recorded) {}

  /**
   * @param body declares the parameters with the given types, and binds the body
   */
  Lambda(Binder binder, Shape shape, Consumer<List<Type>> body) {
    this(binder, new Stretch(shape.body.from(), shape.body.to()), shape, body);
  }

  private Lambda(Binder binder, Node syntax, Shape shape, Consumer<List<Type>> body) {
    this.binder = binder;
    this.syntax = syntax;
    this.frame = binder.frame();
    this.shape = shape;
    this.body = body;
  }

  static Lambda of(Expr.Lambda syntax, Binder binder) {
    List<Parameter> parameters = Objects.requireNonNullElse(syntax.parameters(), List.of());
    List<Type> written = new ArrayList<>();
    for (Parameter parameter : parameters) {
      if (parameter.type() != null) {
        written.add(binder.type(parameter.type()));
      }
    }
    Shape shape =
        new Shape(
            syntax.parameters() == null ? -1 : parameters.size(),
            syntax.parameters() != null && written.size() == parameters.size() ? written : null,
            syntax.returnType() == null ? null : binder.type(syntax.returnType()),
            syntax.async(),
            syntax.body(),
            Math.abs(syntax.to() - syntax.from()));
    return new Lambda(
        binder,
        syntax,
        shape,
        inputs -> {
          for (int i = 0; i < parameters.size(); i++) {
            binder.declare(
                parameters.get(i).name().text(), inputs.get(i), parameters.get(i).type());
            binder.creations.attributes(parameters.get(i).attributes());
            binder.bindIfPresent(parameters.get(i).defaultValue(), Type.UNKNOWN);
          }
          binder.creations.attributes(syntax.attributes());
          binder.statements.body(syntax.body());
        });
  }

  @Override
  public @Nullable Type type() {
    return null;
  }

  /** Null if the type is no delegate, or one with another number of parameters. */
  private @Nullable Delegate matching(Type type) {
    Delegate delegate = Delegate.of(type);
    return delegate == null || (shape.arity >= 0 && shape.arity != delegate.inputs().size())
        ? null
        : delegate;
  }

  @Override
  public Truth fits(Type target, Conversions conversions) {
    Delegate delegate = matching(target);
    if (delegate == null) {
      boolean natural =
          shape.written != null
              || target instanceof Type.Unknown
              || Types.is(target, TypeSymbol.Kind.DELEGATE)
              || Types.is(target, Known.EXPRESSION_OF);
      return natural && Delegate.of(target) == null && Delegate.mayTakeAnyFunction(target)
          ? Truth.MAYBE
          : Truth.NO;
    }
    Truth result = Truth.YES;
    for (int i = 0; shape.written != null && i < shape.arity; i++) {
      result = result.and(Types.same(shape.written.get(i), delegate.inputs().get(i)));
    }
    if (result == Truth.NO || shape.returnType != null) {
      return shape.returnType == null
          ? result
          : result.and(Types.same(shape.returnType, delegate.returned()));
    }
    Trial trial = trial(delegate.inputs());
    return result.and(
        trial == null ? Truth.MAYBE : returns(trial.results, delegate.returned(), conversions));
  }

  private Truth returns(List<Value> results, Type declared, Conversions conversions) {
    if (shape.async
        && declared != Type.Special.VOID
        && !(declared instanceof Type.Unknown)
        && !(declared instanceof NamedType named && named.definition().name().contains("Task"))) {
      return declared instanceof NamedType other
              && !other.definition().namespace().startsWith("System")
          ? Truth.MAYBE
          : Truth.NO;
    }
    Type wanted = shape.async ? Returns.awaited(declared) : declared;
    if (wanted == Type.Special.VOID) {
      return Truth.of(
          shape.body instanceof Expr expression ? isStatement(expression) : results.isEmpty());
    }
    if (results.isEmpty()) {
      return mayNeverEnd() || wanted instanceof Type.Unknown ? Truth.MAYBE : Truth.NO;
    }
    Truth result = Truth.YES;
    for (int i = 0; i < results.size() && result != Truth.NO; i++) {
      result = result.and(conversions.implicit(results.get(i), wanted));
    }
    return result;
  }

  private static boolean isStatement(Expr expression) {
    if (expression instanceof Expr.Unary unary) {
      return switch (unary.operator()) {
        case INCREMENT, DECREMENT, AWAIT, THROW, FORGIVE -> true;
        default -> false;
      };
    }
    return expression instanceof Expr.Call
        || expression instanceof Expr.Assign
        || expression instanceof Expr.New
        || expression instanceof Expr.Missing;
  }

  private boolean mayNeverEnd() {
    if (!(shape.body instanceof Stmt.Block block) || block.statements().isEmpty()) {
      return false;
    }
    Stmt last = block.statements().get(block.statements().size() - 1);
    return !(last instanceof Stmt.Local)
        && !(last instanceof Stmt.Evaluate evaluate
            && (evaluate.value() instanceof Expr.Call || evaluate.value() instanceof Expr.Assign));
  }

  @Override
  public void infer(Type parameter, Inference inference) {
    Delegate delegate = matching(parameter);
    if (delegate == null) {
      // Its natural type, which is not worked out here, may be the type argument.
      if (shape.written != null && Delegate.of(parameter) == null) {
        inference.lower(Type.UNKNOWN, parameter);
      }
      return;
    }
    for (int i = 0; shape.written != null && i < shape.arity; i++) {
      inference.exact(shape.written.get(i), delegate.inputs().get(i));
    }
    inference.later(
        this,
        shape.written != null || shape.arity < 0 ? List.of() : delegate.inputs(),
        delegate.returned());
  }

  @Override
  public void inferResult(List<Type> inputs, Type returned, Inference inference) {
    Type result = result(inputs);
    if (result == null) {
      return;
    }
    if (!shape.async || shape.returnType != null) {
      inference.lower(result, returned);
    } else if (returned instanceof NamedType task && task.arguments().size() == 1) {
      inference.lower(result, task.arguments().get(0));
    } else {
      inference.lower(task(result), returned);
    }
  }

  private Type task(Type result) {
    return result == Type.Special.VOID
        ? binder.core(Known.TASK)
        : binder.environment.core(Known.TASK_OF, List.of(result));
  }

  /** The inferred return type, before {@code async} wraps it; null if there is none. */
  private @Nullable Type result(List<Type> inputs) {
    if (shape.returnType != null) {
      return shape.returnType;
    }
    Trial trial = trial(inputs);
    if (trial == null) {
      return Type.UNKNOWN;
    }
    if (trial.results.isEmpty()) {
      return Type.Special.VOID;
    }
    boolean functions =
        trial.results.get(0) instanceof Lambda || trial.results.get(0) instanceof Callable;
    return functions ? Type.UNKNOWN : Inference.commonType(trial.results, binder.conversions);
  }

  boolean takesSameParameters(Type left, Type right) {
    Delegate a = Delegate.of(left);
    Delegate b = Delegate.of(right);
    return shape.arity <= 0
        || shape.written != null
        || a == null
        || b == null
        || identical(a.inputs(), b.inputs());
  }

  /** Whether its body may be valid for one target and not for the other. */
  boolean mayFitOnly(Type target, Type other) {
    Recorder.Slice there = recordedFor(other);
    if (there == null || !there.unresolved().isEmpty()) {
      return true;
    }
    Recorder.Slice here = recordedFor(target);
    return there.hasFault() && here != null && here.unresolved().isEmpty() && !here.hasFault();
  }

  private Recorder.@Nullable Slice recordedFor(Type target) {
    Delegate delegate = matching(target);
    Trial trial = delegate == null ? null : known(own(delegate.inputs()));
    return trial == null ? null : trial.recorded;
  }

  /** Which of two delegate types, with the same parameters, it converts to better. */
  Betterness.Order compare(Type left, Type right, Betterness betterness) {
    Delegate a = matching(left);
    Delegate b = matching(right);
    if (a == null || b == null) {
      boolean known =
          !(left instanceof Type.Unknown)
              && !(right instanceof Type.Unknown)
              && (a != null || b != null);
      return !known
          ? Betterness.Order.UNSURE
          : a != null ? Betterness.Order.BETTER : Betterness.Order.WORSE;
    }
    if (!takesSameParameters(left, right)) {
      return Betterness.Order.UNSURE;
    }
    Type first = a.returned();
    Type second = b.returned();
    if (shape.async && first != Type.Special.VOID && second != Type.Special.VOID) {
      first = Returns.awaited(first);
      second = Returns.awaited(second);
    }
    if (Types.sameAsWritten(first, second) == Truth.YES) {
      return Betterness.Order.NEITHER;
    }
    if (first == Type.Special.VOID || second == Type.Special.VOID) {
      return second == Type.Special.VOID ? Betterness.Order.BETTER : Betterness.Order.WORSE;
    }
    return betterness.compare(result(a.inputs()), first, second);
  }

  @Override
  public Type finish(@Nullable Type target) {
    if (target == null) {
      return binder.recorder.takes(syntax, finishNaturally());
    }
    finishAmong(List.of(target));
    return target;
  }

  /** Finishes with what several possible targets agree on. */
  void finishAmong(List<Type> targets) {
    binder.recorder.takes(syntax, Resolution.agree(targets));
    List<Delegate> delegates = new ArrayList<>(targets.size());
    for (Type target : targets) {
      Delegate delegate = matching(target);
      if (delegate == null) {
        complete(unknownInputs(), Type.UNKNOWN);
        return;
      }
      delegates.add(delegate);
    }
    List<Type> inputs = new ArrayList<>(delegates.get(0).inputs());
    Type returned = delegates.get(0).returned();
    for (Delegate other : delegates.subList(1, delegates.size())) {
      for (int i = 0; i < shape.arity; i++) {
        inputs.set(i, Resolution.agree(List.of(inputs.get(i), other.inputs().get(i))));
      }
      returned = Resolution.agree(List.of(returned, other.returned()));
    }
    complete(inputs, returned);
  }

  /** With no target, it is a {@code Func} or an {@code Action}. */
  private Type finishNaturally() {
    List<Type> types = Objects.requireNonNullElse(shape.written, List.of());
    Type result = shape.written == null ? null : result(types);
    if (result != null && shape.async && shape.returnType == null) {
      result = task(result);
    }
    complete(unknownInputs(), result == null ? Type.UNKNOWN : result);
    return result == null ? Type.UNKNOWN : Delegate.natural(types, result, binder.environment);
  }

  private List<Type> unknownInputs() {
    return Collections.nCopies(Math.max(shape.arity, 0), Type.UNKNOWN);
  }

  private void complete(List<Type> inputs, Type returned) {
    Trial trial = known(own(inputs));
    trial = trial != null ? trial : run(own(inputs));
    binder.recorder.paste(trial.recorded);
    Type declared = shape.returnType != null ? shape.returnType : returned;
    Type wanted = shape.async ? Returns.awaited(declared) : declared;
    for (Value result : trial.results) {
      result.finish(wanted == Type.Special.VOID ? null : wanted);
    }
  }

  private List<Type> own(List<Type> inputs) {
    return shape.written != null ? shape.written : shape.arity < 0 ? List.of() : inputs;
  }

  /**
   * Null once the unit's fuel is spent: lambdas nested over overloads would take exponential time.
   */
  private @Nullable Trial trial(List<Type> given) {
    List<Type> inputs = own(given);
    Trial trial = known(inputs);
    return trial != null || binder.fuel < 0 ? trial : run(inputs);
  }

  private @Nullable Trial known(List<Type> inputs) {
    for (int i = 0; i < trials.size(); i++) {
      if (identical(trials.get(i).inputs, inputs)) {
        return trials.get(i);
      }
    }
    return null;
  }

  private Trial run(List<Type> inputs) {
    binder.fuel -= trials.isEmpty() ? 0 : shape.cost;
    Binder.Frame outer = binder.frame();
    Recorder.Mark mark = binder.recorder.mark();
    Returns returns = Returns.collected();
    binder.enter(new Binder.Frame(frame.context(), frame.locals(), returns));
    body.accept(inputs);
    binder.enter(outer);
    Trial trial =
        new Trial(inputs, Objects.requireNonNull(returns.values()), binder.recorder.cut(mark));
    trials.add(trial);
    return trial;
  }

  /** Stricter than identity: tuple names and {@code dynamic} change what a body means. */
  private static boolean identical(List<Type> left, List<Type> right) {
    for (int i = 0; i < left.size() && left.size() == right.size(); i++) {
      Type a = left.get(i);
      Type b = right.get(i);
      if (a == b || (a instanceof Type.Unknown && b instanceof Type.Unknown)) {
        continue;
      }
      if (!Types.sameShape(a, b)
          || !identical(Types.parts(a), Types.parts(b))
          || (a instanceof Type.Tuple tuple && !tuple.names().equals(((Type.Tuple) b).names()))) {
        return false;
      }
    }
    return left.size() == right.size();
  }
}
