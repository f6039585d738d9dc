package dev.ambit.audit;

import com.google.common.collect.ImmutableSet;
import dev.ambit.symbols.TypeSymbol;

/** The library code that looks at no object's members, so that handing it one pins nothing. */
final class PlainCode {
  private static final ImmutableSet<String> NAMESPACES =
      ImmutableSet.of(
          "System",
          "System.Buffers",
          "System.Diagnostics",
          "System.Globalization",
          "System.IO",
          "System.Linq",
          "System.Text",
          "System.Text.RegularExpressions",
          "System.Threading",
          "System.Threading.Tasks");

  /** The types in those that do look, at what they are given or at their subclasses. */
  private static final ImmutableSet<String> CURIOUS =
      ImmutableSet.of(
          "Activator",
          "Attribute",
          "Lazy",
          "LazyInitializer",
          "MarshalByRefObject",
          "Queryable",
          "Type");

  private PlainCode() {}

  static boolean includes(TypeSymbol type) {
    return !type.assembly().isWorkspace()
        && !CURIOUS.contains(type.name())
        && (NAMESPACES.contains(type.namespace()) || isCollection(type));
  }

  static boolean isCollection(TypeSymbol type) {
    return type.namespace().startsWith("System.Collections");
  }
}
