package dev.ambit.binding;

import dev.ambit.access.AccessRule;
import dev.ambit.access.Verdict;
import dev.ambit.symbols.Truth;
import dev.ambit.symbols.Type;
import dev.ambit.syntax.Expr;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The methods of one name, with the extensions behind them, and what is said when none can be
 * called.
 */
final class MethodGroup extends Callable {
  private final Lookup lookup;
  private final Reference reference;
  private final Reach reach;
  private @Nullable Consumer<Truth> listener;

  /** Which members the way of naming them can reach. */
  enum Reach {
    STATIC,
    INSTANCE,
    EITHER,
    /** They are an enclosing type's, whose instance is not at hand. */
    OUTER,
    /** The same, but an unseen member of a nearer type may be meant instead. */
    UNSURE
  }

  MethodGroup(
      Binder binder, Lookup lookup, Reference reference, List<Type> typeArguments, Reach reach) {
    super(binder, typeArguments);
    this.lookup = lookup;
    this.reference = reference;
    this.reach = reach;
  }

  @Override
  @Nullable Hit only() {
    List<Hit> hits = suitable();
    return isWhole() && hits.size() == 1 && !binder.extensions.mayApply(reference)
        ? hits.getFirst()
        : null;
  }

  /** Has a call say whether the method that it chose takes an instance. */
  MethodGroup telling(Consumer<Truth> takesInstance) {
    listener = takesInstance;
    return this;
  }

  boolean hasRefusedOverloads() {
    return lookup.succeeded() && !lookup.refused().isEmpty();
  }

  @Override
  boolean isWhole() {
    return lookup.succeeded() && lookup.isWhole();
  }

  @Override
  Resolution resolve(Invocation invocation) {
    Resolution own = binder.overloads.resolve(suitable(), invocation);
    if (own.isFinal()) {
      return own;
    }
    Resolution all =
        reference.syntax() instanceof Expr.Identifier
            ? own
            : own.then(binder.extensions.members(reference, invocation));
    // What merely may apply proves nothing where other overloads are out of sight.
    return own.isSure() || (lookup.gap() == null && (all.isSure() || !receiverInDoubt(all)))
        ? all
        : Resolution.FAILED;
  }

  private boolean receiverInDoubt(Resolution resolution) {
    Receiver receiver = reference.receiver();
    for (Candidate candidate : resolution.candidates()) {
      if (receiver != null
          && candidate.isExtension()
          && candidate.hit().member().typeParameters().isEmpty()
          && binder.conversions.asReceiver(receiver.type(), candidate.targets().getFirst())
              != Truth.YES) {
        return true;
      }
    }
    return false;
  }

  private List<Hit> suitable() {
    List<Hit> hits = lookup.viable();
    if (hits.size() == 1 && hits.getFirst().isMethod() && suits(hits.getFirst())) {
      return hits;
    }
    List<Hit> suitable = new ArrayList<>(hits.size());
    for (Hit hit : hits) {
      if (hit.isMethod() && suits(hit)) {
        suitable.add(hit);
      }
    }
    return suitable;
  }

  private boolean suits(Hit hit) {
    if (hit.isStatic()) {
      return reach != Reach.INSTANCE;
    }
    return reach == Reach.EITHER
        ? binder.hasThis || !(reference.syntax() instanceof Expr.Identifier)
        : reach != Reach.STATIC;
  }

  @Override
  Value call(Invocation invocation) {
    Resolution resolution = resolve(invocation);
    if (reach == Reach.OUTER || reach == Reach.UNSURE) {
      resolution = preferringStatic(resolution, invocation);
    }
    if (listener != null) {
      long statics =
          resolution.candidates().stream()
              .filter(each -> each.hit().isStatic() && !each.isExtension())
              .count();
      listener.accept(
          resolution.failed() || (statics > 0 && statics < resolution.candidates().size())
              ? Truth.MAYBE
              : Truth.of(statics == 0));
    }
    if (resolution.failed()) {
      return failed(invocation);
    }
    List<Candidate> candidates = resolution.candidates();
    if (candidates.size() == 1 && withTypeArguments(candidates.getFirst()).isDenied()) {
      return refuseTypeArguments(resolution, invocation);
    }
    boolean stray =
        reach == Reach.OUTER && !candidates.getFirst().hit().isStatic() && lookup.isWhole();
    for (int i = 0; i < candidates.size(); i++) {
      Use.Status status =
          stray && i == 0
              ? Use.Status.OUTER_INSTANCE
              : candidates.size() == 1 && reach != Reach.UNSURE
                  ? Use.Status.BOUND
                  : Use.Status.POSSIBLE;
      Hit hit = candidates.get(i).hit();
      Verdict verdict =
          status == Use.Status.BOUND
              ? AccessRule.checkResult(hit.verdict(), hit.member().signature().type())
              : hit.verdict();
      binder.recorder.add(
          verdict.isDenied()
              ? reference
                  .blamingWhole()
                  .use(new Hit(hit.symbol(), hit.owner(), verdict), lookup, Use.Status.REFUSED)
              : reference.use(hit, lookup, status).fitting(candidates.get(i).applicable()));
    }
    if (candidates.size() == 1 && !candidates.getFirst().typeArguments().isEmpty()) {
      Constraints.checkConstructors(candidates.getFirst(), reference.blamed(), binder);
    }
    boolean unsure = reach == Reach.UNSURE && !candidates.getFirst().hit().isStatic();
    (unsure ? Resolution.FAILED : resolution).finish(invocation.arguments());
    return unsure || invocation.isDynamic()
        ? Value.Typed.UNKNOWN
        : new Value.Typed(resolution.result());
  }

