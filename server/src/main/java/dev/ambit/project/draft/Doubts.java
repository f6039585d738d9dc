package dev.ambit.project.draft;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Sets;
import dev.ambit.project.Cause;
import dev.ambit.project.Cause.Gap;
import dev.ambit.project.Project;
import dev.ambit.project.files.Disk;
import java.nio.file.Path;
import java.util.Collection;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** The {@link Project.Gaps} of one project and their causes, while they are being found. */
public final class Doubts {
  private final Set<Gap> gaps = EnumSet.noneOf(Gap.class);
  private final Set<String> defines = new TreeSet<>();
  private final Map<String, Cause> causes = new LinkedHashMap<>();

  public void add(Cause.Kind kind, String subject, Gap... opened) {
    add(new Cause(kind, subject, ImmutableSet.copyOf(opened)));
  }

  private void add(Cause cause) {
    gaps.addAll(cause.gaps());
    String key = cause.kind().name() + cause.subject();
    Cause known = causes.putIfAbsent(key, cause);
    if (known != null && !known.gaps().containsAll(cause.gaps())) {
      causes.put(
          key,
          new Cause(
              cause.kind(),
              cause.subject(),
              Sets.union(known.gaps(), cause.gaps()).immutableCopy()));
    }
  }

  /** For something in a build file that cannot be worked out. */
  public void unevaluated(Path file, Gap... opened) {
    add(Cause.Kind.UNEVALUATED, Disk.name(file), opened);
  }

  public void addDefines(Cause.Kind kind, String subject, Collection<String> symbols) {
    boolean any = false;
    for (String symbol : symbols) {
      any |= !symbol.isEmpty() && defines.add(symbol);
    }
    if (any) {
      add(kind, subject, Gap.SYMBOLS);
    }
  }

  public void addAll(Doubts other) {
    defines.addAll(other.defines);
    for (Cause cause : other.causes.values()) {
      add(cause);
    }
  }

  /** Takes over one gap of another project, with its causes. */
  public void inherit(Doubts other, Gap gap) {
    if (!other.gaps.contains(gap)) {
      return;
    }
    for (Cause cause : other.causes.values()) {
      if (cause.gaps().contains(gap)) {
        add(cause.kind(), cause.subject(), gap);
      }
    }
  }

  public ImmutableList<Cause> causes() {
    return ImmutableList.copyOf(causes.values());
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
