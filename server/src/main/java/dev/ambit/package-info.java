/** The entry point, which joins the two front ends. */
@NullMarked
package dev.ambit;

import org.jspecify.annotations.NullMarked;
