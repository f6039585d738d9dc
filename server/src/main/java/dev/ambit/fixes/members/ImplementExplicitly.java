package dev.ambit.fixes.members;

import com.google.common.collect.Iterables;
import dev.ambit.access.Site;
import dev.ambit.checks.Implementations.ImplementationNotPublic;
import dev.ambit.fixes.Problem;
import dev.ambit.fixes.Proposal;
import dev.ambit.fixes.Proposals;
import dev.ambit.fixes.Rank;
import dev.ambit.fixes.Remedy;
import dev.ambit.fixes.edit.Edits;
import dev.ambit.fixes.edit.Header;
import dev.ambit.fixes.edit.Indentation;
import dev.ambit.fixes.edit.ModifierEdits;
import dev.ambit.fixes.edit.TypeSpellings;
import dev.ambit.fixes.edit.Words;
import dev.ambit.fixes.verify.Bindings;
import dev.ambit.fixes.verify.Verifier;
import dev.ambit.semantics.OverrideChains;
import dev.ambit.semantics.conventions.WrittenAttribute;
import dev.ambit.symbols.Accessibility;
import dev.ambit.symbols.Accessor;
import dev.ambit.symbols.Hierarchy;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.NamedType;
import dev.ambit.symbols.Symbol;
import dev.ambit.symbols.Trait;
import dev.ambit.symbols.TypeParameter;
import dev.ambit.syntax.AccessorDeclaration;
import dev.ambit.syntax.MemberDeclaration;
import dev.ambit.syntax.Parameter;
import dev.ambit.syntax.Trivia;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Leaves a member as narrow as it is, and has an explicit implementation forward to it. */
public final class ImplementExplicitly {
  private ImplementExplicitly() {}

  public static void propose(Proposals proposals) {
    Problem problem = proposals.problem();
    // The members that one interface misses share one diagnostic.
    List<ImplementationNotPublic> all =
        Problem.behind(problem.snapshot(), problem.diagnostic()).stream()
            .map(each -> (ImplementationNotPublic) each.finding())
            .toList();
    if (all.size() > 1) {
      proposals.addLater(Rank.ADDITION, () -> forSome(problem, all, proposals.verifier()));
    }
    proposals.addFirstOf(Rank.ADDITION, fixes(problem, all, Edits.builder().build(), List.of()));
  }

  /** Makes the members public, but for those that would then take calls from another overload. */
  private static List<Proposal> forSome(
      Problem problem, List<ImplementationNotPublic> all, Verifier verifier) {
    List<ImplementationNotPublic> open = new ArrayList<>(all);
    Edits widening;
    Set<String> takers = new HashSet<>();
    do {
      ModifierEdits edits = new ModifierEdits(problem.snapshot());
      open.forEach(each ->
          edits.setWithOverrides(OverrideChains.rootOf(each.candidate()), Accessibility.PUBLIC));
      widening = edits.build().orElse(null);
      if (widening == null) {
        return List.of();
      }
      for (Bindings.Move move : verifier.attempt(widening).moves()) {
        move.to().forEach(to -> takers.add(signatureOf(to)));
      }
    } while (open.removeIf(each -> takers.contains(signatureOf(declared(each.candidate())))));
    List<ImplementationNotPublic> rest = new ArrayList<>(all);
    rest.removeAll(open);
    return rest.isEmpty()
        ? List.of()
        : fixes(
            problem,
            rest,
            widening,
            open.stream().map(ImplementationNotPublic::candidate).toList());
  }

  /** One for each way to spell the interface. */
  private static List<Proposal> fixes(
      Problem problem,
      List<ImplementationNotPublic> forwarded,
      Edits besides,
      List<Symbol> published) {
    Remedy remedy =
        new Remedy.Forward(
            forwarded.stream().map(each -> declared(each.promised())).toList(), published);
    List<Proposal> fixes = new ArrayList<>();
    for (Function<List<String>, String> choice :
        List.<Function<List<String>, String>>of(ways -> ways.getFirst(), Iterables::getLast)) {
      Edits.Builder edits = Edits.builder().addAll(besides).mustResolve();
      if (forwarded.stream().allMatch(each -> implement(problem, each, choice, edits))) {
        fixes.add(new Proposal(remedy, edits.build()));
      }
    }
    return fixes;
  }

