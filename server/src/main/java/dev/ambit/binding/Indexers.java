package dev.ambit.binding;

import dev.ambit.access.AccessRule;
import dev.ambit.access.Verdict;
import dev.ambit.symbols.Accessor;
import dev.ambit.symbols.Known;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.NamedType;
import dev.ambit.symbols.Trait;
import dev.ambit.symbols.Truth;
import dev.ambit.symbols.Type;
import dev.ambit.symbols.TypeParameter;
import dev.ambit.symbols.Types;
import dev.ambit.syntax.Expr;
import dev.ambit.syntax.Name;
import dev.ambit.syntax.Node;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Binds element accesses. */
final class Indexers {
  private final Binder binder;

  Indexers(Binder binder) {
    this.binder = binder;
  }

  Value bind(Expr.Index syntax, Use.Form form) {
    int start = binder.recorder.position();
    Value left = binder.expressions.link(syntax.target(), Use.Form.READ);
    Type found = left.finish(null);
    Type type = syntax.link() == Expr.Link.CONDITIONAL ? Types.withoutNullable(found) : found;
    List<Arg> arguments = binder.calls.arguments(syntax.arguments());
    Receiver receiver =
        new Receiver(
            syntax.target(),
            type,
            false,
            left instanceof Value.Typed typed ? typed.variable() : null);
    Name brackets = new Name(Member.INDEXER, syntax.target().to(), syntax.to());
    Reference reference =
        new Reference(
            brackets,
            syntax.link() == Expr.Link.CONDITIONAL ? brackets : syntax,
            syntax,
            form == Use.Form.CALL ? Use.Form.READ : form,
            receiver,
            binder.recorder.faultSince(start));
    return new Value.Typed(
        bind(
            type,
            reference.doubting(anyInError(arguments) ? Withheld.Cause.DOUBTFUL_MEANING : null),
            arguments));
  }

  /**
   * An unknown type with no name behind it may come from an error, after which the compiler skips
   * an indexer.
   */
  private static boolean anyInError(List<Arg> arguments) {
    for (int i = 0; i < arguments.size(); i++) {
      if (arguments.get(i).value().type() instanceof Type.Unknown unknown
          && unknown.cause().isEmpty()) {
        return true;
      }
    }
    return false;
  }

  /** Resolves an element access, finishes its arguments, and gives the element's type. */
  Type bind(Type type, Reference reference, List<Arg> arguments) {
    Type only = arguments.size() == 1 ? arguments.getFirst().value().type() : null;
    Type inline = TypeFacts.inlineElement(type);
    if (inline != null || !(type instanceof NamedType || type instanceof TypeParameter)) {
      Resolution.FAILED.finish(arguments);
      return inline != null
          ? Types.is(only, Known.RANGE)
              ? binder.environment.core(Known.SPAN, List.of(inline))
              : inline
          : builtIn(type, only, reference);
    }
    Invocation invocation = new Invocation(List.of(), arguments);
    Lookup lookup = binder.lookup(type, Member.INDEXER, 0, Lookup.Want.ANY, reference.through());
    Resolution resolution = binder.overloads.resolve(lookup.viable(), invocation);
    if (!resolution.isSure()) {
      resolution = lookup.gap() != null ? Resolution.FAILED : resolution;
      if (resolution.failed() && isImplicit(type, only, lookup, reference, invocation)) {
        Resolution.FAILED.finish(arguments);
        return implicitly(type, Types.is(only, Known.RANGE), reference);
      }
      resolution =
          lookup.gap() != null
              ? resolution
              : resolution.then(binder.extensions.members(reference, invocation));
    }
    if (resolution.failed()) {
      return failed(type, lookup, reference, invocation);
    }
    boolean sure =
        resolution.candidates().size() == 1 && lookup.gap() == null && !invocation.isDynamic();
    for (Candidate candidate : resolution.candidates()) {
      binder.members.record(
          candidate.hit(),
          lookup.passedOver(),
          reference,
          sure ? Use.Status.BOUND : Use.Status.POSSIBLE);
    }
    resolution.finish(arguments);
    return invocation.isDynamic() ? Type.UNKNOWN : resolution.result();
  }

  private Type builtIn(Type type, @Nullable Type only, Reference reference) {
    if (type instanceof Type.Array || type instanceof Type.Pointer) {
      return Types.is(only, Known.RANGE) ? type : Types.parts(type).getFirst();
    }
    return type == Type.Special.DYNAMIC
        ? type
        : binder.recorder.missing(reference.name(), type, null);
  }

