package dev.ambit.binding;

import dev.ambit.symbols.Known;
import dev.ambit.symbols.NamedType;
import dev.ambit.symbols.Signature;
import dev.ambit.symbols.Truth;
import dev.ambit.symbols.Type;
import dev.ambit.symbols.Types;
import dev.ambit.syntax.Expr;
import dev.ambit.syntax.Node;
import dev.ambit.syntax.Parameter;
import dev.ambit.syntax.RefKind;
import dev.ambit.syntax.Stmt;
import dev.ambit.syntax.Stretch;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * An anonymous function. Its body is bound once for each list of parameter types that is tried, and
 * what the chosen trial recorded is then kept, so an ordinary lambda is bound just once.
 */
final class Lambda extends FunctionValue {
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
    super(binder);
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
            binder.attributes.bind(parameters.get(i).attributes());
            binder.bindIfPresent(parameters.get(i).defaultValue(), Type.UNKNOWN);
          }
          binder.attributes.bind(syntax.attributes());
          binder.statements.body(syntax.body());
        });
  }

  /** Null if the type is no delegate, or one with another number of parameters. */
  private @Nullable Delegate matching(Type type) {
    Delegate delegate = Delegate.of(type);
    return delegate == null || (shape.arity >= 0 && shape.arity != delegate.inputs().size())
        ? null
        : delegate;
  }

  boolean isAsync() {
    return shape.async;
  }

  /** A query's lambdas have none in writing. */
  private List<Parameter> parameters() {
    return syntax instanceof Expr.Lambda lambda && lambda.parameters() != null
        ? lambda.parameters()
        : List.of();
  }

  private RefKind refKind(int parameter) {
    return parameters().isEmpty() ? RefKind.NONE : parameters().get(parameter).refKind();
  }

  @Override
  public boolean isOpen() {
    return (shape.written == null && shape.arity > 0)
        || (!trials.isEmpty() && takesReturnType(trials.getFirst()));
  }

  @Override
  Truth fitsDelegate(Type target, Delegate delegate) {
    // A block is no expression tree, though the compiler says so only once it has chosen.
    boolean blockAsTree = shape.body instanceof Stmt && Types.is(target, Known.EXPRESSION_OF);
    Truth result = takesParameters(delegate).and(blockAsTree ? Truth.MAYBE : Truth.YES);
    if (result == Truth.NO) {
      return result;
    }
    if (shape.returnType != null) {
      return result
          .and(Types.same(shape.returnType, delegate.returned()))
          .and(Truth.of(returnRefKind() == delegate.returnRefKind()));
    }
    Trial trial = trial(delegate.inputs());
    return result.and(
        trial == null
            ? Truth.MAYBE
            : LambdaBodies.returns(shape, trial.results, delegate, binder.conversions));
  }

  /** Whether a result, such as {@code new(1)}, is bound further once it has the return type. */
  private static boolean takesReturnType(Trial trial) {
    for (int i = 0; i < trial.results.size(); i++) {
      Value result = trial.results.get(i);
      if (result.type() == null && !(result instanceof Value.Bare)) {
        return true;
      }
    }
    return false;
  }

  private RefKind returnRefKind() {
    return syntax instanceof Expr.Lambda lambda ? lambda.refKind() : RefKind.NONE;
  }

  private Truth takesParameters(Delegate delegate) {
    Truth result = Truth.of(shape.arity < 0 || shape.arity == delegate.inputs().size());
    for (int i = 0; i < delegate.inputs().size() && result != Truth.NO; i++) {
      RefKind given = delegate.refKind(i);
      if (shape.arity < 0) {
        result = Truth.of(given != RefKind.OUT);
      } else if (given != refKind(i)) {
        // An 'in' parameter may stand for a 'ref' one from C# 12, with a warning.
        result =
            result.and(given == RefKind.REF && refKind(i) == RefKind.IN ? Truth.MAYBE : Truth.NO);
      }
      result =
          shape.written == null
              ? result
              : result.and(Types.same(shape.written.get(i), delegate.inputs().get(i)));
    }
    return result;
  }

  /** What the compiler says where it does not fit the target. */
  Complaint complaintFor(Type target) {
    Delegate delegate = matching(target);
    if (delegate == null) {
      return Delegate.of(target) == null
          ? Complaint.LAMBDA_FOR_NO_DELEGATE
          : Complaint.LAMBDA_ARITY;
    }
    return takesParameters(delegate) == Truth.NO
        ? Complaint.LAMBDA_PARAMETERS
        : Complaint.LAMBDA_RESULT;
  }

  @Override
  public Truth matches(Type target) {
    Delegate delegate = matching(target);
    if (delegate == null || delegate.returned() == Type.Special.VOID) {
      return target instanceof Type.Unknown ? Truth.MAYBE : Truth.NO;
    }
    if (shape.returnType != null) {
      return TypeFacts.identical(shape.returnType, delegate.returned());
    }
    Trial trial = trial(delegate.inputs());
    if (trial == null || (shape.async && delegate.returned() instanceof Type.Unknown)) {
      return Truth.MAYBE;
    }
    Type wanted = shape.async ? Returns.awaited(delegate.returned()) : delegate.returned();
    Type inferred = result(delegate.inputs());
    Truth each = Truth.of(!trial.results.isEmpty());
    for (Value value : trial.results) {
      each = each.and(value.matches(wanted));
    }
    return inferred == null ? each : each.or(TypeFacts.identical(inferred, wanted));
  }

  @Override
  void infer(Delegate delegate, Inference inference) {
    if (shape.arity >= 0 && shape.arity != delegate.inputs().size()) {
      return;
    }
    for (int i = 0; shape.written != null && i < shape.arity; i++) {
      inference.exact(shape.written.get(i), delegate.inputs().get(i));
    }
    if (shape.returnType != null) {
      inference.exact(shape.returnType, delegate.returned());
    } else {
      inference.later(this, delegate, shape.written != null ? List.of() : delegate.inputs());
    }
  }

  @Override
  void inferResult(Delegate delegate, Inference inference) {
    Type result = result(delegate.inputs());
    Type returned = delegate.returned();
    if (result == null) {
      return;
    }
    if (!shape.async) {
      inference.lower(result, returned);
    } else if (returned instanceof NamedType task && task.arguments().size() == 1) {
      inference.lower(result, task.arguments().getFirst());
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
    Trial trial = trial(inputs);
    if (trial == null) {
      return Type.UNKNOWN;
    }
    boolean onlyThrows =
        shape.body instanceof Expr.Unary unary && unary.operator() == Expr.UnaryOperator.THROW;
    return trial.results.isEmpty() || onlyThrows
        ? Type.Special.VOID
        : Inference.commonType(trial.results, binder.conversions);
  }

  @Override
  @Nullable Type ownDelegate() {
    if (shape.written == null) {
      return null;
    }
    Type result = shape.returnType != null ? shape.returnType : result(shape.written);
    if (result == null) {
      return null;
    }
    List<Signature.Param> parameters = new ArrayList<>();
    for (int i = 0; i < shape.arity; i++) {
      Parameter written = parameters().get(i);
      parameters.add(
          new Signature.Param(
              "",
              shape.written.get(i),
              written.refKind(),
              written.defaultValue() != null,
              written.isParams()));
    }
    RefKind returns =
        shape.returnType == null && LambdaBodies.returnsReference(shape.body)
            ? RefKind.REF
            : returnRefKind();
    return Delegate.natural(
        Signature.returning(
            shape.async && shape.returnType == null ? task(result) : result, returns, parameters),
        binder.environment);
  }

  /** Whether its body compiles for one target, given that it does for the other. */
  boolean isValidFor(Type target, Type other) {
    Delegate here = matching(target);
    Delegate there = matching(other);
    Trial trial = here == null ? null : known(own(here.inputs()));
    if (here == null || trial == null) {
      return here == null || (there != null && identical(own(here.inputs()), own(there.inputs())));
    }
    if (takesReturnType(trial)
        && (there == null || Types.sameAsWritten(here.returned(), there.returned()) != Truth.YES)) {
      return false;
    }
    if (shape.written != null
        || shape.arity <= 0
        || (there != null && identical(here.inputs(), there.inputs()))) {
      return true;
    }
    if (trial.recorded.hasError()) {
      return isBrokenFor(other);
    }
    Set<String> differing = new HashSet<>();
    for (int i = 0; i < parameters().size(); i++) {
      if (there == null
          || !identical(here.inputs().subList(i, i + 1), there.inputs().subList(i, i + 1))) {
        differing.add(parameters().get(i).name().text());
      }
    }
    return !differing.isEmpty()
        && LambdaBodies.isCheckedIn(shape.body, differing, trial.recorded.uses());
  }

  /** Whether its body surely does not compile for that target. */
  boolean isBrokenFor(Type target) {
    Delegate delegate = matching(target);
    Trial trial = delegate == null ? null : known(own(delegate.inputs()));
    return trial != null && trial.recorded.hasError();
  }

  @Override
  public Type finish(@Nullable Type target) {
    if (target == null) {
      return binder.recorder.takes(syntax, finishNaturally());
    }
    if (shape.written != null && goesByNaturalType(target) == Truth.YES) {
      binder.recorder.takes(syntax, finishNaturally());
    } else {
      finishAmong(List.of(target));
    }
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
    List<Type> inputs = new ArrayList<>(delegates.getFirst().inputs());
    Type returned = delegates.getFirst().returned();
    for (Delegate other : delegates.subList(1, delegates.size())) {
      for (int i = 0; i < shape.arity; i++) {
        inputs.set(i, Resolution.agree(List.of(inputs.get(i), other.inputs().get(i))));
      }
      returned = Resolution.agree(List.of(returned, other.returned()));
    }
    complete(inputs, returned);
  }

  private Type finishNaturally() {
    Type natural = Objects.requireNonNullElse(ownDelegate(), Type.UNKNOWN);
    Delegate delegate = Delegate.of(natural);
    complete(unknownInputs(), delegate == null ? Type.UNKNOWN : delegate.returned());
    return natural;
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
  @SuppressWarnings("ReferenceEquality") // Identity is the quick answer.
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
