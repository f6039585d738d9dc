package dev.ambit.binding;

import dev.ambit.access.AccessRule;
import dev.ambit.access.Site;
import dev.ambit.access.Verdict;
import dev.ambit.symbols.Accessibility;
import dev.ambit.symbols.Known;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.NamedType;
import dev.ambit.symbols.Signature;
import dev.ambit.symbols.SourceMember;
import dev.ambit.symbols.Trait;
import dev.ambit.symbols.Truth;
import dev.ambit.symbols.Type;
import dev.ambit.symbols.TypeParameter;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.symbols.Types;
import dev.ambit.symbols.WellKnown;
import dev.ambit.syntax.Node;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Whether type arguments meet their constraints. */
final class Constraints {
  private static final int MAX_STRUCT_DEPTH = 6;

  private Constraints() {}

  /** Checks each type argument of a call for {@code new()}. */
  static void checkConstructors(Candidate chosen, Node blamed, Binder binder) {
    List<TypeParameter> parameters = chosen.hit().member().typeParameters();
    for (int i = 0; i < parameters.size(); i++) {
      checkConstructor(
          parameters.get(i), chosen.typeArguments().get(i), blamed, binder.site(), binder.recorder);
    }
  }

  /** Records a type given for {@code new()} whose parameterless constructor is not public. */
  static void checkConstructor(
      TypeParameter parameter, Type argument, Node blamed, Site site, Recorder recorder) {
    if (!parameter.hasOrInherits(TypeParameter.Bound.CONSTRUCTOR)
        || !(argument instanceof NamedType named)
        || named.definition().kind() != TypeSymbol.Kind.CLASS
        || named.definition().is(Trait.ABSTRACT)) {
      return;
    }
    recorder.consult(named.definition().name());
    for (Member constructor : named.definition().members(Member.CONSTRUCTOR)) {
      if (constructor.signature().parameters().isEmpty()) {
        boolean fails =
            constructor.accessibility() != Accessibility.PUBLIC
                && !constructor.accessibilityInDoubt();
        Verdict verdict = AccessRule.check(constructor, site, named);
        recorder.add(
            new Use(
                blamed,
                blamed,
                blamed,
                Use.Form.IMPLIED,
                constructor,
                named,
                null,
                verdict,
                List.of(),
                List.of(),
                fails ? Use.Status.CONSTRUCTOR_CONSTRAINT : Use.Status.POSSIBLE));
      }
    }
  }

  /** How a method's type arguments stand, and what the compiler says of the first that fails. */
  record Result(Truth met, @Nullable Complaint complaint) {
    static final Result MET = new Result(Truth.YES, null);

    Result and(Truth holds, Complaint otherwise) {
      return met.and(holds) == met ? this : new Result(holds, holds == Truth.NO ? otherwise : null);
    }
  }

  /** A method whose constraints fail is no candidate. */
  static Result met(Hit method, List<Type> arguments, Binder binder) {
    List<TypeParameter> parameters = method.member().typeParameters();
    Result result = Result.MET;
    for (int i = 0; i < parameters.size() && result.met != Truth.NO; i++) {
      TypeParameter parameter = parameters.get(i);
      Type argument = arguments.get(i);
      result = result.and(mayStandFor(parameter, argument, method), Complaint.BAD_TYPE_ARGUMENT);
      if (parameter.hasOrInherits(TypeParameter.Bound.REFERENCE_TYPE)) {
        result = result.and(TypeFacts.isReference(argument), Complaint.NEEDS_REFERENCE_TYPE);
      }
      if (parameter.hasOrInherits(TypeParameter.Bound.UNMANAGED)) {
        result =
            result.and(
                isStruct(argument).and(isUnmanaged(argument, binder.recorder, new HashSet<>())),
                Complaint.NEEDS_UNMANAGED_TYPE);
      } else if (parameter.hasOrInherits(TypeParameter.Bound.VALUE_TYPE)) {
        result = result.and(isStruct(argument), Complaint.NEEDS_VALUE_TYPE);
      }
      for (Type constraint : parameter.constraints()) {
        result =
            result.and(
                binder.conversions.satisfies(
                    argument, Types.substitute(method.apply(constraint), parameters, arguments)),
                Types.isValueType(argument)
                    ? Complaint.VALUE_BREAKS_CONSTRAINT
                    : Complaint.CLASS_BREAKS_CONSTRAINT);
      }
      if (parameter.hasOrInherits(TypeParameter.Bound.CONSTRUCTOR)) {
        result = result.and(isCreatable(argument, binder.recorder), Complaint.NEEDS_CONSTRUCTOR);
      }
    }
    return result;
  }

  /** The built-in core library does not say where a {@code ref struct} is allowed. */
  private static Truth mayStandFor(TypeParameter parameter, Type argument, Hit method) {
    if (TypeFacts.isRefLike(argument)
        && !parameter.hasOrInherits(TypeParameter.Bound.ALLOWS_REF_STRUCT)) {
      return method.symbol().isInWorkspace() || method.symbol().origins().isEmpty()
          ? Truth.NO
          : Truth.MAYBE;
    }
    return Truth.of(!TypeFacts.isPointer(argument) && argument != Type.Special.VOID);
  }

