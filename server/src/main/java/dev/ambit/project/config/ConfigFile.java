package dev.ambit.project.config;

import dev.ambit.project.Notice;
import dev.ambit.project.Severities.Level;
import dev.ambit.project.files.Disk;
import dev.ambit.project.files.Strings;
import dev.ambit.text.NotTextException;
import dev.ambit.text.TextFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ec4j.core.model.Ec4jPath.Ec4jPaths;
import org.jspecify.annotations.Nullable;

/**
 * One {@code .editorconfig} or {@code .globalconfig}; empty where it is absent or unreadable. The
 * lines are read here because the compiler's dialect has comments after values and settings before
 * any section. The sections' globs are left to ec4j, which is loaded only if one has to be tried.
 */
public final class ConfigFile {
  private final Path path;
  private final Map<String, String> preamble = new HashMap<>();
  private final List<Section> sections = new ArrayList<>();
  private @Nullable Notice notice;

  private record Section(String glob, Map<String, String> settings) {}

  public ConfigFile(Path path) {
    this.path = path;
    Map<String, String> settings = preamble;
    for (String line : Strings.split(text(), "\r\n")) {
      int equals = line.indexOf('=');
      if (line.startsWith("[") && line.indexOf(']') > 0) {
        settings = new HashMap<>();
        sections.add(new Section(line.substring(1, line.lastIndexOf(']')), settings));
      } else if (equals > 0 && !line.startsWith("#") && !line.startsWith(";")) {
        String value = Strings.before(Strings.before(line.substring(equals + 1), '#'), ';');
        settings.put(Strings.lower(line.substring(0, equals).trim()), Strings.lower(value));
      }
    }
  }

  private String text() {
    try {
      return Files.isRegularFile(path) ? TextFiles.read(path).content() : "";
    } catch (IOException e) {
      String reason = e instanceof NotTextException ? e.getMessage() : "it could not be opened";
      notice =
          new Notice(
              path,
              1,
              Notice.Kind.BROKEN_PROJECT,
              Disk.name(path)
                  + " cannot be read: "
                  + reason
                  + ". The severities that it sets are not applied.");
      return "";
    }
  }

  /** Why it could not be read; null if it could, or is absent. */
  public @Nullable Notice notice() {
    return notice;
  }

  public boolean isRoot() {
    return "true".equals(preamble.get("root"));
  }

  public boolean isGlobal() {
    return "true".equals(preamble.get("is_global")) || (hasGlobalName() && !preamble.isEmpty());
  }

  public int rank() {
    String written = preamble.getOrDefault("global_level", hasGlobalName() ? "100" : "0");
    return written.startsWith("-")
        ? -Strings.leadingNumber(written.substring(1))
        : Strings.leadingNumber(written);
  }

  private boolean hasGlobalName() {
    return Disk.name(path).equals(".globalconfig");
  }

  public @Nullable Level inPreamble(String key) {
    return level(preamble.get(key));
  }

  /** The last section that matches the file and sets the key decides. */
  public @Nullable Level inSections(Path file, String key) {
    for (int i = sections.size() - 1; i >= 0; i--) {
      Level level = level(sections.get(i).settings().get(key));
      if (level != null && matches(sections.get(i).glob(), file)) {
        return level;
      }
    }
    return null;
  }

  private boolean matches(String pattern, Path file) {
    if (pattern.equals("*") || (pattern.equals("*.cs") && file.toString().endsWith(".cs"))) {
      return true;
    }
    try {
      org.ec4j.core.model.Glob glob = new org.ec4j.core.model.Glob(pattern);
      return glob.isValid() && glob.match(Ec4jPaths.of(Disk.parent(path).relativize(file)));
    } catch (IndexOutOfBoundsException | IllegalArgumentException malformed) {
      return false;
    }
  }

  private static @Nullable Level level(@Nullable String value) {
    return switch (value == null ? "" : value) {
      case "none" -> Level.NONE;
      case "silent", "refactoring" -> Level.SILENT;
      case "suggestion" -> Level.SUGGESTION;
      case "warning" -> Level.WARNING;
      case "error" -> Level.ERROR;
      case "default", "unset" -> Level.DEFAULT;
      default -> null;
    };
  }
}
