package dev.ambit.project.draft;

import java.nio.file.Path;

/** Says which paths a project would compile, without looking at the disk. */
public interface SourceRules {
  boolean takes(Path file);
}
