package dev.ambit.binding;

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
import dev.ambit.syntax.Argument;
import dev.ambit.syntax.Expr;
import dev.ambit.syntax.Name;
import dev.ambit.syntax.Node;
import dev.ambit.syntax.Parameter;
import java.util.ArrayList;
import java.util.List;

/**
 * How a collection expression or a {@code params} argument is made: by the language, by a builder's
 * method, or by a constructor and {@code Add}.
 */
final class CollectionTypes {
  private final Binder binder;

  CollectionTypes(Binder binder) {
    this.binder = binder;
  }

  private static boolean isBuiltIn(Type type) {
    return (type instanceof Type.Array array && array.rank() == 1)
        || Conversions.isSpan(type)
        || Conversions.isArrayInterface(type);
  }

  /** Its element type, or unknown. */
  Type elementOf(Type collection) {
    return isBuiltIn(collection)
        ? Types.parts(collection).getFirst()
        : binder.iteration.ownElement(collection);
  }

  private Truth isEnumerable(Type type) {
    return binder.conversions.satisfies(type, binder.core(Known.ENUMERABLE));
  }

  /**
   * Whether the type can be made so, its elements aside. A constructor or {@code Add} that is
   * missing or out of reach gives a maybe, so that {@link #build} comes to speak of it.
   */
  Truth canBuild(Type type, CollectionValue value) {
    if (isBuiltIn(type)
        || (type instanceof NamedType named
            && WellKnown.COLLECTION_BUILDER.isOn(named.definition()))) {
      return Truth.YES;
    }
    if (!(type instanceof NamedType named)) {
      return type instanceof Type.Unknown || type instanceof TypeParameter
          ? isEnumerable(type).and(Truth.MAYBE)
          : Truth.NO;
    }
    TypeSymbol definition = named.definition();
    if (named.is(Known.STRING)
        || named.is(Known.ENUMERABLE)
        || (definition.kind() == TypeSymbol.Kind.INTERFACE && definition.isInWorkspace())) {
      return Truth.NO;
    }
    Truth enumerable = isEnumerable(type);
    if (enumerable != Truth.YES) {
      // A library's type may have a builder, and only the pattern of foreach.
      return definition.isInWorkspace() || definition.members("GetEnumerator").isEmpty()
          ? enumerable
          : Truth.MAYBE;
    }
    return hasConstructor(named, value.with() != null)
            && (value.values().isEmpty() || hasAdd(named))
        ? Truth.YES
        : Truth.MAYBE;
  }

  private boolean hasConstructor(NamedType type, boolean anyArguments) {
    binder.recorder.consult(type.definition().name());
    return Types.isValueType(type)
        || (!type.definition().is(Trait.ABSTRACT)
            && type.definition().members(Member.CONSTRUCTOR).stream()
                .filter(
                    constructor -> anyArguments || constructor.signature().parameters().isEmpty())
                .anyMatch(constructor ->
                    Hit.of(constructor, type, binder.site(), type).verdict().reachable()
                        == Truth.YES));
  }

  private boolean hasAdd(NamedType type) {
    return binder.lookup(type, "Add", 0, Lookup.Want.INVOCABLE, type).viable().stream()
        .anyMatch(hit ->
            hit.isMethod() && !hit.isStatic() && hit.member().signature().parameters().size() == 1);
  }

  /** The declaration of a {@code params} collection must reach what builds it. */
  void checkParams(Unit unit) {
    List<Parameter> written = null;
    if (unit instanceof Unit.MemberHeader header && !header.member().is(Trait.DOUBTFUL)) {
      written = header.declaration().parameters();
    } else if (unit instanceof Unit.TypeHeader header && !header.declaration().damaged()) {
      written = header.declaration().parameters();
    }
    Parameter last = written == null || written.isEmpty() ? null : written.getLast();
    if (last != null && last.isParams() && last.type() != null) {
      Type type = binder.environment.silent().type(last.type(), binder.context);
      build(
          type, new CollectionValue(List.of(new Value.Typed(elementOf(type))), null, last, binder));
    }
  }

