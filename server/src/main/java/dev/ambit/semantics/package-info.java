/**
 * The one door for questions about a snapshot: what is at an offset, what type an expression has,
 * and who uses or derives from a symbol. It knows no wording and no edits.
 */
@NullMarked
package dev.ambit.semantics;

import org.jspecify.annotations.NullMarked;
