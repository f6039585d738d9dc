/** The syntax of C# as compact, immutable records. It knows no symbols. */
@NullMarked
package dev.ambit.syntax;

import org.jspecify.annotations.NullMarked;
