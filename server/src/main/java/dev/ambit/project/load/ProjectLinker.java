package dev.ambit.project.load;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.ambit.project.Notice;
import dev.ambit.project.Project;
import dev.ambit.project.draft.Doubts;
import dev.ambit.project.draft.Doubts.Gap;
import dev.ambit.project.draft.Draft;
import dev.ambit.project.draft.Remarks;
import dev.ambit.project.files.Disk;
import dev.ambit.project.libraries.Frameworks;
import dev.ambit.project.libraries.LibraryFinder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Ties drafts to the projects and DLLs that they refer to, in dependency order. */
public final class ProjectLinker {
  private static final int MAX_DEPTH = 1000;

  private final Disk disk;
  private final Catalog catalog;
  private final Frameworks frameworks;
  private final Remarks remarks;
  private final Map<Path, Linked> done = new LinkedHashMap<>();
  private final Set<Path> open = new HashSet<>();

  /**
   * A finished project.
   *
   * @param exports the projects that come along with a reference to this one
   */
  public record Linked(
      Project project, Draft draft, List<Linked> exports, @Nullable Path frameworkFolder) {}

  public ProjectLinker(Disk disk, Catalog catalog, Frameworks frameworks, Remarks remarks) {
    this.disk = disk;
    this.catalog = catalog;
    this.frameworks = frameworks;
    this.remarks = remarks;
  }

  /** Everything linked so far, each project after those that it refers to. */
  public List<Linked> all() {
    return List.copyOf(done.values());
  }

  @CanIgnoreReturnValue
  public Linked link(Draft draft) {
    Path file = draft.project().file();
    Linked known = done.get(file);
    if (known != null) {
      return known;
    }
    open.add(file);
    Doubts doubts = new Doubts();
    doubts.addAll(draft.doubts());
    Map<Path, Linked> reached = new LinkedHashMap<>();
    Map<Path, Linked> exports = new LinkedHashMap<>();
    Map<Path, ImmutableList<String>> aliases = new HashMap<>();
    for (Draft.Link link : draft.links()) {
      Linked other = follow(link, draft);
      if (other == null) {
        doubts.add(Gap.REFERENCES);
        continue;
      }
      aliases.put(other.project().file(), link.aliases());
      addWithExports(other, reached);
      if (link.exported()) {
        addWithExports(other, exports);
      }
    }
    open.remove(file);
    Linked linked =
        finish(
            draft, List.copyOf(reached.values()), aliases, List.copyOf(exports.values()), doubts);
    done.put(file, linked);
    return linked;
  }

  private @Nullable Linked follow(Draft.Link link, Draft from) {
    Draft target = catalog.referenced(link.project(), from.target());
    Path file = target.project().file();
    if (open.contains(file)) {
      remarks.notice(
          link.file(),
          link.line(),
          Notice.Kind.REFERENCE_CYCLE,
          "The reference to " + Disk.name(file) + " closes a circle of projects, and is left out.");
      return null;
    }
    if (open.size() > MAX_DEPTH && !done.containsKey(file)) {
      remarks.log(link.file(), link.line(), "references are nested too deeply to follow");
      return null;
    }
    return link(target);
  }

  private static void addWithExports(Linked project, Map<Path, Linked> into) {
    into.putIfAbsent(project.project().file(), project);
    for (Linked exported : project.exports()) {
      into.putIfAbsent(exported.project().file(), exported);
    }
  }

  private Linked finish(
      Draft draft,
      List<Linked> reached,
      Map<Path, ImmutableList<String>> direct,
      List<Linked> exports,
      Doubts doubts) {
    ImmutableList.Builder<Project.Reference> references = ImmutableList.builder();
    List<Draft> flowing = new ArrayList<>();
    for (Linked other : reached) {
      Path file = other.project().file();
      if (!draft.transitive() && !direct.containsKey(file)) {
        continue;
      }
      Draft seen = catalog.seenBy(other.draft(), draft.target());
      references.add(
          new Project.Reference(
              file,
              direct.getOrDefault(file, ImmutableList.of()),
              skew(other.project(), seen.project())));
      if (draft.transitive()) {
        flowing.add(seen);
        if (seen.doubts().has(Gap.REFERENCES) || refersToMore(seen, other.draft())) {
          doubts.add(Gap.REFERENCES);
        }
      }
    }
    LibraryFinder.Found found =
        new LibraryFinder(disk, frameworks, draft, doubts, remarks).find(flowing);
    Project project =
        draft.project().toBuilder()
            .projectReferences(references.build())
            .frameworkLibraries(found.framework())
            .libraries(found.libraries())
            .gaps(doubts.toGaps())
            .build();
    return new Linked(project, draft, exports, found.frameworkFolder());
  }

  private static boolean refersToMore(Draft seen, Draft loaded) {
    Set<Path> known = new HashSet<>();
    for (Draft.Link link : loaded.links()) {
      known.add(link.project());
    }
    for (Draft.Link link : seen.links()) {
      if (link.exported() && !known.contains(link.project())) {
        return true;
      }
    }
    return false;
  }

  private static Project.Skew skew(Project loaded, Project seen) {
    if (loaded.targetFramework().equals(seen.targetFramework())) {
      return Project.Skew.NONE;
    }
    return new Project.Skew(
        difference(loaded.defines(), seen.defines()),
        difference(loaded.sources(), seen.sources()),
        !loaded.friends().containsAll(seen.friends())
            || !loaded.assemblyName().equals(seen.assemblyName()));
  }

  private static <T> ImmutableSet<T> difference(Collection<T> left, Collection<T> right) {
    Set<T> differing = new LinkedHashSet<>(left);
    for (T element : right) {
      if (!differing.remove(element)) {
        differing.add(element);
      }
    }
    return ImmutableSet.copyOf(differing);
  }
}
