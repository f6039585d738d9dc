package dev.ambit.binding;

import dev.ambit.symbols.Hierarchy;
import dev.ambit.symbols.Known;
import dev.ambit.symbols.NamedType;
import dev.ambit.symbols.Trait;
import dev.ambit.symbols.Truth;
import dev.ambit.symbols.Type;
import dev.ambit.symbols.TypeParameter;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.symbols.Types;
import dev.ambit.syntax.Variance;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Type inference, section 12.6.3 of the C# standard. What an unknown type touches is inferred as
 * unknown.
 */
final class Inference {
  private static final int MAX_DEPTH = 12;

  private final Conversions conversions;
  private final List<TypeParameter> parameters;
  private final List<Bounds> bounds = new ArrayList<>();
  private final List<Waiting> waiting = new ArrayList<>();
  private boolean metUnknownParameter;
  private boolean usedFunctionType;
  private int depth;

  private enum Direction {
    EXACT,
    LOWER,
    UPPER
  }

  private static final class Bounds {
    final List<Type> types = new ArrayList<>(2);
    final List<Direction> directions = new ArrayList<>(2);
    final List<Type> functions = new ArrayList<>(0);
    @Nullable Type unknown;
    @Nullable Type fixed;

    boolean isEmpty() {
      return types.isEmpty() && unknown == null && functions.isEmpty();
    }
  }

  /** A function whose result can be inferred once the types that it waits for are fixed. */
  private record Waiting(FunctionValue value, Delegate delegate, List<Type> inputs) {
    Type returned() {
      return delegate.returned();
    }
  }

  Inference(List<TypeParameter> parameters, Conversions conversions) {
    this.conversions = conversions;
    this.parameters = parameters;
    for (int i = 0; i < parameters.size(); i++) {
      bounds.add(new Bounds());
    }
  }

  /** The best common type of the values; null if none has a type, or they have none in common. */
  static @Nullable Type commonType(List<Value> values, Conversions conversions) {
    if (values.size() == 1 && !(values.getFirst() instanceof FunctionValue)) {
      return values.getFirst().type();
    }
    Bounds all = new Bounds();
    for (Value value : values) {
      Type type = value.type();
      if (type != null) {
        add(all, type, Direction.LOWER);
      }
    }
    for (int i = 0; i < values.size() && all.types.isEmpty(); i++) {
      Type natural =
          values.get(i) instanceof FunctionValue function ? function.naturalType() : null;
      if (natural != null) {
        all.functions.add(natural);
      }
    }
    return choose(all, conversions);
  }

  void exact(Type argument, Type parameter) {
    relate(argument, parameter, Direction.EXACT);
  }

  void lower(Type argument, Type parameter) {
    relate(argument, parameter, Direction.LOWER);
  }

  /** A function's natural type, which counts only where no other type is given. */
  void function(Type natural, Type parameter) {
    int index = parameters.indexOf(parameter);
    if (index >= 0) {
      bounds.get(index).functions.add(natural);
    }
  }

  boolean usedFunctionType() {
    return usedFunctionType;
  }

  void later(FunctionValue value, Delegate delegate, List<Type> inputs) {
    waiting.add(new Waiting(value, delegate, inputs));
  }

  /** Notes a parameter type; an unresolved one may hide a mention of a type parameter. */
  void expect(Type parameter) {
    metUnknownParameter |= parameter instanceof Type.Unknown;
    List<Type> parts = Types.parts(parameter);
    for (int i = 0; i < parts.size(); i++) {
      expect(parts.get(i));
    }
  }

  /** The type arguments; null if inference fails. */
  @Nullable List<Type> solve() {
    while (true) {
      runReadyOutputs();
      if (!fixSome(false) && !fixSome(true)) {
        break;
      }
    }
    Type[] result = new Type[parameters.size()];
    for (int i = 0; i < result.length; i++) {
      Type fixed = bounds.get(i).fixed;
      if (fixed == null && !metUnknownParameter) {
        return null;
      }
      result[i] = fixed == null ? Type.UNKNOWN : fixed;
    }
    return Arrays.asList(result);
  }

  private void runReadyOutputs() {
    for (int i = 0; i < waiting.size(); i++) {
      Waiting next = waiting.get(i);
      if (!anyUnfixed(next.inputs)) {
        waiting.remove(i--);
        if (anyUnfixed(List.of(next.returned()))) {
          next.value.inferResult(next.delegate.withFixed(withFixed(next.delegate.inputs())), this);
        }
      }
    }
  }

