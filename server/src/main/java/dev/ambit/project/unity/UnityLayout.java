package dev.ambit.project.unity;

import com.google.common.collect.ImmutableList;
import dev.ambit.project.BuildSettings;
import dev.ambit.project.LoadOptions;
import dev.ambit.project.Project;
import dev.ambit.project.draft.Doubts;
import dev.ambit.project.draft.Doubts.Gap;
import dev.ambit.project.draft.Draft;
import dev.ambit.project.draft.Remarks;
import dev.ambit.project.draft.SourceRules;
import dev.ambit.project.draft.TargetFramework;
import dev.ambit.project.files.BrokenFileException;
import dev.ambit.project.files.Disk;
import dev.ambit.project.files.JsonValue;
import dev.ambit.project.files.Listing;
import dev.ambit.project.files.Strings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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
  private final Map<Path, JsonValue> definitions = new LinkedHashMap<>();
  private final Map<String, Path> byReference = new HashMap<>();
  private final Map<Path, Path> byFolder = new HashMap<>();
  private final Map<Path, List<Path>> sources = new LinkedHashMap<>();

  public UnityLayout(Disk disk, Path root, LoadOptions options, Remarks remarks) {
    this.disk = disk;
    this.root = root;
    this.options = options;
    this.remarks = remarks;
  }

  /** The Unity project or package that a folder belongs to, if any. */
  public static @Nullable Path rootOf(Disk disk, Path start) {
    Path root = null;
    boolean inPackage = false;
    for (Path folder = start; folder != null; folder = folder.getParent()) {
      Listing listing = disk.list(folder);
      if (listing.find("ProjectSettings") != null
          && listing.find("Assets") != null
          && (start.startsWith(folder.resolve("Assets"))
              || start.startsWith(folder.resolve("Packages")))) {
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

  public List<Draft> drafts() {
    List<Path> files = disk.tree(root);
    for (Path file : files) {
      if (Disk.has(file, ".asmdef") && !isHidden(root, file)) {
        define(file);
      }
    }
    for (Path file : files) {
      if (Disk.has(file, ".asmref")) {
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
      drafts.add(draft(assembly.getKey(), assembly.getValue()));
    }
    return drafts;
  }

  private void define(Path file) {
    byFolder.put(Disk.parent(file), file);
    sources.put(file, new ArrayList<>());
    JsonValue json = read(file);
    if (json == null) {
      return;
    }
    definitions.put(file, json);
    byReference.put(json.get("name").text(), file);
    List<String> meta =
        Strings.split(
            UnitySymbols.optionalText(
                disk, disk.locate(Disk.parent(file), Disk.name(file) + ".meta")),
            " \r\n");
    int guid = meta.indexOf("guid:");
    if (guid >= 0 && guid + 1 < meta.size()) {
      byReference.put("GUID:" + meta.get(guid + 1), file);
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
    if (!Disk.has(file, ".cs") || !file.startsWith(root) || isHidden(root, file)) {
      return null;
    }
    boolean editor = false;
    for (Path folder = file.getParent();
        folder != null && folder.startsWith(root);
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
    boolean early =
        file.startsWith(assets.resolve("Plugins"))
            || file.startsWith(assets.resolve("Standard Assets"))
            || file.startsWith(assets.resolve("Pro Standard Assets"));
    return root.resolve(PREDEFINED.get((early ? 0 : 2) + (editor ? 1 : 0)) + ".csproj");
  }

  private static boolean isHidden(Path root, Path file) {
    for (Path name : root.relativize(file)) {
      if (name.toString().endsWith("~") || name.toString().startsWith(".")) {
        return true;
      }
    }
    return false;
  }

  private Draft draft(Path file, List<Path> files) {
    JsonValue definition = definitions.get(file);
    Doubts doubts = new Doubts();
    doubts.add(Gap.REFERENCES, Gap.GENERATORS);
    if (definition == null && Disk.has(file, ".asmdef")) {
      doubts.add(Gap.FRIENDS);
    }
    String name = definition == null ? "" : definition.get("name").text();
    TargetFramework target = TargetFramework.parse("netstandard2.1");
    Path folder = definition == null ? root.resolve("Assets") : Disk.parent(file);
    Set<String> defines = UnitySymbols.of(disk, root, folder, definition, doubts);
    defines.addAll(options.defines());
    Project project =
        Project.builder(file, Project.Kind.UNITY)
            .assemblyName(name.isEmpty() ? Disk.stem(file) : name)
            .targetFramework(target.moniker())
            .languageVersion(90)
            .sources(files)
            .defines(defines)
            .build();
    List<Draft.Link> links = new ArrayList<>();
    for (Path referenced : definition == null ? implicitReferences(file) : references(definition)) {
      links.add(new Draft.Link(referenced, ImmutableList.of(), false, file, 1));
    }
    return new Draft(
        project,
        target,
        links,
        false,
        Draft.Needs.NONE,
        new Rules(root, byFolder, file),
        BuildSettings.NONE,
        doubts,
        new Remarks());
  }

  private List<Path> references(JsonValue definition) {
    List<Path> references = new ArrayList<>();
    for (String written : definition.get("references").texts()) {
      Path found = byReference.get(written);
      if (found != null) {
        references.add(found);
      } else if (!written.isEmpty()) {
        remarks.log("the Unity assembly " + written + " was not found");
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
