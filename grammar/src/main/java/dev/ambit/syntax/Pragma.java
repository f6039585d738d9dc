package dev.ambit.syntax;

import java.util.List;

/** A {@code #pragma warning}. Codes are spelled {@code CS0108}; none means all. */
public record Pragma(int offset, boolean disable, List<String> codes) {}
