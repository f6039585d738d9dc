package dev.ambit.project.draft;

import com.google.common.collect.ImmutableSet;
import dev.ambit.project.Project;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;
import java.util.TreeSet;

/** The {@link Project.Gaps} of one project, while they are being found. */
public final class Doubts {
  private final Set<Gap> gaps = EnumSet.noneOf(Gap.class);
  private final Set<String> defines = new TreeSet<>();

  public enum Gap {
    REFERENCES,
    SOURCES,
    FRIENDS,
    GENERATORS
  }

  public void add(Gap... more) {
    Collections.addAll(gaps, more);
  }

  public boolean isEmpty() {
    return gaps.isEmpty() && defines.isEmpty();
  }

  public void remove(Gap gap) {
    gaps.remove(gap);
  }

  public boolean has(Gap gap) {
    return gaps.contains(gap);
  }

  public void addAll(Doubts other) {
    gaps.addAll(other.gaps);
    defines.addAll(other.defines);
  }

  public void addDefines(Collection<String> symbols) {
    defines.addAll(symbols);
    defines.remove("");
  }

  public Project.Gaps toGaps() {
    return new Project.Gaps(
        gaps.contains(Gap.REFERENCES),
        gaps.contains(Gap.SOURCES),
        gaps.contains(Gap.FRIENDS),
        gaps.contains(Gap.GENERATORS),
        ImmutableSet.copyOf(defines));
  }
}
