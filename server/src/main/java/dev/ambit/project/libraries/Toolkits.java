package dev.ambit.project.libraries;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Sets;
import dev.ambit.project.Cause;
import dev.ambit.project.Ingredients;
import dev.ambit.project.Ingredients.Program;
import dev.ambit.project.Ingredients.Toolkit;
import dev.ambit.project.Project;
import dev.ambit.project.draft.Draft;
import dev.ambit.project.draft.TargetFramework;
import dev.ambit.project.files.Disk;
import dev.ambit.project.files.Strings;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Tells from a project's references which frameworks for applications it uses. */
public final class Toolkits {
  private static final int FIRST_WITH_PUBLIC_PROGRAM = 10;

  private Toolkits() {}

  /**
   * What a project is made of, once its libraries are found.
   *
   * @param flowing the projects whose packages and frameworks flow to this one
   * @param framework the DLLs of its shared frameworks
   * @param causes why something about it is not known
   */
  public static Ingredients of(
      Draft draft, List<Draft> flowing, List<Path> framework, List<Cause> causes) {
    Set<String> names = new HashSet<>(draft.settings().sdks());
    addNames(draft.needs(), names);
    for (Draft other : flowing) {
      addNames(other.needs(), names);
    }
    // A restored package may have brought a shared framework that no project names.
    for (Cause cause : causes) {
      if (cause.kind() == Cause.Kind.MISSING_FRAMEWORK) {
        names.add(Strings.lower(cause.subject()));
      }
    }
    return new Ingredients(toolkits(draft, names), program(draft, names, framework, causes));
  }

  private static void addNames(Draft.Needs needs, Set<String> names) {
    for (String framework : needs.frameworks()) {
      names.add(Strings.lower(framework));
    }
    for (Draft.PackageNeed need : needs.packages()) {
      names.add(Strings.lower(need.name()));
    }
    for (Draft.Assembly assembly : needs.assemblies()) {
      names.add(Strings.lower(assembly.name()));
    }
  }

  private static ImmutableSet<Toolkit> toolkits(Draft draft, Set<String> names) {
    Project project = draft.project();
    Set<Toolkit> used = EnumSet.noneOf(Toolkit.class);
    for (Toolkit toolkit : Toolkit.values()) {
      // Loose files do not say what they refer to, so their usings decide.
      if (project.kind() == Project.Kind.LOOSE || anyContains(names, signsOf(toolkit))) {
        used.add(toolkit);
      }
    }
    if (project.kind() == Project.Kind.UNITY) {
      used.add(Toolkit.UNITY);
    }
    // Godot 3 has other names, and runs on older frameworks.
    if (project.kind() != Project.Kind.LOOSE
        && draft.target().family() != TargetFramework.Family.CORE) {
      used.remove(Toolkit.GODOT);
    }
    return Sets.immutableEnumSet(used);
  }

  /** What the name of an SDK, framework, package or assembly has in it that brings the toolkit. */
  private static List<String> signsOf(Toolkit toolkit) {
    return switch (toolkit) {
      case ASP_NET_CORE -> List.of("aspnetcore", "blazor", "sdk.razor", "microsoft.extensions.");
      case WINDOWS_FORMS -> List.of("windowsdesktop", "system.windows.forms");
      case WPF -> List.of("windowsdesktop", "presentationframework");
      case AVALONIA -> List.of("avalonia");
      case EF_CORE -> List.of("entityframeworkcore");
      case GODOT -> List.of("godotsharp");
      case MVVM -> List.of("communitytoolkit.mvvm");
      case UNITY -> List.of("unityengine");
    };
  }

  private static boolean anyContains(Set<String> names, List<String> signs) {
    for (String name : names) {
      for (String sign : signs) {
        if (name.contains(sign)) {
          return true;
        }
      }
    }
    return false;
  }

  /** The generator comes with the reference pack of ASP.NET Core, however that is referred to. */
  private static Program program(
      Draft draft, Set<String> names, List<Path> framework, List<Cause> causes) {
    if (draft.project().kind() == Project.Kind.LOOSE) {
      return Program.EITHER;
    }
    TargetFramework target = draft.target();
    // A browser cannot run ASP.NET Core, so no package of such a project brings it.
    if (!draft.project().executable()
        || names.contains("microsoft.net.sdk.blazorwebassembly")
        || target.family() != TargetFramework.Family.CORE
        || target.major() < FIRST_WITH_PUBLIC_PROGRAM) {
      return Program.INTERNAL;
    }
    if (names.contains(Strings.lower(Frameworks.ASP_NET))) {
      return Program.PUBLIC;
    }
    for (Path library : framework) {
      if (Disk.name(library).equalsIgnoreCase("Microsoft.AspNetCore.dll")) {
        return Program.PUBLIC;
      }
    }
    for (Cause cause : causes) {
      if (mayBringAspNet(cause)) {
        return Program.EITHER;
      }
    }
    return Program.INTERNAL;
  }

  private static boolean mayBringAspNet(Cause cause) {
    return cause.gaps().contains(Cause.Gap.REFERENCES)
        && (cause.kind() != Cause.Kind.UNRESTORED_PACKAGE
            || (KnownPackages.mayGenerate(cause.subject())
                && !Strings.startsWith(cause.subject(), "Microsoft.Extensions.")));
  }
}
