/** Immutable snapshots of a solution, and what an edit invalidates. It knows no protocol. */
@NullMarked
package dev.ambit.workspace;

import org.jspecify.annotations.NullMarked;
