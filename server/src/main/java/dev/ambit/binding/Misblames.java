package dev.ambit.binding;

import dev.ambit.access.AccessRule;
import dev.ambit.access.Reason;
import dev.ambit.access.Verdict;
import dev.ambit.symbols.Accessor;
import dev.ambit.symbols.Hierarchy;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.Symbol;
import dev.ambit.symbols.Trait;
import dev.ambit.symbols.Truth;
import dev.ambit.symbols.Type;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.syntax.Expr;
import dev.ambit.syntax.Name;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A call that fits nothing in reach. Where a member that is out of reach would fit, the compiler
 * often blames something else, and this works out which member was meant and what will be said.
 */
final class Misblames {
  private final Binder binder;
  private final Lookup lookup;
  private final Reference reference;
  private final Invocation invocation;
  private final Predicate<Hit> suits;

  /**
   * @param suits whether a member can be named this way, being static or not
   */
  Misblames(
      Binder binder,
      Lookup lookup,
      Reference reference,
      Invocation invocation,
      Predicate<Hit> suits) {
    this.binder = binder;
    this.lookup = lookup;
    this.reference = reference;
    this.invocation = invocation;
    this.suits = suits;
  }

  /**
   * Records the member that was meant, finishes the arguments, and gives the call's result. Null
   * where none was meant, or the compiler will speak of that member itself.
   */
  @Nullable Value record() {
    Hit holder = delegateHolder();
    Resolution wanted = holder != null ? throughDelegate(holder, invocation, binder) : wanted();
    if (wanted.failed()) {
      return null;
    }
    Candidate meant =
        wanted.candidates().stream()
            .filter(Candidate::stands)
            .findFirst()
            .orElse(wanted.candidates().getFirst());
    Hit hit = holder != null ? holder : meant.hit();
    List<Hit> extensions = binder.extensions.reachable(reference);
    Complaint complaint = complaint(extensions, meant);
    boolean sure = wouldBeCured(hit, meant);
    // With no complaint, something in reach may apply after all.
    if (complaint == null || (!sure && !lookup.succeeded())) {
      return null;
    }
    Use use =
        reference
            .use(
                hit,
                (lookup.succeeded() ? lookup.viable() : extensions)
                    .stream().map(Hit::verdict).toList(),
                Use.Status.MISBLAMED)
            .fitting(meant.applicable());
    Withheld.Cause doubt = reference.doubting(doubt(meant)).doubt();
    use = sure ? use.with(Use.Status.MISBLAMED, complaint) : use;
    use = doubt == null ? use : use.withheld(doubt);
    binder.recorder.add(use);
    int lambdas = binder.recorder.position();
    (use.isFault() ? new Resolution(List.of(meant)) : Resolution.FAILED)
        .finish(invocation.arguments());
    return use.isFault() && !binder.recorder.faultSince(lambdas)
        ? new Result(meant.result(), reference.name(), binder)
        : Value.Typed.UNKNOWN;
  }

  private Resolution wanted() {
    List<Hit> refused =
        lookup.refused().stream().filter(hit -> hit.takesArguments() && suits.test(hit)).toList();
    Resolution own = binder.overloads.resolve(refused, invocation);
    return own.isSure() ? own : own.then(binder.extensions.refusedMembers(reference, invocation));
  }

  /** A refused field or property that would hide the methods, and can be called so. */
  private @Nullable Hit delegateHolder() {
    Hit first =
        lookup.refused().isEmpty() || invocation.delegate() != null
            ? null
            : lookup.refused().getFirst();
    return first != null
            && suits.test(first)
            && lookup.viable().stream().noneMatch(visible -> visible.outranks(first))
            && !throughDelegate(first, invocation, binder).failed()
        ? first
        : null;
  }

  /** The call of the delegate that a field or property holds. It fails for any other member. */
  static Resolution throughDelegate(Hit hit, Invocation invocation, Binder binder) {
    Delegate delegate =
        hit.takesArguments() || !(hit.symbol() instanceof Member member)
            ? null
            : Delegate.of(hit.apply(member.signature().type()));
    return delegate == null
        ? Resolution.FAILED
        : binder.overloads.resolve(List.of(delegate.invoke()), invocation);
  }

  /** Where nothing of the name is in reach, it is as sure as any refusal. */
  private Withheld.@Nullable Cause doubt(Candidate meant) {
    Withheld.Cause doubt = lookup.succeeded() ? lookup.doubtOfOverloads() : lookup.doubtOfRefusal();
    boolean rivalled =
        meant.isExtension()
            ? binder.extensions.mayHaveTwin(meant.hit().member())
            : lookup.succeeded() && binder.extensions.mayBeUnseen(reference);
    return doubt == null && rivalled ? Withheld.Cause.LIBRARY_NAMESAKE : doubt;
  }

  /** Null if something in reach may apply after all, or nothing is in reach to take the blame. */
  private @Nullable Complaint complaint(List<Hit> extensions, Candidate meant) {
    List<Rejection> own = new ArrayList<>();
    for (Hit hit : lookup.viable()) {
      Outcome outcome = hit.takesArguments() ? binder.overloads.tryAlone(hit, invocation) : null;
      if (outcome instanceof Rejection rejection) {
        own.add(rejection);
      } else if (outcome != null && !suits.test(hit)) {
        own.add(
            new Rejection(
                Rejection.Stage.RECEIVER,
                hit.isStatic() ? Complaint.NEEDS_TYPE_NAME : Complaint.NEEDS_INSTANCE));
      } else {
        return null;
      }
    }
    List<Rejection> extended = new ArrayList<>();
    for (Hit hit : extensions) {
      if (!(binder.overloads.tryAlone(
              hit, invocation.on(Objects.requireNonNull(reference.receiver()).type()))
          instanceof Rejection rejection)) {
        return null;
      }
      extended.add(rejection);
    }
    if (own.isEmpty()
        && meant.isExtension()
        && !meant.hit().isMethod()
        && lookup.refused().isEmpty()) {
      return extended.isEmpty() ? Complaint.NO_INDEXER : furthest(extended);
    }
    if (own.isEmpty() && !meant.hit().isMethod()) {
      return null;
    }
    if (own.isEmpty() && extended.isEmpty()) {
      return lookup.metUninvocable() ? Complaint.NOT_INVOCABLE : null;
    }
    return furthest(own.isEmpty() ? extended : own);
  }

