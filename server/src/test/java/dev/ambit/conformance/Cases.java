package dev.ambit.conformance;

import static com.google.common.collect.ImmutableList.toImmutableList;
import static java.util.stream.Collectors.partitioningBy;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.io.MoreFiles;
import com.google.common.io.Resources;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Reads {@code *.cases} files. The README beside them gives the format. */
public final class Cases {
  private static final String LABELS = "//~ ";

  private final String set;
  private final List<Case> cases = new ArrayList<>();
  private final Map<String, List<String>> files = new LinkedHashMap<>();
  private final List<Mark> labels = new ArrayList<>();
  private String name = "";
  private String project = "";
  private String file = "";

  private Cases(String set) {
    this.set = set;
  }

  /** Every case of every set in the {@code conformance} resources. */
  public static List<Case> all() {
    try (Stream<Path> listing = Files.list(resource("conformance/classic.cases").getParent())) {
      return listing
          .filter(path -> path.toString().endsWith(".cases"))
          .sorted()
          .flatMap(path -> in(MoreFiles.getNameWithoutExtension(path)).stream())
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The cases of one set, such as {@code classic}. */
  public static List<Case> in(String set) {
    try {
      return parse(set, Files.readString(resource("conformance/" + set + ".cases")));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** One case, such as {@code classic/cousin-call}. */
  public static Case named(String name) {
    return in(name.substring(0, name.indexOf('/'))).stream()
        .filter(each -> each.name().equals(name))
        .findFirst()
        .orElseThrow();
  }

  static List<Case> parse(String set, String text) {
    Cases reader = new Cases(set);
    text.lines().forEach(reader::read);
    reader.finishCase();
    return reader.cases;
  }

  static Path resource(String name) {
    try {
      return Path.of(Resources.getResource(name).toURI());
    } catch (URISyntaxException e) {
      throw new AssertionError(e);
    }
  }

  private void read(String line) {
    List<String> words = Splitter.on(' ').omitEmptyStrings().splitToList(line);
    if (line.startsWith("//= ")) {
      finishCase();
      name = set + "/" + words.get(1);
    } else if (line.startsWith("//- project ")) {
      startProject(words.get(2), words.subList(3, words.size()));
      file = "";
    } else if (line.startsWith("//- file ")) {
      file = words.get(2);
    } else if (!project.isEmpty()
        || !file.isEmpty()
        || (!line.isEmpty() && !line.startsWith("//"))) {
      addSource(line);
    }
  }

  private void addSource(String line) {
    if (project.isEmpty()) {
      startProject("App", List.of());
    }
    String path = project + "/" + (file.isEmpty() ? project + ".cs" : file);
    List<String> lines = files.computeIfAbsent(path, _ -> new ArrayList<>());
    int at = line.indexOf(LABELS);
    lines.add(at < 0 ? line : line.substring(0, at).stripTrailing());
    for (String label :
        at < 0
            ? List.<String>of()
            : Splitter.on(", ").splitToList(line.substring(at + LABELS.length()))) {
      List<String> parts = Splitter.onPattern("[ :]").omitEmptyStrings().splitToList(label);
      labels.add(
          parts.size() == 1
              ? new Mark(path, lines.size(), 1, Mark.END_OF_LINE, parts.get(0))
              : new Mark(
                  path,
                  lines.size(),
                  Integer.parseInt(parts.get(1)),
                  Integer.parseInt(parts.get(2)),
                  parts.get(0)));
    }
  }

  private void startProject(String projectName, List<String> settings) {
    List<String> properties =
        new ArrayList<>(
            List.of(
                "<TargetFramework>net10.0</TargetFramework>",
                "<ImplicitUsings>enable</ImplicitUsings>",
                "<AllowUnsafeBlocks>true</AllowUnsafeBlocks>"));
    List<String> items = new ArrayList<>();
    for (String setting : settings) {
      List<String> pair = Splitter.on('=').splitToList(setting);
      for (String value : Splitter.on(',').split(pair.get(1))) {
        switch (pair.get(0)) {
          case "output" -> properties.add("<OutputType>Exe</OutputType>");
          case "framework" -> properties.set(0, "<TargetFramework>" + value + "</TargetFramework>");
          case "lang" -> properties.add("<LangVersion>" + value + "</LangVersion>");
          case "defines" ->
              properties.add("<DefineConstants>$(DefineConstants);" + value + "</DefineConstants>");
          case "refs" ->
              items.add("<ProjectReference Include=\"..\\" + value + "\\" + value + ".csproj\" />");
          case "aliased" ->
              items.add(
                  "<ProjectReference Include=\"../%s/%1$s.csproj\" Aliases=\"%1$s\" />"
                      .formatted(value));
          case "dlls" ->
              items.add(
                  "<Reference Include=\""
                      + value
                      + "\"><HintPath>..\\"
                      + Case.LIBRARIES
                      + "\\"
                      + value
                      + ".dll</HintPath></Reference>");
          case "friends" -> items.add("<InternalsVisibleTo Include=\"" + value + "\" />");
          default -> throw new IllegalArgumentException(name + ": no such setting: " + setting);
        }
      }
    }
    List<String> lines =
        new ArrayList<>(List.of("<Project Sdk=\"Microsoft.NET.Sdk\">", "  <PropertyGroup>"));
    properties.forEach(property -> lines.add("    " + property));
    lines.addAll(List.of("  </PropertyGroup>", "  <ItemGroup>"));
    items.forEach(item -> lines.add("    " + item));
    lines.addAll(List.of("  </ItemGroup>", "</Project>"));
    project = projectName;
    files.put(project + "/" + project + ".csproj", lines);
  }

  private void finishCase() {
    if (!name.isEmpty()) {
      ImmutableMap.Builder<String, String> texts = ImmutableMap.builder();
      files.forEach((path, lines) -> texts.put(path, String.join("\n", lines) + "\n"));
      Map<Boolean, ImmutableList<Mark>> forbids =
          labels.stream()
              .collect(partitioningBy(label -> label.code().startsWith("!"), toImmutableList()));
      cases.add(new Case(name, texts.buildOrThrow(), forbids.get(false), forbids.get(true)));
    }
    files.clear();
    labels.clear();
    project = "";
    file = "";
  }
}
