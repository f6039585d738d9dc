/** The totals of a check, a fix or an audit, in the words that both front ends use. */
@NullMarked
package dev.ambit.explain.summary;

import org.jspecify.annotations.NullMarked;
