package dev.ambit.project;

import com.google.common.collect.ImmutableList;
import java.nio.file.Path;

/**
 * What a project's build files say beyond what its code means.
 *
 * @param signed whether the build gives the assembly a strong name
 * @param takesFriendItems whether an {@code InternalsVisibleTo} item would have any effect
 * @param globalConfigs the analyzer configuration files that it lists
 */
public record BuildSettings(
    boolean signed, boolean takesFriendItems, ImmutableList<Path> globalConfigs) {
  /** Those of a project that MSBuild does not describe. */
  public static final BuildSettings NONE = new BuildSettings(false, false, ImmutableList.of());
}
