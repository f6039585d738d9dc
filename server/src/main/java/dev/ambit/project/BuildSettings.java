package dev.ambit.project;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import dev.ambit.project.files.Strings;
import java.nio.file.Path;

/**
 * What a project's build files say beyond what its code means.
 *
 * @param test whether it refers to a test framework, sets {@code IsTestProject}, or is named so
 * @param documented whether the build writes a documentation file, and so asks for doc comments
 * @param codePage that of source files with no byte order mark; 0 where it is not set
 * @param sdks the SDKs that it names, in lower case and with no version
 * @param packages the versions, as written, of those that it names itself, by lower-case name
 * @param attributes the names of its {@code AssemblyAttribute} items, each with its first parameter
 * @param properties see {@link #property}
 * @param publicApiFiles its {@code PublicAPI.*.txt} and {@code InternalAPI.*.txt} files
 * @param globalConfigs the analyzer configuration files that it lists
 */
public record BuildSettings(
    boolean test,
    boolean documented,
    int codePage,
    WarningSettings warnings,
    Grants grants,
    ImmutableSet<String> sdks,
    ImmutableMap<String, String> packages,
    ImmutableMap<String, String> attributes,
    ImmutableMap<String, String> properties,
    ImmutableList<Path> publicApiFiles,
    ImmutableList<Path> globalConfigs) {
  /** The properties whose values outlast the evaluation. */
  public static final ImmutableList<String> KEPT =
      ImmutableList.of("Nullable", "StartupObject", "RootNamespace", "CLSCompliant");

  /** Those of a project that MSBuild does not describe. */
  public static final BuildSettings NONE = plain(false, WarningSettings.NONE);

  /**
   * How the build files make friends.
   *
   * @param takesItems whether an {@code InternalsVisibleTo} item would have any effect
   * @param defaultKey the key that an item gets unless it has its own; empty for none
   */
  public record Grants(boolean takesItems, String defaultKey, ImmutableList<GrantItem> written) {}

  /** For a project that MSBuild does not describe. */
  public static BuildSettings plain(boolean test, WarningSettings warnings) {
    return new BuildSettings(
        test,
        false,
        0,
        warnings,
        new Grants(false, "", ImmutableList.of()),
        ImmutableSet.of(),
        ImmutableMap.of(),
        ImmutableMap.of(),
        ImmutableMap.of(),
        ImmutableList.of(),
        ImmutableList.of());
  }

  /** The value of one of the {@link #KEPT} properties; empty where it is not set. */
  public String property(String name) {
    if (!KEPT.contains(name)) {
      throw new IllegalArgumentException(name + " is not kept");
    }
    return properties.getOrDefault(name, "");
  }

  /** Whether a project's or assembly's name marks it as one of tests. */
  public static boolean namesTests(String name) {
    return Strings.endsWith(name, ".Tests") || Strings.endsWith(name, ".Test");
  }
}
