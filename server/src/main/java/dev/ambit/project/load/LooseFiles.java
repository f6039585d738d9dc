package dev.ambit.project.load;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import dev.ambit.project.BuildSettings;
import dev.ambit.project.Cause;
import dev.ambit.project.Cause.Gap;
import dev.ambit.project.LoadOptions;
import dev.ambit.project.Project;
import dev.ambit.project.ProjectBuilder;
import dev.ambit.project.draft.Doubts;
import dev.ambit.project.draft.Draft;
import dev.ambit.project.draft.SourceRules;
import dev.ambit.project.draft.TargetFramework;
import dev.ambit.project.files.Disk;
import dev.ambit.project.files.Strings;
import dev.ambit.project.msbuild.CompileRules;
import dev.ambit.project.msbuild.DefaultItems;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Makes projects of files that have none. */
public final class LooseFiles {
  private LooseFiles() {}

  /**
   * One project for a tree that looks like one program. Where file names repeat, as they do in a
   * collection of samples or exercises, each subfolder is taken on its own instead.
   *
   * @param partial whether other files may use these, or be a part of the program
   */
  static List<Draft> ofTree(Path folder, List<Path> files, boolean partial, LoadOptions options) {
    if (!namesRepeat(files)) {
      return List.of(draft(folder, files, new Under(folder), partial, options));
    }
    List<Draft> drafts = new ArrayList<>();
    List<Path> here = new ArrayList<>();
    Map<Path, List<Path>> below = new LinkedHashMap<>();
    for (Path file : files) {
      if (folder.equals(file.getParent())) {
        here.add(file);
      } else {
        below
            .computeIfAbsent(
                folder.resolve(file.getName(folder.getNameCount())), key -> new ArrayList<>())
            .add(file);
      }
    }
    if (!here.isEmpty()) {
      drafts.add(ofFolder(folder, here, options));
    }
    for (Map.Entry<Path, List<Path>> part : below.entrySet()) {
      drafts.addAll(ofTree(part.getKey(), part.getValue(), true, options));
    }
    return List.copyOf(drafts);
  }

  /** Files of one folder, which may be only a part of something larger. */
  static Draft ofFolder(Path folder, List<Path> files, LoadOptions options) {
    return draft(folder, files, new Within(folder), true, options);
  }

  public static Draft ofFile(Path file, LoadOptions options) {
    return draft(file, List.of(file), new CompileRules(), true, options);
  }

  private static boolean namesRepeat(List<Path> files) {
    Set<String> names = new HashSet<>();
    for (Path file : files) {
      String name = Strings.lower(Disk.name(file));
      if (!names.add(name) && name.equals("program.cs")) {
        return true;
      }
    }
    return (files.size() - names.size()) * 10 >= files.size();
  }

  private static Draft draft(
      Path identity, List<Path> files, SourceRules rules, boolean partial, LoadOptions options) {
    Doubts doubts = new Doubts();
    doubts.add(Cause.Kind.NO_PROJECT, "", Gap.REFERENCES, Gap.GENERATORS);
    if (partial) {
      doubts.add(Cause.Kind.NO_PROJECT, "", Gap.SOURCES);
    }
    Project project =
        builder(identity, Project.Kind.LOOSE, options)
            .assemblyName(Disk.has(identity, ".cs") ? Disk.stem(identity) : Disk.name(identity))
            .sources(files)
            .usings(DefaultItems.baseUsings())
            .build();
    return Draft.plain(
        project,
        Map.of(),
        List.of(),
        Draft.Needs.of(coreAssemblies()),
        rules,
        BuildSettings.NONE,
        doubts);
  }

  /** With the target and symbols of code that has no build files. */
  static ProjectBuilder builder(Path identity, Project.Kind kind, LoadOptions options) {
    TargetFramework target =
        options.framework().isEmpty()
            ? TargetFramework.LATEST
            : TargetFramework.parse(options.framework());
    return Project.builder(identity, kind)
        .targetFramework(target.moniker())
        .defines(
            ImmutableSet.<String>builder()
                .add("TRACE", options.configurationOrDebug().toUpperCase(Locale.ROOT))
                .addAll(target.symbols())
                .addAll(options.defines())
                .build());
  }

  static List<Draft.Assembly> coreAssemblies() {
    List<Draft.Assembly> core = new ArrayList<>();
    for (String name : List.of("mscorlib", "System", "System.Core")) {
      core.add(new Draft.Assembly(name, null, ImmutableList.of()));
    }
    return core;
  }

  private record Within(Path folder) implements SourceRules {
    @Override
    public boolean takes(Path file) {
      return Disk.has(file, ".cs") && folder.equals(file.getParent());
    }
  }

  private record Under(Path folder) implements SourceRules {
    @Override
    public boolean takes(Path file) {
      if (!Disk.has(file, ".cs") || !file.startsWith(folder)) {
        return false;
      }
      for (int i = folder.getNameCount(); i < file.getNameCount() - 1; i++) {
        if (Disk.isSkipped(file.getName(i).toString())) {
          return false;
        }
      }
      return true;
    }
  }
}
