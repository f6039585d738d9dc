/** Edits to build files, which keep their layout. */
@NullMarked
package dev.ambit.project.edit;

import org.jspecify.annotations.NullMarked;
