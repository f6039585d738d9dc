package dev.ambit.binding;

import dev.ambit.access.AccessRule;
import dev.ambit.access.Verdict;
import dev.ambit.symbols.Accessor;
import dev.ambit.symbols.Hierarchy;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.NamedType;
import dev.ambit.symbols.SourceMember;
import dev.ambit.symbols.Trait;
import dev.ambit.symbols.Truth;
import dev.ambit.symbols.Type;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.symbols.Types;
import dev.ambit.syntax.Expr;
import dev.ambit.syntax.Modifier;
import dev.ambit.syntax.Name;
import dev.ambit.syntax.TypeSyntax;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Binds {@code e.Name}, section 12.8.7 of the C# standard, and records the members that are not
 * calls.
 */
final class MemberAccess {
  private final Binder binder;
  private final TypeOrValue typeOrValue;

  MemberAccess(Binder binder) {
    this.binder = binder;
    this.typeOrValue = new TypeOrValue(binder);
  }

  Value bind(Expr.Member syntax, Use.Form form, Expr.@Nullable Call call) {
    Recorder recorder = binder.recorder;
    Recorder.Mark start = recorder.mark();
    Value left =
        binder.expressions.link(syntax.target(), form == Use.Form.NAMEOF ? form : Use.Form.READ);
    TypeNames.Mention mention =
        new TypeNames.Mention(syntax.name(), syntax, syntax.typeArguments(), binder.context);
    if (left instanceof Value.OfNamespace outer) {
      recorder.consult(syntax.name().text(), Consulted.NO_TYPE);
      return binder.types.inNamespace(outer.namespace(), mention);
    }
    Type type =
        left instanceof Value.OfType named ? named.type() : receiverType(left, syntax.link());
    Type through = syntax.target() instanceof Expr.Base ? null : type;
    Lookup lookup =
        binder.lookup(
            type,
            syntax.name().text(),
            syntax.typeArguments().size(),
            form == Use.Form.CALL ? Lookup.Want.INVOCABLE : Lookup.Want.ANY,
            through);
    MethodGroup.Reach reach =
        left instanceof Value.OfType ? MethodGroup.Reach.STATIC : MethodGroup.Reach.INSTANCE;
    if (syntax.target() instanceof Expr.Identifier simple
        && (left instanceof Value.Typed || left instanceof Shadowed)
        && syntax.link() == Expr.Link.DOT) {
      reach = typeOrValue.reach(simple, type, lookup, start);
      if (reach == MethodGroup.Reach.EITHER && call != null && lookup.succeeded()) {
        return typeOrValue.eitherWay(syntax, call, lookup, type, recorder.cut(start));
      }
      if (reach == MethodGroup.Reach.EITHER) {
        recorder.silenceSince(start.uses(), Withheld.Cause.DOUBTFUL_MEANING);
      }
    }
    boolean isType = reach == MethodGroup.Reach.STATIC;
    Withheld.Cause doubt =
        recorder.faultSince(start.uses())
            ? Withheld.Cause.EARLIER_ERROR
            : left instanceof Value.OfType named
                    && named.doubtful()
                    && !Hit.allStatic(lookup.refused())
                ? Withheld.Cause.DOUBTFUL_MEANING
                : null;
    Receiver receiver =
        new Receiver(
            syntax.target(),
            type,
            isType,
            left instanceof Value.Typed typed && !isType ? typed.variable() : null);
    Reference reference =
        new Reference(syntax.name(), mention.blamed(), syntax, form, receiver, doubt, call);
    if (left instanceof Value.OfType named
        && !named.doubtful()
        && lookup.succeeded()
        && !Hit.anyStatic(lookup.viable())
        && isAround(type)
        && binder.context.scope().extensions(lookup.name()).isEmpty()) {
      return found(
          lookup, reference.blamingWhole(), syntax.typeArguments(), MethodGroup.Reach.OUTER);
    }
    Shadowed shadowed = left instanceof Shadowed value ? value : null;
    if (left instanceof Value.OfType named
        && syntax.target() instanceof Expr.Identifier simple
        && form != Use.Form.NAMEOF
        && !Hit.anyStatic(lookup.viable())) {
      shadowed = Shadowed.ofType(named, simple, binder);
    }
    Value meant =
        shadowed != null && syntax.link() == Expr.Link.DOT
            ? shadowed.member(lookup, reference, syntax.typeArguments())
            : null;
    return meant != null ? meant : member(lookup, reference, syntax.typeArguments(), reach);
  }

