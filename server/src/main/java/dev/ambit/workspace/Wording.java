package dev.ambit.workspace;

import dev.ambit.checks.Finding;
import dev.ambit.checks.Related;
import java.util.function.Function;

/** Puts findings into words, so that a snapshot can keep those and let the symbols go. */
public record Wording(Function<Finding, String> message, Function<Related, String> label) {}