  private static boolean implement(
      Problem problem,
      ImplementationNotPublic finding,
      Function<List<String>, String> choice,
      Edits.Builder edits) {
    Member promised = declared(finding.promised());
    Member candidate = declared(finding.candidate());
    Header header = Header.of(problem.snapshot(), candidate);
    List<NamedType> contracts =
        Hierarchy.constructions(finding.type().selfType(), promised.container());
    if (header == null
        || !finding.type().equals(candidate.container())
        || candidate.is(Trait.STATIC)
        || contracts.size() != 1
        || hasBindingAttribute(header.declaration())) {
      return false;
    }
    String start =
        header.type()
            + " "
            + choice.apply(TypeSpellings.of(contracts.getFirst(), Site.in(finding.type())))
            + "."
            + header.name();
    String reached = "this." + header.name();
    List<String> lines = new ArrayList<>();
    String constraints = nullabilityConstraints(candidate, header);
    if (candidate.kind() == Member.Kind.METHOD && constraints != null) {
      lines.addAll(
          List.of(
              start + header.typeParameters() + "(" + header.bareParameters() + ")" + constraints,
              "{"));
      lines.add(
          "\t"
              + header.forwarding(
                  reached + header.typeParameters() + "(" + header.arguments() + ")"));
    } else if (candidate.kind() == Member.Kind.PROPERTY) {
      lines.addAll(List.of(start, "{"));
      for (Accessor accessor : OverrideChains.accessorsOf(promised)) {
        Accessor own = OverrideChains.counterpart(accessor, candidate);
        if (own == null || own.kind() != accessor.kind() || own.kind() == Accessor.Kind.INIT) {
          return false;
        }
        lines.add(
            own.kind() == Accessor.Kind.GET
                ? "\tget { return " + reached + "; }"
                : "\tset { " + reached + " = value; }");
      }
    } else {
      return false;
    }
    lines.add("}");
    edits.add(header.view().path(), Indentation.after(header.view(), header.declaration(), lines));
    return true;
  }

  /**
   * An explicit implementation repeats no constraints, and takes {@code T?} for {@code Nullable<T>}
   * unless it is told otherwise. Null where it is not plain what to tell it.
   */
  private static @Nullable String nullabilityConstraints(Member method, Header header) {
    StringBuilder clauses = new StringBuilder();
    String text = header.text();
    for (TypeParameter parameter : method.typeParameters()) {
      boolean annotated =
          Words.offsetsIn(text, parameter.name()).stream()
              .anyMatch(
                  at -> text.startsWith("?", Trivia.skip(text, at + parameter.name().length())));
      if (!annotated || parameter.has(TypeParameter.Bound.VALUE_TYPE)) {
        continue;
      }
      boolean reference = parameter.has(TypeParameter.Bound.REFERENCE_TYPE);
      if (!reference && !parameter.constraints().isEmpty()) {
        return null;
      }
      clauses
          .append(" where ")
          .append(parameter.name())
          .append(reference ? " : class" : " : default");
    }
    return clauses.toString();
  }

  /**
   * The forwarder has no attributes, so it would break a promise about null, or call what is
   * obsolete.
   */
  private static boolean hasBindingAttribute(MemberDeclaration member) {
    return Stream.of(
            Stream.of(member.attributes()),
            member.parameters().stream().map(Parameter::attributes),
            member.accessors().stream().map(AccessorDeclaration::attributes))
        .flatMap(lists -> lists.flatMap(List::stream))
        .anyMatch(each ->
            WrittenAttribute.nameOf(each)
                .matches(".*Null.*|DoesNotReturn.*|Obsolete|Experimental"));
  }

  /** A symbol of a fork has the same one as its original. */
  private static String signatureOf(Symbol symbol) {
    return symbol instanceof Member member
        ? member + " " + member.signature().parameters()
        : symbol.toString();
  }

  private static Member declared(Symbol symbol) {
    return symbol instanceof Accessor accessor ? accessor.owner() : (Member) symbol;
  }
}
