/** The data of the picture "Who can reach this?". */
@NullMarked
package dev.ambit.explain.reach;

import org.jspecify.annotations.NullMarked;
