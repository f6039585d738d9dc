package dev.ambit.syntax;

/** A fault in the text, by offsets. */
public record SyntaxError(int start, int end, String message) {}
