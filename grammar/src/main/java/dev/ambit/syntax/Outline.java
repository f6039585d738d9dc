package dev.ambit.syntax;

import java.util.List;

/**
 * The declarations of a file, free of offsets: equal outlines give the same symbols.
 *
 * @param attributes those for the assembly or the module
 * @param statements the runs of top-level statements
 */
public record Outline(
    NamespaceDeclaration root, List<Attribute> attributes, List<Body> statements) {}
