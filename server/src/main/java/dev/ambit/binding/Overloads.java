package dev.ambit.binding;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.NamedType;
import dev.ambit.symbols.Signature;
import dev.ambit.symbols.Trait;
import dev.ambit.symbols.Truth;
import dev.ambit.symbols.Type;
import dev.ambit.symbols.TypeParameter;
import dev.ambit.symbols.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Overload resolution, section 12.6.4 of the C# standard. A candidate is dropped only for a certain
 * reason, so the compiler's choice is always among those that are left.
 */
final class Overloads {
  private final Conversions conversions;
  private final Applicability applicability;
  private final Priorities priorities;
  private final Betterness betterness;

  Overloads(Binder binder) {
    this.conversions = binder.conversions;
    this.applicability = new Applicability(binder);
    this.priorities = new Priorities(binder);
    this.betterness = new Betterness(binder);
  }

  Resolution resolve(List<Hit> hits, List<Type> typeArguments, List<Arg> arguments) {
    return resolve(hits, new Invocation(typeArguments, arguments));
  }

  Resolution resolve(List<Hit> hits, Invocation invocation) {
    List<Candidate> candidates = new ArrayList<>(2);
    Hit exact = hits.size() > 1 ? exactMatch(hits, invocation) : null;
    if (exact != null && add(Form.of(exact, 0), invocation, candidates) == Truth.YES) {
      return new Resolution(candidates);
    }
    candidates.clear();
    for (int i = 0; i < hits.size(); i++) {
      Form form = Form.of(hits.get(i), invocation.offset());
      Form expanded =
          add(form, invocation, candidates) == Truth.YES ? null : expand(form, invocation);
      if (expanded != null) {
        add(expanded, invocation, candidates);
      }
    }
    return best(mostDerived(candidates));
  }

  /**
   * The one overload whose parameters have the very types of the arguments. It beats every other,
   * so none of those need be tried, unless one is of a more derived type or has a priority.
   */
  private @Nullable Hit exactMatch(List<Hit> hits, Invocation invocation) {
    if (invocation.offset() > 0 || invocation.delegate() != null) {
      return null;
    }
    Hit exact = null;
    for (int i = 0; i < hits.size(); i++) {
      if (takesExactly(hits.get(i).member(), invocation.arguments())) {
        if (exact != null) {
          return null;
        }
        exact = hits.get(i);
      }
    }
    for (int i = 0; exact != null && i < hits.size(); i++) {
      Hit rival = hits.get(i);
      if (rival.outranks(exact) || !priorities.isPlain(rival.member())) {
        return null;
      }
    }
    return exact;
  }

  @SuppressWarnings("ReferenceEquality") // Identity is the quick answer.
  private static boolean takesExactly(Member member, List<Arg> arguments) {
    List<Signature.Param> parameters = member.signature().parameters();
    if (parameters.size() != arguments.size()
        || !member.typeParameters().isEmpty()
        || member.is(Trait.EXTENSION_MEMBER)) {
      return false;
    }
    for (int i = 0; i < parameters.size(); i++) {
      Arg argument = arguments.get(i);
      if (!(argument.value() instanceof Value.Typed typed
          && typed.type() == parameters.get(i).type()
          && typed.type() instanceof NamedType named
          && named.arguments().isEmpty()
          && argument.name() == null
          && argument.refKind() == parameters.get(i).refKind())) {
        return false;
      }
    }
    return true;
  }

  private static @Nullable Form expand(Form form, Invocation invocation) {
    return invocation.delegate() == null ? form.expand() : null;
  }

  /** Adds the form if it may apply, and says whether it does. */
  @CanIgnoreReturnValue
  Truth add(Form form, Invocation invocation, List<Candidate> candidates) {
    if (applicability.of(form, invocation) instanceof Candidate candidate) {
      candidates.add(candidate);
      return candidate.applicable();
    }
    return Truth.NO;
  }

  /** A member that applies hides those of the types above its own. */
  static List<Candidate> mostDerived(List<Candidate> candidates) {
    return candidates.size() < 2
        ? candidates
        : dropLosers(
            Resolution.withoutBrokenLambdas(candidates),
            (a, b) -> !a.isExtension() && a.hit().outranks(b.hit()));
  }

  Resolution best(List<Candidate> candidates) {
    if (candidates.size() < 2) {
      return new Resolution(candidates);
    }
    return new Resolution(
        dropLosers(
            priorities.highest(candidates),
            (a, b) -> !mayBeHidden(a, b) && betterness.beats(a, b)));
  }

  private static boolean mayBeHidden(Candidate a, Candidate b) {
    return b.hit().outranks(a.hit())
        && (a.hit().member().kind() != Member.Kind.OPERATOR || b.applicable() != Truth.YES);
  }

  private static List<Candidate> dropLosers(
      List<Candidate> candidates, BiPredicate<Candidate, Candidate> wins) {
    List<Candidate> left = new ArrayList<>(candidates);
    for (int i = left.size() - 1; i >= 0; i--) {
      for (int j = 0; j < left.size(); j++) {
        Candidate rival = left.get(j);
        if (j != i
            && rival.applicable() == Truth.YES
            && wins.test(rival, left.get(i))
            && rival.standsAgainst(left.get(i))) {
          left.remove(i);
          break;
        }
      }
    }
    return left;
  }

  /** What comes of one member, in the form that goes further. */
  Outcome tryAlone(Hit hit, Invocation invocation) {
    Form form = Form.of(hit, invocation.offset());
    Outcome normal = applicability.of(form, invocation);
    Form expanded = expand(form, invocation);
    if (expanded == null || !(normal instanceof Rejection first)) {
      return normal;
    }
    Outcome spread = applicability.of(expanded, invocation);
    return spread instanceof Rejection second && first.cameFurtherThan(second) ? first : spread;
  }

  /** Whether an extension could take that receiver, whatever its other arguments. */
  Truth takesReceiver(Member extension, Type receiver) {
    List<Signature.Param> parameters = Form.withReceiver(extension);
    if (parameters.isEmpty()) {
      return Truth.NO;
    }
    Type wanted = parameters.getFirst().type();
    List<TypeParameter> mentioned = new ArrayList<>();
    for (TypeParameter parameter : extension.typeParameters()) {
      if (Types.mentions(wanted, parameter)) {
        mentioned.add(parameter);
      }
    }
    Inference inference = new Inference(mentioned, conversions);
    inference.lower(receiver, wanted);
    List<Type> inferred = inference.solve();
    return inferred == null
        ? Truth.NO
        : conversions.asReceiver(receiver, Types.substitute(wanted, mentioned, inferred));
  }
}
