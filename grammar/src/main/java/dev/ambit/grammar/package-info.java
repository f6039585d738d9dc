/** Text in, syntax out: the scanner, the preprocessor, and what surrounds the generated parser. */
@NullMarked
package dev.ambit.grammar;

import org.jspecify.annotations.NullMarked;
