package dev.ambit.workspace;

import dev.ambit.binding.Withheld;
import dev.ambit.project.Cause;
import dev.ambit.project.Cause.Gap;
import dev.ambit.project.Project;
import dev.ambit.project.Solution;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Traces a doubt back to what a project lacks. */
final class Roots {
  private Roots() {}

  /** For names that do not resolve. */
  static @Nullable Cause ofUnresolved(Solution solution, Project project) {
    Cause cause = first(solution.causes(project), EnumSet.of(Gap.REFERENCES));
    for (Cause other : cause == null ? solution.causes(project) : List.<Cause>of()) {
      // The built-in core library opens no gap, though it lacks most of the framework.
      if (other.kind() == Cause.Kind.MISSING_FRAMEWORK) {
        return other;
      }
    }
    return cause != null
        ? cause
        : first(solution.causes(project), EnumSet.of(Gap.SOURCES, Gap.GENERATORS));
  }

  /** It may lie in a project that is referred to, which has the declaration. */
  static @Nullable Cause ofWithheld(Solution solution, Project project, Withheld.Cause cause) {
    if (cause == Withheld.Cause.UNRESOLVED_BASE || cause == Withheld.Cause.LIBRARY_NAMESAKE) {
      return ofUnresolved(solution, project);
    }
    Set<Gap> gaps =
        switch (cause) {
          case UNSEEN_PART -> EnumSet.of(Gap.SOURCES, Gap.GENERATORS);
          case DOUBTFUL_CODE, DOUBTFUL_DECLARATION -> EnumSet.of(Gap.SYMBOLS);
          case DOUBTFUL_GRANT -> EnumSet.of(Gap.FRIENDS);
          default -> Set.of();
        };
    Cause found = first(solution.causes(project), gaps);
    for (int i = 0;
        found == null && !gaps.isEmpty() && i < project.projectReferences().size();
        i++) {
      found =
          first(
              solution.causes(
                  solution.project(project.projectReferences().get(i).project()).orElseThrow()),
              gaps);
    }
    return found;
  }

  /** The kinds come in the order in which they are best mended. */
  private static @Nullable Cause first(List<Cause> causes, Set<Gap> gaps) {
    Cause best = null;
    for (Cause cause : causes) {
      if (!Collections.disjoint(cause.gaps(), gaps)
          && (best == null || cause.kind().compareTo(best.kind()) < 0)) {
        best = cause;
      }
    }
    return best;
  }
}
