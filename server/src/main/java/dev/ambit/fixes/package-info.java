/** Turns findings into edits, each tried on a forked snapshot. It knows nothing of LSP. */
@NullMarked
package dev.ambit.fixes;

import org.jspecify.annotations.NullMarked;
