package dev.ambit.fixes;

import dev.ambit.fixes.edit.Edits;

/** A remedy and its edits, not yet verified. */
public record Proposal(Remedy remedy, Edits edits) {}
