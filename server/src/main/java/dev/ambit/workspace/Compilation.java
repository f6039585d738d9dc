package dev.ambit.workspace;

import dev.ambit.binding.Environment;
import dev.ambit.metadata.Libraries;
import dev.ambit.project.Project;
import dev.ambit.symbols.SourceAssembly;
import dev.ambit.symbols.SourceFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A project's symbols, made when first asked for. It lasts until an outline changes in the project
 * or in one that it refers to.
 */
final class Compilation {
  private final Project project;
  private final Map<Path, Compilation> references;
  private final Libraries libraries;
  private final Counters counters;

  /** How it differs from other targets of its project. Guarded by itself. */
  final List<Kinship> kin = new ArrayList<>(0);

  /** Dropped once used: body edits replace these, and their old texts must not stay. */
  private volatile List<Parse> parses;

  private volatile @Nullable SourceAssembly assembly;
  private Libraries.@Nullable Loaded compiled;

  /**
   * @param references the compilation of every project that it refers to, directly or not
   */
  Compilation(
      Project project,
      List<Parse> parses,
      Map<Path, Compilation> references,
      Libraries libraries,
      Counters counters) {
    this.project = project;
    this.parses = parses;
    this.references = references;
    this.libraries = libraries;
    this.counters = counters;
  }

  Project project() {
    return project;
  }

  SourceAssembly assembly() {
    SourceAssembly known = assembly;
    if (known != null) {
      return known;
    }
    List<Parse> unparsed = new ArrayList<>();
    addUnparsed(unparsed);
    for (Compilation reference : references.values()) {
      reference.addUnparsed(unparsed);
    }
    Workers.forEach(unparsed.size(), i -> unparsed.get(i).get());
    return build();
  }

  synchronized Libraries.Loaded compiled() {
    if (compiled == null) {
      compiled = libraries.load(project);
    }
    return compiled;
  }

  private void addUnparsed(List<Parse> unparsed) {
    for (Parse parse : parses) {
      if (parse.ifDone() == null) {
        unparsed.add(parse);
      }
    }
  }

  private Project withMissingSources() {
    Project.Gaps gaps = project.gaps();
    return project.toBuilder()
        .gaps(
            new Project.Gaps(
                gaps.references(), true, gaps.friends(), gaps.generators(), gaps.defines()))
        .build();
  }

  /** References never form a cycle, so the locks are always taken in one order. */
  private synchronized SourceAssembly build() {
    SourceAssembly known = assembly;
    if (known != null) {
      return known;
    }
    List<SourceAssembly.Reference> seen = new ArrayList<>();
    for (Project.Reference reference : project.projectReferences()) {
      Compilation other = references.get(reference.path());
      if (other != null) {
        seen.add(new SourceAssembly.Reference(other.build(), reference.aliases()));
      }
    }
    seen.addAll(compiled().references());
    List<SourceFile> files = new ArrayList<>(parses.size());
    boolean whole = true;
    for (Parse parse : parses) {
      files.add(parse.get().source());
      whole &= parse.get().problem() == null;
    }
    counters.assemblies.incrementAndGet();
    known =
        new SourceAssembly(whole ? project : withMissingSources(), files, seen, Environment::new);
    assembly = known;
    parses = List.of();
    return known;
  }
}
