package dev.ambit.binding;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.ambit.symbols.Known;
import dev.ambit.symbols.MergedNamespace;
import dev.ambit.symbols.Truth;
import dev.ambit.symbols.Type;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.symbols.Types;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What an expression stands for. A lambda, a method group or a target-typed form is bound only in
 * part until its target is known, so each value must be {@linkplain #finish finished}, once.
 */
interface Value {

  /** Its natural type; null if it has none. */
  @Nullable Type type();

  default Type typeOrUnknown() {
    Type type = type();
    return type == null ? Type.UNKNOWN : type;
  }

  /** Null unless it is a constant expression. */
  default @Nullable Constant constant() {
    return null;
  }

  /** Whether it converts to the target with no user-defined operator. */
  default Truth fits(Type target, Conversions conversions) {
    return conversions.standard(typeOrUnknown(), target);
  }

  /**
   * Whether it converts to the operand of a conversion operator, which fewer conversions may do.
   */
  default Truth fitsOperand(Type operand, Conversions conversions) {
    Type type = type();
    return type == null ? Truth.NO : conversions.standard(type, operand);
  }

  /** Whether it matches the target exactly: section 12.6.4.6 of the C# standard. */
  default Truth matches(Type target) {
    Type type = type();
    return type == null ? Truth.NO : TypeFacts.identical(type, target);
  }

  /** Whether it holds a lambda whose parameter types come from the target. */
  default boolean isOpen() {
    return false;
  }

  static boolean anyOpen(List<Value> values) {
    for (int i = 0; i < values.size(); i++) {
      if (values.get(i).isOpen()) {
        return true;
      }
    }
    return false;
  }

  /** Tells type inference what passing it for that parameter type implies. */
  default void infer(Type parameter, Inference inference) {
    Type type = type();
    if (type != null) {
      inference.lower(type, parameter);
    }
  }

  /**
   * Binds and records the rest, and gives the resulting type.
   *
   * @param target null where there is none, as for {@code var}
   */
  @CanIgnoreReturnValue
  default Type finish(@Nullable Type target) {
    Type type = type();
    return type != null ? type : target != null ? target : Type.UNKNOWN;
  }

  record Typed(Type type, @Nullable Constant constant, @Nullable Variable variable)
      implements Value {
    static final Typed UNKNOWN = new Typed(Type.UNKNOWN);

    Typed(Type type) {
      this(type, null, null);
    }

    /** A constant whose value is not known. */
    static Typed constant(Type type) {
      return new Typed(type, Constant.UNKNOWN, null);
    }

    boolean isConstant() {
      return constant != null;
    }

    @Override
    public Truth fits(Type target, Conversions conversions) {
      Truth standard = fitsOperand(target, conversions);
      return standard == Truth.NO
              && constant != null
              && Types.is(Types.withoutNullable(target), TypeSymbol.Kind.ENUM)
          ? Numerics.isZero(constant, type)
          : standard;
    }

    @Override
    public Truth fitsOperand(Type operand, Conversions conversions) {
      Truth standard = conversions.standard(type, operand);
      return standard == Truth.NO && constant != null
          ? conversions.narrowing(constant, type, Types.withoutNullable(operand))
          : standard;
    }
  }

  /**
   * A type's name.
   *
   * @param doubtful an unseen member of the same name might be meant instead
   */
  record OfType(Type type, boolean doubtful) implements Value {}

  record OfNamespace(MergedNamespace namespace) implements Value {
    @Override
    public @Nullable Type type() {
      return null;
    }
  }

  /** The values that have no type and nothing left to bind. */
  enum Bare implements Value {
    NULL,
    /** {@code default} and {@code throw}, which fit everything. */
    ANY;

    @Override
    public @Nullable Type type() {
      return null;
    }

    @Override
    public Truth fits(Type target, Conversions conversions) {
      if (this == ANY) {
        return Truth.YES;
      }
      return TypeFacts.isReference(target)
          .or(Truth.of(Types.is(target, Known.NULLABLE) || TypeFacts.isPointer(target)));
    }

    @Override
    public Truth fitsOperand(Type operand, Conversions conversions) {
      return fits(operand, conversions);
    }
  }

  /** {@code out var x}, or a discard. */
  record Out(Variable variable) implements Value {
    @Override
    public @Nullable Type type() {
      return null;
    }

    @Override
    public Truth fits(Type target, Conversions conversions) {
      return Truth.YES;
    }

    @Override
    public Type finish(@Nullable Type target) {
      variable.infer(target == null ? Type.UNKNOWN : target);
      return variable.type();
    }
  }
}
