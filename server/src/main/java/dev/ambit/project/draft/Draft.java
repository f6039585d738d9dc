package dev.ambit.project.draft;

import com.google.common.collect.ImmutableList;
import dev.ambit.project.BuildSettings;
import dev.ambit.project.Project;
import dev.ambit.project.files.Disk;
import dev.ambit.project.files.Strings;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One compilation on its own, before it is tied to the projects and DLLs that it refers to.
 *
 * @param project complete but for its references, libraries and gaps
 * @param globals the properties that it is built with, and hands on to the projects that it refers
 *     to
 * @param transitive whether it sees what the projects that it refers to see
 */
public record Draft(
    Project project,
    TargetFramework target,
    Map<String, String> globals,
    List<Link> links,
    boolean transitive,
    Needs needs,
    Sources sources,
    BuildSettings settings,
    Doubts doubts,
    Remarks remarks) {

  /** One that MSBuild does not describe. */
  public static Draft plain(
      Project project,
      Map<String, String> globals,
      List<Link> links,
      Needs needs,
      SourceRules rules,
      BuildSettings settings,
      Doubts doubts) {
    return new Draft(
        project,
        TargetFramework.parse(project.targetFramework()),
        globals,
        links,
        false,
        needs,
        new Sources(rules, Set.of(), Set.of()),
        settings,
        doubts,
        new Remarks());
  }

  /**
   * What is known of its source files beyond their list.
   *
   * @param unsure those that the build may not compile after all
   * @param borrowed those that a package brings
   */
  public record Sources(SourceRules rules, Set<Path> unsure, Set<Path> borrowed) {}

  /**
   * A reference to a project.
   *
   * @param exported whether projects that refer to this one get it too
   * @param set the properties that it builds the project with, by lower-case name; an empty value
   *     takes away one that would be handed on
   * @param file where it is written, with the line
   */
  public record Link(
      Path project,
      ImmutableList<String> aliases,
      boolean exported,
      Map<String, String> set,
      Path file,
      int line) {}

  /**
   * What a project wants from outside the workspace.
   *
   * @param frameworks shared frameworks besides the base one, by their packs' names
   * @param assets where a restore would have left its assets file
   */
  public record Needs(
      Set<String> frameworks,
      List<PackageNeed> packages,
      List<Assembly> assemblies,
      @Nullable Path assets,
      Publicized publicized) {
    public static Needs of(List<Assembly> assemblies) {
      return new Needs(Set.of(), List.of(), assemblies, null, Publicized.NONE);
    }
  }

  /**
   * A {@code <PackageReference>}.
   *
   * @param compiled whether code is compiled against its DLLs
   * @param exported whether projects that refer to this one get it too
   */
  public record PackageNeed(String name, boolean compiled, boolean exported) {}

  /** A {@code <Reference>}: an assembly's name, and perhaps where to find it. */
  public record Assembly(String name, @Nullable Path hint, ImmutableList<String> aliases) {}

  /**
   * The references whose members a package makes public for the compiler.
   *
   * @param names of assemblies, in lower case
   */
  public record Publicized(Set<String> names, boolean allLibraries, boolean allProjects) {
    public static final Publicized NONE = new Publicized(Set.of(), false, false);

    public boolean covers(Path library) {
      return allLibraries
          || (!names.isEmpty() && names.contains(Strings.lower(Disk.stem(library))));
    }

    public boolean covers(Project project) {
      return allProjects
          || (!names.isEmpty()
              && (names.contains(Strings.lower(project.assemblyName()))
                  || names.contains(Strings.lower(Disk.stem(project.file())))));
    }
  }
}
