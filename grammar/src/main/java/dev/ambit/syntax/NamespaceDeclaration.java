package dev.ambit.syntax;

import java.util.List;

/** A namespace declaration of either form, or with no name the file itself. */
public record NamespaceDeclaration(
    List<String> name,
    List<String> externAliases,
    List<Using> usings,
    List<NamespaceDeclaration> namespaces,
    List<TypeDeclaration> types) {}
