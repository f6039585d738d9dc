package dev.ambit.binding;

import dev.ambit.symbols.Accessibility;
import dev.ambit.symbols.Hierarchy;
import dev.ambit.symbols.Known;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.NamedType;
import dev.ambit.symbols.Signature;
import dev.ambit.symbols.SourceAssembly;
import dev.ambit.symbols.Trait;
import dev.ambit.symbols.Truth;
import dev.ambit.symbols.Type;
import dev.ambit.symbols.TypeParameter;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.symbols.Types;
import dev.ambit.symbols.WellKnown;
import dev.ambit.syntax.RefKind;
import java.util.List;
import java.util.Set;

/** Implicit conversions, section 10.2 of the C# standard. */
final class Conversions {
  /** Expanding generic bases can make a variance question endless. */
  private static final int MAX_NESTING = 8;

  private final Environment environment;
  private final Recorder recorder;
  private int nesting;

  Conversions(Environment environment, Recorder recorder) {
    this.environment = environment;
    this.recorder = recorder;
  }

  Truth implicit(Type from, Type to) {
    Truth standard = standard(from, to);
    return standard != Truth.NO ? standard : userDefined(new Value.Typed(from), to);
  }

  Truth implicit(Value value, Type to) {
    Truth standard = value.fits(to, this);
    return standard != Truth.NO ? standard : userDefined(value, to);
  }

  @SuppressWarnings("ReferenceEquality") // Identity is the quick answer.
  Truth standard(Type from, Type to) {
    if (from == to && !(from instanceof Type.Unknown)) {
      return Truth.YES;
    }
    Known source = Numerics.of(from);
    Known target = source == null ? null : Numerics.of(to);
    if (source != null && target != null) {
      return source == target
          ? Truth.YES
          : Numerics.widens(source, target) ? numeric(source).and(numeric(target)) : Truth.NO;
    }
    if (Types.is(to, Known.NULLABLE)) {
      return standard(Types.withoutNullable(from), Types.withoutNullable(to));
    }
    if (from instanceof Type.Tuple left && to instanceof Type.Tuple right) {
      Truth result = Truth.of(left.elements().size() == right.elements().size());
      for (int i = 0; i < left.elements().size() && result != Truth.NO; i++) {
        result = result.and(implicit(left.elements().get(i), right.elements().get(i)));
      }
      return result;
    }
    if (to instanceof Type.Pointer pointer
        && pointer.element() == Type.Special.VOID
        && (from instanceof Type.Pointer || from instanceof Type.FunctionPointer)) {
      return Truth.YES;
    }
    if (from instanceof Type.FunctionPointer && Types.sameShape(from, to)) {
      // Their variance is not modelled.
      return Truth.MAYBE;
    }
    Truth result = asReceiver(from, to);
    Type inline = result == Truth.NO && isSpan(to) ? TypeFacts.inlineElement(from) : null;
    if (inline != null) {
      return Types.same(inline, Types.parts(to).getFirst());
    }
    return from == Type.Special.DYNAMIC ? result.or(Truth.MAYBE) : result;
  }

  /** The conversion of a constant to a narrower integer type. */
  Truth narrowing(Constant constant, Type from, Type to) {
    Known target = Numerics.of(to);
    return target == null ? Truth.NO : Numerics.narrows(constant, from, to).and(numeric(target));
  }

  /** Before .NET 7 {@code nint} is a number and {@code IntPtr} is not, but here they are one. */
  private Truth numeric(Known known) {
    if (!Numerics.isNative(known) || !(environment.assembly() instanceof SourceAssembly source)) {
      return Truth.YES;
    }
    Set<String> defines = source.project().defines();
    boolean older =
        defines.contains("NETFRAMEWORK")
            || defines.contains("NETSTANDARD")
            || (defines.contains("NETCOREAPP") && !defines.contains("NET7_0_OR_GREATER"));
    return older || environment.languageVersion() < 110 ? Truth.MAYBE : Truth.YES;
  }

  /** The conversions that the receiver of an extension may undergo. */
  Truth asReceiver(Type from, Type to) {
    Truth result = byReference(from, to);
    return result == Truth.NO ? span(from, to) : result;
  }

  /** Whether the conversions to spans are the language's own, as they are from C# 14. */
  boolean hasSpanConversions() {
    return environment.languageVersion() >= 140;
  }

  Truth span(Type from, Type to) {
    return isSpan(to) && hasSpanConversions() ? toSpan(from, (NamedType) to) : Truth.NO;
  }

  static boolean isSpan(Type type) {
    return Types.is(type, Known.SPAN) || Types.is(type, Known.READ_ONLY_SPAN);
  }

