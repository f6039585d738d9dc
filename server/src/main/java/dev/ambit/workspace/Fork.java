package dev.ambit.workspace;

import com.google.common.collect.ImmutableSet;
import java.nio.file.Path;

/**
 * A snapshot with trial edits.
 *
 * @param affected the files that could notice them. A reported file that the original had not
 *     checked yet counts as one if it can see an edited declaration at all.
 * @param unchecked the files that can see one, and are neither reported nor checked yet
 */
public record Fork(Snapshot snapshot, ImmutableSet<Path> affected, ImmutableSet<Path> unchecked) {}