  /**
   * Whether an {@code Index} goes to the {@code int} indexer, or a {@code Range} to {@code Slice}.
   * The type's own come before an extension indexer, and before one that is out of reach.
   */
  private boolean isImplicit(
      Type type, @Nullable Type only, Lookup lookup, Reference reference, Invocation invocation) {
    if (!Types.is(only, Known.RANGE) && !Types.is(only, Known.INDEX)) {
      return false;
    }
    boolean own =
        Types.is(only, Known.INDEX)
            ? !binder.overloads.resolve(lookup.viable(), List.of(), integers(1)).failed()
            : binder.lookup(type, "Slice", 0, Lookup.Want.INVOCABLE, type).succeeded();
    return own
        || (binder.extensions.members(reference, invocation).failed()
            && (binder.overloads.resolve(lookup.refused(), invocation).failed()
                || !binder
                    .context
                    .scope()
                    .extensions(Types.is(only, Known.INDEX) ? Member.INDEXER : "Slice")
                    .isEmpty()));
  }

  private List<Arg> integers(int count) {
    return Arg.of(Collections.nCopies(count, binder.core(Known.INT)));
  }

  /** Where {@code Length} or {@code Slice} is out of reach, the compiler blames the argument. */
  private Type implicitly(Type type, boolean range, Reference reference) {
    if (range && (Types.is(type, Known.STRING) || Conversions.isSpan(type))) {
      return type;
    }
    Node at = reference.syntax();
    Hit uncounted = reference.form() == Use.Form.IMPLIED ? null : count(type, at);
    int start = binder.recorder.position();
    Type result =
        range
            ? binder.calls.invoke(
                Calls.implied(type, new Name("Slice", at.from(), at.from()), at)
                    .doubting(reference.doubt()),
                List.of(),
                integers(2))
            : bind(type, reference, integers(1));
    boolean indexed =
        binder.lookup(type, Member.INDEXER, 0, Lookup.Want.ANY, reference.through()).succeeded();
    if (uncounted != null
        && !binder.recorder.faultSince(start)
        && !(result instanceof Type.Unknown)) {
      binder.recorder.add(
          reference.use(
              uncounted,
              Use.Status.MISBLAMED,
              indexed ? Complaint.ARGUMENT_TYPE : Complaint.NO_INDEXER));
      return Type.UNKNOWN;
    }
    if (range) {
      Complaint complaint = indexed ? Complaint.ARGUMENT_TYPE : Complaint.NO_INDEXER;
      binder.recorder.restateSince(
          start,
          use ->
              List.of(
                  !use.isFault()
                      ? use
                      : use.fit() == Truth.YES && uncounted == null
                          ? use.with(Use.Status.MISBLAMED, complaint)
                          : use.withheld(Withheld.Cause.OTHER_CODE)));
    }
    return result;
  }

  /**
   * Records the {@code Length} or {@code Count} that an index from the end needs. It gives the one
   * that is surely out of reach, with the verdict that refuses, if no other serves.
   */
  @Nullable Hit count(Type type, Node at) {
    Hit refused = null;
    boolean sure = type instanceof NamedType || type instanceof TypeParameter;
    for (String name : sure ? List.of("Length", "Count") : List.<String>of()) {
      Lookup lookup = binder.lookup(type, name, 0, Lookup.Want.ANY, type);
      List<Hit> hits = lookup.succeeded() ? lookup.viable() : lookup.refused();
      sure &=
          lookup.isWhole()
              && binder.context.scope().extensions(name).stream()
                  .flatMap(group -> group.all().stream())
                  .allMatch(each -> each.kind() == Member.Kind.METHOD);
      Accessor getter =
          !hits.isEmpty()
                  && hits.getFirst().symbol() instanceof Member property
                  && !property.is(Trait.STATIC)
                  && Types.is(hits.getFirst().apply(property.signature().type()), Known.INT)
              ? Overrides.getter(property)
              : null;
      if (getter == null) {
        continue;
      }
      Hit hit = hits.getFirst();
      Verdict verdict =
          hit.verdict().isDenied() ? hit.verdict() : AccessRule.check(getter, binder.site(), type);
      if (!verdict.isDenied()) {
        binder.members.record(
            hit,
            List.of(),
            Calls.implied(type, new Name(name, at.from(), at.from()), at),
            Use.Status.BOUND);
        return null;
      }
      refused = refused != null ? refused : new Hit(hit.symbol(), hit.owner(), verdict);
    }
    return sure ? refused : null;
  }

  private Type failed(Type type, Lookup lookup, Reference reference, Invocation invocation) {
    if (new Misblames(binder, lookup, reference, invocation, hit -> true).record() != null) {
      return Type.UNKNOWN;
    }
    Resolution wanted = binder.overloads.resolve(lookup.refused(), invocation);
    Misblames.finish(
        invocation, lookup.doubtOfOverloads() == null ? lookup.viable() : List.of(), binder);
    if (lookup.refused().isEmpty() || lookup.succeeded()) {
      return binder.recorder.missing(reference.name(), type, lookup.gap());
    }
    Use use = binder.members.refusal(lookup, lookup.shown(wanted), reference);
    binder.recorder.add(use.fitting(wanted.fit(use.symbol())));
    return Type.UNKNOWN;
  }
}
