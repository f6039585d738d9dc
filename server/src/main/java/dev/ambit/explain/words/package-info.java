/** Prose in which names stay apart from words, and the turns of phrase that are shared. */
@NullMarked
package dev.ambit.explain.words;

import org.jspecify.annotations.NullMarked;
