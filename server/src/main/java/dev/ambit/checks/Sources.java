package dev.ambit.checks;

import dev.ambit.symbols.SourceFile;
import dev.ambit.syntax.SyntaxFile;
import org.jspecify.annotations.Nullable;

/** The current text of the files, for the one check that reads bodies other than its own. */
@FunctionalInterface
public interface Sources {
  /** Null for a file that is not in the workspace. */
  @Nullable SyntaxFile syntaxOf(SourceFile file);
}
