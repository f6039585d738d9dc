package dev.ambit.lsp;

import dev.ambit.text.SourceText;

/** An open document, under the URI that the editor knows it by. */
record Buffer(String uri, int version, SourceText text) {}
