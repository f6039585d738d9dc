package dev.ambit.project.msbuild;

import dev.ambit.project.draft.SourceRules;
import dev.ambit.project.files.Glob;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A project's {@code Compile} patterns, of which the last that matches decides. */
public final class CompileRules implements SourceRules {
  private final List<Rule> rules = new ArrayList<>();

  private record Rule(Glob glob, List<Glob> exceptions, boolean includes) {}

  void include(Glob glob, List<Glob> exceptions) {
    rules.add(new Rule(glob, exceptions, true));
  }

  void remove(Glob glob) {
    rules.add(new Rule(glob, List.of(), false));
  }

  @Override
  public boolean takes(Path file) {
    for (int i = rules.size() - 1; i >= 0; i--) {
      Rule rule = rules.get(i);
      if (rule.glob().wouldFind(file) && !Glob.anyMatches(rule.exceptions(), file)) {
        return rule.includes();
      }
    }
    return false;
  }
}
