package dev.ambit.project.load;

import com.google.common.collect.ImmutableList;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.ambit.project.Cause;
import dev.ambit.project.Cause.Gap;
import dev.ambit.project.Notice;
import dev.ambit.project.Project;
import dev.ambit.project.draft.Doubts;
import dev.ambit.project.draft.Draft;
import dev.ambit.project.draft.Remarks;
import dev.ambit.project.files.Disk;
import dev.ambit.project.libraries.Frameworks;
import dev.ambit.project.libraries.LibraryFinder;
import dev.ambit.project.libraries.Toolkits;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Ties drafts to the projects and DLLs that they refer to, in dependency order.
 *
 * <p>A build gives a project, of each project that it reaches, the target nearest to its own,
 * whatever the projects in between were compiled against. Where that differs, the project in
 * between is linked a second time, as this referrer sees it, so that both agree on which types are
 * meant.
 */
public final class ProjectLinker {
  private static final int MAX_DEPTH = 1000;

  private final Disk disk;
  private final Catalog catalog;
  private final Frameworks frameworks;
  private final Remarks remarks;
  private final List<Linked> all = new ArrayList<>();
  private final Map<String, Viewpoint> viewpoints = new HashMap<>();
  private final IdentityHashMap<Draft, Linked> own = new IdentityHashMap<>();
  private final Map<String, Linked> copies = new HashMap<>();
  private final Map<List<?>, List<?>> lists = new HashMap<>();
  private final Set<Path> open = new HashSet<>();
  private final Set<List<Path>> cut = new HashSet<>();
  private final Map<Path, Integer> fileIndexes = new HashMap<>();
  private final Map<Path, String> picked = new HashMap<>();

  /**
   * A finished project.
   *
   * @param reference to it, with no alias
   * @param index its place among {@link #all}
   * @param fileIndex the place of its file's first compilation
   * @param exports the places of the projects that come along with a reference to this one
   */
  public record Linked(
      Project project,
      Draft draft,
      ImmutableList<Cause> causes,
      @Nullable Path frameworkFolder,
      Project.Reference reference,
      int index,
      int fileIndex,
      BitSet exports) {}

  /**
   * What decides which compilation of each project a referrer gets. Most referrers share theirs.
   */
  private static final class Viewpoint {
    final Draft referrer;

    /** The projects that the referrer names with properties of their own. */
    final Map<Path, Map<String, String>> special;

    final Map<Path, Optional<Draft>> drafts = new HashMap<>();
    final IdentityHashMap<Draft, Linked> seen = new IdentityHashMap<>();

    Viewpoint(Draft referrer, Map<Path, Map<String, String>> special) {
      this.referrer = referrer;
      this.special = special;
    }
  }

  /** The projects that one compilation reaches from one viewpoint. */
  private record Reach(
      ImmutableList<Project.Reference> references,
      List<Linked> projects,
      BitSet exports,
      Doubts doubts) {}

  public ProjectLinker(Disk disk, Catalog catalog, Frameworks frameworks, Remarks remarks) {
    this.disk = disk;
    this.catalog = catalog;
    this.frameworks = frameworks;
    this.remarks = remarks;
  }

  /** Everything linked so far, each project after those that it refers to. */
  public List<Linked> all() {
    return List.copyOf(all);
  }

  /** Says that, of this project, no other target is to be checked. */
  public void pick(Draft draft) {
    picked.put(draft.project().file(), draft.target().moniker());
  }

  /** The project as it is itself compiled. */
  @CanIgnoreReturnValue
  public Linked link(Draft draft) {
    Linked known = own.get(draft);
    if (known != null) {
      return known;
    }
    Viewpoint viewpoint = viewpointOf(draft);
    Reach reach = reach(draft, viewpoint);
    Doubts doubts = reach.doubts();
    doubts.addAll(draft.doubts());
    List<Draft> flowing = new ArrayList<>();
    for (Linked other : draft.transitive() ? reach.projects() : List.<Linked>of()) {
      flowing.add(other.draft());
      doubts.inherit(other.draft().doubts(), Gap.REFERENCES);
    }
    LibraryFinder.Found found =
        new LibraryFinder(disk, frameworks, draft, doubts, remarks).find(flowing);
    Project plain = draft.project();
    Project project =
        plain.toBuilder()
            .checked(
                picked
                    .getOrDefault(plain.file(), plain.targetFramework())
                    .equals(plain.targetFramework()))
            .sources(shared(plain.sources()))
            .projectReferences(reach.references())
            .frameworkLibraries(shared(found.framework()))
            .libraries(shared(found.libraries()))
            .ingredients(Toolkits.of(draft, flowing, found.framework(), doubts.causes()))
            .gaps(doubts.toGaps())
            .build();
    Linked linked = add(project, draft, doubts.causes(), found.frameworkFolder(), reach.exports());
    own.put(draft, linked);
    viewpoint.seen.put(draft, linked);
    return linked;
  }

