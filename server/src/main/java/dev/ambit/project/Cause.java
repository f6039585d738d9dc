package dev.ambit.project;

import com.google.common.collect.ImmutableSet;

/**
 * One reason why something about a project is not known.
 *
 * @param subject the package, file, framework or target that is meant; empty for none
 * @param gaps what it puts in doubt; none where it only leaves names unresolved
 */
public record Cause(Kind kind, String subject, ImmutableSet<Gap> gaps) {
  /** What is wrong. Each suggests one step. */
  public enum Kind {
    /** {@code dotnet restore} would help. */
    UNRESTORED_PACKAGE,
    /** A framework, SDK pack or workload is not installed. */
    MISSING_FRAMEWORK,
    /** A DLL that the project names is absent. */
    MISSING_LIBRARY,
    /** A listed source file, project or import is absent. */
    MISSING_FILE,
    /** A build file cannot be read, or closes a circle of references. */
    BROKEN_FILE,
    /** Unity has written no project files, which would say where its DLLs are. */
    UNITY_ENGINE,
    /** The files have no project to say what they refer to. */
    NO_PROJECT,
    /** A package, analyzer or SDK may write code during the build. */
    GENERATOR,
    /** A referenced project is not in C#. */
    FOREIGN_PROJECT,
    /** The build makes the members of a reference public, so that it is not read. */
    PUBLICIZER,
    /** A condition, target or SDK cannot be worked out without running it. */
    UNEVALUATED
  }

  /** The parts of {@link Project.Gaps}. */
  public enum Gap {
    REFERENCES,
    SOURCES,
    FRIENDS,
    GENERATORS,
    SYMBOLS
  }
}
