package dev.ambit.fixes.keywords;

import com.google.common.collect.Iterables;
import com.google.common.graph.SuccessorsFunction;
import com.google.common.graph.Traverser;
import dev.ambit.binding.Unit;
import dev.ambit.fixes.verify.Verifier;
import dev.ambit.semantics.Semantics;
import dev.ambit.semantics.Usages;
import dev.ambit.semantics.conventions.Conventions;
import dev.ambit.semantics.conventions.Pin;
import dev.ambit.symbols.Accessibility;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.Symbol;
import dev.ambit.symbols.Trait;
import dev.ambit.symbols.TypeSymbol;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Tells the types whose public data a serializer reads, as far as the code around their names
 * shows.
 */
final class Payloads {
  private static final Pattern SERIALIZER =
      Pattern.compile(
          "(Des|S)erialize.*|.*(As|From|To)Json(Async)?|(Xml|Json|DataContract)Serializer");

  /**
   * Where a type is named.
   *
   * @param sent beside a serializer, or in an action
   * @param holders the types that have it in their data, and take it along where they are sent
   */
  private record Naming(boolean sent, Set<TypeSymbol> holders) {}

  private Payloads() {}

  /** Whether narrowing the symbol would drop it from what is saved or sent. */
  static boolean carry(Symbol symbol, Verifier verifier) {
    TypeSymbol type = symbol.container();
    if (!isData(symbol) || type == null) {
      return false;
    }
    SuccessorsFunction<TypeSymbol> holders = each -> namingOf(each, verifier).holders();
    return Iterables.any(
        Traverser.forGraph(holders).breadthFirst(type), each -> namingOf(each, verifier).sent());
  }

  private static Naming namingOf(TypeSymbol type, Verifier verifier) {
    return verifier.once(List.of(Payloads.class, type), () -> find(type, verifier));
  }

  private static Naming find(TypeSymbol type, Verifier verifier) {
    Set<TypeSymbol> holders = new LinkedHashSet<>();
    Set<String> neighbours = new HashSet<>();
    for (Usages.Usage usage :
        Semantics.of(verifier.snapshot()).usesOf(List.of(type), verifier.checkpoint()).all()) {
      Unit.MemberHeader header =
          usage.unit() instanceof Unit.Code code
              ? code.header()
              : usage.unit() instanceof Unit.MemberHeader own ? own : null;
      Pin pin = header == null ? null : Conventions.pinOf(header.member());
      if (pin != null && pin.role() == Pin.Role.ACTION) {
        return new Naming(true, Set.of());
      }
      if (usage.unit() instanceof Unit.MemberHeader holder && isData(holder.member())) {
        holders.add(holder.member().container());
      }
      neighbours.addAll(usage.names());
    }
    return new Naming(neighbours.stream().anyMatch(SERIALIZER.asMatchPredicate()), holders);
  }

  private static boolean isData(Symbol symbol) {
    return symbol instanceof Member member
        && (member.kind() == Member.Kind.PROPERTY || member.kind() == Member.Kind.FIELD)
        && member.accessibility() == Accessibility.PUBLIC
        && !member.is(Trait.STATIC);
  }
}
