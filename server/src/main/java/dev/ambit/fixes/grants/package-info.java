/** Remedies that let one assembly or one type in. */
@NullMarked
package dev.ambit.fixes.grants;

import org.jspecify.annotations.NullMarked;
