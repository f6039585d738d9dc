package dev.ambit.fixes.api;

import com.google.common.collect.Lists;
import dev.ambit.semantics.conventions.WrittenAttribute;
import dev.ambit.symbols.Accessibility;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.NamedType;
import dev.ambit.symbols.Signature;
import dev.ambit.symbols.Symbol;
import dev.ambit.symbols.Trait;
import dev.ambit.symbols.TypeNotation;
import java.util.ArrayList;
import java.util.List;

/** What the public API analyzer says of a new declaration even when its line is there. */
final class ApiWarnings {
  private ApiWarnings() {}

  static List<String> of(Ledger ledger, ApiLine line, Symbol symbol) {
    boolean isPublic = ledger.list() == ApiList.PUBLIC;
    List<String> codes = new ArrayList<>();
    // The lines that the compiler adds to a record struct are oblivious, and the analyzer knows it.
    if (ledger.isAnnotated() && line.isOblivious() && !symbol.is(Trait.RECORD)) {
      codes.add(isPublic ? "RS0041" : "RS0057");
    }
    if (!ledger.isAnnotated() && line.isAnnotated()) {
      codes.add(isPublic ? "RS0037" : "RS0056");
    }
    if (!(symbol instanceof Member method) || method.kind() == Member.Kind.INDEXER) {
      return codes;
    }
    if (opensBase(method, ledger.list())) {
      codes.add(isPublic ? "RS0022" : "RS0061");
    }
    for (Member overload : method.container().members(method.name())) {
      if (!competes(method, overload, ledger.list())) {
        continue;
      }
      if (hasOptional(method) && hasOptional(overload)) {
        codes.add(isPublic ? "RS0026" : "RS0059");
      } else if (isOutdone(method, overload) || isOutdone(overload, method)) {
        codes.add(isPublic ? "RS0027" : "RS0060");
      }
    }
    return codes;
  }

  /** A constructor that lets others derive from a base class which itself does not. */
  private static boolean opensBase(Member member, ApiList list) {
    return member.kind() == Member.Kind.CONSTRUCTOR
        && !member.container().is(Trait.SEALED)
        && member.container().baseType() instanceof NamedType base
        && base.definition().isInWorkspace()
        && list.takes(base.definition())
        && !list.canExtend(base.definition());
  }

  private static boolean competes(Member method, Member overload, ApiList list) {
    Accessibility least =
        list == ApiList.PUBLIC ? Accessibility.PROTECTED : Accessibility.PRIVATE_PROTECTED;
    return overload.accessibility().covers(least)
        && !parameterTypes(method).equals(parameterTypes(overload))
        && WrittenAttribute.find(overload, "System", "Obsolete") == null;
  }

  private static boolean isOutdone(Member method, Member overload) {
    return hasOptional(method) && parameterTypes(method).size() <= parameterTypes(overload).size();
  }

  private static List<String> parameterTypes(Member member) {
    return Lists.transform(member.signature().parameters(), each -> TypeNotation.of(each.type()));
  }

  private static boolean hasOptional(Member member) {
    return member.signature().parameters().stream().anyMatch(Signature.Param::optional);
  }
}