  /** Whether the type encloses the site's type, which is not itself one of its kind. */
  private boolean isAround(Type type) {
    TypeSymbol self = binder.site().type();
    return self != null
        && type instanceof NamedType outer
        && self.isWithin(outer.definition())
        && !self.mayHaveUnseenPart()
        && Hierarchy.inherits(self, outer.definition()) == Truth.NO;
  }

  private static Type searched(Type type) {
    return type instanceof Type.Unknown unknown && unknown.refused() != null
        ? unknown.refused()
        : type;
  }

  private static Type receiverType(Value left, Expr.Link link) {
    Type type = searched(Types.bounded(left.finish(null)));
    if (link == Expr.Link.ARROW) {
      return type instanceof Type.Pointer pointer ? pointer.element() : Type.UNKNOWN;
    }
    return link == Expr.Link.CONDITIONAL ? Types.withoutNullable(type) : type;
  }

  /** A member named with no receiver before it: in an initializer, a pattern or an attribute. */
  Type of(Type type, Name name, Use.Form form) {
    Lookup lookup = binder.lookup(type, name.text(), 0, Lookup.Want.ANY, type);
    return member(
            lookup,
            new Reference(name, name, name, form, new Receiver(null, type, false, null), false),
            List.of(),
            MethodGroup.Reach.INSTANCE)
        .finish(null);
  }

  private Value member(
      Lookup lookup, Reference reference, List<TypeSyntax> typeArguments, MethodGroup.Reach reach) {
    if (lookup.succeeded()) {
      return found(lookup, reference, typeArguments, reach);
    }
    Type type = Objects.requireNonNull(reference.receiver()).type();
    Type element = element(type, reference.name().text());
    if (element != null) {
      return new Value.Typed(element);
    }
    if (type instanceof Type.Unknown || type == Type.Special.DYNAMIC) {
      binder.types.types(typeArguments, binder.context);
      if (type == Type.Special.DYNAMIC) {
        binder.recorder.unresolved(reference.name(), Unresolved.Cause.DYNAMIC, "dynamic");
        return new Value.Typed(type);
      }
      return new Value.Typed(binder.recorder.missing(reference.name(), type, null));
    }
    Value property = typeArguments.isEmpty() ? binder.extensions.property(lookup, reference) : null;
    if (property != null) {
      return property;
    }
    if (reference.form() == Use.Form.CALL || binder.extensions.mayApply(reference)) {
      return new MethodGroup(
          binder, lookup, reference, binder.types.types(typeArguments, binder.context), reach);
    }
    if (!lookup.refused().isEmpty()) {
      return refused(lookup, reference, typeArguments);
    }
    binder.types.types(typeArguments, binder.context);
    Hit extension =
        reference.syntax() instanceof Expr.Member
            ? binder.extensions.refusedGroup(reference, type)
            : null;
    if (extension != null) {
      binder.extensions.refuse(extension, lookup, reference);
      return Value.Typed.UNKNOWN;
    }
    return new Value.Typed(absent(lookup, reference));
  }

  /** An element of a tuple or a property of an anonymous type. */
  private static @Nullable Type element(Type type, String name) {
    if (type instanceof Type.Anonymous anonymous) {
      int index = anonymous.names().indexOf(name);
      return index < 0 ? null : anonymous.types().get(index);
    }
    if (type instanceof Type.Tuple tuple && !name.isEmpty()) {
      if (name.equals("Rest")) {
        return TypeFacts.rest(tuple);
      }
      for (int i = 0; i < tuple.elements().size(); i++) {
        if (tuple.names().get(i).equals(name)
            || (name.startsWith("Item") && name.equals("Item" + (i + 1)))) {
          return tuple.elements().get(i);
        }
      }
    }
    return null;
  }

