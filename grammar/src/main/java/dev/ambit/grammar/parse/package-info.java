/** What surrounds the generated parser: looking ahead, retagging, and recovery from errors. */
@NullMarked
package dev.ambit.grammar.parse;

import org.jspecify.annotations.NullMarked;
