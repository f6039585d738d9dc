package dev.ambit.binding;

import dev.ambit.access.AccessRule;
import dev.ambit.access.Verdict;
import dev.ambit.symbols.Truth;
import dev.ambit.symbols.Type;
import dev.ambit.syntax.Expr;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The methods of one name, with the extensions behind them, and what is said when none can be
 * called.
 */
final class MethodGroup extends Callable {
  private final Lookup lookup;
  private final Reference reference;
  private final List<Type> typeArguments;
  private final Reach reach;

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
    super(binder);
    this.lookup = lookup;
    this.reference = reference;
    this.typeArguments = typeArguments;
    this.reach = reach;
  }

  @Override
  @Nullable Hit only() {
    return isWhole() && lookup.viable().size() == 1 ? lookup.viable().get(0) : null;
  }

  @Override
  boolean isWhole() {
    return lookup.succeeded() && lookup.isWhole();
  }

  @Override
  Resolution resolve(List<Arg> arguments) {
    Resolution own = binder.overloads.resolve(suitable(), typeArguments, arguments);
    if (own.isSure()) {
      return own;
    }
    Resolution all =
        reference.syntax() instanceof Expr.Identifier
            ? own
            : own.plus(binder.extensions.methods(reference, typeArguments, arguments));
    // What merely may apply proves nothing where other overloads are out of sight.
    return all.isSure() || (lookup.gap() == null && !receiverInDoubt(all))
        ? all
        : Resolution.FAILED;
  }

  private boolean receiverInDoubt(Resolution resolution) {
    Receiver receiver = reference.receiver();
    for (Candidate candidate : resolution.candidates()) {
      if (receiver != null
          && candidate.offset() > 0
          && candidate.hit().member().typeParameters().isEmpty()
          && binder.conversions.asReceiver(receiver.type(), candidate.targets().get(0))
              != Truth.YES) {
        return true;
      }
    }
    return false;
  }

  private List<Hit> suitable() {
    List<Hit> hits = lookup.viable();
    if (hits.size() == 1 && hits.get(0).isMethod() && suits(hits.get(0))) {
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
    return hit.isStatic() ? reach != Reach.INSTANCE : reach != Reach.STATIC;
  }

  @Override
  Type call(List<Arg> arguments) {
    Resolution resolution = resolve(arguments);
    if (reach == Reach.OUTER || reach == Reach.UNSURE) {
      resolution = preferringStatic(resolution, arguments);
    }
    if (resolution.failed()) {
      return failed(arguments);
    }
    List<Candidate> candidates = resolution.candidates();
    if (candidates.size() == 1 && withTypeArguments(candidates.get(0)).isDenied()) {
      return refuseTypeArguments(resolution, arguments);
    }
    boolean stray = reach == Reach.OUTER && !candidates.get(0).hit().isStatic() && lookup.isWhole();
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
    if (candidates.size() == 1 && !candidates.get(0).typeArguments().isEmpty()) {
      checkConstructorConstraints(candidates.get(0), arguments);
    }
    boolean unsure = reach == Reach.UNSURE && !candidates.get(0).hit().isStatic();
    (unsure ? Resolution.FAILED : resolution).finish(arguments);
    return unsure || Calls.anyDynamic(arguments) ? Type.UNKNOWN : resolution.result();
  }

  /** With no instance at hand, the compiler sets instance methods aside if a static one applies. */
  private Resolution preferringStatic(Resolution resolution, List<Arg> arguments) {
    List<Hit> statics = new ArrayList<>(suitable());
    statics.removeIf(hit -> !hit.isStatic());
    Resolution found = binder.overloads.resolve(statics, typeArguments, arguments);
    return found.failed() ? resolution : found;
  }

  /**
   * A broken constraint takes a method out of the running, so it is an error only if nothing else
   * could run.
   */
  private void checkConstructorConstraints(Candidate chosen, List<Arg> arguments) {
    int start = binder.recorder.position();
    Constraints.checkConstructors(chosen, reference.blamed(), binder);
    if (binder.recorder.faultSince(start)
        && (!isLastResort(chosen, arguments, rival -> true)
            || (reference.hasInstance() && !binder.extensions.allKnown()))) {
      binder.recorder.silenceSince(start, Withheld.Cause.DOUBTFUL_MEANING);
    }
  }

  private static Verdict withTypeArguments(Candidate candidate) {
    return AccessRule.checkTypeArguments(candidate.hit().verdict(), candidate.typeArguments());
  }

  /** A type argument that is out of reach takes a method out of the running too. */
  private Type refuseTypeArguments(Resolution resolution, List<Arg> arguments) {
    Candidate chosen = resolution.candidates().get(0);
    boolean alone = isLastResort(chosen, arguments, rival -> !withTypeArguments(rival).isDenied());
    int start = binder.recorder.position();
    resolution.finish(arguments);
    // An error in a lambda takes it out sooner, and is then the one that is reported.
    boolean sure = alone && !binder.recorder.faultSince(start);
    binder.recorder.add(
        reference
            .doubting(sure ? null : Withheld.Cause.DOUBTFUL_MEANING)
            .use(
                new Hit(chosen.hit().symbol(), chosen.hit().owner(), withTypeArguments(chosen)),
                lookup,
                Use.Status.REFUSED));
    return Type.UNKNOWN;
  }

  /** Whether no other method, of those that pass the test, could take the arguments instead. */
  private boolean isLastResort(Candidate chosen, List<Arg> arguments, Predicate<Candidate> test) {
    if (!lookup.isWhole()
        || reference.hushed()
        || chosen.applicable() != Truth.YES
        || reach == Reach.UNSURE) {
      return false;
    }
    List<Candidate> rivals = binder.extensions.allApplicable(reference, typeArguments, arguments);
    for (Hit hit : suitable()) {
      rivals.addAll(binder.overloads.resolve(List.of(hit), typeArguments, arguments).candidates());
    }
    return rivals.stream()
        .noneMatch(rival -> rival.hit().symbol() != chosen.hit().symbol() && test.test(rival));
  }

  private Type failed(List<Arg> arguments) {
    List<Hit> refused = new ArrayList<>(lookup.refused());
    refused.removeIf(hit -> !hit.isMethod());
    Resolution wanted = binder.overloads.resolve(refused, typeArguments, arguments);
    int start = binder.recorder.position();
    Type result =
        lookup.succeeded()
            ? misblamed(wanted)
            : lookup.refused().isEmpty() ? absent(arguments) : refuse(wanted, arguments);
    boolean reported = binder.recorder.faultSince(start);
    int lambdas = binder.recorder.position();
    (reported ? wanted : Resolution.FAILED).finish(arguments);
    if (reported) {
      // The compiler says nothing of the lambdas of a call that it refuses.
      binder.recorder.silenceSince(lambdas);
    }
    return result;
  }

  /** Reachable overloads exist and none fits, so the compiler blames the arguments. */
  private Type misblamed(Resolution wanted) {
    if (!wanted.failed() && lookup.gap() == null) {
      binder.recorder.add(
          reference
              .use(wanted.candidates().get(0).hit(), List.of(), Use.Status.MISBLAMED)
              .fitting(wanted.candidates().get(0).applicable()));
      return Type.UNKNOWN;
    }
    binder.recorder.add(
        reference.use(lookup.viable().get(0), lookup, Use.Status.POSSIBLE).fitting(Truth.NO));
    Type gap = lookup.gap();
    return gap != null
        ? binder.recorder.missing(
            reference.name(), Objects.requireNonNull(lookup.viable().get(0).owner()), gap)
        : binder.recorder.unresolved(
            reference.name(), Unresolved.Cause.NO_OVERLOAD, reference.name().text());
  }

  private Type refuse(Resolution wanted, List<Arg> arguments) {
    Hit first = lookup.refused().get(0);
    Hit meant = wanted.failed() ? first : wanted.candidates().get(0).hit();
    // The compiler takes its code from the first that it met.
    Hit shown =
        meant.verdict().failsOnReceiver() == first.verdict().failsOnReceiver() ? meant : first;
    boolean elsewhere =
        wanted.failed()
            && !takes(first, arguments)
            && (!lookup.isWhole() || (reference.hasInstance() && !binder.extensions.allKnown()));
    Use use =
        binder.members.refusal(
            lookup,
            shown,
            !elsewhere
                ? reference
                : reference.doubting(
                    lookup.isWhole() ? Withheld.Cause.LIBRARY_NAMESAKE : lookup.doubt()));
    binder.recorder.add(
        use.fitting(takes(shown, arguments) ? Truth.YES : wanted.fit(shown.symbol())));
    boolean known =
        use.isFault()
            && !first.isUnknownToCompiler()
            && !wanted.failed()
            && wanted.candidates().get(0).typeArguments().isEmpty();
    return known ? wanted.result() : Type.UNKNOWN;
  }

  /** Whether it is a field or property that holds a delegate for those arguments. */
  private boolean takes(Hit hit, List<Arg> arguments) {
    Delegate delegate =
        hit.isMethod() ? null : Delegate.of(hit.apply(hit.member().signature().type()));
    return delegate != null
        && !binder.overloads.resolve(List.of(delegate.invoke()), List.of(), arguments).failed();
  }

  private Type absent(List<Arg> arguments) {
    if (binder.extensions.mayApply(reference)) {
      return binder.recorder.unresolved(
          reference.name(), Unresolved.Cause.NO_OVERLOAD, reference.name().text());
    }
    Resolution hidden = binder.extensions.refusedMethods(reference, typeArguments, arguments);
    if (!hidden.isSure() || lookup.metUninvocable()) {
      return binder.members.absent(lookup, reference);
    }
    binder.extensions.refuse(hidden.candidates().get(0).hit(), lookup, reference);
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
      Hit first = lookup.refused().get(0);
      boolean extension = first.isMethod() && binder.extensions.mayApply(reference);
      binder.recorder.add(
          extension || (!first.isMethod() && reference.form() == Use.Form.READ)
              ? reference.use(first, lookup, Use.Status.MISBLAMED)
              : binder.members.refusal(lookup, first, reference));
    }
  }
}
