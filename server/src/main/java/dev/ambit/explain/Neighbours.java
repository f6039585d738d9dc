package dev.ambit.explain;

import com.google.common.collect.Streams;
import dev.ambit.access.AccessRule;
import dev.ambit.access.Site;
import dev.ambit.semantics.Semantics;
import dev.ambit.symbols.Section;
import dev.ambit.symbols.SourceAssembly;
import dev.ambit.symbols.SourceFile;
import dev.ambit.symbols.Symbol;
import dev.ambit.symbols.Trait;
import dev.ambit.symbols.Truth;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.syntax.TypeDeclaration;
import dev.ambit.workspace.Snapshot;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Finds real types of the workspace to serve as examples. Every search is bounded, so one that
 * finds nothing proves nothing.
 */
public final class Neighbours {
  private static final int MAX_TYPES = 48;

  /** In a larger workspace, a hover does not wait for projects that its own does not reference. */
  private static final int MAX_FILES = 1000;

  private final Snapshot snapshot;
  private final SourceAssembly home;

  public Neighbours(Snapshot snapshot, SourceAssembly home) {
    this.snapshot = snapshot;
    this.home = home;
  }

  /** Up to {@code wanted} types below {@code ancestor} that pass the test, the nearest first. */
  public List<TypeSymbol> descendants(TypeSymbol ancestor, int wanted, Predicate<TypeSymbol> test) {
    return Streams.stream(
            Semantics.subtypesIn(ancestor.is(Trait.SEALED) ? List.of() : assemblies(), ancestor))
        .limit(MAX_TYPES)
        .filter(test)
        .limit(wanted)
        .toList();
  }

  /** A real type whose code can reach {@code seen} but not {@code unseen}. */
  public @Nullable TypeSymbol witness(Symbol seen, Symbol unseen) {
    Predicate<TypeSymbol> test =
        type ->
            AccessRule.check(seen, Site.in(type), null).reachable() == Truth.YES
                && AccessRule.check(unseen, Site.in(type), null).isDenied()
                && Semantics.sees(type.assembly(), seen.assembly());
    for (TypeSymbol around = seen.container(); around != null; around = around.container()) {
      List<TypeSymbol> heirs = descendants(around, 1, test);
      if (!heirs.isEmpty()) {
        return heirs.getFirst();
      }
    }
    for (SourceAssembly assembly : assemblies()) {
      TypeSymbol found =
          Semantics.sees(assembly, seen.assembly()) ? amongFirst(assembly, test) : null;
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
}
