package dev.ambit.syntax;

import java.util.List;

/**
 * A type parameter, joined with its {@code where} clause.
 *
 * @param constraints the types alone
 * @param valueType {@code struct} or {@code unmanaged}
 */
public record TypeParameterSyntax(
    List<Attribute> attributes,
    Variance variance,
    Name name,
    List<TypeSyntax> constraints,
    boolean referenceType,
    boolean valueType,
    boolean constructor,
    boolean unmanaged,
    boolean notNull,
    boolean allowsRefStruct) {}
