/** The types that a project does not declare: those of DLLs, and of the built-in core library. */
@NullMarked
package dev.ambit.metadata;

import org.jspecify.annotations.NullMarked;
