package dev.ambit.metadata;

import dev.ambit.project.Project;
import dev.ambit.symbols.Resolver;
import dev.ambit.symbols.SourceAssembly;
import dev.ambit.symbols.SourceHost;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;

/** Gives each project its compiled references. Thread-safe. */
public final class Libraries {
  private final CoreLibrary core;

  /**
   * What a project refers to.
   *
   * @param references the framework's DLLs or else the built-in core library, then the other DLLs
   */
  public record Loaded(List<SourceAssembly.Reference> references, List<Problem> problems) {}

  /** A DLL that was left out, and why. */
  public record Problem(Path path, String message) {}

  /**
   * @param resolver resolves the types that the built-in core library's declarations name
   */
  public Libraries(Function<SourceHost, Resolver> resolver) {
    this.core = new CoreLibrary(resolver);
  }

  public Loaded load(Project project) {
    return new Loaded(List.of(new SourceAssembly.Reference(core, List.of())), List.of());
  }
}
