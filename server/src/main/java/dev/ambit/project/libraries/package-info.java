/** Finds the DLLs of frameworks, packages and hint paths on this machine. */
@NullMarked
package dev.ambit.project.libraries;

import org.jspecify.annotations.NullMarked;
