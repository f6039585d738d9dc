package dev.ambit.project;

import com.google.common.collect.ImmutableList;
import dev.ambit.project.config.ConfigFile;
import dev.ambit.project.files.Strings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The severities that {@code <NoWarn>}, {@code .editorconfig} and {@code .globalconfig} set, in
 * that order of precedence. Nothing is read until a code is asked about. It is safe to share
 * between threads, and remembers what it read: make a new one with each new solution.
 *
 * <p>The compiler lets these settings change its warnings, and never its errors.
 */
public final class Severities {
  private final Solution solution;
  private final Map<Path, ConfigFile> files = new HashMap<>();
  private final Map<Path, List<ConfigFile>> globalsByProject = new HashMap<>();
  private @Nullable ImmutableList<Notice> notices;

  /** What a code is set to. */
  public enum Level {
    /** Nothing is set, so the code keeps its own severity. */
    DEFAULT,
    NONE,
    SILENT,
    SUGGESTION,
    WARNING,
    ERROR
  }

  public Severities(Solution solution) {
    this.solution = solution;
  }

  /** The setting for a code, such as {@code CS0628}, in one of a project's files. */
  public synchronized Level levelOf(Project project, Path file, String code) {
    if (project.noWarn().contains(code)) {
      return Level.NONE;
    }
    String key = "dotnet_diagnostic." + Strings.lower(code) + ".severity";
    for (Path folder = file.getParent(); folder != null; folder = folder.getParent()) {
      ConfigFile config = read(folder.resolve(".editorconfig"));
      Level level = config.inSections(file, key);
      if (level != null) {
        return level;
      }
      if (config.isRoot()) {
        break;
      }
    }
    return global(project, key);
  }

  /** One for each file that would settle a severity in the reported files, and cannot be read. */
  public synchronized ImmutableList<Notice> notices() {
    if (notices != null) {
      return notices;
    }
    Set<ConfigFile> consulted = new LinkedHashSet<>();
    Set<Path> folders = new HashSet<>();
    for (Path file : solution.reportedFiles()) {
      Path folder = file.getParent();
      while (folder != null && folders.add(folder)) {
        ConfigFile config = read(folder.resolve(".editorconfig"));
        consulted.add(config);
        consulted.add(read(folder.resolve(".globalconfig")));
        folder = config.isRoot() ? null : folder.getParent();
      }
    }
    for (Project project : solution.projects()) {
      for (Path listed : solution.settingsOf(project).globalConfigs()) {
        consulted.add(read(listed));
      }
    }
    ImmutableList.Builder<Notice> found = ImmutableList.builder();
    for (ConfigFile config : consulted) {
      Notice notice = config.notice();
      if (notice != null && !solution.isExcluded(notice.file())) {
        found.add(notice);
      }
    }
    notices = found.build();
    return notices;
  }

  /** The highest {@code global_level} wins. Files at one level that disagree cancel out. */
  private Level global(Project project, String key) {
    Level best = Level.DEFAULT;
    long bestRank = Long.MIN_VALUE;
    for (ConfigFile config : globalsOf(project)) {
      Level level = config.inPreamble(key);
      if (level != null && config.rank() >= bestRank) {
        best = config.rank() > bestRank || level == best ? level : Level.DEFAULT;
        bestRank = config.rank();
      }
    }
    return best;
  }

  private List<ConfigFile> globalsOf(Project project) {
    List<ConfigFile> globals = globalsByProject.get(project.file());
    if (globals != null) {
      return globals;
    }
    Set<Path> candidates = new LinkedHashSet<>(solution.settingsOf(project).globalConfigs());
    Set<Path> folders = new HashSet<>();
    for (Path source : project.sources()) {
      for (Path folder = source.getParent();
          folder != null && folders.add(folder);
          folder = folder.getParent()) {
        candidates.add(folder.resolve(".globalconfig"));
      }
    }
    globals = new ArrayList<>();
    for (Path candidate : candidates) {
      if (read(candidate).isGlobal()) {
        globals.add(read(candidate));
      }
    }
    globalsByProject.put(project.file(), globals);
    return globals;
  }

  private ConfigFile read(Path path) {
    ConfigFile config = files.get(path);
    if (config == null) {
      config = new ConfigFile(path);
      files.put(path, config);
    }
    return config;
  }
}
