/** Remedies that mend the use, and leave the declaration alone. */
@NullMarked
package dev.ambit.fixes.uses;

import org.jspecify.annotations.NullMarked;