  private Complaint furthest(List<Rejection> rejections) {
    Rejection best =
        rejections.stream().reduce((a, b) -> b.cameFurtherThan(a) ? b : a).orElseThrow();
    Rejection.Stage stage = best.stage();
    if (invocation.delegate() != null
        && stage != Rejection.Stage.INFERENCE
        && stage.compareTo(Rejection.Stage.ARGUMENT) <= 0) {
      return Complaint.NO_MATCH_FOR_DELEGATE;
    }
    boolean several = rejections.stream().filter(each -> each.stage() == stage).count() > 1;
    return stage == Rejection.Stage.MISSING_ARGUMENT && several
        ? Complaint.ARGUMENT_COUNT
        : best.complaint();
  }

  /** Whether the call would compile if that one declaration were public. */
  private boolean wouldBeCured(Hit hit, Candidate meant) {
    Delegate delegate = invocation.delegate();
    Verdict open = new Verdict(hit.symbol(), binder.site(), null, Reason.Plain.PUBLIC);
    return meant.stands()
        && !meant.hasBrokenLambda()
        && hasOneObstacle(hit, binder)
        && hasInstanceFor(hit, reference, binder)
        && (hit.isMethod() || hasAccessorsFor(hit.member(), reference.form()))
        && (delegate == null
            || delegate.suppliesParametersOf(meant, binder.conversions) == Truth.YES)
        && !AccessRule.checkResult(open, meant.result()).isDenied()
        && !AccessRule.checkTypeArguments(open, meant.typeArguments()).isDenied();
  }

  /** Its own modifier is in the way, or that of its class, but not both. */
  static boolean hasOneObstacle(Hit hit, Binder binder) {
    Symbol symbol = hit.symbol();
    return !(hit.verdict().reason() instanceof Reason.Blocked blocked)
        || (blocked.role() == Reason.Role.CONTAINER
            && AccessRule.supposing(
                        symbol.accessibility(), symbol, binder.site(), hit.verdict().receiver())
                    .holds()
                == Truth.YES);
  }

  /** A simple name has only {@code this}. */
  static boolean hasInstanceFor(Hit hit, Reference reference, Binder binder) {
    TypeSymbol self = binder.site().type();
    return hit.isStatic()
        || !(reference.syntax() instanceof Expr.Identifier)
        || (binder.hasThis
            && self != null
            && Hierarchy.inherits(self, hit.member().container()) == Truth.YES);
  }

  /** Whether it has the accessors that the use runs, with no modifier of their own. */
  static boolean hasAccessorsFor(Member member, Use.Form form) {
    boolean writes = form == Use.Form.WRITE || form == Use.Form.READ_WRITE;
    if (member.kind() == Member.Kind.FIELD) {
      return !writes || !(member.is(Trait.CONST) || member.is(Trait.READONLY));
    }
    return (form == Use.Form.WRITE || follows(Overrides.getter(member), member))
        && (!writes || follows(Overrides.setter(member), member));
  }

  private static boolean follows(@Nullable Accessor accessor, Member member) {
    return accessor != null && accessor.accessibility() == member.accessibility();
  }

  /**
   * Finishes the arguments of a call that fits nothing. Where one of them alone is in the way, and
   * has a namesake that is out of reach, that namesake was meant.
   *
   * @param overloads those in reach; none where some may be unseen
   */
  static void finish(Invocation invocation, List<Hit> overloads, Binder binder) {
    for (int i = 0; i < invocation.arguments().size(); i++) {
      Value value = invocation.arguments().get(i).value();
      Type wanted = Type.UNKNOWN;
      if (value instanceof Shadowed shadowed
          && binder.overloads.resolve(overloads, invocation).failed()
          && binder.overloads.resolve(overloads, invocation.with(i, shadowed.hidden())).isSure()) {
        shadowed.blame(Complaint.ARGUMENT_TYPE);
      } else if (value instanceof MethodGroup group
          && group.hasRefusedOverloads()
          && overloads.size() == 1) {
        Resolution others = binder.overloads.resolve(overloads, invocation.with(i, Value.Bare.ANY));
        wanted = others.isSure() ? others.candidates().getFirst().target(i) : wanted;
      }
      int start = binder.recorder.position();
      value.finish(wanted);
      if (value instanceof MethodGroup) {
        binder.recorder.restateSince(
            start,
            use ->
                List.of(
                    use.complaint() == null
                        ? use
                        : use.with(use.status(), Complaint.ARGUMENT_TYPE)));
      }
    }
  }

  /** The result of a misblamed call. If the member's own would not serve, it was not meant. */
  record Result(Type meant, Name name, Binder binder) implements Value {
    @Override
    public Type type() {
      return Type.UNKNOWN;
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // That very mention is meant.
    public Type finish(@Nullable Type target) {
      if (target != null
          && target != Type.Special.VOID
          && binder.conversions.implicit(meant, target) == Truth.NO) {
        binder.recorder.silenceSince(0, Withheld.Cause.DOUBTFUL_MEANING, use -> use.name() == name);
      }
      return Type.UNKNOWN;
    }
  }
}