  private List<Type> withFixed(List<Type> types) {
    List<Type> known = new ArrayList<>(parameters.size());
    for (Bounds each : bounds) {
      known.add(each.fixed == null ? Type.UNKNOWN : each.fixed);
    }
    List<Type> result = new ArrayList<>(types.size());
    for (Type type : types) {
      result.add(Types.substitute(type, parameters, known));
    }
    return result;
  }

  /** First those that wait for no output; failing that, those that an output waits for. */
  private boolean fixSome(boolean breakingCycle) {
    boolean progress = false;
    for (int i = 0; i < parameters.size(); i++) {
      Bounds each = bounds.get(i);
      if (each.fixed == null
          && !each.isEmpty()
          && (breakingCycle ? isInput(parameters.get(i)) : !isOutput(parameters.get(i)))) {
        usedFunctionType |= each.types.isEmpty() && each.unknown == null;
        each.fixed = choose(each, conversions);
        progress |= each.fixed != null;
      }
    }
    return progress;
  }

  private boolean isOutput(TypeParameter parameter) {
    for (Waiting each : waiting) {
      if (Types.mentions(each.returned(), parameter)) {
        return true;
      }
    }
    return false;
  }

  private boolean isInput(TypeParameter parameter) {
    for (Waiting each : waiting) {
      for (Type input : each.inputs) {
        if (Types.mentions(input, parameter)) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean anyUnfixed(List<Type> types) {
    for (int i = 0; i < parameters.size(); i++) {
      for (int j = 0; bounds.get(i).fixed == null && j < types.size(); j++) {
        if (Types.mentions(types.get(j), parameters.get(i))) {
          return true;
        }
      }
    }
    return false;
  }

  private void relate(Type argument, Type parameter, Direction direction) {
    int index = parameter instanceof TypeParameter ? parameters.indexOf(parameter) : -1;
    if (index >= 0) {
      add(bounds.get(index), argument, direction);
    } else if (argument instanceof Type.Unknown
        || argument == Type.Special.DYNAMIC
        || depth > MAX_DEPTH) {
      taint(parameter, argument instanceof Type.Unknown ? argument : Type.UNKNOWN);
    } else if (!Types.parts(parameter).isEmpty()) {
      depth++;
      relateParts(argument, parameter, direction);
      depth--;
    }
  }

  private void relateParts(Type argument, Type parameter, Direction direction) {
    if (Types.sameShape(argument, parameter)) {
      pair(argument, parameter, direction);
    } else if (direction == Direction.LOWER) {
      relateToSupertype(argument, parameter);
    } else if (parameter instanceof Type.Array array
        && array.rank() == 1
        && direction == Direction.UPPER
        && Conversions.isArrayInterface(argument)) {
      pair(argument, parameter, direction);
    } else if (direction == Direction.UPPER
        && argument instanceof NamedType wide
        && parameter instanceof NamedType narrow) {
      List<NamedType> found = Hierarchy.constructions(narrow, wide.definition());
      if (found.size() == 1) {
        pair(wide, found.getFirst(), direction);
      }
    }
  }

  private void relateToSupertype(Type argument, Type parameter) {
    boolean vector = argument instanceof Type.Array array && array.rank() == 1;
    if ((vector && Conversions.isArrayInterface(parameter))
        || ((vector || Types.is(argument, Known.SPAN))
            && Conversions.isSpan(parameter)
            && conversions.hasSpanConversions())) {
      Type element = Types.parts(argument).getFirst();
      relate(
          element,
          Types.parts(parameter).getFirst(),
          TypeFacts.isReference(element) == Truth.NO || Types.is(parameter, Known.SPAN)
              ? Direction.EXACT
              : Direction.LOWER);
      return;
    }
    if (!(parameter instanceof NamedType wanted)) {
      return;
    }
    if (argument instanceof Type.Tuple
        && wanted.definition().kind() == TypeSymbol.Kind.INTERFACE
        && !Conversions.isArrayInterface(wanted)) {
      taint(parameter, Type.UNKNOWN);
    }
    List<NamedType> found = new ArrayList<>(1);
    boolean unsure = false;
    for (Type source :
        argument instanceof TypeParameter open ? open.allConstraints() : List.of(argument)) {
      if (source instanceof NamedType named) {
        found.addAll(Hierarchy.constructions(named, wanted.definition()));
      }
      unsure |=
          !wanted.definition().is(Trait.SEALED)
              && Hierarchy.inherits(source, wanted.definition()) == Truth.MAYBE;
    }
    for (int i = found.size() - 1; i > 0; i--) {
      if (Types.same(found.getFirst(), found.get(i)) == Truth.YES) {
        found.remove(i);
      }
    }
    if (found.size() == 1) {
      pair(found.getFirst(), wanted, Direction.LOWER);
    } else if (unsure) {
      taint(parameter, Type.UNKNOWN);
    }
  }

  private void pair(Type argument, Type parameter, Direction direction) {
    List<Type> left = Types.parts(argument);
    List<Type> right = Types.parts(parameter);
    for (int i = 0; i < left.size() && i < right.size(); i++) {
      Variance variance = Variance.NONE;
      if (parameter instanceof NamedType named) {
        variance =
            named.is(Known.READ_ONLY_SPAN) && conversions.hasSpanConversions()
                ? Variance.OUT
                : named.definition().allTypeParameters().get(i).variance();
      } else if (parameter instanceof Type.Array || parameter instanceof Type.Tuple) {
        variance = Variance.OUT;
      } else if (parameter instanceof Type.FunctionPointer) {
        variance = i == right.size() - 1 ? Variance.OUT : Variance.IN;
      }
      boolean lifted = parameter instanceof Type.Tuple || Types.is(parameter, Known.NULLABLE);
      Direction next = direction;
      if (!lifted
          && (variance == Variance.NONE || TypeFacts.isReference(left.get(i)) == Truth.NO)) {
        next = Direction.EXACT;
      } else if (variance == Variance.IN && direction != Direction.EXACT) {
        next = direction == Direction.LOWER ? Direction.UPPER : Direction.LOWER;
      }
      relate(left.get(i), right.get(i), next);
    }
  }

  private void taint(Type parameter, Type unknown) {
    for (int i = 0; i < parameters.size(); i++) {
      if (Types.mentions(parameter, parameters.get(i))) {
        bounds.get(i).unknown = unknown;
      }
    }
  }

  private static void add(Bounds bounds, Type type, Direction direction) {
    if (Types.bounded(type) instanceof Type.Unknown unknown) {
      bounds.unknown = unknown;
      return;
    }
    for (int i = 0; i < bounds.types.size(); i++) {
      if (bounds.directions.get(i) == direction
          && Types.sameAsWritten(bounds.types.get(i), type) == Truth.YES) {
        return;
      }
    }
    if (type != Type.Special.VOID) {
      bounds.types.add(type);
      bounds.directions.add(direction);
    }
  }

  /** Fixing: the one candidate that every other converts to. Null if there is none. */
  @SuppressWarnings("ReferenceEquality") // A place in the list is meant.
  private static @Nullable Type choose(Bounds bounds, Conversions conversions) {
    if (bounds.types.isEmpty() && bounds.unknown == null && !bounds.functions.isEmpty()) {
      Bounds natural = new Bounds();
      bounds.functions.forEach(type -> add(natural, type, Direction.LOWER));
      return choose(natural, conversions);
    }
    int exact = bounds.directions.indexOf(Direction.EXACT);
    if (exact >= 0) {
      return bounds.types.get(exact);
    }
    if (bounds.unknown != null || bounds.types.size() <= 1) {
      return bounds.unknown != null || bounds.types.isEmpty()
          ? bounds.unknown
          : bounds.types.getFirst();
    }
    Type best = null;
    boolean unsure = false;
    for (Type candidate : bounds.types) {
      Truth meetsAll = Truth.YES;
      for (int i = 0; i < bounds.types.size() && meetsAll != Truth.NO; i++) {
        Type bound = bounds.types.get(i);
        if (bound != candidate) {
          meetsAll =
              meetsAll.and(
                  bounds.directions.get(i) == Direction.LOWER
                      ? conversions.implicit(bound, candidate)
                      : conversions.implicit(candidate, bound));
        }
      }
      unsure |= meetsAll == Truth.MAYBE;
      if (meetsAll == Truth.YES
          && (best == null
              || candidate == Type.Special.DYNAMIC
              || (best != Type.Special.DYNAMIC
                  && conversions.implicit(candidate, best) != Truth.YES))) {
        best = candidate;
      }
    }
    return unsure ? Type.UNKNOWN : best;
  }
}