  private Truth toSpan(Type from, NamedType to) {
    Type wanted = to.arguments().getFirst();
    if (to.is(Known.SPAN)) {
      return from instanceof Type.Array array && array.rank() == 1
          ? Types.same(array.element(), wanted)
          : Truth.NO;
    }
    if (Types.is(from, Known.STRING)) {
      return Types.same(environment.core(Known.CHAR), wanted);
    }
    return isSpan(from) || (from instanceof Type.Array array && array.rank() == 1)
        ? covariant(Types.parts(from).getFirst(), wanted)
        : Truth.NO;
  }

  /** Identity, reference and boxing conversions. */
  Truth byReference(Type from, Type to) {
    if (to == Type.Special.DYNAMIC || Types.is(to, Known.OBJECT)) {
      return Truth.of(
          !TypeFacts.isPointer(from) && from != Type.Special.VOID && !TypeFacts.isRefLike(from));
    }
    Truth same = Types.same(from, to);
    if (same == Truth.YES || from instanceof Type.Unknown || to instanceof Type.Unknown) {
      return same;
    }
    return TypeFacts.isRefLike(from) ? same : inherits(from, to, same);
  }

  /**
   * Whether a type argument meets a constraint, as a {@code ref struct} may and {@code T?} may not.
   */
  Truth satisfies(Type argument, Type constraint) {
    Truth same = Types.same(argument, constraint);
    if (same == Truth.YES
        || argument instanceof Type.Unknown
        || constraint instanceof Type.Unknown) {
      return same;
    }
    if (Types.is(argument, Known.NULLABLE) && constraint instanceof NamedType target) {
      return same.or(between((NamedType) argument, target));
    }
    return TypeFacts.isRefLike(argument)
        ? inherits(argument, constraint, same)
        : byReference(argument, constraint);
  }

  private Truth inherits(Type from, Type to, Truth same) {
    if (from instanceof TypeParameter parameter) {
      return fromTypeParameter(parameter, to);
    }
    if (from instanceof Type.Array array) {
      return fromArray(array, to);
    }
    if (!(to instanceof NamedType target)) {
      return same;
    }
    if (from instanceof Type.Tuple tuple) {
      return Types.isValueType(to)
          ? Truth.NO
          : byReference(TypeFacts.underlying(tuple, environment), to);
    }
    if (Types.is(from, Known.NULLABLE) && !Types.isValueType(to)) {
      return byReference(Types.withoutNullable(from), to);
    }
    return from instanceof NamedType source ? between(source, target) : Truth.NO;
  }

  private Truth between(NamedType from, NamedType to) {
    TypeSymbol target = to.definition();
    if (!from.definition().sameAs(target)
        && (target.is(Trait.SEALED)
            || Types.isValueType(to)
            || (target.isInWorkspace() && !from.definition().isInWorkspace()))) {
      return Truth.NO;
    }
    Truth inherits = Hierarchy.inherits(from.definition(), target);
    if (inherits != Truth.YES || to.arguments().isEmpty()) {
      return inherits;
    }
    Truth result = Truth.NO;
    for (NamedType construction : Hierarchy.constructions(from, target)) {
      result = result.or(variant(construction, to));
    }
    return target.kind() == TypeSymbol.Kind.INTERFACE
            && !Hierarchy.isFullyResolved(from.definition())
        ? result.or(Truth.MAYBE)
        : result;
  }

  private Truth variant(NamedType from, NamedType to) {
    if (nesting > MAX_NESTING) {
      return Truth.MAYBE;
    }
    nesting++;
    List<TypeParameter> parameters = to.definition().allTypeParameters();
    Truth result = Truth.of(from.arguments().size() == parameters.size());
    for (int i = 0; i < parameters.size() && result != Truth.NO; i++) {
      Type left = from.arguments().get(i);
      Type right = to.arguments().get(i);
      result =
          result.and(
              switch (parameters.get(i).variance()) {
                case NONE -> Types.same(left, right);
                case OUT -> covariant(left, right);
                case IN -> covariant(right, left);
              });
    }
    nesting--;
    return result;
  }

  /** Identity and reference conversions. */
  Truth covariant(Type from, Type to) {
    Truth same = Types.same(from, to);
    Truth reference = same == Truth.YES ? same : TypeFacts.isReference(from);
    return same == Truth.YES || reference == Truth.NO
        ? same
        : same.or(reference.and(byReference(from, to)));
  }

  @SuppressWarnings("ReferenceEquality") // Such a type is one object.
  private Truth fromTypeParameter(TypeParameter from, Type to) {
    Truth result =
        Truth.of(
            from.hasOrInherits(TypeParameter.Bound.VALUE_TYPE) && Types.is(to, Known.VALUE_TYPE));
    for (Type constraint : from.allConstraints()) {
      result =
          result.or(
              constraint instanceof TypeParameter
                  ? Truth.of(constraint == to)
                  : byReference(constraint, to));
    }
    return result;
  }

