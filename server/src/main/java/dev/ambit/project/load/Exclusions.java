package dev.ambit.project.load;

import dev.ambit.project.LoadOptions;
import dev.ambit.project.Project;
import dev.ambit.project.files.Disk;
import dev.ambit.project.files.Glob;
import dev.ambit.project.files.GlobSet;
import dev.ambit.project.files.Strings;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The user's {@code --exclude} globs. A glob that matches a folder excludes all that it holds. */
public final class Exclusions {
  private final GlobSet globs = new GlobSet();

  /** As in {@code .gitignore}, a glob with no slash inside it matches at any depth. */
  public Exclusions(Disk disk, LoadOptions options, List<Path> asked) {
    if (options.excludes().isEmpty()) {
      return;
    }
    Set<Path> bases = new LinkedHashSet<>(List.of(options.workingFolder()));
    for (Path path : asked) {
      Path absolute = options.workingFolder().resolve(path).normalize();
      bases.add(Files.isDirectory(absolute) ? absolute : Disk.parent(absolute));
    }
    for (String written : options.excludes()) {
      String pattern = written.replace("%", "%25");
      int names = Strings.split(pattern, "/\\").size();
      if (names == 0) {
        continue;
      }
      pattern =
          names == 1 && !pattern.startsWith("/") && !pattern.equals(".")
              ? "**/" + pattern
              : pattern;
      for (Path base : bases) {
        globs.add(Glob.parse(disk, base, pattern));
        globs.add(Glob.parse(disk, base, pattern + "/**"));
      }
    }
  }

  public boolean isEmpty() {
    return globs.isEmpty();
  }

  /** A file is excluded too when every project that compiles it is. */
  public boolean coversAll(List<Project> owners) {
    for (Project owner : owners) {
      if (!covers(owner.file())) {
        return false;
      }
    }
    return !owners.isEmpty();
  }

  /** A folder is covered too if any source file in it would be. */
  public boolean coversFileOrFolder(Path path) {
    return covers(path) || (!isEmpty() && Files.isDirectory(path) && covers(path.resolve("_.cs")));
  }

  public boolean covers(Path file) {
    return globs.matches(file);
  }
}
