package dev.ambit.project.csproj;

import com.google.common.collect.ImmutableList;
import dev.ambit.project.MarkupSettings;
import dev.ambit.project.MarkupSettings.Windows;
import dev.ambit.project.ProjectBuilder;
import dev.ambit.project.draft.Draft;
import dev.ambit.project.files.Disk;
import dev.ambit.project.files.Strings;
import dev.ambit.project.msbuild.DefaultItems;
import dev.ambit.project.msbuild.Evaluation;
import dev.ambit.project.msbuild.Item;
import dev.ambit.project.msbuild.Items;
import dev.ambit.project.msbuild.expression.Properties;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds a project's Razor and XAML files, and which of them a build turns into C#. */
final class MarkupReader {
  private final Evaluation evaluation;
  private final Properties properties;
  private final Items items;
  private final Draft.Needs needs;

  MarkupReader(Evaluation evaluation, Items items, Draft.Needs needs) {
    this.evaluation = evaluation;
    this.properties = evaluation.properties;
    this.items = items;
    this.needs = needs;
  }

  /** Gives the project its sources: the markup comes last, as generated code does in a build. */
  void read(ProjectBuilder project, ImmutableList<Path> code) {
    List<Path> listed = paths("page", "applicationdefinition", "avaloniaxaml", "mauixaml");
    Set<Path> all = new LinkedHashSet<>(listed);
    all.addAll(paths("razorcomponent"));
    if (!evaluation.sdks.isSdkStyle()) {
      all.addAll(paths("embeddedresource"));
    } else if (Disk.has(evaluation.project, "proj")
        && (DefaultItems.globsSources(properties) || !needs.frameworks().isEmpty())) {
      all.addAll(evaluation.disk.treeWithoutSources(properties.projectFolder()));
    }
    List<Path> razor = razor();
    all.addAll(razor);
    all.removeIf(file -> !Disk.isMarkup(file));
    Map<Path, MarkupSettings.Proto> protos = protos();
    all.addAll(protos.keySet());
    project.markup(all).sources(code);
    if (!all.isEmpty()) {
      MarkupSettings settings = settings(protos);
      Set<Path> sources = new LinkedHashSet<>(code);
      sources.addAll(razor);
      sources.addAll(xaml(all, new HashSet<>(listed), new HashSet<>(code)));
      sources.addAll(protos.keySet());
      project.markupSettings(settings).sources(sources);
    }
  }

  /** A file that is linked in from elsewhere has another name and other imports, so is left out. */
  private List<Path> razor() {
    List<Path> files = new ArrayList<>();
    if (!evaluation.sdks.compilesRazor() || properties.isFalse("RazorCompileOnBuild")) {
      return files;
    }
    for (String type : List.of("content", "razorcomponent", "razorgenerate")) {
      for (Item item : items.of(type)) {
        Path file = item.path();
        if ((Disk.has(file, ".razor") || Disk.has(file, ".cshtml"))
            && item.applies().holds()
            && item.isSure()
            && item.get("link").isEmpty()
            && file.startsWith(properties.projectFolder())
            && evaluation.disk.exists(file)) {
          files.add(file);
        }
      }
    }
    return files;
  }

  /**
   * Each framework has default items of its own. But a XAML file and the C# beside it cannot be
   * compiled one without the other, which tells as much.
   */
  private List<Path> xaml(Set<Path> all, Set<Path> listed, Set<Path> code) {
    boolean globbed =
        DefaultItems.globsSources(properties)
            && (properties.isTrue("UseWPF")
                || properties.isTrue("UseWinUI")
                || properties.isTrue("UseMaui"));
    List<Path> files = new ArrayList<>();
    for (Path file : all) {
      Path behind = file.resolveSibling(Disk.name(file) + ".cs");
      if (Disk.has(file, "xaml")
          && (listed.contains(file)
              || code.contains(behind)
              || (globbed && !evaluation.disk.probe(behind)))) {
        files.add(file);
      }
    }
    return files;
  }

  /** Those whose classes are surely compiled, and are not among the written sources. */
  private Map<Path, MarkupSettings.Proto> protos() {
    Map<Path, MarkupSettings.Proto> protos = new LinkedHashMap<>();
    for (Item item : items.of("protobuf")) {
      if (item.isSure()
          && item.applies().holds()
          && Disk.has(item.path(), ".proto")
          && !item.get("protocompile").equalsIgnoreCase("false")
          && !item.get("compileoutputs").equalsIgnoreCase("false")
          && item.get("outputdir").isEmpty()
          && evaluation.disk.exists(item.path())) {
        protos.put(
            item.path(),
            new MarkupSettings.Proto(
                item.get("access").equalsIgnoreCase("internal"),
                !item.get("grpcservices").equalsIgnoreCase("none")));
      }
    }
    return protos;
  }

  private MarkupSettings settings(Map<Path, MarkupSettings.Proto> protos) {
    String root = properties.text("RootNamespace");
    String fields = Strings.lower(properties.text("AvaloniaNameGeneratorDefaultFieldModifier"));
    return new MarkupSettings(
        root.isEmpty() ? Disk.stem(evaluation.project).replace(' ', '_') : root,
        windows(),
        List.of("public", "protected", "private").contains(fields) ? fields : "internal",
        protos);
  }

  private Windows windows() {
    if (properties.isTrue("UseWPF")
        || needs.assemblies().stream()
            .anyMatch(each -> each.name().equalsIgnoreCase("PresentationFramework"))) {
      return Windows.WPF;
    }
    if (properties.isTrue("UseUwp")
        || properties.text("TargetPlatformIdentifier").equalsIgnoreCase("UAP")) {
      return Windows.UWP;
    }
    return properties.isTrue("UseWinUI") || properties.isTrue("UseMaui")
        ? Windows.WINUI
        : Windows.NONE;
  }

  private List<Path> paths(String... types) {
    return SettingsReader.paths(evaluation, items, types);
  }
}
