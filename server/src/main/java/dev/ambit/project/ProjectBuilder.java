package dev.ambit.project;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.ImmutableSetMultimap;
import dev.ambit.project.Project.Gaps;
import dev.ambit.project.Project.GlobalUsing;
import dev.ambit.project.Project.Reference;
import java.nio.file.Path;
import java.util.Collection;

/** Makes a {@link Project}. Unless told otherwise it is empty, checked, and in the latest C#. */
public final class ProjectBuilder {
  private final Path file;
  private final Project.Kind kind;
  private String variant = "";
  private boolean checked = true;
  private String assemblyName = "";
  private String targetFramework = "";
  private String properties = "";
  private int languageVersion = Project.LATEST_LANGUAGE;
  private boolean executable;
  private ImmutableList<Path> sources = ImmutableList.of();
  private ImmutableSet<String> defines = ImmutableSet.of();
  private ImmutableList<GlobalUsing> usings = ImmutableList.of();
  private ImmutableList<Reference> projectReferences = ImmutableList.of();
  private ImmutableList<Path> frameworkLibraries = ImmutableList.of();
  private ImmutableList<Reference> libraries = ImmutableList.of();
  private ImmutableSet<String> friends = ImmutableSet.of();
  private ImmutableSetMultimap<String, String> friendKeys = ImmutableSetMultimap.of();
  private StrongName strongName = StrongName.NONE;
  private ImmutableSet<String> noWarn = ImmutableSet.of();
  private ImmutableList<Path> markup = ImmutableList.of();
  private MarkupSettings markupSettings = MarkupSettings.NONE;
  private Ingredients ingredients = Ingredients.NONE;
  private Gaps gaps = Gaps.NONE;

  ProjectBuilder(Path file, Project.Kind kind) {
    this.file = file;
    this.kind = kind;
  }

  public ProjectBuilder variant(String variant) {
    this.variant = variant;
    return this;
  }

  public ProjectBuilder checked(boolean checked) {
    this.checked = checked;
    return this;
  }

  public ProjectBuilder assemblyName(String assemblyName) {
    this.assemblyName = assemblyName;
    return this;
  }

  public ProjectBuilder targetFramework(String targetFramework) {
    this.targetFramework = targetFramework;
    return this;
  }

  public ProjectBuilder properties(String properties) {
    this.properties = properties;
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

  public ProjectBuilder friendKeys(ImmutableSetMultimap<String, String> friendKeys) {
    this.friendKeys = friendKeys;
    return this;
  }

  public ProjectBuilder strongName(StrongName strongName) {
    this.strongName = strongName;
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

  public ProjectBuilder markupSettings(MarkupSettings markupSettings) {
    this.markupSettings = markupSettings;
    return this;
  }

  public ProjectBuilder ingredients(Ingredients ingredients) {
    this.ingredients = ingredients;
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
        variant,
        checked,
        assemblyName,
        targetFramework,
        properties,
        languageVersion,
        executable,
        sources,
        defines,
        usings,
        projectReferences,
        frameworkLibraries,
        libraries,
        friends,
        friendKeys,
        strongName,
        noWarn,
        markup,
        markupSettings,
        ingredients,
        gaps);
  }
}
