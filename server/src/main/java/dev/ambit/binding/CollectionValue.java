package dev.ambit.binding;

import dev.ambit.symbols.Hierarchy;
import dev.ambit.symbols.Known;
import dev.ambit.symbols.NamedType;
import dev.ambit.symbols.Truth;
import dev.ambit.symbols.Type;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.symbols.Types;
import dev.ambit.syntax.Expr;
import dev.ambit.syntax.Node;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A collection expression or an array initializer. A spread stands as a value of its element type.
 */
record CollectionValue(List<Value> values, Node syntax, Binder binder) implements Value {
  static CollectionValue of(Node syntax, List<Expr> elements, Binder binder) {
    List<Value> values = new ArrayList<>(elements.size());
    for (Expr element : elements) {
      if (element instanceof Expr.Unary unary && unary.operator() == Expr.UnaryOperator.SPREAD) {
        values.add(
            new Typed(binder.iteration.element(binder.bind(unary.operand(), null), false, unary)));
      } else {
        values.add(binder.bind(element));
      }
    }
    return new CollectionValue(values, syntax, binder);
  }

  @Override
  public @Nullable Type type() {
    return null;
  }

  @Override
  public Truth fits(Type target, Conversions conversions) {
    Type collection = Types.withoutNullable(target);
    if (Numerics.of(collection) != null
        || Types.is(collection, Known.OBJECT)
        || Types.is(collection, Known.BOOL)
        || Types.is(collection, Known.STRING)
        || Types.is(collection, TypeSymbol.Kind.DELEGATE)
        || Types.is(collection, TypeSymbol.Kind.ENUM)
        || (collection instanceof NamedType named && isNoCollection(named))) {
      return Truth.NO;
    }
    Type element = Iteration.elementOf(collection);
    Truth result =
        collection instanceof Type.Array
                || Conversions.isSpan(collection)
                || Conversions.isArrayInterface(collection)
            ? Truth.YES
            : Truth.MAYBE;
    for (int i = 0; i < values.size() && result != Truth.NO; i++) {
      result = result.and(conversions.implicit(values.get(i), element));
    }
    return result;
  }

  private boolean isNoCollection(NamedType type) {
    TypeSymbol definition = type.definition();
    return definition.assembly().isWorkspace()
        && !definition.mayHaveUnseenPart()
        && !Iteration.hasAttribute(definition, "CollectionBuilder")
        && binder.conversions.byReference(type, binder.core(Known.ENUMERABLE)) == Truth.NO;
  }

  @Override
  public void infer(Type parameter, Inference inference) {
    Type element = Iteration.elementOf(Types.withoutNullable(parameter));
    inference.expect(element);
    for (Value value : values) {
      value.infer(element, inference);
    }
  }

  @Override
  public Type finish(@Nullable Type target) {
    Type collection = target == null ? Type.UNKNOWN : target;
    Type element =
        collection instanceof Type.Array array && array.rank() > 1
            ? new Type.Array(array.element(), array.rank() - 1)
            : Iteration.elementOf(Types.withoutNullable(collection));
    for (Value value : values) {
      value.finish(element);
    }
    if (syntax instanceof Expr.CollectionLiteral
        && collection instanceof NamedType named
        && isBuiltByAdding(named.definition())) {
      binder.creations.collect(named, values.isEmpty() ? null : element, syntax);
    }
    return binder.recorder.takes(syntax, collection);
  }

  /** A compiled type's attributes are not read, so it may have a builder instead. */
  private boolean isBuiltByAdding(TypeSymbol type) {
    return type.assembly().isWorkspace()
        && type.kind() != TypeSymbol.Kind.INTERFACE
        && !type.mayHaveUnseenPart()
        && !Iteration.hasAttribute(type, "CollectionBuilder")
        && Hierarchy.isFullyResolved(type)
        && binder.conversions.byReference(type.selfType(), binder.core(Known.ENUMERABLE))
            == Truth.YES;
  }
}
