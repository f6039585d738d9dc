/** Immutable source text, its decoding, offsets, positions and edits. It knows no C#. */
@NullMarked
package dev.ambit.text;

import org.jspecify.annotations.NullMarked;
