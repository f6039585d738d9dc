package dev.ambit.metadata.frameworks;

import dev.ambit.project.Project;
import dev.ambit.symbols.Assembly;
import dev.ambit.symbols.MergedNamespace;
import dev.ambit.symbols.Resolver;
import dev.ambit.symbols.SourceAssembly.Reference;
import dev.ambit.symbols.SourceHost;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * Stands in for the frameworks that a project uses and whose DLLs it lacks. Projects with the same
 * libraries share the symbols. Not thread-safe.
 */
public final class DescribedFrameworks {
  private final Function<SourceHost, Resolver> resolver;
  private final Map<KnownFramework, FrameworkFiles> files = new EnumMap<>(KnownFramework.class);
  private final Map<List<?>, FrameworkLibrary> libraries = new HashMap<>();

  public DescribedFrameworks(Function<SourceHost, Resolver> resolver) {
    this.resolver = resolver;
  }

  /** Adds to a project's compiled references the descriptions that it needs. */
  public void addTo(List<Reference> references, Project project) {
    for (KnownFramework framework : KnownFramework.values()) {
      if (!project.ingredients().toolkits().contains(framework.toolkit)
          || isSource(framework, project)) {
        continue;
      }
      List<Reference> below = List.copyOf(references);
      MergedNamespace global = globalOf(below);
      int dot = framework.landmark.lastIndexOf('.');
      if (!FrameworkLibrary.hasPublicType(
          global, framework.landmark.substring(0, dot), framework.landmark.substring(dot + 1))) {
        FrameworkFiles described = files.computeIfAbsent(framework, FrameworkFiles::new);
        FrameworkLibrary library =
            libraries.computeIfAbsent(
                List.of(framework, below),
                _ -> new FrameworkLibrary(described, below, global, resolver));
        references.add(new Reference(library, List.of()));
      }
    }
  }

  /** Lets go of what was built on DLLs, one of which has changed. */
  public void forget() {
    libraries
        .values()
        .removeIf(library ->
            library.references().stream()
                .anyMatch(reference -> !(reference.assembly() instanceof SourceHost)));
  }

  /** Whether the project refers to the framework's own source, as to a package of Unity's. */
  private static boolean isSource(KnownFramework framework, Project project) {
    for (Project.Reference reference : project.projectReferences()) {
      String file = String.valueOf(reference.path().getFileName());
      if (file.equals(framework.assemblyName + ".asmdef")
          || file.equals(framework.assemblyName + ".csproj")) {
        return true;
      }
    }
    return false;
  }

  /** Of the real libraries alone, so that no description is read for the sake of another. */
  private static MergedNamespace globalOf(List<Reference> references) {
    List<Assembly.Namespace> roots = new ArrayList<>();
    for (Reference reference : references) {
      if (!(reference.assembly() instanceof FrameworkLibrary)
          && (reference.aliases().isEmpty() || reference.aliases().contains("global"))) {
        roots.add(reference.assembly().root());
      }
    }
    return new MergedNamespace("", roots);
  }
}
