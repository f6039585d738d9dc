package dev.ambit.binding;

import dev.ambit.symbols.Truth;
import dev.ambit.symbols.Type;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A conditional or switch expression. With no common type, its branches take the target's. */
record Branches(List<Value> values, @Nullable Type type) implements Value {
  static Value of(List<Value> values, Conversions conversions) {
    Type common = values.isEmpty() ? Type.UNKNOWN : Inference.commonType(values, conversions);
    boolean constant = true;
    for (Value value : values) {
      // In 'b ? 1 : null' the one type that there is does not serve.
      if (common != null
          && value.type() == null
          && !(value instanceof Lambda)
          && value.fits(common, conversions) == Truth.NO) {
        common = null;
      }
      constant &= value instanceof Typed typed && typed.isConstant();
    }
    return constant && common != null ? Typed.constant(common) : new Branches(values, common);
  }

  @Override
  public Truth fits(Type target, Conversions conversions) {
    Truth whole = type == null ? Truth.NO : conversions.standard(type, target);
    Truth each = Truth.YES;
    for (int i = 0; i < values.size() && whole != Truth.YES && each != Truth.NO; i++) {
      each = each.and(conversions.implicit(values.get(i), target));
    }
    return whole.or(each);
  }

  @Override
  public Type finish(@Nullable Type target) {
    Type result =
        type != null && (target == null || !(type instanceof Type.Unknown))
            ? type
            : target != null ? target : Type.UNKNOWN;
    for (Value value : values) {
      value.finish(result);
    }
    return result;
  }
}
