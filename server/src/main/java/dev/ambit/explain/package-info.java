/** Verdicts and findings in words: messages, hovers and the rule pages. It knows no protocol. */
@NullMarked
package dev.ambit.explain;

import org.jspecify.annotations.NullMarked;
