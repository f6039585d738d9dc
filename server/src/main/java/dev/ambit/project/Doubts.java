package dev.ambit.project;

import com.google.common.collect.ImmutableSet;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;
import java.util.TreeSet;

/** The {@link Project.Gaps} of one project, while they are being found. */
final class Doubts {
  private final Set<Gap> gaps = EnumSet.noneOf(Gap.class);
  private final Set<String> defines = new TreeSet<>();

  enum Gap {
    REFERENCES,
    SOURCES,
    FRIENDS,
    GENERATORS
  }

  void add(Gap... more) {
    Collections.addAll(gaps, more);
  }

  boolean isEmpty() {
    return gaps.isEmpty() && defines.isEmpty();
  }

  void remove(Gap gap) {
    gaps.remove(gap);
  }

  boolean has(Gap gap) {
    return gaps.contains(gap);
  }

  void addAll(Doubts other) {
    gaps.addAll(other.gaps);
    defines.addAll(other.defines);
  }

  void addDefines(Collection<String> symbols) {
    defines.addAll(symbols);
    defines.remove("");
  }

  Project.Gaps toGaps() {
    return new Project.Gaps(
        gaps.contains(Gap.REFERENCES),
        gaps.contains(Gap.SOURCES),
        gaps.contains(Gap.FRIENDS),
        gaps.contains(Gap.GENERATORS),
        ImmutableSet.copyOf(defines));
  }
}
