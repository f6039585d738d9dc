package dev.ambit.binding;

import dev.ambit.symbols.Truth;
import dev.ambit.symbols.Type;
import dev.ambit.symbols.Types;
import dev.ambit.syntax.Expr;
import dev.ambit.syntax.Node;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A collection expression or an array initializer. A spread stands as a value of its element type.
 *
 * @param with its {@code with(...)} element
 */
record CollectionValue(List<Value> values, @Nullable With with, Node syntax, Binder binder)
    implements Value {
  /** The arguments for the constructor or the builder's method. */
  record With(List<Arg> arguments, Node syntax) {}

  static CollectionValue of(Node syntax, List<Expr> elements, Binder binder) {
    With with =
        syntax instanceof Expr.CollectionLiteral literal && literal.with() != null
            ? new With(binder.calls.arguments(literal.with().arguments()), literal.with())
            : null;
    List<Value> values = new ArrayList<>(elements.size());
    for (Expr element : elements) {
      if (element instanceof Expr.Unary unary && unary.operator() == Expr.UnaryOperator.SPREAD) {
        values.add(
            new Typed(
                binder.iteration.element(
                    binder.bind(unary.operand(), null), Iteration.Kind.SPREAD, unary.operand())));
      } else {
        values.add(binder.bind(element));
      }
    }
    return new CollectionValue(values, with, syntax, binder);
  }

  @Override
  public @Nullable Type type() {
    return null;
  }

  @Override
  public Truth fits(Type target, Conversions conversions) {
    Type collection = Types.withoutNullable(target);
    Truth result = binder.collections.canBuild(collection, this);
    Type element = result == Truth.NO ? Type.UNKNOWN : binder.collections.elementOf(collection);
    for (int i = 0; i < values.size() && result != Truth.NO; i++) {
      result = result.and(conversions.implicit(values.get(i), element));
    }
    return result;
  }

  /** What the compiler says where it does not fit the target. */
  Complaint complaintFor(Type target) {
    return binder.collections.canBuild(Types.withoutNullable(target), this) == Truth.NO
        ? Complaint.NOT_A_COLLECTION
        : Complaint.NO_CONVERSION;
  }

  @Override
  public boolean isOpen() {
    return Value.anyOpen(values);
  }

  @Override
  public void infer(Type parameter, Inference inference) {
    Type collection = Types.withoutNullable(parameter);
    if (binder.collections.canBuild(collection, this) == Truth.NO) {
      return;
    }
    Type element = binder.collections.elementOf(collection);
    inference.expect(element);
    for (Value value : values) {
      value.infer(element, inference);
    }
  }

  @Override
  public Type finish(@Nullable Type target) {
    Type collection = target == null ? Type.UNKNOWN : target;
    if (syntax instanceof Expr.CollectionLiteral) {
      binder.collections.build(Types.withoutNullable(collection), this);
    } else {
      Type element =
          !(collection instanceof Type.Array array)
              ? Type.UNKNOWN
              : array.rank() > 1
                  ? new Type.Array(array.element(), array.rank() - 1)
                  : array.element();
      values.forEach(value -> value.finish(element));
    }
    return binder.recorder.takes(syntax, collection);
  }
}
