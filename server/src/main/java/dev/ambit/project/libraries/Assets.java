package dev.ambit.project.libraries;

import com.google.common.collect.ImmutableList;
import dev.ambit.project.draft.TargetFramework;
import dev.ambit.project.files.BrokenFileException;
import dev.ambit.project.files.Disk;
import dev.ambit.project.files.JsonValue;
import dev.ambit.project.files.Strings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a restore chose for one target, from {@code project.assets.json}.
 *
 * @param packages by lower-case name; with those that come through other packages and projects
 */
record Assets(Map<String, Restored> packages, List<Path> packageFolders, Set<String> frameworks) {

  /**
   * One package.
   *
   * @param libraries relative to a package folder
   * @param generates whether it has analyzers, source files or build steps
   */
  record Restored(
      String name,
      String version,
      List<String> libraries,
      ImmutableList<String> aliases,
      boolean generates) {}

  /** What was restored for each target, by the name that the file gives it. */
  static Map<String, Assets> read(Disk disk, Path file) throws BrokenFileException {
    JsonValue root = JsonValue.read(disk.read(file));
    Map<String, Assets> byTarget = new LinkedHashMap<>();
    for (String key : root.get("targets").keys()) {
      // The others are for one runtime, and the compiler does not get them.
      if (key.indexOf('/') < 0) {
        byTarget.put(key, read(disk, file, root, key));
      }
    }
    return byTarget;
  }

  private static Assets read(Disk disk, Path file, JsonValue root, String key) {
    Map<String, Restored> packages = new LinkedHashMap<>();
    Set<String> frameworks = new LinkedHashSet<>();
    JsonValue chosen = root.get("targets").get(key);
    for (String id : chosen.keys()) {
      JsonValue entry = chosen.get(id);
      for (String framework : entry.get("frameworkReferences").texts()) {
        frameworks.add(framework.startsWith(Frameworks.DESKTOP) ? Frameworks.DESKTOP : framework);
      }
      if (entry.get("type").text().equals("package")) {
        packages.put(
            Strings.lower(Strings.before(id, '/')),
            restored(id, entry, root.get("libraries").get(id)));
      }
    }
    List<Path> folders = new ArrayList<>();
    for (String folder : root.get("packageFolders").keys()) {
      folders.add(disk.locate(Disk.parent(file), folder));
    }
    return new Assets(packages, folders, frameworks);
  }

  /** Null where the restore was not made for this target. */
  static @Nullable Assets forTarget(Map<String, Assets> all, TargetFramework target) {
    if (all.containsKey(target.moniker())) {
      return all.get(target.moniker());
    }
    for (Map.Entry<String, Assets> entry : all.entrySet()) {
      TargetFramework restored = TargetFramework.parse(entry.getKey());
      if (restored.canUse(target) && target.canUse(restored)) {
        return entry.getValue();
      }
    }
    return null;
  }

  private static Restored restored(String id, JsonValue entry, JsonValue library) {
    String folder =
        library.get("path").text().isEmpty() ? Strings.lower(id) : library.get("path").text();
    List<String> libraries = new ArrayList<>();
    ImmutableList<String> aliases = ImmutableList.of();
    for (String file : entry.get("compile").keys()) {
      if (!file.endsWith("_._")) {
        libraries.add(folder + "/" + file);
        aliases =
            ImmutableList.copyOf(
                Strings.words(entry.get("compile").get(file).get("aliases").text()));
      }
    }
    boolean generates = false;
    for (String file : library.get("files").texts()) {
      generates |=
          (Strings.startsWith(file, "analyzers/") && Strings.endsWith(file, ".dll"))
              || Strings.endsWith(file, ".cs")
              || Strings.endsWith(file, ".cs.pp");
    }
    for (String file : entry.get("build").keys()) {
      generates |= !file.endsWith("_._");
    }
    return new Restored(
        Strings.before(id, '/'), id.substring(id.indexOf('/') + 1), libraries, aliases, generates);
  }
}
