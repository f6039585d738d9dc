package dev.ambit.project.unity;

import com.google.common.collect.ImmutableList;
import dev.ambit.project.BuildSettings;
import dev.ambit.project.Cause;
import dev.ambit.project.Cause.Gap;
import dev.ambit.project.LoadOptions;
import dev.ambit.project.Project;
import dev.ambit.project.draft.Doubts;
import dev.ambit.project.draft.Draft;
import dev.ambit.project.draft.Remarks;
import dev.ambit.project.draft.SourceRules;
import dev.ambit.project.files.BrokenFileException;
import dev.ambit.project.files.Disk;
import dev.ambit.project.files.JsonValue;
import dev.ambit.project.files.Listing;
import dev.ambit.project.files.Strings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The assemblies of a Unity project or package, as Unity makes them from its folders. */
public final class UnityLayout {
  private static final String FIRST_PASS = "Assembly-CSharp-firstpass";
  private static final String RUNTIME = "Assembly-CSharp";
  private static final String EDITOR_FIRST_PASS = "Assembly-CSharp-Editor-firstpass";
  private static final String EDITOR = "Assembly-CSharp-Editor";

  /** In the order of compilation: each sees those before it. */
  private static final List<String> PREDEFINED =
      List.of(FIRST_PASS, EDITOR_FIRST_PASS, RUNTIME, EDITOR);

  private final Disk disk;
  private final Path root;
  private final LoadOptions options;
  private final Remarks remarks;
  private final Map<String, Draft> written;
  private final PackageVersions versions;
  private final Map<Path, JsonValue> definitions = new LinkedHashMap<>();
  private final Map<String, Path> byReference = new HashMap<>();
  private final Map<Path, Path> byFolder = new HashMap<>();
  private final Map<Path, List<Path>> sources = new LinkedHashMap<>();

  /**
   * Reads no assembly yet.
   *
   * @param written the project files that Unity has written, by their assemblies' names
   */
  public UnityLayout(
      Disk disk, Path root, LoadOptions options, Remarks remarks, Map<String, Draft> written) {
    this.written = written;
    this.versions = new PackageVersions(disk, root);
    this.disk = disk;
    this.root = root;
    this.options = options;
    this.remarks = remarks;
  }

  /** Whether a folder is the root of a Unity project. */
  public static boolean isProject(Disk disk, Path folder) {
    return disk.list(folder).find("ProjectSettings") != null
        && disk.list(folder).find("Assets") != null;
  }

  /** Whether a path lies where a Unity project keeps its own scripts, or those of packages. */
  public static boolean holdsScripts(Path root, Path path) {
    return path.startsWith(root.resolve("Assets"))
        || path.startsWith(root.resolve("Packages"))
        || path.startsWith(root.resolve("Library"));
  }

  /** The Unity project or package that a folder belongs to, if any. */
  public static @Nullable Path rootOf(Disk disk, Path start) {
    Path root = null;
    boolean inPackage = false;
    for (Path folder = start; folder != null; folder = folder.getParent()) {
      Listing listing = disk.list(folder);
      if (isProject(disk, folder) && holdsScripts(folder, start)) {
        return folder;
      }
      if (!inPackage
          && (!listing.filesEnding(".asmdef").isEmpty()
              || (root != null && listing.find("package.json") != null))) {
        root = folder;
        inPackage = listing.find("package.json") != null;
      }
    }
    return root;
  }

  /** Takes the assemblies of other Unity projects, since two may share a package. */
  public List<Draft> drafts(Set<Path> taken) {
    List<Path> files = new ArrayList<>(disk.tree(root));
    for (Path folder : outsidePackages()) {
      files.addAll(disk.tree(folder));
    }
    for (Path file : files) {
      if (Disk.has(file, ".asmdef") && !isHidden(root, file)) {
        define(file);
      }
    }
    for (Path file : files) {
      if (Disk.has(file, ".asmref") && !isHidden(root, file)) {
        JsonValue json = read(file);
        Path definition = json == null ? null : byReference.get(json.get("reference").text());
        // Code that joins an assembly out of sight is left out, as a folder with no definition.
        byFolder.put(Disk.parent(file), definition == null ? file : definition);
      }
    }
    for (Path file : files) {
      Path owner = ownerOf(root, byFolder, file);
      if (owner != null && !Disk.has(owner, ".asmref")) {
        sources.computeIfAbsent(owner, key -> new ArrayList<>()).add(file);
      }
    }
    List<Draft> drafts = new ArrayList<>();
    for (Map.Entry<Path, List<Path>> assembly : sources.entrySet()) {
      drafts.add(draft(assembly.getKey(), assembly.getValue(), taken.contains(assembly.getKey())));
    }
    return drafts;
  }