  /** Records the calls that make it, and finishes its elements and arguments. */
  void build(Type type, CollectionValue value) {
    WellKnown.Written builder =
        type instanceof NamedType named
            ? WellKnown.COLLECTION_BUILDER.on(named.definition())
            : null;
    CollectionValue.With with = value.with();
    List<Arg> arguments = with == null ? List.of() : with.arguments();
    int start = binder.recorder.position();
    if (builder != null) {
      create((NamedType) type, builder, value, arguments);
    } else if (type instanceof NamedType named
        && (isBuiltByAdding(named)
            || (with != null && !isBuiltIn(type) && canBuild(type, value) == Truth.YES))) {
      Withheld.Cause doubt =
          named.definition().is(Trait.ABSTRACT) || !named.definition().isInWorkspace()
              ? Withheld.Cause.OTHER_CODE
              : null;
      binder.creations.construct(
          type,
          reference(
                  Member.CONSTRUCTOR,
                  Use.Form.CREATE,
                  type,
                  with == null ? value.syntax() : with.syntax())
              .doubting(doubt),
          arguments);
    } else {
      Resolution.FAILED.finish(arguments);
    }
    if (builder != null
        || !(type instanceof NamedType named
            ? isBuiltByAdding(named)
            : type instanceof TypeParameter && isEnumerable(type) == Truth.YES)) {
      Type element = elementOf(type);
      value.values().forEach(each -> each.finish(element));
      return;
    }
    Reference add = Calls.implied(type, bracket("Add", value.syntax()), value.syntax());
    for (Value each : value.values()) {
      binder.calls.invoke(add, List.of(new Arg(each)), start);
    }
  }

  /** A library's type may have a builder that is not seen here. */
  private boolean isBuiltByAdding(NamedType type) {
    TypeSymbol definition = type.definition();
    return definition.isInWorkspace()
        && definition.kind() != TypeSymbol.Kind.INTERFACE
        && Hierarchy.isFullyResolved(definition)
        && isEnumerable(type) == Truth.YES;
  }

  private static Reference reference(String member, Use.Form form, Type type, Node syntax) {
    return new Reference(
        bracket(member, syntax),
        syntax,
        syntax,
        form,
        new Receiver(null, type, form != Use.Form.CREATE, null),
        false);
  }

  /** The opening bracket stands for the name. A mark in an outline can only name a whole token. */
  private static Name bracket(String member, Node syntax) {
    return new Name(member, syntax.from(), syntax.from() < 0 ? syntax.to() : syntax.from() + 1);
  }

  /** The call of a builder's method, whose last parameter takes the elements. */
  private void create(
      NamedType type, WellKnown.Written attribute, CollectionValue value, List<Arg> arguments) {
    List<Argument> written = attribute.attribute().arguments();
    String name =
        written.size() == 2
            ? binder
                .constants
                .of(written.get(1).value(), type.definition(), attribute.section())
                .text()
            : null;
    if (name == null
        || !(written.get(0).value() instanceof Expr.TypeOperator typeOf)
        || !(type.definition().assembly() instanceof SourceAssembly home)
        || !(home.resolver()
                .inMember(typeOf.type(), attribute.section(), type.definition(), List.of())
            instanceof NamedType builder)) {
      Resolution.FAILED.finish(arguments);
      return;
    }
    binder.recorder.consult(name);
    Invocation invocation = new Invocation(type.arguments(), arguments);
    List<Candidate> reachable = new ArrayList<>();
    List<Candidate> refused = new ArrayList<>();
    boolean anyInReach = false;
    for (Member method : builder.definition().members(name)) {
      List<Signature.Param> parameters = method.signature().parameters();
      if (method.kind() == Member.Kind.METHOD
          && method.is(Trait.STATIC)
          && !parameters.isEmpty()
          && Types.same(binder.core(Known.READ_ONLY_SPAN), outline(parameters.getLast().type()))
              != Truth.NO) {
        Hit hit = Hit.of(method, builder, binder.site(), null);
        anyInReach |= !hit.verdict().isDenied() && value.with() != null;
        binder.overloads.add(
            new Form(hit, parameters.subList(0, parameters.size() - 1), false, null),
            invocation,
            hit.verdict().isDenied() ? refused : reachable);
      }
    }
    Reference reference = reference(name, Use.Form.IMPLIED, builder, value.syntax());
    Resolution resolution = binder.overloads.best(reachable);
    binder.recorder.add(resolution, reference, List.of());
    if (resolution.failed() && !refused.isEmpty()) {
      Hit meant = refused.getFirst().hit();
      binder.recorder.add(
          anyInReach || refused.getFirst().applicable() != Truth.YES
              ? reference.use(meant, List.of(), Use.Status.MISBLAMED)
              : reference
                  .doubting(
                      builder.definition().expectsUnseenPart() ? Withheld.Cause.UNSEEN_PART : null)
                  .use(meant, Use.Status.UNMET, Complaint.NO_BUILDER_METHOD));
    }
    resolution.finish(arguments);
  }

  private static Type outline(Type type) {
    return type instanceof NamedType named ? named.definition().selfType() : type;
  }
}
