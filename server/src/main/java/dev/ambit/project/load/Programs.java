package dev.ambit.project.load;

import com.google.common.collect.ImmutableList;
import dev.ambit.project.BuildSettings;
import dev.ambit.project.Cause;
import dev.ambit.project.Cause.Gap;
import dev.ambit.project.LoadOptions;
import dev.ambit.project.Project;
import dev.ambit.project.SourceHead;
import dev.ambit.project.draft.Doubts;
import dev.ambit.project.draft.Draft;
import dev.ambit.project.draft.Remarks;
import dev.ambit.project.draft.TargetFramework;
import dev.ambit.project.files.BrokenFileException;
import dev.ambit.project.files.Disk;
import dev.ambit.project.files.Strings;
import dev.ambit.project.files.Xml;
import dev.ambit.project.msbuild.CompileRules;
import dev.ambit.text.Span;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Makes projects of the files that are programs by themselves: file-based ones, and scripts. */
public final class Programs {
  private static final int MAX_LOAD_DEPTH = 100;

  /** What the usual script hosts import. */
  private static final String SCRIPT_USINGS =
      "System System.IO System.Collections.Generic System.Diagnostics System.Linq System.Text System.Threading.Tasks";

  private final Disk disk;
  private final Catalog catalog;
  private final LoadOptions options;
  private final SourceHead.Scanner scanner;
  private final Remarks remarks;
  private final Map<Path, SourceHead> heads = new HashMap<>();
  private final Map<Path, Integer> entryPoints = new HashMap<>();

  public Programs(
      Disk disk,
      Catalog catalog,
      LoadOptions options,
      SourceHead.Scanner scanner,
      Remarks remarks) {
    this.disk = disk;
    this.catalog = catalog;
    this.options = options;
    this.scanner = scanner;
    this.remarks = remarks;
  }

  /** Those that were looked at, on which the result therefore depends. */
  public Map<Path, SourceHead> heads() {
    return heads;
  }

  private SourceHead head(Path file) {
    SourceHead head = heads.get(file);
    if (head == null) {
      try {
        head = scanner.scan(disk.peek(file));
      } catch (BrokenFileException _) {
        head = SourceHead.PLAIN;
      }
      heads.put(file, head);
    }
    return head;
  }

  boolean saysItStandsAlone(Path file) {
    return head(file).declaresProgram();
  }

  /**
   * Whether a file with no project says so, or is one of several in its folder with top-level
   * statements.
   */
  boolean standsAlone(Path file) {
    if (saysItStandsAlone(file) || !head(file).statements()) {
      return saysItStandsAlone(file);
    }
    Integer count = entryPoints.get(Disk.parent(file));
    if (count == null) {
      count = 0;
      for (Path other : disk.list(Disk.parent(file)).filesEnding(".cs")) {
        count += head(other).statements() ? 1 : 0;
      }
      entryPoints.put(Disk.parent(file), count);
    }
    return count > 1;
  }

  /** As {@code dotnet run} builds it: from the project that its directives stand for. */
  List<Draft> fileBased(Path file) {
    List<String> sdks = new ArrayList<>();
    List<Xml> properties = new ArrayList<>();
    List<Xml> items =
        new ArrayList<>(List.of(item("Compile", "include", Strings.escape(Disk.name(file)), 1)));
    boolean targeted = false;
    for (SourceHead.Line line : head(file).lines()) {
      String argument = line.argument();
      switch (line.name()) {
        case ":sdk" -> sdks.add(argument.replace('@', '/'));
        case ":package" ->
            items.add(
                item(
                    "PackageReference",
                    "include",
                    Strings.before(Strings.before(argument, '@'), ' '),
                    line.line()));
        case ":project", ":ref" ->
            items.add(item("ProjectReference", "include", projectAt(file, argument), line.line()));
        case ":include", ":exclude" -> {
          if (Strings.endsWith(argument, ".cs")) {
            items.add(
                item(
                    "Compile",
                    line.name().equals(":include") ? "include" : "remove",
                    argument,
                    line.line()));
          }
        }
        case ":property" -> {
          String name = Strings.before(Strings.before(argument, '='), ' ');
          String value = argument.substring(argument.indexOf(name) + name.length()).trim();
          targeted |= name.equalsIgnoreCase("TargetFrameworks");
          properties.add(
              property(
                  name, value.startsWith("=") ? value.substring(1).trim() : value, line.line()));
        }
        default -> {}
      }
    }
    List<Xml> defaults =
        new ArrayList<>(
            List.of(
                property("OutputType", "Exe", 1),
                property("ImplicitUsings", "enable", 1),
                property("Nullable", "enable", 1),
                property("EnableDefaultCompileItems", "false", 1)));
    defaults.add(property("TargetFramework", targeted ? "" : TargetFramework.LATEST.moniker(), 1));
    // Its restore lies in a temporary folder, and an obj folder beside it is another project's.
    defaults.add(property("ProjectAssetsFile", Strings.escape(Disk.name(file)) + "/none", 1));
    defaults.addAll(properties);
    Xml project =
        Xml.implied(
            "Project",
            Map.of("sdk", sdks.isEmpty() ? "Microsoft.NET.Sdk" : String.join(";", sdks)),
            List.of(
                Xml.implied("PropertyGroup", Map.of(), defaults),
                Xml.implied("ItemGroup", Map.of(), items)));
    List<Draft> drafts = catalog.program(file, project);
    for (Draft draft : saysItStandsAlone(file) ? List.<Draft>of() : drafts) {
      // It may as well be an exercise that somebody compiles together with its neighbours.
      draft.doubts().add(Cause.Kind.NO_PROJECT, "", Gap.REFERENCES, Gap.SOURCES, Gap.GENERATORS);
    }
    return drafts;
  }

