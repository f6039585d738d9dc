/** The command line. It knows nothing of the language server. */
@NullMarked
package dev.ambit.cli;

import org.jspecify.annotations.NullMarked;
