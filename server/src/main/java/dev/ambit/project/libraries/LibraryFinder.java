package dev.ambit.project.libraries;

import com.google.common.collect.ImmutableList;
import dev.ambit.project.Cause;
import dev.ambit.project.Cause.Gap;
import dev.ambit.project.Project;
import dev.ambit.project.draft.Doubts;
import dev.ambit.project.draft.Draft;
import dev.ambit.project.draft.Remarks;
import dev.ambit.project.draft.TargetFramework;
import dev.ambit.project.files.BrokenFileException;
import dev.ambit.project.files.Disk;
import dev.ambit.project.files.Strings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the DLLs that one project compiles against, and notes those that are missing. */
public final class LibraryFinder {
  /** Assemblies of the .NET Framework for which the built-in core library stands in. */
  private static final List<String> CORE =
      List.of(
          "mscorlib",
          "netstandard",
          "system",
          "system.core",
          "microsoft.csharp",
          "system.data",
          "system.data.datasetextensions",
          "system.drawing",
          "system.xml",
          "system.xml.linq",
          "system.net.http",
          "system.numerics",
          "system.runtime.serialization",
          "system.io.compression.filesystem");

  private final Disk disk;
  private final Frameworks frameworks;
  private final Draft draft;
  private final Doubts doubts;
  private final Remarks remarks;
  private final List<Path> packageFolders = new ArrayList<>();
  private final Map<String, Path> framework = new LinkedHashMap<>();
  private final Map<String, Project.Reference> libraries = new LinkedHashMap<>();

  /** The framework's folder is null where the built-in core library serves. */
  public record Found(
      @Nullable Path frameworkFolder,
      ImmutableList<Path> framework,
      ImmutableList<Project.Reference> libraries) {}

  public LibraryFinder(
      Disk disk, Frameworks frameworks, Draft draft, Doubts doubts, Remarks remarks) {
    this.disk = disk;
    this.frameworks = frameworks;
    this.draft = draft;
    this.doubts = doubts;
    this.remarks = remarks;
  }

  /** Takes the projects whose packages and frameworks flow to this one. */
  public Found find(List<Draft> referenced) {
    Map<String, Draft.PackageNeed> packages = new LinkedHashMap<>();
    for (Draft.PackageNeed need : draft.needs().packages()) {
      want(need, packages);
    }
    Set<String> shared = new LinkedHashSet<>(draft.needs().frameworks());
    for (Draft other : referenced) {
      shared.addAll(other.needs().frameworks());
      for (Draft.PackageNeed need : other.needs().packages()) {
        if (need.exported()) {
          want(need, packages);
        }
      }
    }
    Assets assets = assets();
    if (assets != null) {
      packageFolders.addAll(assets.packageFolders());
      shared.addAll(assets.frameworks());
    }
    packageFolders.addAll(frameworks.packageFolders());
    Path base = frameworks.folder(Frameworks.BASE, draft.target(), packageFolders);
    addFrameworks(base, shared);
    addAssemblies(base);
    addPackages(packages.values(), assets);
    dropPublicized();
    return new Found(
        base, ImmutableList.copyOf(framework.values()), ImmutableList.copyOf(libraries.values()));
  }

  private static void want(Draft.PackageNeed need, Map<String, Draft.PackageNeed> packages) {
    if (need.compiled() || !packages.containsKey(need.name())) {
      packages.put(need.name(), need);
    }
  }

  private void dropPublicized() {
    Draft.Publicized publicized = draft.needs().publicized();
    if (!publicized.allLibraries() && publicized.names().isEmpty()) {
      return;
    }
    for (Project.Reference library : List.copyOf(libraries.values())) {
      if (publicized.covers(library.path())) {
        libraries.remove(library.path().toString());
        notePublicized(Disk.name(library.path()));
      }
    }
    for (String name : publicized.names()) {
      if (!CORE.contains(name)
          && !name.equals("system.runtime")
          && framework.remove(name + ".dll") != null) {
        notePublicized(name);
      }
    }
  }

  private void notePublicized(String name) {
    remarks.log(
        draft.project().file(),
        1,
        "a package makes the members of " + name + " public, so it is not read");
    doubts.add(Cause.Kind.PUBLICIZER, name, Gap.REFERENCES);
  }