  /** What a successful lookup stands for. */
  Value found(
      Lookup lookup, Reference reference, List<TypeSyntax> typeArguments, MethodGroup.Reach reach) {
    Hit first = lookup.viable().getFirst();
    if (first.isMethod()) {
      List<Type> arguments = binder.types.types(typeArguments, binder.context);
      return Shadowed.of(
          new MethodGroup(binder, lookup, reference, arguments, reach), lookup, reference, binder);
    }
    if (first.symbol() instanceof TypeSymbol) {
      if (reach == MethodGroup.Reach.INSTANCE && reference.syntax() instanceof Expr.Member) {
        binder.recorder.add(
            reference
                .doubting(lookup.doubt())
                .use(first, lookup, Use.Status.TYPE_THROUGH_INSTANCE));
        return Value.Typed.UNKNOWN;
      }
      return binder.types.found(first, lookup.passedOver(), mention(reference, typeArguments));
    }
    if (reach == MethodGroup.Reach.UNSURE && !first.symbol().is(Trait.STATIC)) {
      binder.recorder.add(reference.use(first, lookup, Use.Status.POSSIBLE));
      return Value.Typed.UNKNOWN;
    }
    boolean stray =
        reach == MethodGroup.Reach.OUTER
            && !first.symbol().is(Trait.STATIC)
            && reference.form() != Use.Form.NAMEOF
            && !first.symbol().is(Trait.DOUBTFUL);
    if (!stray && isFieldOfOthers(first.member(), reference)) {
      binder.recorder.add(
          reference
              .doubting(
                  first.symbol().is(Trait.DOUBTFUL)
                      ? Withheld.Cause.DOUBTFUL_DECLARATION
                      : lookup.gap() == null ? null : lookup.doubt())
              .use(first, Use.Status.UNMET, Complaint.EVENT_AS_FIELD));
      return new Value.Typed(first.apply(first.member().signature().type()));
    }
    return Shadowed.of(
        value(lookup, reference, stray ? Use.Status.OUTER_INSTANCE : Use.Status.BOUND),
        lookup,
        reference,
        binder);
  }

  /** Whether the use needs the field behind an event, which only the declaring type can reach. */
  @SuppressWarnings("ReferenceEquality") // That very piece of syntax is meant.
  private boolean isFieldOfOthers(Member member, Reference reference) {
    if (member.kind() != Member.Kind.EVENT
        || reference.form() == Use.Form.NAMEOF
        || reference.syntax() == binder.subscription) {
      return false;
    }
    TypeSymbol self = binder.site().type();
    return member instanceof SourceMember event
        && event.isInWorkspace()
        && event.declaration().accessors().isEmpty()
        && !event.is(Trait.ABSTRACT)
        && !event.declaration().modifiers().has(Modifier.EXTERN)
        && !event.declaration().modifiers().has(Modifier.PARTIAL)
        && (self == null || !self.isWithin(event.container()));
  }

  private TypeNames.Mention mention(Reference reference, List<TypeSyntax> typeArguments) {
    return new TypeNames.Mention(
        reference.name(), reference.syntax(), typeArguments, binder.context);
  }

  private Value value(Lookup lookup, Reference reference, Use.Status status) {
    Hit first = lookup.viable().getFirst();
    Type type = first.apply(first.member().signature().type());
    for (int i = 1; i < lookup.viable().size(); i++) {
      Hit other = lookup.viable().get(i);
      type =
          other.symbol() instanceof Member member
                  && Types.same(type, other.apply(member.signature().type())) == Truth.YES
              ? type
              : Type.UNKNOWN;
    }
    // Something unseen below the declaring type may hide the member.
    boolean sure =
        lookup.viable().size() == 1
            && lookup.gap() == null
            && first.verdict().reachable() == Truth.YES;
    record(
        first,
        lookup.passedOver(),
        sure || status != Use.Status.BOUND
            ? reference
            : reference.doubting(
                lookup.gap() != null ? lookup.doubt() : Withheld.Cause.DOUBTFUL_MEANING),
        status);
    return new Value.Typed(
        type, first.symbol().is(Trait.CONST) ? binder.constants.of(first.member()) : null, null);
  }

