package dev.ambit.symbols;

import dev.ambit.syntax.Attribute;
import dev.ambit.syntax.Declaration;
import dev.ambit.syntax.TypeDeclaration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The attributes that change what code means. They are known by their class, not their spelling.
 */
public enum WellKnown {
  ASYNC_METHOD_BUILDER("AsyncMethodBuilder"),
  COLLECTION_BUILDER("CollectionBuilder"),
  INLINE_ARRAY("InlineArray"),
  INTERNALS_VISIBLE_TO("InternalsVisibleTo"),
  INTERPOLATED_STRING_HANDLER("InterpolatedStringHandler"),
  MODULE_INITIALIZER("ModuleInitializer"),
  OVERLOAD_RESOLUTION_PRIORITY("OverloadResolutionPriority"),
  UNION("Union"),
  COM_IMPORT("System.Runtime.InteropServices", "ComImport"),
  EMBEDDED("Microsoft.CodeAnalysis", "Embedded"),
  SETS_REQUIRED_MEMBERS("System.Diagnostics.CodeAnalysis", "SetsRequiredMembers");

  private final String namespace;
  private final String stem;
  private final String className;

  /** An attribute, and the part of a declaration that bears it. */
  public record Written(Attribute attribute, Section section) {}

  WellKnown(String stem) {
    this("System.Runtime.CompilerServices", stem);
  }

  WellKnown(String namespace, String stem) {
    this.namespace = namespace;
    this.stem = stem;
    this.className = stem + "Attribute";
  }

  public String namespace() {
    return namespace;
  }

  public String className() {
    return className;
  }

  /** In its source, or in its DLL. The built-in core library has no attributes. */
  public boolean isOn(Symbol symbol) {
    return symbol instanceof TypeSymbol type ? type.bears(this) : find(symbol);
  }

  boolean find(Symbol symbol) {
    return symbol.bearsCompiled(this) || on(symbol) != null;
  }

  /** Null if no part of the symbol's source bears it. */
  public @Nullable Written on(Symbol symbol) {
    if (!symbol.isAttributed()) {
      return null;
    }
    List<Origin> origins = symbol.origins();
    for (int i = 0;
        i < origins.size() && symbol.assembly() instanceof SourceAssembly assembly;
        i++) {
      Origin origin = origins.get(i);
      // A primary constructor shares its type's declaration, but not its attributes.
      boolean primary = symbol instanceof Member && origin.declaration() instanceof TypeDeclaration;
      List<Attribute> attributes =
          origin.declaration() instanceof Declaration declaration
              ? declaration.attributes()
              : List.of();
      for (int j = 0; j < attributes.size(); j++) {
        Attribute attribute = attributes.get(j);
        if ((!primary || attribute.target().equals("method"))
            && isNamedBy(attribute, assembly, origin.section(), symbol.container())) {
          return new Written(attribute, origin.section());
        }
      }
    }
    return null;
  }

  /**
   * Where the class is not in sight, as with a generator's polyfill, its exact name serves.
   *
   * @param container the type in which the attribute is written
   */
  public boolean isNamedBy(
      Attribute attribute,
      SourceAssembly assembly,
      Section section,
      @Nullable TypeSymbol container) {
    String written = attribute.type().name().text();
    boolean spelt = written.equals(stem) || written.equals(className);
    if (!spelt && !assembly.resolver().mayBeAlias(written, section)) {
      return false;
    }
    return assembly.resolver().attributeClass(attribute.type(), section, container)
            instanceof NamedType named
        ? named.definition().name().equals(className)
            && named.definition().namespace().equals(namespace)
        : spelt;
  }
}
