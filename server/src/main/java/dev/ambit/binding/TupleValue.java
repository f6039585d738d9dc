package dev.ambit.binding;

import dev.ambit.symbols.Truth;
import dev.ambit.symbols.Type;
import dev.ambit.symbols.Types;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A tuple literal, whose elements convert one by one. */
record TupleValue(List<Value> values, List<String> names) implements Value {
  @Override
  public @Nullable Type type() {
    List<Type> types = new ArrayList<>(values.size());
    for (Value value : values) {
      Type type = value.type();
      if (type == null) {
        return null;
      }
      types.add(type);
    }
    return new Type.Tuple(types, names);
  }

  private @Nullable List<Type> elementsOf(@Nullable Type target) {
    return target != null
            && Types.withoutNullable(target) instanceof Type.Tuple tuple
            && tuple.elements().size() == values.size()
        ? tuple.elements()
        : null;
  }

  @Override
  public Truth fits(Type target, Conversions conversions) {
    List<Type> wanted = elementsOf(target);
    if (wanted == null) {
      Type type = type();
      return type == null
          ? (target instanceof Type.Unknown ? Truth.MAYBE : Truth.NO)
          : conversions.standard(type, target);
    }
    Truth result = Truth.YES;
    for (int i = 0; i < values.size() && result != Truth.NO; i++) {
      result = result.and(conversions.implicit(values.get(i), wanted.get(i)));
    }
    return result;
  }

  @Override
  public Truth fitsOperand(Type operand, Conversions conversions) {
    return fits(operand, conversions);
  }

  @Override
  public Truth matches(Type target) {
    List<Type> wanted = target instanceof Type.Tuple ? elementsOf(target) : null;
    if (wanted == null) {
      return Value.super.matches(target);
    }
    Truth result = Truth.YES;
    for (int i = 0; i < values.size(); i++) {
      result = result.and(values.get(i).matches(wanted.get(i)));
    }
    return result;
  }

  @Override
  public boolean isOpen() {
    return Value.anyOpen(values);
  }

  @Override
  public void infer(Type parameter, Inference inference) {
    List<Type> wanted = parameter instanceof Type.Tuple ? elementsOf(parameter) : null;
    if (wanted == null) {
      Value.super.infer(parameter, inference);
      return;
    }
    for (int i = 0; i < values.size(); i++) {
      values.get(i).infer(wanted.get(i), inference);
    }
  }

  @Override
  public Type finish(@Nullable Type target) {
    List<Type> wanted = elementsOf(target);
    List<Type> types = new ArrayList<>(values.size());
    for (int i = 0; i < values.size(); i++) {
      types.add(
          values
              .get(i)
              .finish(
                  wanted != null ? wanted.get(i) : target instanceof Type.Unknown ? target : null));
    }
    return new Type.Tuple(types, names);
  }
}