  /** With no instance at hand, the compiler sets instance methods aside if a static one applies. */
  private Resolution preferringStatic(Resolution resolution, Invocation invocation) {
    List<Hit> statics = new ArrayList<>(suitable());
    statics.removeIf(hit -> !hit.isStatic());
    Resolution found = binder.overloads.resolve(statics, invocation);
    return found.failed() ? resolution : found;
  }

  private static Verdict withTypeArguments(Candidate candidate) {
    return AccessRule.checkTypeArguments(candidate.hit().verdict(), candidate.typeArguments());
  }

  /** A type argument that is out of reach takes a method out of the running. */
  private Value refuseTypeArguments(Resolution resolution, Invocation invocation) {
    Candidate chosen = resolution.candidates().getFirst();
    boolean alone =
        lookup.isWhole()
            && chosen.applicable() == Truth.YES
            && reach != Reach.UNSURE
            && eachTried(invocation).stream()
                .noneMatch(outcome ->
                    outcome instanceof Candidate rival && !withTypeArguments(rival).isDenied());
    int start = binder.recorder.position();
    resolution.finish(invocation.arguments());
    // An error in a lambda takes it out sooner, and is then the one that is reported.
    boolean sure = alone && !binder.recorder.faultSince(start);
    binder.recorder.add(
        reference
            .doubting(sure ? null : Withheld.Cause.DOUBTFUL_MEANING)
            .use(
                new Hit(chosen.hit().symbol(), chosen.hit().owner(), withTypeArguments(chosen)),
                lookup,
                Use.Status.REFUSED));
    return Value.Typed.UNKNOWN;
  }

  /** What comes of each method and extension in reach, tried by itself. */
  private List<Outcome> eachTried(Invocation invocation) {
    List<Outcome> outcomes = new ArrayList<>();
    suitable().forEach(hit -> outcomes.add(binder.overloads.tryAlone(hit, invocation)));
    for (Hit hit : binder.extensions.reachable(reference)) {
      outcomes.add(
          binder.overloads.tryAlone(
              hit, invocation.on(Objects.requireNonNull(reference.receiver()).type())));
    }
    return outcomes;
  }

  private Value failed(Invocation invocation) {
    Value misblamed = new Misblames(binder, lookup, reference, invocation, this::suits).record();
    if (misblamed != null) {
      return misblamed;
    }
    Candidate nearest = lacksOnlyConstructor(invocation);
    if (nearest != null) {
      return refuseConstructor(nearest, invocation);
    }
    if (lookup.succeeded() || lookup.refused().isEmpty()) {
      Type result = lookup.succeeded() ? unfit() : absent(invocation);
      boolean whole =
          lookup.doubtOfOverloads() == null && !binder.extensions.mayBeUnseen(reference);
      Misblames.finish(invocation, whole ? suitable() : List.of(), binder);
      return new Value.Typed(result);
    }
    List<Hit> refused = new ArrayList<>(lookup.refused());
    refused.removeIf(hit -> !hit.isMethod());
    Resolution wanted = binder.overloads.resolve(refused, invocation);
    int start = binder.recorder.position();
    Type result = refuse(wanted, invocation);
    boolean reported = binder.recorder.faultSince(start);
    int lambdas = binder.recorder.position();
    (reported ? wanted : Resolution.FAILED).finish(invocation.arguments());
    if (reported) {
      // The compiler says nothing of the lambdas of a call that it refuses.
      binder.recorder.silenceSince(lambdas);
    }
    return new Value.Typed(result);
  }

  /** The first method that fails on a constraint, if that is {@code new()} and none may apply. */
  private @Nullable Candidate lacksOnlyConstructor(Invocation invocation) {
    List<Outcome> outcomes = eachTried(invocation);
    for (Outcome outcome :
        outcomes.stream().anyMatch(Candidate.class::isInstance) ? List.<Outcome>of() : outcomes) {
      if (outcome instanceof Rejection rejection && rejection.nearest() != null) {
        return rejection.complaint() == Complaint.NEEDS_CONSTRUCTOR ? rejection.nearest() : null;
      }
    }
    return null;
  }

