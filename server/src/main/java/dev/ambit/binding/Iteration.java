package dev.ambit.binding;

import dev.ambit.access.AccessRule;
import dev.ambit.access.Verdict;
import dev.ambit.symbols.Accessibility;
import dev.ambit.symbols.Accessor;
import dev.ambit.symbols.Hierarchy;
import dev.ambit.symbols.Known;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.NamedType;
import dev.ambit.symbols.Symbol;
import dev.ambit.symbols.Truth;
import dev.ambit.symbols.Type;
import dev.ambit.symbols.TypeParameter;
import dev.ambit.symbols.Types;
import dev.ambit.syntax.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What {@code foreach} and a spread call, section 13.9.5 of the C# standard: the pattern, else the
 * interface, else an extension. The members of the pattern must be public, not merely in reach.
 */
final class Iteration {
  private final Binder binder;

  /** What asks for the elements. */
  enum Kind {
    FOREACH("GetEnumerator", "MoveNext", Complaint.NOT_ENUMERABLE, Complaint.BAD_ENUMERATOR),
    SPREAD("GetEnumerator", "MoveNext", Complaint.NOT_SPREADABLE, Complaint.BAD_ENUMERATOR),
    AWAIT_FOREACH(
        "GetAsyncEnumerator",
        "MoveNextAsync",
        Complaint.NOT_ASYNC_ENUMERABLE,
        Complaint.BAD_ASYNC_ENUMERATOR);

    private final String start;
    private final String step;
    private final Complaint noStart;
    private final Complaint badEnumerator;

    Kind(String start, String step, Complaint noStart, Complaint badEnumerator) {
      this.start = start;
      this.step = step;
      this.noStart = noStart;
      this.badEnumerator = badEnumerator;
    }
  }

  Iteration(Binder binder) {
    this.binder = binder;
  }

  /** What an iterator with that return type yields. */
  static Type yielded(Type returned) {
    return Types.is(returned, Known.ENUMERABLE_OF)
            || Types.is(returned, Known.ENUMERATOR_OF)
            || Types.is(returned, Known.ASYNC_ENUMERABLE_OF)
            || Types.is(returned, Known.ASYNC_ENUMERATOR_OF)
        ? Types.parts(returned).getFirst()
        : Type.UNKNOWN;
  }

  /** The type of anything got from a value whose type is unknown or dynamic. */
  static Type derived(Type type) {
    return type instanceof Type.Unknown unknown ? Type.Unknown.because(unknown.cause()) : type;
  }

  /** Records the calls, and gives the type of the loop variable. */
  Type element(Type source, Kind kind, Node at) {
    if (source instanceof Type.Unknown || source == Type.Special.DYNAMIC) {
      return derived(source);
    }
    if (source instanceof Type.Array
        || Conversions.isSpan(source)
        || Conversions.isArrayInterface(source)
        || Types.is(source, Known.ASYNC_ENUMERABLE_OF)) {
      return Types.parts(source).getFirst();
    }
    Type collection = Types.withoutNullable(source);
    Type inline = TypeFacts.inlineElement(collection);
    if (inline != null) {
      return inline;
    }
    Reference reference = Calls.implied(collection, kind.start, at);
    Lookup lookup = binder.lookup(collection, kind.start, 0, Lookup.Want.ANY, collection);
    Hit own = method(lookup.viable(), kind);
    if (own != null && isPublic(own.symbol())) {
      binder.recorder.add(reference.use(own, lookup, Use.Status.BOUND));
      return through(own.apply(own.member().signature().type()), kind, at);
    }
    if (own != null && own.symbol().accessibilityInDoubt()) {
      binder.recorder.add(
          reference
              .doubting(Withheld.Cause.DOUBTFUL_DECLARATION)
              .use(own, Use.Status.UNMET, Complaint.ENUMERATOR_NOT_PUBLIC));
      return Type.UNKNOWN;
    }
    if (own != null) {
      binder.recorder.add(
          reference
              .doubting(
                  own.verdict().reachable() == Truth.YES ? null : Withheld.Cause.UNRESOLVED_BASE)
              .use(own, Use.Status.UNMET, Complaint.ENUMERATOR_NOT_PUBLIC));
    }
    Type declared = byInterface(collection, kind);
    if (declared != null
        && !(declared instanceof Type.Unknown)
        && !(lookup.gap() instanceof Type.Unknown)) {
      return declared;
    }
    Withheld.Cause doubt =
        !lookup.isWhole()
            ? lookup.doubt()
            : declared != null ? Withheld.Cause.UNRESOLVED_BASE : null;
    return byExtension(
        reference.doubting(doubt),
        own != null ? own : method(lookup.refused(), kind),
        lookup,
        kind);
  }

  /**
   * @param shy the type's own method, which is not public
   */
  private Type byExtension(Reference reference, @Nullable Hit shy, Lookup lookup, Kind kind) {
    Invocation invocation = new Invocation(List.of(), List.of());
    Resolution extension = binder.extensions.members(reference, invocation);
    if (!extension.failed()) {
      binder.recorder.add(extension, reference, List.of());
      return reference.hushed()
          ? Type.UNKNOWN
          : through(extension.result(), kind, reference.syntax());
    }
    Resolution refused =
        shy != null ? Resolution.FAILED : binder.extensions.refusedMembers(reference, invocation);
    Hit meant = refused.isSure() ? refused.candidates().getFirst().hit() : shy;
    if (meant == null) {
      return binder.recorder.missing(
          reference.name(), Objects.requireNonNull(reference.receiver()).type(), lookup.gap());
    }
    Withheld.Cause doubt =
        binder.extensions.mayBeUnseen(reference) ? Withheld.Cause.LIBRARY_NAMESAKE : null;
    binder.recorder.add(reference.doubting(doubt).use(meant, Use.Status.UNMET, kind.noStart));
    return Type.UNKNOWN;
  }

