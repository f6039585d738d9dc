/** Reads {@code .editorconfig} and {@code .globalconfig} files, as the compiler does. */
@NullMarked
package dev.ambit.project.config;

import org.jspecify.annotations.NullMarked;
