package dev.ambit.binding;

import dev.ambit.symbols.Known;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.MergedNamespace;
import dev.ambit.symbols.NamedType;
import dev.ambit.symbols.Origin;
import dev.ambit.symbols.SourceAssembly;
import dev.ambit.symbols.SourceType;
import dev.ambit.symbols.Trait;
import dev.ambit.symbols.Truth;
import dev.ambit.symbols.Type;
import dev.ambit.symbols.TypeParameter;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.symbols.Types;
import dev.ambit.symbols.WellKnown;
import dev.ambit.syntax.TypeSyntax;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What kind of type something is, as far as conversions and constraints ask. */
final class TypeFacts {
  private static final int TUPLE_REST = 7;

  private TypeFacts() {}

  /** Identity. A name that did not resolve is no type that did, unless they are spelt alike. */
  static Truth identical(Type a, Type b) {
    Truth same = Types.sameAsWritten(a, b);
    if (same != Truth.MAYBE) {
      return same;
    }
    if (a instanceof Type.Unknown || b instanceof Type.Unknown) {
      return isStranger(a, b) || isStranger(b, a) ? Truth.NO : Truth.MAYBE;
    }
    for (int i = 0; i < Types.parts(a).size(); i++) {
      same = same.and(identical(Types.parts(a).get(i), Types.parts(b).get(i)));
    }
    return same;
  }

  private static boolean isStranger(Type type, Type other) {
    return type instanceof Type.Unknown unknown
        && unknown.named()
        && !(other instanceof Type.Unknown)
        && !(other instanceof NamedType named
            && unknown.cause().startsWith(named.definition().name()));
  }

  /** Whether it is known to be a reference type. */
  static Truth isReference(Type type) {
    if (!(type instanceof TypeParameter parameter)) {
      return type instanceof Type.Unknown
          ? Truth.MAYBE
          : Truth.of(!Types.isValueType(type) && !isPointer(type) && type != Type.Special.VOID);
    }
    Truth result = Truth.of(parameter.hasOrInherits(TypeParameter.Bound.REFERENCE_TYPE));
    for (Type constraint : parameter.allConstraints()) {
      if (constraint instanceof NamedType named) {
        boolean mayBeValue =
            named.is(Known.OBJECT) || named.is(Known.VALUE_TYPE) || named.is(Known.ENUM);
        result =
            result.or(Truth.of(!mayBeValue && named.definition().kind() == TypeSymbol.Kind.CLASS));
      } else if (!(constraint instanceof TypeParameter)) {
        result = result.or(isReference(constraint));
      }
    }
    return result;
  }

  static boolean isPointer(Type type) {
    return type instanceof Type.Pointer || type instanceof Type.FunctionPointer;
  }

  /** Whether it is, or may stand for, a {@code ref struct}, which cannot be boxed. */
  static boolean isRefLike(Type type) {
    return type instanceof TypeParameter parameter
        ? parameter.hasOrInherits(TypeParameter.Bound.ALLOWS_REF_STRUCT)
        : Conversions.isSpan(type)
            || (type instanceof NamedType named && named.definition().is(Trait.REF_STRUCT));
  }

  /** A value type that {@code ?} can be put after. */
  static boolean isLiftable(Type type) {
    return Types.isValueType(type) && !Types.is(type, Known.NULLABLE) && !isRefLike(type);
  }

  /** Whether it is {@code Task}, or another type that an {@code async} function may return. */
  static Truth isTaskLike(Type type) {
    if (!(type instanceof NamedType named)) {
      return type instanceof Type.Unknown ? Truth.MAYBE : Truth.NO;
    }
    TypeSymbol definition = named.definition();
    if (named.is(Known.TASK)
        || named.is(Known.TASK_OF)
        || named.is(Known.VALUE_TASK)
        || named.is(Known.VALUE_TASK_OF)
        || WellKnown.ASYNC_METHOD_BUILDER.isOn(definition)) {
      return Truth.YES;
    }
    return definition.mayHaveUnseenPart() ? Truth.MAYBE : Truth.NO;
  }

  /** The integer type behind an enum. Only source says which it is. */
  static Type underlying(NamedType enumeration, Environment environment) {
    TypeSymbol definition = enumeration.definition();
    if (!(definition.assembly() instanceof SourceAssembly assembly)) {
      return Type.UNKNOWN;
    }
    Origin origin = definition.origins().getFirst();
    List<TypeSyntax> bases = SourceType.syntax(origin).bases();
    return bases.isEmpty()
        ? environment.core(Known.INT)
        : assembly.resolver().inHeader(bases.getFirst(), origin.section(), definition);
  }

  /** The {@code ValueTuple} behind a tuple, or unknown. */
  static Type underlying(Type.Tuple tuple, Environment environment) {
    List<Type> arguments = new ArrayList<>(tuple.elements());
    Type rest = rest(tuple);
    if (rest != null) {
      arguments.subList(TUPLE_REST, arguments.size()).clear();
      arguments.add(rest);
    }
    return inSystem("ValueTuple", arguments, environment);
  }

  /** The elements of a tuple past the seventh; null if it has none. */
  static @Nullable Type rest(Type.Tuple tuple) {
    int more = tuple.elements().size() - TUPLE_REST;
    return more <= 0
        ? null
        : new Type.Tuple(
            tuple.elements().subList(TUPLE_REST, TUPLE_REST + more), Collections.nCopies(more, ""));
  }

  /** A type of the namespace {@code System}, or unknown. */
  static Type inSystem(String name, List<Type> arguments, Environment environment) {
    MergedNamespace system = environment.global().child("System");
    for (TypeSymbol type : system == null ? List.<TypeSymbol>of() : system.types(name)) {
      if (type.arity() == arguments.size()) {
        return type.with(arguments);
      }
    }
    return Type.UNKNOWN;
  }

  /** The element of an {@code [InlineArray]} struct; null for any other type. */
  static @Nullable Type inlineElement(Type type) {
    if (Types.is(type, TypeSymbol.Kind.STRUCT)
        && type instanceof NamedType named
        && WellKnown.INLINE_ARRAY.isOn(named.definition())) {
      for (Member member : named.definition().members()) {
        if (member.kind() == Member.Kind.FIELD && !member.is(Trait.STATIC)) {
          return named.apply(member.signature().type());
        }
      }
    }
    return null;
  }
}