  /** The element type that a collection has of itself, with no extension. Nothing is recorded. */
  Type ownElement(Type collection) {
    if (!(collection instanceof NamedType || collection instanceof TypeParameter)) {
      return Type.UNKNOWN;
    }
    Lookup lookup = binder.lookup(collection, Kind.FOREACH.start, 0, Lookup.Want.ANY, collection);
    Hit own = method(lookup.viable(), Kind.FOREACH);
    if (own == null || !isPublic(own.symbol())) {
      return lookup.gap() instanceof Type.Unknown
          ? Type.UNKNOWN
          : Objects.requireNonNullElse(byInterface(collection, Kind.FOREACH), Type.UNKNOWN);
    }
    Type enumerator = own.apply(own.member().signature().type());
    Hit current =
        property(binder.lookup(enumerator, "Current", 0, Lookup.Want.ANY, enumerator).viable());
    return current == null ? Type.UNKNOWN : current.apply(current.member().signature().type());
  }

  /**
   * The instance method that takes nothing. Only the asynchronous ones may have optional
   * parameters.
   */
  private @Nullable Hit method(List<Hit> hits, Kind kind) {
    List<Hit> methods = new ArrayList<>(1);
    for (Hit hit : hits) {
      if (hit.isMethod()
          && !hit.isStatic()
          && (kind == Kind.AWAIT_FOREACH || hit.member().signature().parameters().isEmpty())) {
        methods.add(hit);
      }
    }
    List<Candidate> best = binder.overloads.resolve(methods, List.of(), List.of()).candidates();
    return best.size() == 1 ? best.getFirst().hit() : null;
  }

  private static @Nullable Hit property(List<Hit> hits) {
    return !hits.isEmpty()
            && hits.getFirst().symbol() instanceof Member member
            && member.kind() == Member.Kind.PROPERTY
        ? hits.getFirst()
        : null;
  }

  private static boolean isPublic(Symbol symbol) {
    return symbol.accessibility() == Accessibility.PUBLIC;
  }

  /** Null if it surely implements no such interface. */
  private @Nullable Type byInterface(Type collection, Kind kind) {
    Type generic =
        binder.core(kind == Kind.AWAIT_FOREACH ? Known.ASYNC_ENUMERABLE_OF : Known.ENUMERABLE_OF);
    List<Type> found = new ArrayList<>();
    boolean resolved = true;
    for (Type source :
        collection instanceof TypeParameter open ? open.allConstraints() : List.of(collection)) {
      if (source instanceof NamedType named && generic instanceof NamedType wanted) {
        Hierarchy.constructions(named, wanted.definition())
            .forEach(each -> found.add(each.arguments().getFirst()));
        resolved &= Hierarchy.isFullyResolved(named.definition());
      }
      resolved &= !(source instanceof Type.Unknown);
    }
    if (!found.isEmpty() || !resolved) {
      return Resolution.agree(found);
    }
    return kind != Kind.AWAIT_FOREACH
            && binder.conversions.satisfies(collection, binder.core(Known.ENUMERABLE)) == Truth.YES
        ? binder.core(Known.OBJECT)
        : null;
  }

  /** Records {@code Current} and {@code MoveNext}. The compiler stops at the first that fails. */
  private Type through(Type enumerator, Kind kind, Node at) {
    if (enumerator instanceof Type.Unknown) {
      return derived(enumerator);
    }
    int start = binder.recorder.position();
    Lookup values = binder.lookup(enumerator, "Current", 0, Lookup.Want.ANY, enumerator);
    Hit current = property(values.succeeded() ? values.viable() : values.refused());
    if (current != null) {
      demand(current, values, Calls.implied(enumerator, "Current", at), kind);
    }
    Lookup steps = binder.lookup(enumerator, kind.step, 0, Lookup.Want.ANY, enumerator);
    Hit step = method(steps.succeeded() ? steps.viable() : steps.refused(), kind);
    if (step != null) {
      Withheld.Cause doubt =
          binder.recorder.faultSince(start) || current == null
              ? Withheld.Cause.EARLIER_ERROR
              : null;
      demand(step, steps, Calls.implied(enumerator, kind.step, at).doubting(doubt), kind);
    }
    return current == null || binder.recorder.faultSince(start)
        ? Type.UNKNOWN
        : current.apply(current.member().signature().type());
  }

  /** The member must be public, and a getter in reach. */
  private void demand(Hit hit, Lookup lookup, Reference reference, Kind kind) {
    Accessor getter = Overrides.getter(hit.member());
    Verdict get =
        getter == null ? null : AccessRule.check(getter, binder.site(), reference.through());
    Verdict verdict = isPublic(hit.symbol()) && get != null && get.isDenied() ? get : hit.verdict();
    if (isPublic(hit.symbol()) && !verdict.isDenied()) {
      binder.recorder.add(
          reference.use(
              hit, get == null ? List.of() : List.of(get), lookup.passedOver(), Use.Status.BOUND));
      return;
    }
    if (hit.verdict().isDenied()) {
      binder.recorder.add(binder.members.refusal(lookup, hit, reference));
    }
    Withheld.Cause doubt =
        hit.symbol().accessibilityInDoubt()
            ? Withheld.Cause.DOUBTFUL_DECLARATION
            : lookup.doubtOfRefusal();
    binder.recorder.add(
        reference
            .doubting(doubt)
            .use(
                new Hit(hit.symbol(), hit.owner(), verdict), Use.Status.UNMET, kind.badEnumerator));
  }
}
