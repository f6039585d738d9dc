/** The words for the planner's remedies. */
@NullMarked
package dev.ambit.explain.remedies;

import org.jspecify.annotations.NullMarked;
