package dev.ambit.project.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Several globs. Those with no wildcard are looked up, since a list may give thousands. */
public final class GlobSet {
  private final Set<String> literals = new LinkedHashSet<>();
  private final List<Glob> patterns = new ArrayList<>();

  public void add(Glob glob) {
    if (glob.isLiteral()) {
      literals.add(Strings.lower(Disk.text(glob.root())));
    } else {
      patterns.add(glob);
    }
  }

  public boolean isEmpty() {
    return literals.isEmpty() && patterns.isEmpty();
  }

  public boolean matches(Path path) {
    if (!literals.isEmpty() && literals.contains(Strings.lower(Disk.text(path)))) {
      return true;
    }
    for (Glob glob : patterns) {
      if (glob.matches(path)) {
        return true;
      }
    }
    return false;
  }

  @Override
  public String toString() {
    return literals + "" + patterns;
  }
}
