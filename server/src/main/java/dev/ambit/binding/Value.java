package dev.ambit.binding;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.ambit.symbols.Known;
import dev.ambit.symbols.MergedNamespace;
import dev.ambit.symbols.Truth;
import dev.ambit.symbols.Type;
import dev.ambit.symbols.TypeParameter;
import dev.ambit.symbols.Types;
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

  /** Whether it converts to the target with no user-defined operator. */
  default Truth fits(Type target, Conversions conversions) {
    return conversions.standard(typeOrUnknown(), target);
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

  /** What is special about a typed value. */
  enum Note {
    NONE,
    /** A constant whose value is not tracked. */
    CONSTANT,
    /** A literal from 1 to 127, which fits every integer type. */
    SMALL,
    ZERO,
    INTERPOLATED,
    BASE
  }

  record Typed(Type type, Note note, @Nullable Variable variable) implements Value {
    static final Typed UNKNOWN = new Typed(Type.UNKNOWN);

    Typed(Type type) {
      this(type, Note.NONE, null);
    }

    static Typed constant(Type type) {
      return new Typed(type, Note.CONSTANT, null);
    }

    boolean isConstant() {
      return note == Note.CONSTANT || note == Note.SMALL || note == Note.ZERO;
    }

    @Override
    public Truth fits(Type target, Conversions conversions) {
      Truth standard = conversions.standard(type, target);
      return standard == Truth.YES || note == Note.NONE
          ? standard
          : standard.or(Numerics.literal(this, Types.withoutNullable(target)));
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
      return target instanceof Type.Unknown || target instanceof TypeParameter
          ? Truth.MAYBE
          : Truth.of(!Types.isValueType(target) || Types.is(target, Known.NULLABLE));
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
