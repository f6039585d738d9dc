package dev.ambit.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A parameter. The type is null for an implicitly typed lambda and for {@code __arglist}. */
public record Parameter(
    List<Attribute> attributes,
    RefKind refKind,
    boolean refReadonly,
    boolean scoped,
    boolean isParams,
    boolean isThis,
    @Nullable TypeSyntax type,
    Name name,
    @Nullable Expr defaultValue,
    int from,
    int to)
    implements Node {}