  /** The project as a referrer sees it. */
  private Linked view(Draft draft, Viewpoint viewpoint) {
    Linked seen = viewpoint.seen.get(draft);
    if (seen != null) {
      return seen;
    }
    Linked original = link(draft);
    if (viewpoint.seen.containsKey(draft)) {
      return original;
    }
    Reach reach = reach(draft, viewpoint);
    seen = original;
    if (!sameAim(reach.references(), original.project().projectReferences())) {
      String aim = aimOf(reach.projects());
      seen = copies.get(original.index() + aim);
      if (seen == null) {
        Doubts doubts = reach.doubts();
        Project.Gaps gaps = original.project().gaps();
        Project copy =
            original.project().toBuilder()
                .variant(
                    original.project().variant()
                        + " for "
                        + viewpoint.referrer.target().moniker()
                        + nameOf(viewpoint))
                .checked(false)
                .projectReferences(reach.references())
                .gaps(
                    new Project.Gaps(
                        gaps.references() || doubts.toGaps().references(),
                        gaps.sources(),
                        gaps.friends(),
                        gaps.generators(),
                        gaps.defines()))
                .build();
        seen = add(copy, draft, original.causes(), original.frameworkFolder(), reach.exports());
        copies.put(original.index() + aim, seen);
      }
    }
    viewpoint.seen.put(draft, seen);
    return seen;
  }

  private static boolean sameAim(List<Project.Reference> left, List<Project.Reference> right) {
    if (left.size() != right.size()) {
      return false;
    }
    for (int i = 0; i < left.size(); i++) {
      if (!left.get(i).variant().equals(right.get(i).variant())
          || !left.get(i).path().equals(right.get(i).path())) {
        return false;
      }
    }
    return true;
  }

  private static String aimOf(List<Linked> projects) {
    StringBuilder aim = new StringBuilder();
    for (Linked each : projects) {
      aim.append(' ').append(each.index());
    }
    return aim.toString();
  }

  private Linked add(
      Project project,
      Draft draft,
      ImmutableList<Cause> causes,
      @Nullable Path framework,
      BitSet exports) {
    Linked linked =
        new Linked(
            project,
            draft,
            causes,
            framework,
            new Project.Reference(project.file(), ImmutableList.of(), project.variant()),
            all.size(),
            fileIndexes.getOrDefault(project.file(), all.size()),
            exports);
    fileIndexes.putIfAbsent(project.file(), all.size());
    all.add(linked);
    return linked;
  }

  private Viewpoint viewpointOf(Draft draft) {
    Map<Path, Map<String, String>> special = new LinkedHashMap<>();
    for (Draft.Link link : draft.links()) {
      if (!link.set().isEmpty()) {
        special.put(disk.identity(link.project()), link.set());
      }
    }
    Viewpoint fresh = new Viewpoint(draft, special);
    Viewpoint known = viewpoints.putIfAbsent(draft.target().moniker() + nameOf(fresh), fresh);
    return known != null ? known : fresh;
  }

  /** All that tells it from other viewpoints with the same target. */
  private static String nameOf(Viewpoint viewpoint) {
    Draft.Publicized publicized = viewpoint.referrer.needs().publicized();
    Map<String, String> globals = viewpoint.referrer.globals();
    return (globals.isEmpty() ? "" : globals.toString())
        + (viewpoint.special.isEmpty() ? "" : viewpoint.special.toString())
        + (publicized.allProjects()
            ? "*"
            : publicized.names().isEmpty() ? "" : publicized.names().toString());
  }