  /** The packages that Unity has fetched, and those that the manifest takes from other folders. */
  private List<Path> outsidePackages() {
    if (!isProject(disk, root)) {
      return List.of();
    }
    List<Path> folders = new ArrayList<>();
    Path manifest = disk.locate(root, "Packages/manifest.json");
    JsonValue json = disk.probe(manifest) ? read(manifest) : null;
    for (String name : json == null ? Set.<String>of() : json.get("dependencies").keys()) {
      String source = Objects.requireNonNull(json).get("dependencies").get(name).text();
      Path folder =
          source.startsWith("file:")
              ? disk.locate(Disk.parent(manifest), source.substring("file:".length()))
              : root;
      if (!folder.startsWith(root)
          && !root.startsWith(folder)
          && disk.list(folder).find("package.json") != null) {
        folders.add(folder);
      }
    }
    // It changes when packages come and go, so the cache itself need not be watched.
    disk.inputs().add(disk.locate(root, "Packages/packages-lock.json"));
    folders.addAll(disk.list(disk.locate(root, "Library/PackageCache")).folders());
    return List.copyOf(folders);
  }

  private void define(Path file) {
    byFolder.put(Disk.parent(file), file);
    sources.put(file, new ArrayList<>());
    JsonValue json = read(file);
    if (json == null) {
      return;
    }
    // A package in the project takes the place of its copy in the cache.
    if (byReference.putIfAbsent(json.get("name").text(), file) == null
        || !file.startsWith(root.resolve("Library"))) {
      definitions.put(file, json);
    }
    List<String> meta =
        Strings.split(
            disk.optionalText(disk.locate(Disk.parent(file), Disk.name(file) + ".meta")), " \r\n");
    int guid = meta.indexOf("guid:");
    if (guid >= 0 && guid + 1 < meta.size()) {
      byReference.putIfAbsent("GUID:" + meta.get(guid + 1), file);
    }
  }

  private @Nullable JsonValue read(Path file) {
    try {
      return JsonValue.read(disk.read(file));
    } catch (BrokenFileException e) {
      remarks.broken(file, e);
      return null;
    }
  }

  /** The file that identifies a script's assembly. A predefined one has the name Unity gives it. */
  private static @Nullable Path ownerOf(Path root, Map<Path, Path> byFolder, Path file) {
    if (!Disk.has(file, ".cs") || isHidden(root, file)) {
      return null;
    }
    boolean editor = false;
    for (Path folder = file.getParent();
        folder != null && (folder.equals(root) || !root.startsWith(folder));
        folder = folder.getParent()) {
      Path definition = byFolder.get(folder);
      if (definition != null) {
        return definition;
      }
      editor |= !folder.equals(root) && Disk.name(folder).equalsIgnoreCase("Editor");
    }
    Path assets = root.resolve("Assets");
    if (!file.startsWith(assets)) {
      return null;
    }
    String top = Strings.lower(assets.relativize(file).getName(0).toString());
    boolean early = List.of("plugins", "standard assets", "pro standard assets").contains(top);
    return root.resolve(PREDEFINED.get((early ? 0 : 2) + (editor ? 1 : 0)) + ".csproj");
  }

  private static boolean isHidden(Path root, Path file) {
    for (Path name :
        Objects.equals(root.getRoot(), file.getRoot()) ? root.relativize(file) : file) {
      if (name.toString().endsWith("~")
          || (name.toString().startsWith(".") && !name.toString().equals(".."))) {
        return true;
      }
    }
    return false;
  }

