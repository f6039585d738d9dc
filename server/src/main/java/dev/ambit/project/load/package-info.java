/** Turns the paths that were asked for into projects, and links those to one another. */
@NullMarked
package dev.ambit.project.load;

import org.jspecify.annotations.NullMarked;