  private static Truth isStruct(Type type) {
    if (type instanceof TypeParameter parameter
        && parameter.hasOrInherits(TypeParameter.Bound.VALUE_TYPE)) {
      return Truth.YES;
    }
    if (type instanceof TypeParameter parameter) {
      return parameter.allConstraints().stream()
              .anyMatch(each -> each instanceof Type.Unknown || Types.isValueType(each))
          ? Truth.MAYBE
          : Truth.NO;
    }
    return type instanceof Type.Unknown
        ? Truth.MAYBE
        : Truth.of(Types.isValueType(type) && !Types.is(type, Known.NULLABLE));
  }

  private static Truth isCreatable(Type type, Recorder recorder) {
    if (!(type instanceof NamedType named)) {
      return type instanceof TypeParameter parameter
              && parameter.hasOrInherits(TypeParameter.Bound.CONSTRUCTOR)
          ? Truth.YES
          : type == Type.Special.DYNAMIC ? Truth.YES : isStruct(type);
    }
    TypeSymbol definition = named.definition();
    if (definition.is(Trait.ABSTRACT) || definition.kind() == TypeSymbol.Kind.INTERFACE) {
      return Truth.NO;
    }
    recorder.consult(definition.name());
    boolean whole = definition.listsAllMembers() && !definition.mayHaveUnseenPart();
    for (Member constructor : definition.members(Member.CONSTRUCTOR)) {
      if (constructor.signature().parameters().isEmpty()) {
        if (constructor.accessibility() != Accessibility.PUBLIC) {
          return constructor.accessibilityInDoubt() ? Truth.MAYBE : Truth.NO;
        }
        return constructor.is(Trait.SYNTHESIZED)
                && definition.mayHaveUnseenPart()
                && !Types.isValueType(type)
            ? Truth.MAYBE
            : Truth.of(
                !hasRequiredMembers(named, recorder)
                    || WellKnown.SETS_REQUIRED_MEMBERS.isOn(constructor));
      }
    }
    return Types.isValueType(type)
        ? Truth.of(!hasRequiredMembers(named, recorder))
        : whole ? Truth.NO : Truth.MAYBE;
  }

  private static boolean hasRequiredMembers(NamedType start, Recorder recorder) {
    for (Type type = start;
        type instanceof NamedType named && named.definition().isInWorkspace();
        type = named.baseType()) {
      for (Member member : recorder.membersOf(named.definition())) {
        if (member.is(Trait.REQUIRED)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Only source shows all the fields of a struct. A property may or may not have one behind it. */
  private static Truth isUnmanaged(Type type, Recorder recorder, Set<TypeSymbol> open) {
    if (Numerics.of(type) != null
        || Types.is(type, Known.BOOL)
        || Types.is(type, TypeSymbol.Kind.ENUM)
        || TypeFacts.isPointer(type)) {
      return Truth.YES;
    }
    if (type instanceof TypeParameter parameter) {
      return Truth.of(parameter.hasOrInherits(TypeParameter.Bound.UNMANAGED));
    }
    if (!Types.isValueType(type) || Conversions.isSpan(type)) {
      return type instanceof Type.Unknown ? Truth.MAYBE : Truth.NO;
    }
    Truth result = Truth.YES;
    if (!(type instanceof NamedType named) || named.is(Known.NULLABLE)) {
      for (Type part : Types.parts(type)) {
        result = result.and(isUnmanaged(part, recorder, open));
      }
      return result;
    }
    TypeSymbol definition = named.definition();
    if (!definition.isInWorkspace()
        || definition.mayHaveUnseenPart()
        || open.size() > MAX_STRUCT_DEPTH
        || !open.add(definition)) {
      return Truth.MAYBE;
    }
    for (Member member : recorder.membersOf(definition)) {
      Truth stored = isStored(member);
      for (Type held : stored == Truth.NO ? List.<Type>of() : heldBy(member)) {
        Truth unmanaged = isUnmanaged(named.apply(held), recorder, open);
        result = result.and(stored == Truth.YES ? unmanaged : unmanaged.or(Truth.MAYBE));
      }
    }
    open.remove(definition);
    return result;
  }

  private static Truth isStored(Member member) {
    if (member.is(Trait.STATIC)) {
      return Truth.NO;
    }
    boolean automatic =
        member instanceof SourceMember source
            ? source.declaration().accessors().stream()
                .allMatch(accessor -> accessor.body() == null)
            : !member.origins().isEmpty();
    return switch (member.kind()) {
      case FIELD -> Truth.YES;
      case PROPERTY, EVENT -> automatic ? Truth.YES : Truth.MAYBE;
      case CONSTRUCTOR -> member.is(Trait.SYNTHESIZED) && automatic ? Truth.MAYBE : Truth.NO;
      default -> Truth.NO;
    };
  }

  /** A primary constructor's parameters may be captured in fields. */
  private static List<Type> heldBy(Member member) {
    return member.kind() == Member.Kind.CONSTRUCTOR
        ? member.signature().parameters().stream().map(Signature.Param::type).toList()
        : List.of(member.signature().type());
  }
}
