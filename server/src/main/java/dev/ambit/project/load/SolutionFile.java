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
import java.util.List;

/** Reads the list of projects in a {@code .sln}, {@code .slnx} or {@code .slnf} file. */
public final class SolutionFile {
  private SolutionFile() {}

  private record Entry(String path, int line) {}

  static boolean is(Path file) {
    return Disk.has(file, ".sln") || Disk.has(file, ".slnx") || Disk.has(file, ".slnf");
  }

  /** The solutions in a folder. */
  public static List<Path> in(Disk disk, Path folder) {
    List<Path> solutions = disk.list(folder).filesEnding(".sln");
    solutions.addAll(disk.list(folder).filesEnding(".slnx"));
    return solutions;
  }

  /** The C# projects that exist. */
  static List<Path> projects(Disk disk, Path file, Remarks remarks) {
    List<Entry> entries = new ArrayList<>();
    try {
      if (Disk.has(file, ".slnx")) {
        readXml(disk.xml(file, "Solution"), entries);
      } else if (Disk.has(file, ".slnf")) {
        readFilter(JsonValue.read(disk.read(file)).get("solution"), entries);
      } else {
        readClassic(SourceText.of(disk.read(file)), entries);
      }
    } catch (BrokenFileException e) {
      remarks.broken(file, e);
    }
    List<Path> projects = new ArrayList<>();
    for (Entry entry : entries) {
      if (!Strings.endsWith(entry.path(), ".csproj")) {
        continue;
      }
      Path project = disk.locate(Disk.parent(file), entry.path());
      if (disk.probe(project)) {
        projects.add(project);
      } else {
        remarks.notice(
            file,
            entry.line(),
            Notice.Kind.MISSING_FILE,
            "The project " + entry.path() + " does not exist.");
      }
    }
    return projects;
  }

  private static void readXml(Xml parent, List<Entry> entries) {
    for (Xml child : parent.children()) {
      if (child.is("Project")) {
        entries.add(new Entry(child.attribute("path"), child.line()));
      }
      readXml(child, entries);
    }
  }

  private static void readFilter(JsonValue solution, List<Entry> entries)
      throws BrokenFileException {
    String path = solution.get("path").text().replace('\\', '/');
    if (path.isEmpty()) {
      throw new BrokenFileException(1, "it names no solution");
    }
    for (String project : solution.get("projects").texts()) {
      entries.add(new Entry(path.substring(0, path.lastIndexOf('/') + 1) + project, 1));
    }
  }

  /** Each project is a line such as {@code Project("{type}") = "Name", "path", "{id}"}. */
  private static void readClassic(SourceText text, List<Entry> entries) throws BrokenFileException {
    int malformed = 0;
    for (int i = 0; i < text.lineCount(); i++) {
      String line = text.line(i).trim();
      if (!line.startsWith("Project(")) {
        continue;
      }
      List<String> parts = Splitter.on('"').splitToList(line);
      if (parts.size() > 6) {
        entries.add(new Entry(parts.get(5), i + 1));
      } else if (malformed == 0) {
        malformed = i + 1;
      }
    }
    if (malformed > 0) {
      throw new BrokenFileException(malformed, "a project's line has no path");
    }
    if (entries.isEmpty() && !text.content().contains("Solution File")) {
      throw new BrokenFileException(1, "it is not a solution file");
    }
  }
}
