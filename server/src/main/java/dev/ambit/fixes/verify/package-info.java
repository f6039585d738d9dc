/** Tries edits on a fork, and finds what they break or rebind. */
@NullMarked
package dev.ambit.fixes.verify;

import org.jspecify.annotations.NullMarked;
