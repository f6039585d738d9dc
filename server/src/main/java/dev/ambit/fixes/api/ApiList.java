package dev.ambit.fixes.api;

import dev.ambit.symbols.Accessibility;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.Symbol;
import dev.ambit.symbols.Trait;
import dev.ambit.symbols.TypeSymbol;
import org.jspecify.annotations.Nullable;

/** The two lists that the analyzer can keep, and which declarations each takes. */
enum ApiList {
  PUBLIC("PublicAPI", "RS0016", "RS0017"),
  INTERNAL("InternalAPI", "RS0051", "RS0052");

  final String filePrefix;
  final String missingLine;
  final String staleLine;

  ApiList(String filePrefix, String missingLine, String staleLine) {
    this.filePrefix = filePrefix;
    this.missingLine = missingLine;
    this.staleLine = staleLine;
  }

  boolean takes(Symbol symbol) {
    return takes(symbol.accessibility(), symbol.container());
  }

  /** The same for a member with that accessibility in that type. */
  boolean takes(Accessibility own, @Nullable TypeSymbol container) {
    boolean internal = false;
    Accessibility accessibility = own;
    for (TypeSymbol outer = container; ; outer = outer.container()) {
      boolean forHeirs =
          accessibility == Accessibility.PROTECTED
              || (accessibility == Accessibility.PROTECTED_INTERNAL && this == PUBLIC);
      if (accessibility == Accessibility.PRIVATE
          || (forHeirs && outer != null && !canExtend(outer))) {
        return false;
      }
      internal |= Accessibility.INTERNAL.covers(accessibility);
      if (outer == null) {
        return internal == (this == INTERNAL);
      }
      accessibility = outer.accessibility();
    }
  }

  /** Whether it is not sealed, and has a constructor that the list's readers can call. */
  boolean canExtend(TypeSymbol type) {
    Accessibility least =
        this == PUBLIC ? Accessibility.PROTECTED : Accessibility.PRIVATE_PROTECTED;
    return !type.is(Trait.SEALED)
        && type.members(Member.CONSTRUCTOR).stream()
            .anyMatch(constructor -> constructor.accessibility().covers(least));
  }
}
