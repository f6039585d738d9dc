/** The care of the JVM: the class-data archive with its list of classes, and the server's heap. */
@NullMarked
package dev.ambit.dist;

import org.jspecify.annotations.NullMarked;
