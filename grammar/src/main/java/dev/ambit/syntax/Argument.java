package dev.ambit.syntax;

import org.jspecify.annotations.Nullable;

/** An argument, a tuple element, or a member of an anonymous object. */
public record Argument(@Nullable Name name, RefKind refKind, Expr value) {}