  private @Nullable Assets assets() {
    Path file = draft.needs().assets();
    if (file == null || !disk.probe(file)) {
      return null;
    }
    try {
      return frameworks.assets(file, draft.target());
    } catch (BrokenFileException e) {
      remarks.broken(file, e);
      return null;
    }
  }

  private void addFrameworks(@Nullable Path base, Set<String> shared) {
    if (base != null) {
      // A .NET Framework project sees only the assemblies that it names.
      boolean byName =
          draft.target().family() == TargetFramework.Family.FRAMEWORK
              && disk.list(base).find("System.Runtime.dll") == null;
      if (!byName) {
        addFolder(base);
      }
      addFolder(disk.locate(base, "Facades"));
    } else {
      doubts.add(Cause.Kind.MISSING_FRAMEWORK, draft.target().shortName());
    }
    for (String name : shared) {
      Path folder = base == null ? null : frameworks.folder(name, draft.target(), packageFolders);
      if (folder == null) {
        remarks.log(
            "the framework " + name + " for " + draft.target().shortName() + " is not read");
        doubts.add(Cause.Kind.MISSING_FRAMEWORK, name, Gap.REFERENCES);
      } else {
        addFolder(folder);
      }
    }
  }

  private void addFolder(Path folder) {
    framework.putAll(frameworks.byName(folder));
  }

  private void addAssemblies(@Nullable Path base) {
    for (Draft.Assembly assembly : draft.needs().assemblies()) {
      Path hint = assembly.hint();
      Path standard = base == null ? null : disk.list(base).find(assembly.name() + ".dll");
      if (hint != null && disk.probe(hint)) {
        framework.remove(key(hint));
        libraries.put(hint.toString(), new Project.Reference(hint, assembly.aliases()));
      } else if (standard != null) {
        framework.put(key(standard), standard);
      } else if (!CORE.contains(Strings.lower(assembly.name()))
          && !framework.containsKey(Strings.lower(assembly.name()) + ".dll")) {
        remarks.log("the assembly " + assembly.name() + " was not found");
        doubts.add(
            hint == null && base == null
                ? Cause.Kind.MISSING_FRAMEWORK
                : hint != null && Strings.lower(Disk.text(hint)).contains("/packages/")
                    ? Cause.Kind.UNRESTORED_PACKAGE
                    : Cause.Kind.MISSING_LIBRARY,
            assembly.name(),
            Gap.REFERENCES);
      }
    }
  }

  private void addPackages(Collection<Draft.PackageNeed> wanted, @Nullable Assets assets) {
    Map<String, Assets.Restored> restored = assets == null ? Map.of() : assets.packages();
    for (Draft.PackageNeed need : wanted) {
      String name = need.name();
      if (restored.containsKey(Strings.lower(name))) {
        continue;
      }
      if (KnownPackages.mayBringTypes(name) && need.compiled()) {
        remarks.log("the package " + name + " is not restored");
        doubts.add(Cause.Kind.UNRESTORED_PACKAGE, name, Gap.REFERENCES);
      }
      if (KnownPackages.mayGenerate(name)) {
        doubts.add(Cause.Kind.UNRESTORED_PACKAGE, name, Gap.GENERATORS);
      }
    }
    for (Assets.Restored item : restored.values()) {
      if (item.generates() && KnownPackages.mayGenerate(item.name())) {
        doubts.add(Cause.Kind.GENERATOR, item.name(), Gap.GENERATORS);
      }
      for (String library : item.libraries()) {
        addRestored(item, library);
      }
    }
  }

  private void addRestored(Assets.Restored item, String relative) {
    for (Path folder : packageFolders) {
      Path library = disk.locate(folder, relative);
      if (!disk.exists(library)) {
        continue;
      }
      // Of a package and the framework that hold one assembly, the build takes the newer.
      boolean older =
          draft.target().family() == TargetFramework.Family.CORE
              && Strings.versionPart(item.version(), 0) <= draft.target().major();
      if (!older || !framework.containsKey(key(library))) {
        framework.remove(key(library));
        libraries.put(library.toString(), new Project.Reference(library, item.aliases()));
      }
      return;
    }
    remarks.log("the package " + item.name() + " " + item.version() + " is not on this machine");
    doubts.add(Cause.Kind.UNRESTORED_PACKAGE, item.name(), Gap.REFERENCES);
  }

  private static String key(Path library) {
    return Strings.lower(Disk.name(library));
  }
}
