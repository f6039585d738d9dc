/** A project as it is read on its own, with its target and doubts, before it is linked. */
@NullMarked
package dev.ambit.project.draft;

import org.jspecify.annotations.NullMarked;
