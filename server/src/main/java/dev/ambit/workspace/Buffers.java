package dev.ambit.workspace;

import dev.ambit.text.SourceText;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;

/**
 * The texts that win over the disk.
 *
 * @param open those that an editor has open, and that are therefore checked wherever they lie
 */
record Buffers(Map<Path, SourceText> texts, Set<Path> open) {
  static final Buffers NONE = new Buffers(Map.of(), Set.of());
}
