package dev.ambit.fixes;

import com.google.common.collect.Lists;
import dev.ambit.access.Site;
import dev.ambit.explain.Names;
import dev.ambit.symbols.NamedType;
import dev.ambit.symbols.Truth;
import dev.ambit.symbols.Type;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.symbols.Types;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Writes types as code. */
final class Spelling {
  private Spelling() {}

  /** The ways to name a type at a site, shortest first. The verifier tells which of them binds. */
  static List<String> of(NamedType type, Site site) {
    Set<String> ways = new LinkedHashSet<>();
    NamedType outer = type.container();
    if (outer != null
        && site.type() != null
        && site.type().isWithin(outer.definition())
        && Types.same(outer, outer.definition().selfType()) == Truth.YES) {
      ways.add(Names.of(type).substring(Names.of(outer).length() + 1));
    }
    ways.add(Names.of(type));
    ways.add(qualified(type));
    return List.copyOf(ways);
  }

  static String qualified(Type type) {
    if (type instanceof Type.Array array && array.element() instanceof NamedType element) {
      return qualified(element) + "[" + ",".repeat(array.rank() - 1) + "]";
    }
    if (!(type instanceof NamedType named)) {
      return Names.of(type);
    }
    TypeSymbol definition = named.definition();
    if (definition.known() != null && !definition.known().keyword().isEmpty()) {
      return Names.of(type);
    }
    NamedType outer = named.container();
    String around = outer != null ? qualified(outer) : definition.namespace();
    List<Type> own =
        named
            .arguments()
            .subList(named.arguments().size() - definition.arity(), named.arguments().size());
    return (around.isEmpty() ? "" : around + ".")
        + definition.name()
        + (own.isEmpty()
            ? ""
            : "<" + String.join(", ", Lists.transform(own, Spelling::qualified)) + ">");
  }
}
