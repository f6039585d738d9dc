package dev.ambit.fixes.keywords;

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

  private Payloads() {}

  /** Whether narrowing the symbol would drop it from what is saved or sent. */
  static boolean carry(Symbol symbol, Verifier verifier) {
    TypeSymbol type = symbol.container();
    return isData(symbol)
        && type != null
        && verifier.once(
            List.of(Payloads.class, type), () -> isSent(type, new HashSet<>(), verifier));
  }

  /** It is named beside a serializer, in an action, or in the data of a type that is. */
  private static boolean isSent(TypeSymbol type, Set<TypeSymbol> seen, Verifier verifier) {
    if (!seen.add(type)) {
      return false;
    }
    for (Usages.Usage usage :
        Semantics.of(verifier.snapshot()).usesOf(List.of(type), verifier.checkpoint()).all()) {
      Unit.MemberHeader header =
          usage.unit() instanceof Unit.Code code
              ? code.header()
              : usage.unit() instanceof Unit.MemberHeader own ? own : null;
      Pin pin = header == null ? null : Conventions.pinOf(header.member());
      if ((pin != null && pin.role() == Pin.Role.ACTION)
          || (usage.unit() instanceof Unit.MemberHeader holder
              && isData(holder.member())
              && isSent(holder.member().container(), seen, verifier))
          || usage.view().bind(usage.unit()).names().stream()
              .anyMatch(SERIALIZER.asMatchPredicate())) {
        return true;
      }
    }
    return false;
  }

  private static boolean isData(Symbol symbol) {
    return symbol instanceof Member member
        && (member.kind() == Member.Kind.PROPERTY || member.kind() == Member.Kind.FIELD)
        && member.accessibility() == Accessibility.PUBLIC
        && !member.is(Trait.STATIC);
  }
}
