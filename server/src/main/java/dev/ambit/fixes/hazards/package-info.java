/** What a remedy would do to a real build or run, beyond Ambit's own diagnostics. */
@NullMarked
package dev.ambit.fixes.hazards;

import org.jspecify.annotations.NullMarked;
