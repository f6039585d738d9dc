package dev.ambit.project.draft;

import com.google.common.collect.ImmutableList;
import dev.ambit.project.BuildSettings;
import dev.ambit.project.Project;
import dev.ambit.project.msbuild.Item;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A project on its own, before it is tied to the projects and DLLs that it refers to.
 *
 * @param project complete but for its references, libraries and gaps
 * @param transitive whether it sees what the projects that it refers to see
 */
public record Draft(
    Project project,
    TargetFramework target,
    List<Link> links,
    boolean transitive,
    Needs needs,
    SourceRules rules,
    BuildSettings settings,
    Doubts doubts,
    Remarks remarks) {

  /**
   * A reference to a project.
   *
   * @param exported whether projects that refer to this one get it too
   * @param file where it is written, with the line
   */
  public record Link(
      Path project, ImmutableList<String> aliases, boolean exported, Path file, int line) {}

  /**
   * What a project wants from outside the workspace.
   *
   * @param frameworks shared frameworks besides the base one, by their packs' names
   * @param assets where a restore would have left its assets file
   * @param publicized whether a package rewrites its DLLs to make their members public
   */
  public record Needs(
      Set<String> frameworks,
      List<Item> packages,
      List<Assembly> assemblies,
      @Nullable Path assets,
      boolean publicized) {
    public static final Needs NONE = new Needs(Set.of(), List.of(), List.of(), null, false);
  }

  /** A {@code <Reference>}: an assembly's name, and perhaps where to find it. */
  public record Assembly(String name, @Nullable Path hint, ImmutableList<String> aliases) {}
}
