package dev.ambit.workspace;

import com.google.common.collect.ImmutableSet;
import java.nio.file.Path;

/**
 * A snapshot with trial edits.
 *
 * @param affected the reported files that could notice them. A file that the original had not
 *     checked yet counts as one if it can see an edited declaration at all.
 */
public record Fork(Snapshot snapshot, ImmutableSet<Path> affected) {}