  /**
   * Records a reachable field, event, property or indexer, with the verdict on each accessor that
   * the use runs.
   */
  void record(Hit hit, List<Verdict> passedOver, Reference reference, Use.Status status) {
    Member member = hit.member();
    Use.Form form = reference.form();
    if ((member.kind() != Member.Kind.PROPERTY && member.kind() != Member.Kind.INDEXER)
        || form == Use.Form.NAMEOF
        || status != Use.Status.BOUND) {
      binder.recorder.add(reference.use(hit, passedOver, status));
      return;
    }
    Accessor setter =
        form == Use.Form.WRITE || form == Use.Form.READ_WRITE ? Overrides.setter(member) : null;
    Accessor getter = form == Use.Form.WRITE ? null : Overrides.getter(member);
    Type through = member.is(Trait.EXTENSION_MEMBER) ? null : reference.through();
    Verdict set = setter == null ? null : AccessRule.check(setter, binder.site(), through);
    Verdict get = getter == null ? null : AccessRule.check(getter, binder.site(), through);
    List<Verdict> accessors =
        get == null
            ? (set == null ? List.of() : List.of(set))
            : set == null ? List.of(get) : List.of(get, set);
    Verdict refusal =
        set != null && set.isDenied() ? set : get != null && get.isDenied() ? get : null;
    binder.recorder.add(
        refusal == null
            ? reference.use(hit, accessors, passedOver, status)
            : reference
                .blamingWhole()
                .use(
                    new Hit(member, hit.owner(), refusal),
                    accessors,
                    passedOver,
                    Use.Status.REFUSED));
  }

  /**
   * What a lookup that met only refusals stands for. Like the compiler, it goes on with a field's
   * or property's type.
   */
  Value refused(Lookup lookup, Reference reference, List<TypeSyntax> typeArguments) {
    Hit first = lookup.refused().getFirst();
    if (first.isMethod()) {
      return new MethodGroup(
          binder,
          lookup,
          reference,
          binder.types.types(typeArguments, binder.context),
          MethodGroup.Reach.EITHER);
    }
    Use use = refusal(lookup, first, reference);
    if (first.symbol() instanceof TypeSymbol) {
      return binder.types.refused(
          first, use.isFault() ? null : Withheld.causeOf(use), mention(reference, typeArguments));
    }
    binder.recorder.add(use);
    return use.isFault() && !first.isUnknownToCompiler()
        ? new Value.Typed(first.apply(first.member().signature().type()))
        : Value.Typed.UNKNOWN;
  }

  /** The use of a refused member, where lookup met nothing in reach. */
  Use refusal(Lookup lookup, Hit hit, Reference reference) {
    Withheld.Cause doubt =
        lookup.refusalIsSure()
                && lookup.refused().getFirst().isUnknownToCompiler()
                && !binder.extensions.allKnown()
            ? Withheld.Cause.LIBRARY_NAMESAKE
            : lookup.doubtOfRefusal();
    return reference
        .doubting(doubt)
        .use(
            hit,
            lookup,
            doubt == null && lookup.metUninvocable() ? Use.Status.MISBLAMED : Use.Status.REFUSED);
  }

  /**
   * A name that the receiver's type lacks: an explicit implementation, or something that is not
   * known.
   */
  Type absent(Lookup lookup, Reference reference) {
    Type type = reference.receiver() == null ? Type.UNKNOWN : reference.receiver().type();
    Hit explicit =
        reference.syntax() instanceof Expr.Member
                && reference.hasInstance()
                && !lookup.metUninvocable()
            ? ExplicitImplementations.find(type, reference.name().text(), binder.site())
            : null;
    // Packages do fill such gaps in library types with extension methods, but not in the user's
    // own.
    boolean own = type instanceof NamedType named && named.definition().isInWorkspace();
    if (explicit != null) {
      boolean noExtension =
          own
              ? binder.context.scope().allResolved() && !binder.environment.gaps().sources()
              : binder.extensions.allKnown();
      if (noExtension && lookup.isWhole()) {
        binder.recorder.add(reference.use(explicit, List.of(), Use.Status.EXPLICIT_IMPLEMENTATION));
        return Type.UNKNOWN;
      }
    }
    if (lookup.isWhole()
        && type instanceof NamedType
        && binder.context.scope().allResolved()
        && (reference.form() != Use.Form.CALL || binder.extensions.allKnown())) {
      binder.recorder.foreignError();
    }
    return binder.recorder.missing(reference.name(), type, lookup.gap());
  }
}