  private Truth fromArray(Type.Array from, Type to) {
    if (to instanceof Type.Array target) {
      return from.rank() == target.rank() ? covariant(from.element(), target.element()) : Truth.NO;
    }
    if (isArrayInterface(to)) {
      return from.rank() == 1 ? covariant(from.element(), Types.parts(to).getFirst()) : Truth.NO;
    }
    return byReference(environment.core(Known.ARRAY), to);
  }

  /** Whether it is one of the generic interfaces that every vector has. */
  static boolean isArrayInterface(Type type) {
    Known known = type instanceof NamedType named ? named.definition().known() : null;
    return known == Known.ENUMERABLE_OF
        || known == Known.COLLECTION_OF
        || known == Known.LIST_OF
        || known == Known.READ_ONLY_COLLECTION_OF
        || known == Known.READ_ONLY_LIST_OF;
  }

  private Truth userDefined(Value value, Type to) {
    Type from = value.type();
    if (nesting > MAX_NESTING) {
      return Truth.MAYBE;
    }
    nesting++;
    Truth result = declaredIn(Types.withoutNullable(to), value, to);
    if (result != Truth.YES) {
      result = result.or(toUnion(value, Types.withoutNullable(to)));
    }
    if (from != null && result != Truth.YES) {
      result = result.or(declaredIn(Types.withoutNullable(from), value, to));
    }
    nesting--;
    return result;
  }

  /** A union of C# 15 takes each of its case types. */
  private Truth toUnion(Value value, Type to) {
    if (!(to instanceof NamedType union)
        || !(union.definition().is(Trait.UNION) || WellKnown.UNION.isOn(union.definition()))) {
      return Truth.NO;
    }
    recorder.consult(union.definition().name());
    recorder.consult("Create");
    List<TypeSymbol> providers = union.definition().nestedTypes("IUnionMembers");
    List<Member> creators =
        providers.isEmpty()
            ? union.definition().members(Member.CONSTRUCTOR)
            : providers.getFirst().members("Create");
    Truth result = union.definition().mayHaveUnseenPart() ? Truth.MAYBE : Truth.NO;
    for (Member creator : creators) {
      List<Signature.Param> parameters = creator.signature().parameters();
      if (creator.accessibility() == Accessibility.PUBLIC
          && parameters.size() == 1
          && (parameters.getFirst().refKind() == RefKind.NONE
              || parameters.getFirst().refKind() == RefKind.IN)) {
        result = result.or(value.fitsOperand(union.apply(parameters.getFirst().type()), this));
      }
    }
    return result;
  }

  private Truth declaredIn(Type start, Value value, Type to) {
    Type type = start;
    if (start instanceof TypeParameter parameter) {
      for (Type constraint : parameter.allConstraints()) {
        type = Types.is(constraint, TypeSymbol.Kind.CLASS) ? constraint : type;
      }
    }
    Truth result = Truth.NO;
    for (;
        type instanceof NamedType named
            && named.definition().kind() != TypeSymbol.Kind.INTERFACE
            && !named.is(Known.OBJECT)
            && Numerics.of(named) == null;
        type = named.baseType()) {
      recorder.consult(Member.IMPLICIT_CONVERSION);
      for (Member operator : named.definition().members(Member.IMPLICIT_CONVERSION)) {
        List<Signature.Param> parameters = operator.signature().parameters();
        if (parameters.size() == 1) {
          result =
              result.or(
                  through(
                      value,
                      named.apply(parameters.getFirst().type()),
                      named.apply(operator.signature().type()),
                      to));
        }
      }
      result = named.definition().mayHaveUnseenPart() ? result.or(Truth.MAYBE) : result;
    }
    return type instanceof Type.Unknown ? result.or(Truth.MAYBE) : result;
  }

  /** No operator converts from or to an interface. A lifted one takes a nullable operand. */
  private Truth through(Value value, Type operand, Type result, Type to) {
    if (Types.is(to, TypeSymbol.Kind.INTERFACE)
        || Types.is(value.type(), TypeSymbol.Kind.INTERFACE)) {
      return Truth.NO;
    }
    Truth reaches = standard(result, to);
    if (reaches == Truth.NO) {
      return reaches;
    }
    Truth accepts = value.fitsOperand(operand, this);
    if (accepts == Truth.NO
        && Types.is(value.type(), Known.NULLABLE)
        && (!Types.isValueType(to) || Types.is(to, Known.NULLABLE))) {
      accepts = standard(Types.withoutNullable(value.typeOrUnknown()), operand);
    }
    return reaches.and(accepts);
  }
}
