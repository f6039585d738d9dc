/** What frameworks find at run time without any code naming it, from one table. */
@NullMarked
package dev.ambit.semantics.conventions;

import org.jspecify.annotations.NullMarked;
