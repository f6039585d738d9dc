package dev.ambit.project;

import com.google.common.collect.ImmutableSet;

/**
 * What an application is made of besides its C# and its DLLs.
 *
 * @param toolkits those that it refers to, whether or not their DLLs are at hand
 * @param program what the build makes of the class of top-level statements
 */
public record Ingredients(ImmutableSet<Toolkit> toolkits, Program program) {
  public static final Ingredients NONE = new Ingredients(ImmutableSet.of(), Program.INTERNAL);

  /** A framework for applications, whose names and generators are known. */
  public enum Toolkit {
    ASP_NET_CORE,
    WINDOWS_FORMS,
    WPF,
    AVALONIA,
    EF_CORE,
    GODOT,
    MVVM,
    UNITY
  }

  /** The accessibility of a {@code Program} of which the user has written no part. */
  public enum Program {
    INTERNAL,
    /** From .NET 10, a generator of ASP.NET Core makes it so. */
    PUBLIC,
    /** A package that is not restored may bring that generator. */
    EITHER
  }
}