  private Reach reach(Draft draft, Viewpoint viewpoint) {
    Path file = draft.project().file();
    boolean opened = open.add(file);
    Doubts doubts = new Doubts();
    List<Linked> projects = new ArrayList<>();
    ImmutableList.Builder<Project.Reference> references = ImmutableList.builder();
    BitSet direct = new BitSet();
    BitSet further = new BitSet();
    BitSet exports = new BitSet();
    for (Draft.Link link : draft.links()) {
      Linked other = follow(link, file, viewpoint, doubts);
      if (other == null) {
        continue;
      }
      further.or(other.exports());
      if (link.exported()) {
        exports.or(other.exports());
        exports.set(other.index());
      }
      if (!direct.get(other.index()) && isRead(other, viewpoint, doubts)) {
        projects.add(other);
        references.add(
            link.aliases().isEmpty()
                ? other.reference()
                : new Project.Reference(
                    other.project().file(), link.aliases(), other.project().variant()));
      }
      direct.set(other.index());
    }
    further.andNot(direct);
    List<Linked> indirect = new ArrayList<>();
    int itself = fileIndexes.getOrDefault(file, -1);
    for (int i = draft.transitive() ? further.nextSetBit(0) : -1;
        i >= 0;
        i = further.nextSetBit(i + 1)) {
      if (all.get(i).fileIndex() != itself && isRead(all.get(i), viewpoint, doubts)) {
        indirect.add(all.get(i));
      }
    }
    // Every target lists them in the same order.
    indirect.sort(new ByFile());
    for (Linked other : indirect) {
      projects.add(other);
      references.add(other.reference());
    }
    if (opened) {
      open.remove(file);
    }
    return new Reach(references.build(), projects, exports, doubts);
  }

  private static final class ByFile implements Comparator<Linked> {
    @Override
    public int compare(Linked left, Linked right) {
      return Integer.compare(left.fileIndex(), right.fileIndex());
    }
  }

  private boolean isRead(Linked other, Viewpoint viewpoint, Doubts doubts) {
    if (!viewpoint.referrer.needs().publicized().covers(other.project())) {
      return true;
    }
    String name = other.project().assemblyName();
    remarks.log(
        viewpoint.referrer.project().file(),
        1,
        "a package makes the members of " + name + " public, so it is not read");
    doubts.add(Cause.Kind.PUBLICIZER, name, Gap.REFERENCES);
    return false;
  }

  private @Nullable Linked follow(Draft.Link link, Path from, Viewpoint viewpoint, Doubts doubts) {
    Optional<Draft> target = viewpoint.drafts.get(link.project());
    if (target == null) {
      Draft referrer = viewpoint.referrer;
      Map<String, String> set = viewpoint.special.get(disk.identity(link.project()));
      target =
          Optional.ofNullable(
              catalog.referenced(
                  link.project(),
                  referrer.target(),
                  set == null ? referrer.globals() : Catalog.with(referrer.globals(), set)));
      viewpoint.drafts.put(link.project(), target);
    }
    if (target.isEmpty()
        || (open.size() > MAX_DEPTH && !viewpoint.seen.containsKey(target.get()))) {
      remarks.log(
          link.file(),
          link.line(),
          "this reference is not followed for " + viewpoint.referrer.target().moniker());
      doubts.unevaluated(link.file(), Gap.REFERENCES);
      return null;
    }
    Path file = target.get().project().file();
    // A circle is cut at the same place for every target.
    if (open.contains(file) || (!cut.isEmpty() && cut.contains(List.of(from, file)))) {
      cut.add(List.of(from, file));
      remarks.notice(
          link.file(),
          link.line(),
          Notice.Kind.REFERENCE_CYCLE,
          "The reference to " + Disk.name(file) + " closes a circle of projects, and is left out.");
      doubts.add(Cause.Kind.BROKEN_FILE, Disk.name(link.file()), Gap.REFERENCES);
      return null;
    }
    return view(target.get(), viewpoint);
  }

  /** Equal lists become one, which saves memory and makes targets quick to compare. */
  @SuppressWarnings("unchecked")
  private <T> List<T> shared(ImmutableList<T> list) {
    List<?> known = lists.putIfAbsent(list, list);
    return known == null ? list : (List<T>) known;
  }
}
