package dev.ambit.workspace;

import dev.ambit.project.Cause;
import dev.ambit.project.Unchecked;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The result of checking one file in every compilation that holds it. A count is that of the target
 * in which it is highest.
 *
 * @param diagnostics in order, with at most one syntax error
 * @param unchecked why no target could check it; null if one did
 * @param accesses mentions of types and members, the unresolved ones among them
 * @param unresolved the withheld refusals among them
 * @param withheld in order, one for each place at which no target reports anything
 * @param unresolvedBy what the file's project lacks that is likeliest to leave names unresolved
 */
public record FileReport(
    Path file,
    List<Diagnostic> diagnostics,
    boolean hasSyntaxErrors,
    Unchecked.@Nullable Reason unchecked,
    int accesses,
    int unresolved,
    List<WithheldRefusal> withheld,
    @Nullable Cause unresolvedBy) {}
