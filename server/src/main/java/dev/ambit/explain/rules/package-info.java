/** The words and remedies of each kind of finding, one class for each. */
@NullMarked
package dev.ambit.explain.rules;

import org.jspecify.annotations.NullMarked;
