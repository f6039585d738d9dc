package dev.ambit.workspace;

import dev.ambit.binding.Withheld;
import dev.ambit.project.Cause;
import org.jspecify.annotations.Nullable;

/**
 * A refusal that was seen and is not reported.
 *
 * @param name as the source has it there
 * @param root what a project lacks that brings the cause about; null if nothing does
 */
public record WithheldRefusal(
    Location location, String name, Withheld.Cause cause, @Nullable Cause root) {}
