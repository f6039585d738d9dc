package dev.ambit.project.load;

import com.google.common.collect.Iterables;
import dev.ambit.project.LoadOptions;
import dev.ambit.project.csproj.ProjectFile;
import dev.ambit.project.draft.Draft;
import dev.ambit.project.draft.Remarks;
import dev.ambit.project.draft.TargetFramework;
import dev.ambit.project.files.Disk;
import dev.ambit.project.files.Strings;
import dev.ambit.project.files.Xml;
import dev.ambit.project.unity.UnityLayout;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The projects that one load has met, each under one path however many links lead to it. */
public final class Catalog {
  private static final int MAX_VARIANTS = 64;

  private final Disk disk;
  private final LoadOptions options;
  private final Map<String, String> environment;
  private final Remarks remarks;
  private final Map<Path, Known> projects = new HashMap<>();
  private final Map<Path, Map<String, String>> responses = new HashMap<>();
  private final Set<Path> unityFiles = new HashSet<>();
  private final Map<Path, List<Draft>> unityLayouts = new HashMap<>();
  private final Map<String, Draft> unityAssemblies = new HashMap<>();

  /** A project file, with its evaluations by the properties that are handed to it. */
  private static final class Known {
    final Path path;
    final Map<String, ProjectFile> variants = new HashMap<>();
    Map<String, String> configuration = Map.of();
    @Nullable Map<String, String> usual;

    Known(Path path) {
      this.path = path;
    }
  }

  public Catalog(Disk disk, LoadOptions options, Map<String, String> environment, Remarks remarks) {
    this.disk = disk;
    this.options = options;
    this.environment = environment;
    this.remarks = remarks;
  }

  /**
   * Says how a solution builds a project. It counts only if the project has not been evaluated yet.
   *
   * @param configuration the project's configuration and platform
   * @param usual the properties of the solution's response file
   */
  void configure(Path project, Map<String, String> configuration, Map<String, String> usual) {
    Known known = known(project);
    if (known.usual == null) {
      known.configuration = configuration;
      known.usual = usual;
    }
  }

  /** The compilations of a project that is asked for. */
  List<Draft> asked(Path project) {
    return asked(project, usual(project));
  }

  List<Draft> asked(Path project, Map<String, String> globals) {
    return isUnitys(project) ? inUnity(project) : chosen(file(project, globals), globals);
  }

  /** For every target, whichever one was asked for. */
  List<Draft> everyTarget(Path project) {
    return isUnitys(project) ? inUnity(project) : file(project, usual(project)).drafts();
  }

  /** The compilations of a source file that is a program of its own. */
  List<Draft> program(Path source, Xml implied) {
    Map<String, String> globals = response(Disk.parent(source));
    return chosen(
        new ProjectFile(
            disk, source, implied, options, environment, globals(Map.of(), globals, globals)),
        globals);
  }

  private List<Draft> chosen(ProjectFile file, Map<String, String> globals) {
    String target = globals.getOrDefault("TargetFramework", "");
    if (!options.framework().isEmpty()) {
      return List.of(file.draftNear(TargetFramework.parse(options.framework())));
    }
    return target.isEmpty() ? file.drafts() : List.of(file.draftAs(target));
  }

  /** The compilation that a build for that target gets; null where the project cannot be had. */
  @Nullable Draft referenced(Path project, TargetFramework consumer, Map<String, String> globals) {
    Draft assembly =
        unityAssemblies.isEmpty() ? null : unityAssemblies.get(globals + Disk.text(project));
    if (assembly != null || isUnitys(project)) {
      return assembly != null ? assembly : Iterables.getFirst(inUnity(project), null);
    }
    Known known = known(project);
    if (known.variants.size() >= MAX_VARIANTS
        && !known.variants.containsKey(key(withoutTarget(globals)))) {
      return null;
    }
    String target = globals.getOrDefault("TargetFramework", "");
    return target.isEmpty()
        ? file(project, globals).draftFor(consumer)
        : file(project, globals).draftAs(target);
  }

