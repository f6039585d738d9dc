package dev.ambit.project.load;

import com.google.common.base.Splitter;
import dev.ambit.project.Notice;
import dev.ambit.project.draft.Remarks;
import dev.ambit.project.files.BrokenFileException;
import dev.ambit.project.files.Disk;
import dev.ambit.project.files.JsonValue;
import dev.ambit.project.files.Strings;
import dev.ambit.project.files.Xml;
import dev.ambit.text.SourceText;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Reads the projects of a {@code .sln}, {@code .slnx} or {@code .slnf} file, and how it builds
 * each.
 */
public final class SolutionFile {
  private final Disk disk;
  private final String configuration;
  private final String platform;
  private final List<Written> written = new ArrayList<>();

  /**
   * A C# project that exists.
   *
   * @param configuration the properties for its own configuration and platform, where the solution
   *     names them
   * @param built whether the solution's configuration builds it
   */
  record Entry(Path project, Map<String, String> configuration, boolean built) {}

  private record Written(
      Path project, String path, int line, String configuration, String platform, boolean built) {}

  private SolutionFile(Disk disk, String configuration, String platform) {
    this.disk = disk;
    this.configuration = configuration;
    this.platform = platform;
  }

  static boolean is(Path file) {
    return Disk.has(file, ".sln") || Disk.has(file, ".slnx") || Disk.has(file, ".slnf");
  }

  /**
   * @param platform empty for the solution's default
   */
  static List<Entry> entries(
      Disk disk, Path file, String configuration, String platform, Remarks remarks) {
    SolutionFile solution = new SolutionFile(disk, configuration, platform);
    try {
      solution.read(file);
    } catch (BrokenFileException e) {
      remarks.broken(file, e);
    }
    List<Entry> entries = new ArrayList<>();
    for (Written each : solution.written) {
      if (!Strings.endsWith(each.path(), ".csproj")) {
        continue;
      }
      if (!disk.probe(each.project())) {
        remarks.notice(
            file,
            each.line(),
            Notice.Kind.MISSING_FILE,
            "The project " + each.path() + " does not exist.");
        continue;
      }
      Map<String, String> properties = new HashMap<>();
      properties.put("Configuration", Strings.escape(each.configuration()));
      if (!each.platform().isEmpty()) {
        properties.put("Platform", Strings.escape(each.platform().replace(" ", "")));
      }
      entries.add(new Entry(each.project(), properties, each.built()));
    }
    return entries;
  }

  private void read(Path file) throws BrokenFileException {
    if (Disk.has(file, ".slnx")) {
      Xml root = disk.xml(file, "Solution");
      List<String> platforms = new ArrayList<>();
      for (Xml child : root.children()) {
        for (Xml setting : child.is("Configurations") ? child.children() : List.<Xml>of()) {
          if (setting.is("Platform")) {
            platforms.add(setting.attribute("name"));
          }
        }
      }
      readXml(file, root, choosePlatform(platforms));
    } else if (Disk.has(file, ".slnf")) {
      readFilter(file, JsonValue.read(disk.read(file)).get("solution"));
    } else {
      readClassic(file, SourceText.of(disk.read(file)));
    }
  }

  /** As MSBuild chooses. */
  private String choosePlatform(List<String> platforms) {
    for (String wanted : List.of(platform, "Mixed Platforms", "Any CPU")) {
      for (String offered : platforms) {
        if (same(offered, wanted)) {
          return offered;
        }
      }
    }
    return platforms.isEmpty() ? "Any CPU" : platforms.getFirst();
  }

  private static boolean same(String left, String right) {
    return left.replace(" ", "").equalsIgnoreCase(right.replace(" ", ""));
  }

  private void add(
      Path file, String path, int line, String configuration, String platform, boolean built) {
    written.add(
        new Written(
            disk.locate(Disk.parent(file), path), path, line, configuration, platform, built));
  }

