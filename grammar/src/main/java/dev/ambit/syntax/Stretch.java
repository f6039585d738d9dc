package dev.ambit.syntax;

/** A run of tokens with no structure of its own. */
public record Stretch(int from, int to) implements Node {}
