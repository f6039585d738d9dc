package dev.ambit.project;

import java.nio.file.Path;

/** Says which paths a project would compile, without looking at the disk. */
interface SourceRules {
  boolean takes(Path file);
}
