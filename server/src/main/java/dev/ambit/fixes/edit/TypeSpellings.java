package dev.ambit.fixes.edit;

import com.google.common.collect.Lists;
import dev.ambit.access.Site;
import dev.ambit.symbols.NamedType;
import dev.ambit.symbols.Truth;
import dev.ambit.symbols.Type;
import dev.ambit.symbols.TypeNotation;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.symbols.Types;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Writes types as code. */
public final class TypeSpellings {
  private TypeSpellings() {}

  /** The ways to name a type at a site, shortest first. The verifier tells which of them binds. */
  public static List<String> of(NamedType type, Site site) {
    Set<String> ways = new LinkedHashSet<>();
    NamedType outer = type.container();
    if (outer != null
        && site.type() != null
        && site.type().isWithin(outer.definition())
        && Types.same(outer, outer.definition().selfType()) == Truth.YES) {
      ways.add(TypeNotation.of(type).substring(TypeNotation.of(outer).length() + 1));
    }
    ways.add(TypeNotation.of(type));
    ways.add(qualified(type));
    return List.copyOf(ways);
  }

  public static String qualified(Type type) {
    if (type instanceof Type.Array array && array.element() instanceof NamedType element) {
      return qualified(element) + "[" + ",".repeat(array.rank() - 1) + "]";
    }
    if (!(type instanceof NamedType named)) {
      return TypeNotation.of(type);
    }
    TypeSymbol definition = named.definition();
    if (definition.known() != null && !definition.known().keyword().isEmpty()) {
      return TypeNotation.of(type);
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
            : "<" + String.join(", ", Lists.transform(own, TypeSpellings::qualified)) + ">");
  }
}
