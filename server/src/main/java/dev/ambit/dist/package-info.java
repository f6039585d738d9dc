/**
 * What the distribution needs beside the jar: its list of classes, and the archive made from that.
 */
@NullMarked
package dev.ambit.dist;

import org.jspecify.annotations.NullMarked;
