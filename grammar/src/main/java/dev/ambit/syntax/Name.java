package dev.ambit.syntax;

/** An identifier, with no {@code @} and no escapes. Its text is empty where it is still missing. */
public record Name(String text, int from, int to) implements Node {}
