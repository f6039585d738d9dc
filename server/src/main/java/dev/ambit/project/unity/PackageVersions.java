package dev.ambit.project.unity;

import dev.ambit.project.files.BrokenFileException;
import dev.ambit.project.files.Disk;
import dev.ambit.project.files.JsonValue;
import dev.ambit.project.files.Strings;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The versions of Unity and of a project's packages, which {@code versionDefines} ask about. */
final class PackageVersions {
  private final Map<String, String> versions = new HashMap<>();
  private final boolean complete;

  PackageVersions(Disk disk, Path root) {
    JsonValue named = dependencies(disk, root, "Packages/manifest.json");
    for (String name : named == null ? Set.<String>of() : named.keys()) {
      versions.put(name, Objects.requireNonNull(named).get(name).text());
    }
    // Only the lock file has those that come through other packages.
    JsonValue locked = dependencies(disk, root, "Packages/packages-lock.json");
    for (String name : locked == null ? Set.<String>of() : locked.keys()) {
      versions.put(name, Objects.requireNonNull(locked).get(name).get("version").text());
    }
    complete = locked != null;
    String editor = disk.optionalText(disk.locate(root, "ProjectSettings/ProjectVersion.txt"));
    versions.put("Unity", Strings.before(editor.substring(editor.indexOf(':') + 1), '\n'));
  }

  private static @Nullable JsonValue dependencies(Disk disk, Path root, String file) {
    try {
      return JsonValue.read(disk.optionalText(disk.locate(root, file))).get("dependencies");
    } catch (BrokenFileException _) {
      return null;
    }
  }

  /**
   * Whether a package is there in a version of a range; empty where that is not known.
   *
   * @param range such as {@code [1.2,2.0)}; a bare version is a lower bound, and nothing is any
   */
  Optional<Boolean> has(String name, String range) {
    String version = versions.get(name);
    if (version == null || range.isBlank()) {
      return version != null || complete ? Optional.of(version != null) : Optional.empty();
    }
    boolean bracketed = range.startsWith("[") || range.startsWith("(");
    String inside =
        bracketed && range.length() > 1 ? range.substring(1, range.length() - 1) : range;
    String low = Strings.before(inside, ',');
    String high = bracketed ? inside.substring(inside.indexOf(',') + 1).trim() : "";
    int above = low.isEmpty() ? 1 : Strings.compareVersions(version, low);
    int below = high.isEmpty() ? 1 : Strings.compareVersions(high, version);
    // A preview comes before its release, and previews among themselves are not ranked here.
    if (!Strings.isVersion(version)
        || ((above == 0 || below == 0) && (version + range).contains("-"))) {
      return Optional.empty();
    }
    return Optional.of(
        (above > 0 || (above == 0 && !range.startsWith("(")))
            && (below > 0 || (below == 0 && range.endsWith("]"))));
  }
}
