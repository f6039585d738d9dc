/** Prose to Markdown or plain text. */
@NullMarked
package dev.ambit.explain.render;

import org.jspecify.annotations.NullMarked;
