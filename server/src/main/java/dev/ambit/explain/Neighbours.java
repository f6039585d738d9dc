package dev.ambit.explain;

import com.google.common.cache.CacheBuilder;
import com.google.common.cache.CacheLoader;
import com.google.common.cache.LoadingCache;
import dev.ambit.access.AccessRule;
import dev.ambit.access.Site;
import dev.ambit.symbols.Assembly;
import dev.ambit.symbols.Hierarchy;
import dev.ambit.symbols.Section;
import dev.ambit.symbols.SourceAssembly;
import dev.ambit.symbols.SourceFile;
import dev.ambit.symbols.SourceType;
import dev.ambit.symbols.Symbol;
import dev.ambit.symbols.Trait;
import dev.ambit.symbols.Truth;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.syntax.Declaration;
import dev.ambit.syntax.TypeDeclaration;
import dev.ambit.syntax.TypeSyntax;
import dev.ambit.workspace.Snapshot;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Finds real types of the workspace to serve as examples. Every search is bounded, so one that
 * finds nothing proves nothing.
 */
final class Neighbours {
  private static final int MAX_TYPES = 48;

  /** In a larger workspace, a hover does not wait for projects that its own does not reference. */
  private static final int MAX_FILES = 1000;

  /**
   * The declarations that list each name among their bases. It holds syntax only, so its key can
   * go.
   */
  private static final LoadingCache<SourceAssembly, Map<String, List<Nest>>> HEIRS =
      CacheBuilder.newBuilder().weakKeys().build(CacheLoader.from(Neighbours::index));

  private final Snapshot snapshot;
  private final SourceAssembly home;

  /** A type's declaration, and those around it. */
  private record Nest(Section section, @Nullable Nest outer, TypeDeclaration declaration) {
    SourceType symbol(SourceAssembly assembly) {
      return outer == null
          ? assembly.typeOf(section, declaration)
          : SourceAssembly.among(
              outer.symbol(assembly).nestedTypes(declaration.name().text()), section, declaration);
    }
  }

  Neighbours(Snapshot snapshot, SourceAssembly home) {
    this.snapshot = snapshot;
    this.home = home;
  }

  /** Up to {@code wanted} types below {@code ancestor} that pass the test, the nearest first. */
  List<TypeSymbol> descendants(TypeSymbol ancestor, int wanted, Predicate<TypeSymbol> test) {
    List<TypeSymbol> found = new ArrayList<>();
    List<TypeSymbol> seen = new ArrayList<>(List.of(ancestor));
    List<SourceAssembly> assemblies = ancestor.is(Trait.SEALED) ? List.of() : assemblies();
    int budget = MAX_TYPES;
    for (int i = 0; i < seen.size(); i++) {
      for (SourceAssembly assembly : assemblies) {
        for (Nest nest : HEIRS.getUnchecked(assembly).getOrDefault(seen.get(i).name(), List.of())) {
          if (found.size() == wanted || budget-- == 0) {
            return found;
          }
          TypeSymbol heir = nest.symbol(assembly);
          if (!seen.contains(heir) && Hierarchy.inherits(heir, ancestor) == Truth.YES) {
            seen.add(heir);
            if (test.test(heir)) {
              found.add(heir);
            }
          }
        }
      }
    }
    return found;
  }

  /** A real type whose code can reach {@code seen} but not {@code unseen}. */
  @Nullable TypeSymbol witness(Symbol seen, Symbol unseen) {
    Predicate<TypeSymbol> test =
        type ->
            AccessRule.check(seen, Site.in(type), null).reachable() == Truth.YES
                && AccessRule.check(unseen, Site.in(type), null).isDenied()
                && references(type.assembly(), seen.assembly());
    for (TypeSymbol around = seen.container(); around != null; around = around.container()) {
      List<TypeSymbol> heirs = descendants(around, 1, test);
      if (!heirs.isEmpty()) {
        return heirs.get(0);
      }
    }
    for (SourceAssembly assembly : assemblies()) {
      TypeSymbol found = references(assembly, seen.assembly()) ? amongFirst(assembly, test) : null;
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  private static @Nullable TypeSymbol amongFirst(
      SourceAssembly assembly, Predicate<TypeSymbol> test) {
    int budget = MAX_TYPES / 4;
    for (SourceFile file : assembly.files()) {
      for (Section section : file.sections()) {
        for (TypeDeclaration declaration : section.types()) {
          if (budget-- == 0) {
            return null;
          }
          TypeSymbol type = assembly.typeOf(section, declaration);
          if (type.kind() == TypeSymbol.Kind.CLASS && test.test(type)) {
            return type;
          }
        }
      }
    }
    return null;
  }

  private static boolean references(Assembly user, Assembly used) {
    if (user != used && user instanceof SourceAssembly source) {
      for (SourceAssembly.Reference reference : source.references()) {
        if (reference.assembly() == used) {
          return true;
        }
      }
    }
    return user == used;
  }

  /** This project, those that it references, and then those that see any of them. */
  private List<SourceAssembly> assemblies() {
    Set<SourceAssembly> near = new LinkedHashSet<>(List.of(home));
    for (SourceAssembly.Reference reference : home.references()) {
      if (reference.assembly() instanceof SourceAssembly source) {
        near.add(source);
      }
    }
    if (snapshot.reportedFiles().size() <= MAX_FILES) {
      for (SourceAssembly other : snapshot.assemblies()) {
        for (SourceAssembly.Reference reference : other.references()) {
          if (near.contains(reference.assembly())) {
            near.add(other);
          }
        }
      }
    }
    return List.copyOf(near);
  }

  private static Map<String, List<Nest>> index(SourceAssembly assembly) {
    Map<String, List<Nest>> heirs = new HashMap<>();
    for (SourceFile file : assembly.files()) {
      for (Section section : file.sections()) {
        for (TypeDeclaration declaration : section.types()) {
          index(new Nest(section, null, declaration), heirs);
        }
      }
    }
    return heirs;
  }

  private static void index(Nest nest, Map<String, List<Nest>> heirs) {
    for (TypeSyntax base : nest.declaration().bases()) {
      if (base instanceof TypeSyntax.Named named) {
        heirs.computeIfAbsent(named.name().text(), unused -> new ArrayList<>(2)).add(nest);
      }
    }
    for (Declaration member : nest.declaration().members()) {
      if (member instanceof TypeDeclaration inner
          && inner.kind() != TypeDeclaration.Kind.EXTENSION) {
        index(new Nest(nest.section(), nest, inner), heirs);
      }
    }
  }
}
