package dev.ambit.project.msbuild;

import dev.ambit.project.draft.SourceRules;
import dev.ambit.project.files.Glob;
import dev.ambit.project.files.GlobSet;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A project's {@code Compile} patterns, of which the last that matches decides. */
public final class CompileRules implements SourceRules {
  private final List<Rule> rules = new ArrayList<>();

  /** It takes what the glob finds, but for the others; with no glob, it takes those away. */
  private record Rule(@Nullable Glob glob, GlobSet others) {}

  void include(Glob glob, GlobSet exceptions) {
    rules.add(new Rule(glob, exceptions));
  }

  void remove(GlobSet removed) {
    rules.add(new Rule(null, removed));
  }

  @Override
  public boolean takes(Path file) {
    for (int i = rules.size() - 1; i >= 0; i--) {
      Glob glob = rules.get(i).glob();
      GlobSet others = rules.get(i).others();
      if (glob == null ? others.matches(file) : glob.wouldFind(file) && !others.matches(file)) {
        return glob != null;
      }
    }
    return false;
  }
}