  private void readXml(Path file, Xml parent, String chosen) {
    for (Xml child : parent.children()) {
      if (child.is("Project")) {
        add(
            file,
            child.attribute("path"),
            child.line(),
            rule(child, "BuildType", chosen, configuration),
            rule(child, "Platform", chosen, ""),
            !rule(child, "Build", chosen, "true").equalsIgnoreCase("false"));
      }
      readXml(file, child, chosen);
    }
  }

  /** The last rule of a kind that covers the solution's configuration decides. */
  private String rule(Xml project, String kind, String chosen, String standard) {
    String value = standard;
    for (Xml rule : project.children()) {
      String covered = rule.attribute("solution");
      String type = Strings.before(covered, '|');
      String on = covered.indexOf('|') < 0 ? "*" : covered.substring(covered.indexOf('|') + 1);
      if (rule.is(kind)
          && (type.isEmpty() || type.equals("*") || same(type, configuration))
          && (on.equals("*") || same(on, chosen))) {
        value =
            rule.attribute("project").isEmpty() || rule.attribute("project").equals("*")
                ? standard
                : rule.attribute("project");
      }
    }
    return value;
  }

  private void readFilter(Path file, JsonValue filter) throws BrokenFileException {
    String path = filter.get("path").text().replace('\\', '/');
    if (path.isEmpty()) {
      throw new BrokenFileException(1, "it names no solution");
    }
    Path solution = disk.locate(Disk.parent(file), path);
    Map<Path, Entry> whole = new HashMap<>();
    for (Entry entry :
        Disk.has(solution, ".slnf")
            ? List.<Entry>of()
            : entries(disk, solution, configuration, platform, new Remarks())) {
      whole.put(entry.project(), entry);
    }
    for (String project : filter.get("projects").texts()) {
      String relative = path.substring(0, path.lastIndexOf('/') + 1) + project;
      Entry entry = whole.get(disk.locate(Disk.parent(file), relative));
      Map<String, String> mapped = entry == null ? Map.of() : entry.configuration();
      add(
          file,
          relative,
          1,
          Strings.unescape(mapped.getOrDefault("Configuration", configuration)),
          Strings.unescape(mapped.getOrDefault("Platform", "")),
          entry == null || entry.built());
    }
  }

  /**
   * Each project is a line such as {@code Project("{type}") = "Name", "path", "{id}"}, and is
   * mapped by one such as {@code {id}.Debug|Any CPU.ActiveCfg = Release|x64}.
   */
  private void readClassic(Path file, SourceText text) throws BrokenFileException {
    Map<String, String> settings = new HashMap<>();
    List<String> platforms = new ArrayList<>();
    for (int i = 0; i < text.lineCount(); i++) {
      String line = text.line(i).trim();
      String key = Strings.before(line, '=');
      if (line.startsWith("{") && line.indexOf('=') > 0) {
        settings.put(Strings.lower(key), line.substring(line.indexOf('=') + 1).trim());
      } else if (Strings.startsWith(key, configuration + "|")) {
        platforms.add(key.substring(configuration.length() + 1));
      }
    }
    String chosen = "." + configuration + "|" + choosePlatform(platforms);
    int malformed = 0;
    for (int i = 0; i < text.lineCount(); i++) {
      String line = text.line(i).trim();
      if (!line.startsWith("Project(")) {
        continue;
      }
      List<String> parts = Splitter.on('"').splitToList(line);
      if (parts.size() <= 6) {
        malformed = malformed == 0 ? i + 1 : malformed;
        continue;
      }
      String id = Strings.lower((parts.size() > 7 ? parts.get(7) : "") + chosen);
      String active = settings.get(id + ".activecfg");
      if (active == null) {
        add(file, parts.get(5), i + 1, configuration, "", true);
      } else {
        add(
            file,
            parts.get(5),
            i + 1,
            Strings.before(active, '|'),
            active.indexOf('|') < 0 ? "" : active.substring(active.indexOf('|') + 1),
            settings.containsKey(id + ".build.0"));
      }
    }
    if (malformed > 0) {
      throw new BrokenFileException(malformed, "a project's line has no path");
    }
    if (written.isEmpty() && !text.content().contains("Solution File")) {
      throw new BrokenFileException(1, "it is not a solution file");
    }
  }
}