  private Draft draft(Path file, List<Path> files, boolean shared) {
    JsonValue definition = definitions.get(file);
    String name =
        definition == null || definition.get("name").text().isEmpty()
            ? Disk.stem(file)
            : definition.get("name").text();
    Draft generated = written.get(name);
    Doubts doubts = new Doubts();
    Draft.Needs needs = needs(generated, doubts);
    if (definition == null && Disk.has(file, ".asmdef")) {
      doubts.add(Cause.Kind.BROKEN_FILE, Disk.name(file), Gap.FRIENDS);
    }
    CompilerResponse response =
        CompilerResponse.of(
            disk, root, definition == null ? root.resolve("Assets") : Disk.parent(file));
    // Unity's own list of symbols is exact, for the platform that the editor is set to.
    boolean exact =
        generated != null
            && generated.project().defines().contains("UNITY_5_3_OR_NEWER")
            && UnitySymbols.runsInEditor(definition);
    Set<String> defines =
        exact
            ? new LinkedHashSet<>(Objects.requireNonNull(generated).project().defines())
            : UnitySymbols.of(disk, root, definition, versions, doubts);
    defines.addAll(response.defines());
    defines.addAll(options.defines());
    Project project =
        Project.builder(file, Project.Kind.UNITY)
            .variant(shared ? Disk.text(root) : "")
            .properties(shared ? "the settings of " + Disk.name(root) : "")
            .assemblyName(name)
            .targetFramework("netstandard2.1")
            .languageVersion(response.languageVersion())
            .sources(files)
            .defines(defines)
            .noWarn(response.noWarn())
            .build();
    List<Draft.Link> links = new ArrayList<>();
    for (Path referenced :
        definition == null ? implicitReferences(file) : references(definition, doubts)) {
      links.add(new Draft.Link(referenced, ImmutableList.of(), false, Map.of(), file, 1));
    }
    // Its references are to the assemblies of this Unity project.
    return Draft.plain(
        project,
        Map.of("UnityProject", Disk.text(root)),
        links,
        needs,
        new Rules(root, byFolder, file),
        BuildSettings.plain(isTest(name, definition), response.warnings()),
        doubts);
  }

  /** The DLLs that Unity's project file names, but for those that are read as source. */
  private Draft.Needs needs(@Nullable Draft generated, Doubts doubts) {
    List<Draft.Assembly> assemblies = new ArrayList<>();
    boolean engine = false;
    for (Draft.Assembly assembly :
        generated == null ? List.<Draft.Assembly>of() : generated.needs().assemblies()) {
      if (assembly.hint() != null
          && !byReference.containsKey(assembly.name())
          && !PREDEFINED.contains(assembly.name())) {
        assemblies.add(assembly);
        engine |= assembly.name().startsWith("UnityEngine");
      }
    }
    if (generated != null && engine) {
      doubts.inherit(generated.doubts(), Gap.GENERATORS);
    } else {
      doubts.add(Cause.Kind.UNITY_ENGINE, "", Gap.REFERENCES, Gap.GENERATORS);
    }
    return Draft.Needs.of(assemblies);
  }

  private static boolean isTest(String name, @Nullable JsonValue definition) {
    return BuildSettings.namesTests(name)
        || (definition != null
            && (definition.get("defineConstraints").texts().contains("UNITY_INCLUDE_TESTS")
                || definition.get("precompiledReferences").texts().contains("nunit.framework.dll")
                || definition.get("optionalUnityReferences").texts().contains("TestAssemblies")));
  }

  private List<Path> references(JsonValue definition, Doubts doubts) {
    List<Path> references = new ArrayList<>();
    for (String name : definition.get("references").texts()) {
      Path found = byReference.get(name);
      if (found != null) {
        references.add(found);
      } else if (!name.isEmpty()) {
        doubts.add(Cause.Kind.UNITY_ENGINE, name, Gap.REFERENCES);
        remarks.log("the Unity assembly " + name + " was not found");
      }
    }
    return references;
  }

  private List<Path> implicitReferences(Path file) {
    List<Path> references = new ArrayList<>();
    if (Disk.has(file, ".asmdef")) {
      return references;
    }
    String name = Disk.stem(file);
    boolean editor = name.contains("Editor");
    for (Map.Entry<Path, JsonValue> entry : definitions.entrySet()) {
      boolean editorOnly =
          entry.getValue().get("includePlatforms").texts().equals(List.of("Editor"));
      if (!entry.getValue().get("autoReferenced").text().equals("false")
          && !entry.getValue().get("optionalUnityReferences").texts().contains("TestAssemblies")
          && (editor || !editorOnly)) {
        references.add(entry.getKey());
      }
    }
    for (String earlier : PREDEFINED.subList(0, PREDEFINED.indexOf(name))) {
      Path other = root.resolve(earlier + ".csproj");
      if (sources.containsKey(other) && (editor || !earlier.contains("Editor"))) {
        references.add(other);
      }
    }
    return references;
  }

  private record Rules(Path root, Map<Path, Path> byFolder, Path assembly) implements SourceRules {
    @Override
    public boolean takes(Path file) {
      return assembly.equals(ownerOf(root, byFolder, file));
    }
  }
}
