package dev.ambit.binding;

import dev.ambit.access.AccessRule;
import dev.ambit.access.Site;
import dev.ambit.access.Verdict;
import dev.ambit.symbols.Accessibility;
import dev.ambit.symbols.Accessor;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.NamedType;
import dev.ambit.symbols.Trait;
import dev.ambit.symbols.Type;
import dev.ambit.symbols.TypeParameter;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.symbols.Types;
import dev.ambit.syntax.Name;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The interface members that a class or struct has, but does not show. */
final class ExplicitImplementations {
  private ExplicitImplementations() {}

  /** Null if no type up the chain implements a member of that name explicitly. */
  static @Nullable Hit find(Type type, String name, Site site) {
    if (type instanceof TypeParameter parameter) {
      return parameter.allConstraints().stream()
          .filter(constraint -> Types.is(constraint, TypeSymbol.Kind.CLASS))
          .findFirst()
          .map(base -> find(base, name, site))
          .orElse(null);
    }
    if (Types.is(type, TypeSymbol.Kind.INTERFACE)) {
      return null;
    }
    for (Type each = type; each instanceof NamedType named; each = named.baseType()) {
      Hit hit =
          named.definition().isInWorkspace()
              ? written(named, name, site)
              : implied(named, name, site);
      if (hit != null) {
        return hit;
      }
    }
    return null;
  }

  /** An explicit implementation must reach what it implements, and each accessor of that. */
  static void checkReach(Member implementation, Name at, Binder binder) {
    binder.recorder.consult(implementation.name());
    Found found = Overrides.implemented(implementation);
    if (found == null || found.member().accessibility() == Accessibility.PRIVATE) {
      return;
    }
    Member promised = found.member();
    Verdict verdict = AccessRule.check(promised, binder.site(), null);
    for (Accessor accessor : new Accessor[] {promised.getter(), promised.setter()}) {
      if (accessor != null
          && !verdict.isDenied()
          && accessor.accessibility() != Accessibility.PRIVATE) {
        verdict = AccessRule.check(accessor, binder.site(), null);
      }
    }
    if (verdict.isDenied()) {
      binder.recorder.add(
          new Reference(at, at, at, Use.Form.IMPLEMENT, null, false)
              .use(new Hit(promised, found.owner(), verdict), List.of(), Use.Status.REFUSED));
    }
  }

  private static @Nullable Hit written(NamedType type, String name, Site site) {
    for (Member member : type.definition().members()) {
      Type declared =
          member.is(Trait.EXPLICIT) && member.name().equals(name)
              ? member.signature().explicitInterface()
              : null;
      Hit hit =
          declared != null && type.apply(declared) instanceof NamedType contract
              ? memberOf(contract, name, site)
              : null;
      if (hit != null) {
        return hit;
      }
    }
    return null;
  }

  /**
   * A reference assembly may leave explicit implementations out, but its types do implement their
   * interfaces.
   */
  private static @Nullable Hit implied(NamedType type, String name, Site site) {
    for (Type declared : type.definition().allInterfaces()) {
      Hit hit =
          type.apply(declared) instanceof NamedType contract
                  && contract.definition().isPublicEverywhere()
              ? memberOf(contract, name, site)
              : null;
      if (hit != null && hit.symbol().is(Trait.ABSTRACT)) {
        return hit;
      }
    }
    return null;
  }

  private static @Nullable Hit memberOf(NamedType contract, String name, Site site) {
    for (Member member : contract.definition().members(name)) {
      if (!member.is(Trait.STATIC)) {
        return Hit.of(member, contract, site, contract);
      }
    }
    return null;
  }
}