  ProjectFile file(Path project, Map<String, String> globals) {
    Known known = known(project);
    Map<String, String> handedOn = withoutTarget(globals);
    ProjectFile file = known.variants.get(key(handedOn));
    if (file == null) {
      Map<String, String> usual = usual(project);
      file =
          new ProjectFile(
              disk,
              known.path,
              null,
              options,
              environment,
              globals(known.configuration, handedOn, usual));
      known.variants.put(key(handedOn), file);
    }
    return file;
  }

  private ProjectFile.Globals globals(
      Map<String, String> configuration, Map<String, String> given, Map<String, String> usual) {
    Map<String, String> own =
        new HashMap<>(Map.of("Configuration", Strings.escape(options.configurationOrDebug())));
    own.putAll(configuration);
    List<String> label = new ArrayList<>();
    Map<String, String> handedOn = withoutTarget(given);
    for (Map.Entry<String, String> property : handedOn.entrySet()) {
      if (!property.getValue().equals(usual.get(property.getKey()))) {
        label.add(property.getKey() + "=" + Strings.unescape(property.getValue()));
      }
    }
    return new ProjectFile.Globals(own, handedOn, String.join(", ", label));
  }

  /** Some properties after a reference has set others. Their names have no letter case. */
  static Map<String, String> with(Map<String, String> globals, Map<String, String> set) {
    Map<String, String> all = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    all.putAll(globals);
    for (Map.Entry<String, String> property : set.entrySet()) {
      if (property.getValue().isEmpty()) {
        all.remove(property.getKey());
      } else {
        all.put(property.getKey(), property.getValue());
      }
    }
    return all;
  }

  private static Map<String, String> withoutTarget(Map<String, String> globals) {
    return globals.isEmpty() ? globals : with(globals, Map.of("TargetFramework", ""));
  }

  private static String key(Map<String, String> globals) {
    return globals.isEmpty() ? "" : Strings.lower(globals.toString());
  }

  /** The properties that a project is built with where no reference sets any. */
  Map<String, String> usual(Path project) {
    Known known = known(project);
    if (known.usual == null) {
      known.usual = response(Disk.parent(known.path));
    }
    return known.usual;
  }

  /** The properties of the {@code Directory.Build.rsp} that serves a build started in a folder. */
  Map<String, String> response(Path folder) {
    Path file = disk.above(folder, "Directory.Build.rsp");
    if (file == null) {
      return Map.of();
    }
    Map<String, String> properties = responses.get(file);
    if (properties == null) {
      properties =
          with(
              BuildResponse.properties(disk, file, environment, remarks),
              options.configuration().isEmpty() ? Map.of() : Map.of("Configuration", ""));
      responses.put(file, properties);
    }
    return properties;
  }

  List<Draft> unity(Path root) {
    List<Draft> drafts = unityLayouts.get(root);
    if (drafts == null) {
      Map<String, Draft> written = new HashMap<>();
      for (Path project : disk.list(root).filesEnding(".csproj")) {
        if (isUnitys(project)) {
          written.put(Disk.stem(project), file(project, Map.of()).drafts().getFirst());
        }
      }
      drafts = new UnityLayout(disk, root, options, remarks, written).drafts(unityFiles);
      unityLayouts.put(root, drafts);
      for (Draft draft : drafts) {
        unityAssemblies.put(draft.globals() + Disk.text(draft.project().file()), draft);
        unityFiles.add(draft.project().file());
      }
    }
    return drafts;
  }

  /**
   * Whether Unity wrote a project file. Such a one may be stale, so the folders say what it
   * compiles.
   */
  boolean isUnitys(Path project) {
    Path root = Disk.parent(project);
    if (!UnityLayout.isProject(disk, root)) {
      return false;
    }
    for (Path source : file(project, Map.of()).drafts().getFirst().project().sources()) {
      if (source.startsWith(root) && !UnityLayout.holdsScripts(root, source)) {
        return false;
      }
    }
    return true;
  }

  private List<Draft> inUnity(Path project) {
    for (Draft draft : unity(Disk.parent(project))) {
      if (draft.project().assemblyName().equals(Disk.stem(project))) {
        return List.of(draft);
      }
    }
    return List.of();
  }

  private Known known(Path path) {
    Path identity = disk.identity(path);
    Known known = projects.get(identity);
    if (known == null) {
      known = new Known(path);
      projects.put(identity, known);
    }
    return known;
  }
}
