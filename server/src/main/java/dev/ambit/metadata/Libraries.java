package dev.ambit.metadata;

import dev.ambit.metadata.frameworks.DescribedFrameworks;
import dev.ambit.project.Project;
import dev.ambit.symbols.Resolver;
import dev.ambit.symbols.SourceAssembly;
import dev.ambit.symbols.SourceHost;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Gives each project its compiled references. Thread-safe. */
public final class Libraries {
  private final CoreLibrary core;
  private final Linker linker;
  private final DescribedFrameworks frameworks;
  private final Map<Path, Dll> opened = new HashMap<>();

  /**
   * What a project refers to.
   *
   * @param references the framework's DLLs or else the built-in core library, then the other DLLs,
   *     then the described frameworks that stand in for missing ones
   */
  public record Loaded(List<SourceAssembly.Reference> references, List<Problem> problems) {}

  /** A DLL that was left out, and why. The message names the file. */
  public record Problem(Path path, String message) {}

  /**
   * @param resolver resolves the types that the built-in core library's declarations name
   */
  public Libraries(Function<SourceHost, Resolver> resolver) {
    this.core = new CoreLibrary(resolver);
    this.linker = new Linker(core);
    this.frameworks = new DescribedFrameworks(resolver);
  }

  /** Reads again whatever changed on disk; the rest gives the same assemblies as before. */
  public synchronized Loaded load(Project project) {
    Map<Path, Problem> problems = new LinkedHashMap<>();
    Selection selection = new Selection();
    for (Path path : project.frameworkLibraries()) {
      try {
        selection.addFramework(open(path));
      } catch (IOException | MalformedException e) {
        if (!(e instanceof MalformedException.NoAssembly)) {
          problems.put(path, problem(path, e));
        }
      }
    }
    boolean builtIn = !Linker.definesObject(selection.framework());
    if (builtIn) {
      selection.dropCoreOfFramework();
    }
    for (Project.Reference library : project.libraries()) {
      try {
        selection.addLibrary(open(library.path()), library.aliases());
      } catch (IOException | MalformedException e) {
        problems.put(library.path(), problem(library.path(), e));
      }
    }
    List<SourceAssembly.Reference> references = new ArrayList<>();
    if (builtIn) {
      references.add(new SourceAssembly.Reference(core, List.of()));
    }
    references.addAll(selection.references(linker));
    if (project.gaps().references()) {
      frameworks.addTo(references, project);
    }
    return new Loaded(List.copyOf(references), List.copyOf(problems.values()));
  }

  private Dll open(Path path) throws IOException {
    BasicFileAttributes now = Files.readAttributes(path, BasicFileAttributes.class);
    Dll dll = opened.get(path);
    if (dll != null && dll.isCurrent(now)) {
      return dll;
    }
    if (dll != null) {
      opened.remove(path);
      linker.forget(dll);
      frameworks.forget();
    }
    if (!now.isRegularFile()) {
      throw new MalformedException("is not a file");
    }
    dll = new Dll(path, now);
    opened.put(path, dll);
    return dll;
  }

  private static Problem problem(Path path, Exception cause) {
    String what = cause instanceof NoSuchFileException ? "does not exist" : "cannot be read";
    return new Problem(
        path,
        path.getFileName()
            + " "
            + (cause instanceof MalformedException ? cause.getMessage() : what)
            + ", so uses of its types are not checked.");
  }
}
