package dev.ambit.workspace;

import dev.ambit.markup.MarkupSource;
import dev.ambit.project.MarkupSettings;
import dev.ambit.project.Project;
import dev.ambit.project.files.Disk;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What the reading of a markup file hangs on, besides its own text.
 *
 * @param folder that of its project
 * @param imports the versions of the files whose directives apply to it, outermost first
 */
record MarkupInputs(Path folder, MarkupSettings settings, List<Document> imports) {

  /**
   * Null for a file that is no markup.
   *
   * @param documents gives null for a file that is not among the sources
   */
  static @Nullable MarkupInputs of(
      Project project, Path file, Function<Path, @Nullable Document> documents) {
    if (project.markup().isEmpty() || !Disk.isTranslated(file)) {
      return null;
    }
    Path folder = Disk.parent(project.file());
    List<Document> imports = new ArrayList<>();
    for (Path path : MarkupSource.importsOf(file, folder)) {
      Document document = documents.apply(path);
      if (document != null) {
        imports.add(document);
      }
    }
    return new MarkupInputs(folder, project.markupSettings(), imports);
  }

  MarkupInputs after(Map<Path, Document> edited) {
    List<Document> now = new ArrayList<>(imports);
    now.replaceAll(document -> edited.getOrDefault(document.path(), document));
    return new MarkupInputs(folder, settings, now);
  }

  MarkupSource source(Path file) {
    Map<Path, String> texts = new LinkedHashMap<>();
    imports.forEach(document -> texts.put(document.path(), document.content().text().content()));
    return new MarkupSource(file, folder, settings, texts);
  }
}
