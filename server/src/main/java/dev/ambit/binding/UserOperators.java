package dev.ambit.binding;

import dev.ambit.symbols.Known;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.NamedType;
import dev.ambit.symbols.Signature;
import dev.ambit.symbols.Trait;
import dev.ambit.symbols.Truth;
import dev.ambit.symbols.Type;
import dev.ambit.symbols.TypeParameter;
import dev.ambit.symbols.Types;
import dev.ambit.syntax.Name;
import dev.ambit.syntax.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The operators that types and extension blocks declare: sections 12.4.4 to 12.4.8 of the C#
 * standard.
 */
final class UserOperators {
  private static final Set<String> COMPARISONS = Set.of("==", "!=", "<", ">", "<=", ">=");

  private final Binder binder;

  UserOperators(Binder binder) {
    this.binder = binder;
  }

  /** Such an operator gives {@code bool} even where it is lifted. */
  static boolean compares(Member operator) {
    return COMPARISONS.contains(operator.name().substring(Member.OPERATOR.length()));
  }

  /** Resolves and records an operator. It leaves the operands unfinished. */
  Resolution bind(String symbol, List<Arg> operands, Node at) {
    String name = Member.OPERATOR + symbol;
    Invocation invocation = new Invocation(List.of(), operands);
    List<Candidate> candidates = new ArrayList<>(0);
    Type searched = null;
    boolean whole = true;
    // An extension operator comes after those of the types and of the language.
    boolean extensible = !symbol.equals("==") && !symbol.equals("!=");
    for (Arg operand : operands) {
      Type own = operand.value().type();
      Type type = own == null ? null : Types.withoutNullable(own);
      extensible &= !Types.is(type, Known.STRING);
      if (type != null && !type.equals(searched) && !PredefinedOperators.isPlain(type)) {
        searched = type;
        Lookup lookup = binder.lookup(type, name, 0, Lookup.Want.ANY, null);
        whole &= lookup.gap() == null;
        extensible &= lookup.isWhole();
        for (Candidate found : Overloads.mostDerived(applicable(lookup.viable(), invocation))) {
          if (candidates.stream().noneMatch(earlier -> isSame(earlier, found))) {
            candidates.add(found);
          }
        }
      }
    }
    Resolution resolution = binder.overloads.best(candidates);
    if (resolution.failed() && extensible) {
      resolution = extensions(name, invocation);
    }
    if (resolution.failed() || (!whole && !resolution.isSure())) {
      return Resolution.FAILED;
    }
    Reference reference =
        new Reference(new Name(name, at.from(), at.from()), at, at, Use.Form.IMPLIED, null, true);
    Use.Status status =
        resolution.isSure() && resolution.candidates().size() == 1
            ? Use.Status.BOUND
            : Use.Status.POSSIBLE;
    for (Candidate candidate : resolution.candidates()) {
      binder.recorder.add(reference.use(candidate.hit(), List.of(), status));
    }
    return resolution;
  }

  private static boolean isSame(Candidate a, Candidate b) {
    return a.hit().symbol().equals(b.hit().symbol())
        && Objects.equals(a.form().nullable(), b.form().nullable())
        && Types.sameAsWritten(
                Objects.requireNonNull(a.hit().owner()), Objects.requireNonNull(b.hit().owner()))
            == Truth.YES;
  }

  /** Whether the operands' types can have no operator of that symbol but those that are seen. */
  boolean allKnown(String symbol, Value left, Value right) {
    return isKnown(symbol, left.type()) && isKnown(symbol, right.type());
  }

  private boolean isKnown(String symbol, @Nullable Type type) {
    return !(type instanceof NamedType || type instanceof TypeParameter)
        || PredefinedOperators.isPlain(type)
        || !(binder
                .lookup(
                    Types.withoutNullable(type), Member.OPERATOR + symbol, 0, Lookup.Want.ANY, null)
                .gap()
            instanceof Type.Unknown);
  }

  private Resolution extensions(String name, Invocation invocation) {
    Resolution all = Resolution.FAILED;
    List<ExtensionGroup> groups = binder.context.scope().extensions(name);
    for (int i = 0; i < groups.size() && !all.isSure(); i++) {
      List<Hit> hits =
          groups.get(i).all().stream()
              .map(binder.extensions::hit)
              .filter(hit -> !hit.verdict().isDenied())
              .toList();
      all = all.then(binder.overloads.best(applicable(hits, invocation)));
    }
    return all.isSure() ? all : Resolution.FAILED;
  }

  private List<Candidate> applicable(List<Hit> hits, Invocation invocation) {
    List<Candidate> found = new ArrayList<>(hits.isEmpty() ? 0 : 2);
    for (Hit hit : hits) {
      Form form = hit.symbol().is(Trait.STATIC) ? Form.of(hit, 0) : null;
      // A lifted operator is never better than the same one unlifted.
      if (form != null
          && binder.overloads.add(form, invocation, found) != Truth.YES
          && isLiftable(hit)
          && binder.core(Known.NULLABLE) instanceof NamedType nullable) {
        binder.overloads.add(
            new Form(hit, form.parameters(), false, nullable.definition()), invocation, found);
      }
    }
    return found;
  }

  private static boolean isLiftable(Hit operator) {
    Signature signature = operator.member().signature();
    Type result = operator.apply(signature.type());
    return (compares(operator.member())
            ? Types.is(result, Known.BOOL)
            : TypeFacts.isLiftable(result))
        && signature.parameters().stream()
            .allMatch(parameter -> TypeFacts.isLiftable(operator.apply(parameter.type())));
  }
}
