/** Searches for the narrowest accessibilities that meet the demands of findings. */
@NullMarked
package dev.ambit.fixes.widen;

import org.jspecify.annotations.NullMarked;
