package dev.ambit.symbols;

import dev.ambit.syntax.TypeParameterSyntax;
import dev.ambit.syntax.Variance;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A type parameter of a type, method or local function. Each is one object. */
public final class TypeParameter implements Type {
  private final String name;
  private final Variance variance;
  private final Set<Bound> bounds;
  private final Supplier<List<Type>> source;
  private final Supplier<@Nullable TypeParameter> inherited;
  private volatile @Nullable List<Type> constraints;

  /** A constraint that is no type. */
  public enum Bound {
    REFERENCE_TYPE,
    VALUE_TYPE,
    CONSTRUCTOR,
    UNMANAGED,
    ALLOWS_REF_STRUCT
  }

  public TypeParameter(
      String name, Variance variance, Set<Bound> bounds, Supplier<List<Type>> constraints) {
    this(name, variance, bounds, constraints, () -> null);
  }

  private TypeParameter(
      String name,
      Variance variance,
      Set<Bound> bounds,
      Supplier<List<Type>> constraints,
      Supplier<@Nullable TypeParameter> inherited) {
    this.inherited = inherited;
    this.name = name;
    this.variance = variance;
    this.bounds = bounds;
    this.source = constraints;
  }

  public static TypeParameter of(TypeParameterSyntax syntax, Supplier<List<Type>> constraints) {
    return of(syntax, constraints, () -> null);
  }

  /**
   * @param inherited the one that an override or explicit implementation takes its bounds from
   */
  static TypeParameter of(
      TypeParameterSyntax syntax,
      Supplier<List<Type>> constraints,
      Supplier<@Nullable TypeParameter> inherited) {
    Set<Bound> bounds = EnumSet.noneOf(Bound.class);
    if (syntax.referenceType()) {
      bounds.add(Bound.REFERENCE_TYPE);
    }
    if (syntax.valueType()) {
      bounds.add(Bound.VALUE_TYPE);
    }
    if (syntax.constructor()) {
      bounds.add(Bound.CONSTRUCTOR);
    }
    if (syntax.unmanaged()) {
      bounds.add(Bound.UNMANAGED);
    }
    if (syntax.allowsRefStruct()) {
      bounds.add(Bound.ALLOWS_REF_STRUCT);
    }
    return new TypeParameter(
        syntax.name().text(), syntax.variance(), bounds, constraints, inherited);
  }

  public String name() {
    return name;
  }

  public Variance variance() {
    return variance;
  }

  /** As it is written, which is all that may be asked while a signature is being read. */
  public boolean has(Bound bound) {
    return bounds.contains(bound);
  }

  public boolean hasOrInherits(Bound bound) {
    TypeParameter base = has(bound) ? null : inherited.get();
    return base == null ? has(bound) : base.hasOrInherits(bound);
  }

  /** The constraint types as declared. They may be cyclic. */
  public List<Type> constraints() {
    List<Type> result = constraints;
    if (result == null) {
      result = source.get();
      constraints = result;
    }
    return result;
  }

  /** Every type that this one is known to be, through other type parameters too. */
  public List<Type> allConstraints() {
    List<Type> all = new ArrayList<>(constraints());
    for (int i = 0; i < all.size(); i++) {
      if (all.get(i) instanceof TypeParameter other) {
        for (Type next : other.constraints()) {
          if (!(next instanceof TypeParameter) || !all.contains(next)) {
            all.add(next);
          }
        }
      }
    }
    return all;
  }

  @Override
  public String toString() {
    return name;
  }
}
