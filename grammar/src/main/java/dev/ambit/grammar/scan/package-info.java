/** Characters to tokens: the scanner, the preprocessor, and the skipping of bodies. */
@NullMarked
package dev.ambit.grammar.scan;

import org.jspecify.annotations.NullMarked;
