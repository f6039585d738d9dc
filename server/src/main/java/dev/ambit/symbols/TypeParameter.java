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
  private volatile @Nullable List<Type> constraints;

  /** A constraint that is no type. */
  public enum Bound {
    REFERENCE_TYPE,
    VALUE_TYPE,
    CONSTRUCTOR
  }

  public TypeParameter(
      String name, Variance variance, Set<Bound> bounds, Supplier<List<Type>> constraints) {
    this.name = name;
    this.variance = variance;
    this.bounds = bounds;
    this.source = constraints;
  }

  public static TypeParameter of(TypeParameterSyntax syntax, Supplier<List<Type>> constraints) {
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
    return new TypeParameter(syntax.name().text(), syntax.variance(), bounds, constraints);
  }

  public String name() {
    return name;
  }

  public Variance variance() {
    return variance;
  }

  public boolean has(Bound bound) {
    return bounds.contains(bound);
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
