package dev.ambit.lsp;

import com.google.common.collect.ImmutableMap;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.ambit.project.FrameworkDir;
import dev.ambit.project.LoadOptions;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** The editor's settings, by dotted names below the section {@code ambit}. */
record Settings(ImmutableMap<String, JsonElement> values) {
  static final String SECTION = "ambit";
  static final Settings NONE = new Settings(ImmutableMap.of());

  /**
   * These, overridden by an object that is the section or holds it. Names may be nested or dotted.
   */
  Settings with(JsonElement given) {
    Map<String, JsonElement> all = new HashMap<>(values);
    flatten("", given, all);
    return new Settings(ImmutableMap.copyOf(all));
  }

  static boolean areIn(JsonElement given) {
    if (given instanceof JsonObject object) {
      for (String name : object.keySet()) {
        if (name.equals(SECTION) || name.startsWith(SECTION + ".")) {
          return true;
        }
      }
    }
    return false;
  }

  boolean isOn(String name) {
    return Json.isTrue(Json.at(values.get(name)));
  }

  /**
   * @param warnings told of a setting that cannot be followed
   */
  LoadOptions options(Path workingFolder, Consumer<String> warnings) {
    LoadOptions defaults = LoadOptions.defaults().withWorkingFolder(workingFolder);
    return defaults
        .withFramework(text("framework", defaults.framework()))
        .withConfiguration(text("configuration", defaults.configuration()))
        .withDefines(Json.strings(Json.at(values.get("defines"))))
        .withExcludes(Json.strings(Json.at(values.get("exclude"))))
        .withFrameworkDir(frameworkDir(workingFolder, warnings));
  }

  /** Whether the two load the same projects. */
  boolean loadsLike(Settings other) {
    for (String name :
        List.of("framework", "configuration", "defines", "exclude", "frameworkDir")) {
      if (!strings(name).equals(other.strings(name))) {
        return false;
      }
    }
    return true;
  }

  private List<String> strings(String name) {
    List<String> strings = Json.strings(Json.at(values.get(name)));
    strings.remove("");
    return strings;
  }

  private String text(String name, String standard) {
    String value = Json.string(Json.at(values.get(name)));
    return value == null || value.isBlank() ? standard : value.strip();
  }

  private FrameworkDir frameworkDir(Path workingFolder, Consumer<String> warnings) {
    String setting = text("frameworkDir", "");
    try {
      FrameworkDir parsed = FrameworkDir.parse(setting);
      if (!(parsed instanceof FrameworkDir.Folder folder)
          || Files.isDirectory(workingFolder.resolve(folder.path()))) {
        return parsed;
      }
      warnings.accept("Ambit ignores the setting frameworkDir: " + setting + " is not a folder.");
    } catch (InvalidPathException e) {
      warnings.accept("Ambit ignores the setting frameworkDir: " + e.getMessage());
    }
    return FrameworkDir.AUTO;
  }

  private static void flatten(String name, JsonElement value, Map<String, JsonElement> all) {
    if (value instanceof JsonObject object) {
      for (Map.Entry<String, JsonElement> entry : object.entrySet()) {
        flatten(
            name.isEmpty() ? entry.getKey() : name + "." + entry.getKey(), entry.getValue(), all);
      }
    } else if (!value.isJsonNull()) {
      all.put(name.startsWith(SECTION + ".") ? name.substring(SECTION.length() + 1) : name, value);
    }
  }
}
