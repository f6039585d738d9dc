package dev.ambit.markup;

import dev.ambit.project.MarkupSettings;
import dev.ambit.project.files.Disk;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * All that decides what a markup file means, but for its own text.
 *
 * @param folder that of its project
 * @param imports the texts of its {@link #importsOf imports}, in that order
 */
public record MarkupSource(
    Path file, Path folder, MarkupSettings settings, Map<Path, String> imports) {

  /**
   * The files whose directives apply to a Razor file where they exist: one in each folder from its
   * project's down to its own.
   */
  public static List<Path> importsOf(Path file, Path folder) {
    List<Path> imports = new ArrayList<>();
    String name = importsName(file);
    for (Path above = name.isEmpty() ? null : file.getParent();
        above != null && above.startsWith(folder);
        above = above.getParent()) {
      imports.addFirst(above.resolve(name));
    }
    imports.remove(file);
    return imports;
  }

  private static String importsName(Path file) {
    if (Disk.has(file, ".razor")) {
      return "_Imports.razor";
    }
    return Disk.has(file, ".cshtml") ? "_ViewImports.cshtml" : "";
  }

  boolean isRazor() {
    return !importsName(file).isEmpty();
  }

  boolean isComponent() {
    return Disk.has(file, ".razor");
  }

  boolean isImports() {
    return file.endsWith(importsName(file));
  }

  String rootNamespace() {
    return settings.rootNamespace();
  }
}
