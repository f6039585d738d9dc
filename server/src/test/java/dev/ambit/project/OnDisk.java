package dev.ambit.project;

import dev.ambit.project.files.Disk;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Lays out files in a temporary folder and loads them, in an empty environment. */
abstract class OnDisk {
  @TempDir Path root;
  LoadOptions options;

  @BeforeEach
  void isolate() {
    options = LoadOptions.defaults().withEnvironment(Map.of()).withWorkingFolder(root);
  }

  void write(String path, String text) {
    try {
      Files.createDirectories(root.resolve(path).getParent());
      Files.writeString(root.resolve(path), text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  void touch(String... paths) {
    for (String path : paths) {
      write(path, "");
    }
  }

  /** Writes {@code name/name.csproj}, for .NET 10 unless the body says otherwise. */
  void project(String name, String body) {
    write(name + "/" + name + ".csproj", sdk("Microsoft.NET.Sdk", body));
  }

  static String sdk(String sdk, String body) {
    String target =
        body.contains("<TargetFramework")
            ? ""
            : properties("<TargetFramework>net10.0</TargetFramework>");
    return "<Project Sdk='" + sdk + "'>" + target + body + "</Project>";
  }

  static String properties(String elements) {
    return "<PropertyGroup>" + elements + "</PropertyGroup>";
  }

  static String items(String elements) {
    return "<ItemGroup>" + elements + "</ItemGroup>";
  }

  static String reference(String name, String attributes) {
    return items(
        "<ProjectReference Include='..\\" + name + "\\" + name + ".csproj' " + attributes + "/>");
  }

  Solution load(String... paths) {
    try {
      return ProjectLoader.load(Stream.of(paths).map(Path::of).toList(), options, Map.of());
    } catch (BadPathException e) {
      throw new AssertionError(e);
    }
  }

  /** Writes and loads the project {@code App}. */
  Project app(String body) {
    project("App", body);
    return named(load("App/App.csproj"), "App");
  }

  static Project named(Solution solution, String stem) {
    return targets(solution, stem).get(0);
  }

  static List<Project> targets(Solution solution, String stem) {
    return solution.projects().stream()
        .filter(project -> Disk.stem(project.file()).equals(stem))
        .findFirst()
        .map(project -> solution.targetsOf(project.file()))
        .orElseThrow();
  }

  List<String> relative(Collection<Path> paths) {
    return paths.stream().map(path -> root.relativize(path).toString().replace('\\', '/')).toList();
  }

  static List<String> names(List<Project> projects) {
    return projects.stream().map(Project::assemblyName).toList();
  }

  static List<String> stems(List<Project.Reference> references) {
    return references.stream().map(reference -> Disk.stem(reference.path())).toList();
  }

  static List<String> labels(List<Project> projects) {
    return projects.stream().map(Project::label).toList();
  }

  /** The compilation that a project gets of another. */
  static Project seen(Solution solution, Project referrer, String stem) {
    return referrer.projectReferences().stream()
        .filter(reference -> Disk.stem(reference.path()).equals(stem))
        .findFirst()
        .flatMap(reference -> solution.project(reference.project()))
        .orElseThrow();
  }

  static String target(String attributes, String body) {
    return "<Target Name='T' " + attributes + ">" + body + "</Target>";
  }

  static String define(String symbols) {
    return properties("<DefineConstants>$(DefineConstants);" + symbols + "</DefineConstants>");
  }

  List<String> unchecked(Solution solution) {
    return solution.unchecked().stream()
        .map(each -> relative(List.of(each.file())).get(0) + " " + each.reason())
        .toList();
  }

  static List<Notice.Kind> kinds(Solution solution) {
    return solution.notices().stream().map(Notice::kind).toList();
  }
}
