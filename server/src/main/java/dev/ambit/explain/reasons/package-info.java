/** Why a use is in reach or is not, and who can reach a declaration. */
@NullMarked
package dev.ambit.explain.reasons;

import org.jspecify.annotations.NullMarked;
