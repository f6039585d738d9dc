/** Where a fix may write, and the saving of its files: all of them, or none. */
@NullMarked
package dev.ambit.fixes.disk;

import org.jspecify.annotations.NullMarked;
