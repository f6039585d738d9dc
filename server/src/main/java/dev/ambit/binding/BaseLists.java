package dev.ambit.binding;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.ambit.access.AccessRule;
import dev.ambit.access.Site;
import dev.ambit.symbols.NamedType;
import dev.ambit.symbols.Symbol;
import dev.ambit.symbols.Truth;
import dev.ambit.symbols.Type;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.symbols.Types;
import dev.ambit.syntax.TypeSyntax;
import java.util.ArrayList;
import java.util.List;

/** Resolves the types in a base list, where a type has none of the rights that its bases lend. */
record BaseLists(TypeNames types, Environment environment, Recorder recorder) {
  /**
   * A type that may be a base class. Until its bases are known a class may seem to derive from
   * anything, but it cannot lend itself the right to name its own base.
   */
  @CanIgnoreReturnValue
  Type bind(TypeSyntax syntax, Context context) {
    Type found = environment.silent().type(syntax, context);
    Site site = context.site();
    if (found instanceof NamedType named
        && named.definition().kind() == TypeSymbol.Kind.CLASS
        && site.type() != null
        && AccessRule.check(named.definition(), site, null).reachable() == Truth.MAYBE) {
      return types.type(
          syntax,
          new Context(
              context.scope(),
              new Site(site.assembly(), site.type().container()),
              false,
              site.type().typeParameters()));
    }
    if (recorder.isOn()) {
      int start = recorder.position();
      Type type = types.type(syntax, context);
      recorder.restateSince(start, use -> List.of(withoutOwnBases(use, site)));
      return type;
    }
    return Types.is(found, TypeSymbol.Kind.CLASS) ? withoutBorrowed(found, site) : found;
  }

  /** In its whole base list, a type does not yet derive from anything. */
  private static Use withoutOwnBases(Use use, Site site) {
    TypeSymbol self = site.type();
    TypeSymbol holder = use.symbol().container();
    if (use.status() != Use.Status.BOUND
        || use.form() != Use.Form.TYPE
        || self == null
        || holder == null
        || self.isWithin(holder)) {
      return use;
    }
    Site outside = new Site(site.assembly(), self.container());
    Symbol symbol = use.symbol();
    return AccessRule.supposing(symbol.accessibility(), symbol, outside, null).holds() == Truth.NO
            && !symbol.accessibilityInDoubt()
        ? new Use(
            use.name(),
            use.blamed(),
            use.syntax(),
            use.form(),
            symbol,
            use.owner(),
            null,
            AccessRule.check(symbol, outside, null),
            List.of(),
            List.of(),
            Use.Status.REFUSED)
        : use;
  }

  /** The type, with unknown for each argument that only a base of the site's type could reach. */
  private static Type withoutBorrowed(Type type, Site site) {
    if (!(type instanceof NamedType named) || site.type() == null) {
      return type;
    }
    TypeSymbol definition = named.definition();
    if (AccessRule.check(definition, site, null).reachable() == Truth.MAYBE
        && AccessRule.check(definition, new Site(site.assembly(), site.type().container()), null)
            .isDenied()) {
      return Type.UNKNOWN;
    }
    List<Type> arguments = new ArrayList<>(named.arguments().size());
    for (Type argument : named.arguments()) {
      arguments.add(withoutBorrowed(argument, site));
    }
    return definition.with(arguments);
  }
}
