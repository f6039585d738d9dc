/**
 * Which files form which assembly, with its references, defines and friends. It knows no symbols.
 */
@NullMarked
package dev.ambit.project;

import org.jspecify.annotations.NullMarked;
