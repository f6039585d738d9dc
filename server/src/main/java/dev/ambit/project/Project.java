package dev.ambit.project;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.ImmutableSetMultimap;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * One assembly's worth of source, evaluated for one target. Paths are absolute and normal.
 *
 * @param file the project file; for loose files, their folder; for a program of one file, that
 *     file. For an assembly that Unity predefines, it need not exist.
 * @param variant tells it from the other compilations of the same file; see {@link #id}
 * @param checked false where it is there only to be referred to: its declarations count, and its
 *     bodies do not
 * @param properties those that a reference builds it with, such as {@code Open=true}; mostly empty
 * @param languageVersion the C# version times ten: 73, 120, 140
 * @param projectReferences the transitive closure; each names a {@link Reference#project}. No file
 *     is in it twice, and what they refer to in turn agrees with it.
 * @param frameworkLibraries the framework's DLLs; empty where the built-in core library serves
 * @param libraries the DLLs of packages and hint paths that exist
 * @param friends the assembly names that the project file grants its internals to, with no key
 * @param friendKeys by lower-case name, the public keys (in lower-case hex) of those friends that
 *     are surely granted only with a key
 * @param noWarn codes, spelled {@code CS0108}
 * @param markup its Razor and XAML files. Those that a build surely turns into C# are also the last
 *     of the sources.
 */
public record Project(
    Path file,
    Kind kind,
    String variant,
    boolean checked,
    String assemblyName,
    String targetFramework,
    String properties,
    int languageVersion,
    boolean executable,
    ImmutableList<Path> sources,
    ImmutableSet<String> defines,
    ImmutableList<GlobalUsing> usings,
    ImmutableList<Reference> projectReferences,
    ImmutableList<Path> frameworkLibraries,
    ImmutableList<Reference> libraries,
    ImmutableSet<String> friends,
    ImmutableSetMultimap<String, String> friendKeys,
    StrongName strongName,
    ImmutableSet<String> noWarn,
    ImmutableList<Path> markup,
    MarkupSettings markupSettings,
    Ingredients ingredients,
    Gaps gaps) {

  /** The newest C# that is understood, as a {@link #languageVersion}. */
  public static final int LATEST_LANGUAGE = 140;

  public static ProjectBuilder builder(Path file, Kind kind) {
    return new ProjectBuilder(file, kind);
  }

  public ProjectBuilder toBuilder() {
    return builder(file, kind)
        .variant(variant)
        .checked(checked)
        .assemblyName(assemblyName)
        .targetFramework(targetFramework)
        .properties(properties)
        .languageVersion(languageVersion)
        .executable(executable)
        .sources(sources)
        .defines(defines)
        .usings(usings)
        .projectReferences(projectReferences)
        .frameworkLibraries(frameworkLibraries)
        .libraries(libraries)
        .friends(friends)
        .friendKeys(friendKeys)
        .strongName(strongName)
        .noWarn(noWarn)
        .markup(markup)
        .markupSettings(markupSettings)
        .ingredients(ingredients)
        .gaps(gaps);
  }

  public Id id() {
    return new Id(file, variant);
  }

  /** What tells it from the project's other compilations, in words for the user. */
  public String label() {
    return properties.isEmpty() ? targetFramework : targetFramework + " with " + properties;
  }

  /**
   * Whether two targets of a project differ at most in their preprocessor symbols, their files, and
   * which targets of the same projects they refer to. Then only their code can make them differ.
   */
  public boolean differsOnlyInCode(Project other) {
    if (projectReferences.size() != other.projectReferences.size()) {
      return false;
    }
    for (int i = 0; i < projectReferences.size(); i++) {
      Reference mine = projectReferences.get(i);
      Reference theirs = other.projectReferences.get(i);
      if (!mine.path.equals(theirs.path) || !mine.aliases.equals(theirs.aliases)) {
        return false;
      }
    }
    return toBuilder()
        .variant(other.variant)
        .checked(other.checked)
        .targetFramework(other.targetFramework)
        .properties(other.properties)
        .defines(other.defines)
        .sources(other.sources)
        .projectReferences(other.projectReferences)
        .build()
        .equals(other);
  }

  /** Names one compilation. The variant is empty for a project that has only one. */
  public record Id(Path file, String variant) {
    // Written out, since the generated ones take long to start.
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Id id && variant.equals(id.variant) && file.equals(id.file);
    }

    @Override
    public int hashCode() {
      return file.hashCode() * 31 + variant.hashCode();
    }
  }

  /** Where the description came from. */
  public enum Kind {
    SDK,
    LEGACY,
    UNITY,
    LOOSE,
    /** One {@code .cs} file that is a program of its own. */
    FILE_BASED,
    /** A {@code .csx} file, after those that it loads. */
    SCRIPT
  }

  /** A project or DLL, with its {@code extern alias} names. None means {@code global}. */
  public record Reference(Path path, ImmutableList<String> aliases, String variant) {
    public Reference(Path path, ImmutableList<String> aliases) {
      this(path, aliases, "");
    }

    /** The compilation that a reference to a project means. */
    public Id project() {
      return new Id(path, variant);
    }
  }

  /** An implicit using or a {@code <Using>} item. The alias is empty unless it declares one. */
  public record GlobalUsing(String target, String alias, boolean isStatic) {}

  /**
   * What could not be worked out, and must therefore silence whatever depends on it.
   *
   * @param references a package, DLL or project is missing, so more types and extensions may exist
   * @param sources a listed file is absent, or the list is in doubt
   * @param friends more assemblies may be friends, or the assembly's own name is in doubt
   * @param generators a package or analyzer may add source at build time
   * @param defines preprocessor symbols that may or may not be defined; an entry that ends in
   *     {@code *} stands for all that start so, but for those listed with {@code !} in front. Ask
   *     {@link #doubts}.
   */
  public record Gaps(
      boolean references,
      boolean sources,
      boolean friends,
      boolean generators,
      ImmutableSet<String> defines) {
    public static final Gaps NONE = new Gaps(false, false, false, false, ImmutableSet.of());

    public static final String ANY_SYMBOL = "*";

    /** Whether a preprocessor symbol may or may not be defined. */
    public boolean doubts(String symbol) {
      if (defines.contains(ANY_SYMBOL) && defines.contains("!" + symbol)) {
        return false;
      }
      for (String entry : defines) {
        if (entry.endsWith(ANY_SYMBOL)
            ? symbol.regionMatches(0, entry, 0, entry.length() - 1)
            : symbol.equals(entry)) {
          return true;
        }
      }
      return false;
    }
  }
}