  /** A directive may name the project's folder. */
  private String projectAt(Path file, String written) {
    List<Path> inside =
        written.contains("$(")
            ? List.of()
            : disk.list(disk.locate(Disk.parent(file), written)).filesEnding("proj");
    return inside.size() == 1 ? Strings.escape(Disk.text(inside.getFirst())) : written;
  }

  private static Xml item(String type, String key, String value, int line) {
    return new Xml(type, Map.of(key, value), List.of(), "", line, Span.at(0));
  }

  private static Xml property(String name, String value, int line) {
    return new Xml(name, Map.of(), List.of(), value, line, Span.at(0));
  }

  /** One for each of these scripts that none of the others loads. */
  List<Draft> scripts(List<Path> files) {
    Map<Path, Draft> drafts = new LinkedHashMap<>();
    Set<Path> loaded = new HashSet<>();
    for (Path file : files) {
      if (!loaded.contains(file)) {
        Draft draft = script(file);
        for (Path source : draft.project().sources()) {
          drafts.remove(source);
          loaded.add(source);
        }
        drafts.put(file, draft);
      }
    }
    return List.copyOf(drafts.values());
  }

  private Draft script(Path file) {
    Doubts doubts = new Doubts();
    // Its host decides what else it can see.
    doubts.add(Cause.Kind.NO_PROJECT, "", Gap.REFERENCES);
    List<Path> sources = new ArrayList<>();
    List<Draft.Assembly> assemblies = LooseFiles.coreAssemblies();
    load(file, new HashSet<>(), 0, sources, assemblies, doubts);
    List<Project.GlobalUsing> usings = new ArrayList<>();
    for (String name : Strings.words(SCRIPT_USINGS)) {
      usings.add(new Project.GlobalUsing(name, "", false));
    }
    Project project =
        LooseFiles.builder(file, Project.Kind.SCRIPT, options)
            .assemblyName(Disk.stem(file))
            .executable(true)
            .sources(sources)
            .usings(usings)
            .build();
    // Hosts differ in what they define.
    doubts.addDefines(Cause.Kind.NO_PROJECT, "", List.of("DEBUG", "TRACE", "RELEASE", "NET*"));
    return Draft.plain(
        project,
        Map.of(),
        List.of(),
        Draft.Needs.of(assemblies),
        new CompileRules(),
        BuildSettings.NONE,
        doubts);
  }

  private void load(
      Path file,
      Set<Path> seen,
      int depth,
      List<Path> sources,
      List<Draft.Assembly> assemblies,
      Doubts doubts) {
    if (!seen.add(disk.identity(file))) {
      return;
    }
    for (SourceHead.Line line : head(file).lines()) {
      boolean loads = line.name().equals("load");
      Path path = disk.locate(Disk.parent(file), line.argument());
      if (Strings.startsWith(line.argument(), "nuget:")) {
        doubts.add(Cause.Kind.NO_PROJECT, "", Gap.SOURCES);
      } else if (line.name().equals("r") && Disk.has(path, ".dll")) {
        assemblies.add(new Draft.Assembly(Disk.stem(path), path, ImmutableList.of()));
      } else if (loads && depth < MAX_LOAD_DEPTH && disk.probe(path) && !Files.isDirectory(path)) {
        load(path, seen, depth + 1, sources, assemblies, doubts);
      } else if (loads) {
        doubts.add(Cause.Kind.MISSING_FILE, Disk.name(path), Gap.SOURCES);
        remarks.log(file, line.line(), "could not load " + line.argument());
      }
    }
    sources.add(file);
  }
}
