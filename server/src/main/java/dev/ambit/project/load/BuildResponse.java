package dev.ambit.project.load;

import dev.ambit.project.draft.Remarks;
import dev.ambit.project.files.BrokenFileException;
import dev.ambit.project.files.Disk;
import dev.ambit.project.files.ResponseFile;
import dev.ambit.project.files.Strings;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;

/** Reads the properties that a {@code Directory.Build.rsp} gives every build below it. */
final class BuildResponse {
  private BuildResponse() {}

  static Map<String, String> properties(
      Disk disk, Path file, Map<String, String> environment, Remarks remarks) {
    Map<String, String> properties = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    try {
      for (ResponseFile.Option option : ResponseFile.options(disk.read(file))) {
        String value = withVariables(option.value(), file, environment);
        switch (option.name()) {
          case "p", "property" -> assign(value, properties);
          case "warnaserror", "err" ->
              properties.put(
                  value.isEmpty() ? "MSBuildTreatWarningsAsErrors" : "MSBuildWarningsAsErrors",
                  value.isEmpty() ? "true" : value.replace("\"", ""));
          case "warnnotaserror", "noerr" ->
              properties.put("MSBuildWarningsNotAsErrors", value.replace("\"", ""));
          default -> {}
        }
      }
    } catch (BrokenFileException e) {
      remarks.broken(file, e);
    }
    return properties;
  }

  private static void assign(String list, Map<String, String> properties) {
    for (String pair : ResponseFile.split(list, ";,")) {
      String plain = pair.replace("\"", "");
      if (plain.indexOf('=') > 0) {
        properties.put(Strings.before(plain, '='), plain.substring(plain.indexOf('=') + 1));
      }
    }
  }

  /**
   * Replaces each {@code %NAME%} that is the file's own folder, or a variable of the environment.
   */
  private static String withVariables(String text, Path file, Map<String, String> environment) {
    StringBuilder out = new StringBuilder();
    int copied = 0;
    int open = text.indexOf('%');
    int close = text.indexOf('%', open + 1);
    while (open >= 0 && close > open) {
      String name = Strings.lower(text.substring(open + 1, close));
      String value =
          name.equals("msbuildthisfiledirectory")
              ? Disk.text(Disk.parent(file)) + "/"
              : environment.get(name);
      if (value != null) {
        out.append(text, copied, open).append(Strings.escape(value));
        copied = close + 1;
      }
      open = value != null ? text.indexOf('%', copied) : close;
      close = text.indexOf('%', open + 1);
    }
    return out + text.substring(copied);
  }
}
