package dev.ambit.project.config;

import dev.ambit.project.Notice;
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
import org.jspecify.annotations.Nullable;

/**
 * One {@code .editorconfig} or {@code .globalconfig}; empty where it is absent or unreadable. It is
 * read in the compiler's dialect, which drops any line that it does not understand.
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
      String code = withoutComment(line);
      int end = 0;
      while (end < code.length()
          && (Character.isLetterOrDigit(code.charAt(end))
              || "._-".indexOf(code.charAt(end)) >= 0)) {
        end++;
      }
      String rest = code.substring(end).trim();
      if (code.length() > 2 && code.startsWith("[") && code.endsWith("]")) {
        settings = new HashMap<>();
        sections.add(new Section(code.substring(1, code.length() - 1), settings));
      } else if (end > 0 && (rest.startsWith("=") || rest.startsWith(":"))) {
        settings.put(Strings.lower(code.substring(0, end)), rest.substring(1).trim());
      }
    }
  }

  /** Only in a section's name does a backslash keep a comment from starting. */
  private static String withoutComment(String line) {
    for (int i = 0; i < line.length(); i++) {
      if ((line.charAt(i) == '#' || line.charAt(i) == ';')
          && !(line.startsWith("[") && line.charAt(i - 1) == '\\')) {
        return line.substring(0, i).trim();
      }
    }
    return line;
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
    return "true".equalsIgnoreCase(preamble.get("root"));
  }

  public boolean isGlobal() {
    return "true".equalsIgnoreCase(preamble.get("is_global"))
        || (hasGlobalName() && !(preamble.isEmpty() && sections.isEmpty()));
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

  /**
   * What a global file says of a source file: in a section that is named by its full path, or else
   * before any section.
   */
  public @Nullable String globally(Path file, String key) {
    for (int i = sections.size() - 1; i >= 0; i--) {
      String value = sections.get(i).settings().get(key);
      if (value != null && sections.get(i).glob().replace("\\", "").equals(Disk.text(file))) {
        return value;
      }
    }
    return preamble.get(key);
  }

  /** The values that the sections which match a file give a key, the one that counts most first. */
  public List<String> inSections(Path file, String key) {
    List<String> values = new ArrayList<>(0);
    for (int i = isGlobal() ? -1 : sections.size() - 1; i >= 0; i--) {
      String value = sections.get(i).settings().get(key);
      if (value != null
          && SectionName.matches(
              sections.get(i).glob(), "/" + Disk.text(Disk.parent(path).relativize(file)))) {
        values.add(value);
      }
    }
    return values;
  }
}
