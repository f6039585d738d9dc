package dev.ambit.workspace;

import java.nio.file.Path;
import java.util.List;

/**
 * The result of checking one file in every project that holds it.
 *
 * @param diagnostics in order, with at most one syntax error
 * @param accesses mentions of types and members, the unresolved ones among them
 */
public record FileReport(
    Path file,
    List<Diagnostic> diagnostics,
    boolean hasSyntaxErrors,
    int accesses,
    int unresolved) {}
