/** One small class for each family of diagnostics. They emit typed findings, and no wording. */
@NullMarked
package dev.ambit.checks;

import org.jspecify.annotations.NullMarked;
