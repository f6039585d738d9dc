/** Text in, syntax out: the front door to the scanner, the parser and the builders. */
@NullMarked
package dev.ambit.grammar;

import org.jspecify.annotations.NullMarked;
