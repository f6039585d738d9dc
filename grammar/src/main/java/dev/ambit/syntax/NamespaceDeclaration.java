package dev.ambit.syntax;

import java.util.List;

/**
 * A namespace declaration of either form, or with no name the file itself. Any modifier is a fault.
 */
public record NamespaceDeclaration(
    Modifiers modifiers,
    List<String> name,
    List<String> externAliases,
    List<Using> usings,
    List<NamespaceDeclaration> namespaces,
    List<TypeDeclaration> types) {}
