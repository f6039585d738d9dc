package dev.ambit.binding;

import dev.ambit.access.AccessRule;
import dev.ambit.access.Site;
import dev.ambit.access.Verdict;
import dev.ambit.symbols.Accessibility;
import dev.ambit.symbols.Hierarchy;
import dev.ambit.symbols.Known;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.NamedType;
import dev.ambit.symbols.Symbol;
import dev.ambit.symbols.Trait;
import dev.ambit.symbols.Truth;
import dev.ambit.symbols.Type;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.symbols.Types;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A symbol that lookup met, reachable or not.
 *
 * @param owner the constructed type that holds it; null for a type in a namespace
 * @param root for an override, the type that first declared the method, which ranks it among
 *     overloads
 */
record Hit(Symbol symbol, @Nullable NamedType owner, Verdict verdict, @Nullable TypeSymbol root) {
  Hit(Symbol symbol, @Nullable NamedType owner, Verdict verdict) {
    this(symbol, owner, verdict, symbol.container());
  }

  static Hit of(Member member, NamedType owner, Site site, @Nullable Type through) {
    return new Hit(member, owner, AccessRule.check(member, owner.arguments(), site, through));
  }

  Member member() {
    return (Member) symbol;
  }

  boolean isMethod() {
    return symbol instanceof Member member && member.kind() == Member.Kind.METHOD;
  }

  boolean takesArguments() {
    return isMethod() || (symbol instanceof Member member && member.kind() == Member.Kind.INDEXER);
  }

  /** Named through its own class, a method of an {@code extension} block is static too. */
  boolean isStatic() {
    return symbol.is(Trait.STATIC)
        || symbol.is(Trait.EXTENSION_MEMBER)
        || symbol instanceof TypeSymbol;
  }

  /** A type from the member's signature, as seen in the owner. */
  Type apply(Type declared) {
    return owner == null ? declared : owner.apply(declared);
  }

  /** The type that this hit names, given its own type arguments. */
  Type construct(List<Type> arguments) {
    if (owner == null || owner.arguments().isEmpty()) {
      return Types.construct((TypeSymbol) symbol, arguments);
    }
    List<Type> all = new ArrayList<>(owner.arguments());
    all.addAll(arguments);
    return Types.construct((TypeSymbol) symbol, all);
  }

  /**
   * The compiler does not load a DLL's private members, nor a stranger's internal ones, and says
   * that they do not exist.
   */
  boolean isUnknownToCompiler() {
    Accessibility accessibility = symbol.accessibility();
    return symbol instanceof Member
        && !symbol.isInWorkspace()
        && (accessibility == Accessibility.PRIVATE || accessibility == Accessibility.INTERNAL);
  }

  boolean overrides(Hit base) {
    return symbol.is(Trait.OVERRIDE)
        && owner != null
        && base.owner != null
        && Overrides.sameSignature(member(), owner, base.member(), base.owner) == Truth.YES;
  }

  /**
   * Whether it is declared in a type below the other's. Any class but {@code object} counts as
   * below an interface.
   */
  boolean outranks(Hit upper) {
    TypeSymbol above = upper.root;
    if (root == null || above == null || root.equals(above) || root.known() == Known.OBJECT) {
      return false;
    }
    return above.known() == Known.OBJECT
        || Hierarchy.inherits(root, above) == Truth.YES
        || (above.kind() == TypeSymbol.Kind.INTERFACE && root.kind() != TypeSymbol.Kind.INTERFACE);
  }

  static boolean anyStatic(List<Hit> hits) {
    for (int i = 0; i < hits.size(); i++) {
      if (hits.get(i).isStatic()) {
        return true;
      }
    }
    return false;
  }

  static boolean allStatic(List<Hit> hits) {
    for (int i = 0; i < hits.size(); i++) {
      if (!hits.get(i).isStatic()) {
        return false;
      }
    }
    return true;
  }
}
