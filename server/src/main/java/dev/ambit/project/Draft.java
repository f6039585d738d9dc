package dev.ambit.project;

import com.google.common.collect.ImmutableList;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A project on its own, before it is tied to the projects and DLLs that it refers to.
 *
 * @param project complete but for its references, libraries and gaps
 * @param transitive whether it sees what the projects that it refers to see
 * @param globalConfigs the analyzer configuration files that it lists
 */
record Draft(
    Project project,
    TargetFramework target,
    List<Link> links,
    boolean transitive,
    Needs needs,
    SourceRules rules,
    List<Path> globalConfigs,
    Doubts doubts,
    Remarks remarks) {

  /**
   * A reference to a project.
   *
   * @param exported whether projects that refer to this one get it too
   * @param file where it is written, with the line
   */
  record Link(Path project, ImmutableList<String> aliases, boolean exported, Path file, int line) {}

  /**
   * What a project wants from outside the workspace.
   *
   * @param frameworks shared frameworks besides the base one, by their packs' names
   * @param assets where a restore would have left its assets file
   * @param publicized whether a package rewrites its DLLs to make their members public
   */
  record Needs(
      Set<String> frameworks,
      List<Item> packages,
      List<Assembly> assemblies,
      @Nullable Path assets,
      boolean publicized) {
    static final Needs NONE = new Needs(Set.of(), List.of(), List.of(), null, false);
  }

  /** A {@code <Reference>}: an assembly's name, and perhaps where to find it. */
  record Assembly(String name, @Nullable Path hint, ImmutableList<String> aliases) {}
}
