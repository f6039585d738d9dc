package dev.ambit.project;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import dev.ambit.project.Project.Gaps;
import dev.ambit.project.Project.GlobalUsing;
import dev.ambit.project.Project.Reference;
import java.nio.file.Path;
import java.util.Collection;

/** Makes a {@link Project}. What is not set is empty, and the language is the latest. */
public final class ProjectBuilder {
  private final Path file;
  private final Project.Kind kind;
  private String assemblyName = "";
  private String targetFramework = "";
  private int languageVersion = Project.LATEST_LANGUAGE;
  private boolean executable;
  private ImmutableList<Path> sources = ImmutableList.of();
  private ImmutableSet<String> defines = ImmutableSet.of();
  private ImmutableList<GlobalUsing> usings = ImmutableList.of();
  private ImmutableList<Reference> projectReferences = ImmutableList.of();
  private ImmutableList<Path> frameworkLibraries = ImmutableList.of();
  private ImmutableList<Reference> libraries = ImmutableList.of();
  private ImmutableSet<String> friends = ImmutableSet.of();
  private ImmutableSet<String> noWarn = ImmutableSet.of();
  private ImmutableList<Path> markup = ImmutableList.of();
  private Gaps gaps = Gaps.NONE;

  ProjectBuilder(Path file, Project.Kind kind) {
    this.file = file;
    this.kind = kind;
  }

  public ProjectBuilder assemblyName(String assemblyName) {
    this.assemblyName = assemblyName;
    return this;
  }

  public ProjectBuilder targetFramework(String targetFramework) {
    this.targetFramework = targetFramework;
    return this;
  }

  public ProjectBuilder languageVersion(int languageVersion) {
    this.languageVersion = languageVersion;
    return this;
  }

  public ProjectBuilder executable(boolean executable) {
    this.executable = executable;
    return this;
  }

  public ProjectBuilder sources(Collection<Path> sources) {
    this.sources = ImmutableList.copyOf(sources);
    return this;
  }

  public ProjectBuilder defines(Collection<String> defines) {
    this.defines = ImmutableSet.copyOf(defines);
    return this;
  }

  public ProjectBuilder usings(Collection<GlobalUsing> usings) {
    this.usings = ImmutableList.copyOf(usings);
    return this;
  }

  public ProjectBuilder projectReferences(Collection<Reference> projectReferences) {
    this.projectReferences = ImmutableList.copyOf(projectReferences);
    return this;
  }

  public ProjectBuilder frameworkLibraries(Collection<Path> frameworkLibraries) {
    this.frameworkLibraries = ImmutableList.copyOf(frameworkLibraries);
    return this;
  }

  public ProjectBuilder libraries(Collection<Reference> libraries) {
    this.libraries = ImmutableList.copyOf(libraries);
    return this;
  }

  public ProjectBuilder friends(Collection<String> friends) {
    this.friends = ImmutableSet.copyOf(friends);
    return this;
  }

  public ProjectBuilder noWarn(Collection<String> noWarn) {
    this.noWarn = ImmutableSet.copyOf(noWarn);
    return this;
  }

  public ProjectBuilder markup(Collection<Path> markup) {
    this.markup = ImmutableList.copyOf(markup);
    return this;
  }

  public ProjectBuilder gaps(Gaps gaps) {
    this.gaps = gaps;
    return this;
  }

  public Project build() {
    return new Project(
        file,
        kind,
        assemblyName,
        targetFramework,
        languageVersion,
        executable,
        sources,
        defines,
        usings,
        projectReferences,
        frameworkLibraries,
        libraries,
        friends,
        noWarn,
        markup,
        gaps);
  }
}
