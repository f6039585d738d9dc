package dev.ambit.workspace;

import dev.ambit.checks.Checks;
import dev.ambit.checks.Finding;
import dev.ambit.checks.Related;
import java.util.function.Function;

/**
 * The checks to run, and what puts their findings into words, so that a snapshot can keep those and
 * let the symbols go.
 */
public record Wording(
    Checks checks, Function<Finding, String> message, Function<Related, String> label) {}
