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
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The severities that the build files, {@code .editorconfig} and {@code .globalconfig} set, in that
 * order of precedence. Nothing is read until a code is asked about. It is safe to share between
 * threads, and remembers what it read: make a new one with each new solution.
 *
 * <p>The compiler lets these settings change its warnings, and never its errors.
 */
public final class Severities {
  private final Solution solution;
  private final Map<Path, ConfigFile> files = new HashMap<>();
  private final Map<Project.Id, List<ConfigFile>> globalsByProject = new HashMap<>();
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

  /**
   * What becomes of a warning, such as {@code CS0628}, in one of a project's files. A build that
   * makes all warnings errors never sees Ambit's own, so those stay as they are.
   */
  public synchronized Level levelOf(Project project, Path file, String code) {
    WarningSettings warnings = solution.settingsOf(project).warnings();
    if (project.noWarn().contains(code) || warnings.leavesOut(code)) {
      return Level.NONE;
    }
    boolean spared = warnings.spared().contains(code);
    if (!spared && warnings.errors().contains(code)) {
      return Level.ERROR;
    }
    boolean raised = warnings.all() && !spared && !code.startsWith("AMB");
    for (String value :
        valuesOf(project, file, "dotnet_diagnostic." + Strings.lower(code) + ".severity")) {
      Level level = level(value);
      if (level != null) {
        return level == Level.WARNING && raised
            ? Level.ERROR
            : level == Level.ERROR && spared ? Level.DEFAULT : level;
      }
    }
    return raised ? Level.ERROR : Level.DEFAULT;
  }

  /** The value that the configuration files give a key, named in lower case, for a source file. */
  public synchronized Optional<String> optionOf(Project project, Path file, String key) {
    List<String> values = valuesOf(project, file, key);
    return values.isEmpty() || values.getFirst().equalsIgnoreCase("unset")
        ? Optional.empty()
        : Optional.of(values.getFirst());
  }

  /** What {@code generated_code} says of a file, which outweighs its name and header. */
  public Optional<Boolean> isGenerated(Project project, Path file) {
    String value = Strings.lower(optionOf(project, file, "generated_code").orElse(""));
    return value.equals("true") || value.equals("false")
        ? Optional.of(value.equals("true"))
        : Optional.empty();
  }

  /** The one that counts most comes first. */
  private List<String> valuesOf(Project project, Path file, String key) {
    List<String> values = new ArrayList<>(0);
    Path folder = file.getParent();
    while (folder != null) {
      ConfigFile config = read(folder.resolve(".editorconfig"));
      values.addAll(config.inSections(file, key));
      folder = config.isRoot() ? null : folder.getParent();
    }
    String global = global(project, file, key);
    if (global != null) {
      values.add(global);
    }
    return values;
  }

  private static @Nullable Level level(String value) {
    return switch (Strings.lower(value)) {
      case "none" -> Level.NONE;
      case "silent", "refactoring" -> Level.SILENT;
      case "suggestion" -> Level.SUGGESTION;
      case "warning" -> Level.WARNING;
      case "error" -> Level.ERROR;
      case "default", "unset" -> Level.DEFAULT;
      default -> null;
    };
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
  private @Nullable String global(Project project, Path file, String key) {
    String best = null;
    long bestRank = Long.MIN_VALUE;
    for (ConfigFile config : globalsOf(project)) {
      String value = config.globally(file, key);
      if (value != null && config.rank() >= bestRank) {
        best = config.rank() > bestRank || value.equalsIgnoreCase(best) ? value : null;
        bestRank = config.rank();
      }
    }
    return best;
  }

  private List<ConfigFile> globalsOf(Project project) {
    List<ConfigFile> globals = globalsByProject.get(project.id());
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
    globalsByProject.put(project.id(), globals);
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
