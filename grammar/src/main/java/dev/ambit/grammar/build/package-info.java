/** Turns what the parser matched into the records of {@code dev.ambit.syntax}. */
@NullMarked
package dev.ambit.grammar.build;

import org.jspecify.annotations.NullMarked;