  private Value refuseConstructor(Candidate nearest, Invocation invocation) {
    Resolution resolution = new Resolution(List.of(nearest));
    binder.recorder.add(resolution, reference, lookup.passedOver());
    int start = binder.recorder.position();
    Constraints.checkConstructors(nearest, reference.blamed(), binder);
    Withheld.Cause doubt =
        reference.hushed() || !lookup.isWhole()
            ? reference.doubting(lookup.doubt()).doubt()
            : reference.hasInstance() && !binder.extensions.allKnown()
                ? Withheld.Cause.LIBRARY_NAMESAKE
                : nearest.applicable() != Truth.YES || reach == Reach.UNSURE
                    ? Withheld.Cause.DOUBTFUL_MEANING
                    : null;
    if (doubt != null) {
      binder.recorder.silenceSince(start, doubt);
    }
    boolean reported = binder.recorder.faultSince(start) && doubt == null;
    (reported ? resolution : Resolution.FAILED).finish(invocation.arguments());
    return new Value.Typed(reported ? resolution.result() : Type.UNKNOWN);
  }

  /** Reachable overloads exist, and none fits. */
  private Type unfit() {
    Hit first = lookup.viable().getFirst();
    Type gap = lookup.gap();
    binder.recorder.add(
        reference
            .use(first, lookup, Use.Status.POSSIBLE)
            .fitting(gap == null ? Truth.NO : Truth.MAYBE));
    return gap != null
        ? binder.recorder.missing(reference.name(), Objects.requireNonNull(first.owner()), gap)
        : binder.recorder.unresolved(
            reference.name(), Unresolved.Cause.NO_OVERLOAD, reference.name().text());
  }

  private Type refuse(Resolution wanted, Invocation invocation) {
    Hit first = lookup.refused().getFirst();
    Hit shown = lookup.shown(wanted);
    boolean elsewhere =
        wanted.failed()
            && Misblames.throughDelegate(first, invocation, binder).failed()
            && (!lookup.isWhole() || (reference.hasInstance() && !binder.extensions.allKnown()));
    Withheld.Cause doubt =
        !elsewhere ? null : lookup.isWhole() ? Withheld.Cause.LIBRARY_NAMESAKE : lookup.doubt();
    Use use = binder.members.refusal(lookup, shown, reference.doubting(doubt));
    binder.recorder.add(
        use.fitting(
            Misblames.throughDelegate(shown, invocation, binder).failed()
                ? wanted.fit(shown.symbol())
                : Truth.YES));
    boolean known =
        use.isFault()
            && !first.isUnknownToCompiler()
            && !wanted.failed()
            && wanted.candidates().getFirst().typeArguments().isEmpty();
    return known ? wanted.result() : Type.UNKNOWN;
  }

  private Type absent(Invocation invocation) {
    if (binder.extensions.mayApply(reference)) {
      return binder.recorder.unresolved(
          reference.name(), Unresolved.Cause.NO_OVERLOAD, reference.name().text());
    }
    Resolution hidden = binder.extensions.refusedMembers(reference, invocation);
    if (!hidden.isSure() || lookup.metUninvocable()) {
      return binder.members.absent(lookup, reference);
    }
    binder.extensions.refuse(hidden.candidates().getFirst().hit(), lookup, reference);
    return Type.UNKNOWN;
  }

  @Override
  void mention() {
    if (lookup.succeeded()) {
      boolean stray =
          reach == Reach.OUTER
              && reference.form() != Use.Form.NAMEOF
              && lookup.isWhole()
              && lookup.viable().stream().noneMatch(Hit::isStatic);
      for (Hit hit : lookup.viable()) {
        binder.recorder.add(
            reference.use(
                hit,
                lookup,
                stray
                    ? Use.Status.OUTER_INSTANCE
                    : lookup.viable().size() == 1 ? Use.Status.BOUND : Use.Status.POSSIBLE));
      }
    } else if (lookup.refused().isEmpty()) {
      binder.recorder.unresolved(
          reference.name(), Unresolved.Cause.NO_OVERLOAD, reference.name().text());
    } else {
      Hit first = lookup.refused().getFirst();
      boolean extension = first.isMethod() && binder.extensions.mayApply(reference);
      binder.recorder.add(
          extension || (!first.isMethod() && reference.form() == Use.Form.READ)
              ? reference.use(first, lookup, Use.Status.MISBLAMED)
              : binder.members.refusal(lookup, first, reference));
    }
  }
}
