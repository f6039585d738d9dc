/** The language server. Only this package knows LSP4J, and it knows nothing of the command line. */
@NullMarked
package dev.ambit.lsp;

import org.jspecify.annotations.NullMarked;
