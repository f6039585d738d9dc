package dev.ambit.project;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import java.nio.file.Path;

/**
 * One assembly's worth of source, evaluated for one target. Paths are absolute and normal.
 *
 * @param file the project file, which identifies it; for loose files, their folder, or the one
 *     file. For an assembly that Unity predefines, it does not exist.
 * @param languageVersion the C# version times ten: 73, 120, 140
 * @param projectReferences the transitive closure; each names another project's {@link #file}
 * @param frameworkLibraries the framework's DLLs; empty where the built-in core library serves
 * @param libraries the DLLs of packages and hint paths that exist
 * @param friends the assembly names that the project file grants its internals to, with no key
 * @param noWarn codes, spelled {@code CS0108}
 * @param markup Razor, XAML and like files, from which a build generates parts of types
 */
public record Project(
    Path file,
    Kind kind,
    String assemblyName,
    String targetFramework,
    int languageVersion,
    boolean executable,
    ImmutableList<Path> sources,
    ImmutableSet<String> defines,
    ImmutableList<GlobalUsing> usings,
    ImmutableList<Reference> projectReferences,
    ImmutableList<Path> frameworkLibraries,
    ImmutableList<Reference> libraries,
    ImmutableSet<String> friends,
    ImmutableSet<String> noWarn,
    ImmutableList<Path> markup,
    Gaps gaps) {

  /** The newest C# that is understood, as a {@link #languageVersion}. */
  public static final int LATEST_LANGUAGE = 140;

  public static ProjectBuilder builder(Path file, Kind kind) {
    return new ProjectBuilder(file, kind);
  }

  public ProjectBuilder toBuilder() {
    return builder(file, kind)
        .assemblyName(assemblyName)
        .targetFramework(targetFramework)
        .languageVersion(languageVersion)
        .executable(executable)
        .sources(sources)
        .defines(defines)
        .usings(usings)
        .projectReferences(projectReferences)
        .frameworkLibraries(frameworkLibraries)
        .libraries(libraries)
        .friends(friends)
        .noWarn(noWarn)
        .markup(markup)
        .gaps(gaps);
  }

  /** Where the description came from. */
  public enum Kind {
    SDK,
    LEGACY,
    UNITY,
    LOOSE
  }

  /** A project or DLL, with its {@code extern alias} names. None means {@code global}. */
  public record Reference(Path path, ImmutableList<String> aliases, Skew skew) {
    public Reference(Path path, ImmutableList<String> aliases) {
      this(path, aliases, Skew.NONE);
    }
  }

  /**
   * How a multi-targeted project, as loaded, differs from the target of it that a referrer really
   * builds against. The referrer must conclude nothing from declarations that depend on this.
   *
   * @param defines the symbols that only one of the two targets defines
   * @param sources the files that only one of them compiles
   * @param friends the real target has friends that the loaded one lacks, or another name
   */
  public record Skew(ImmutableSet<String> defines, ImmutableSet<Path> sources, boolean friends) {
    public static final Skew NONE = new Skew(ImmutableSet.of(), ImmutableSet.of(), false);

    public boolean isNone() {
      return defines.isEmpty() && sources.isEmpty() && !friends;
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
   *     {@code *} stands for all that start so. Ask {@link #doubts}.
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
