package dev.ambit.workspace;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Sets;
import dev.ambit.binding.Bound;
import dev.ambit.binding.Environment;
import dev.ambit.metadata.Libraries;
import dev.ambit.project.BadPathException;
import dev.ambit.project.LoadOptions;
import dev.ambit.project.Severities;
import dev.ambit.project.Solution;
import dev.ambit.project.files.Disk;
import dev.ambit.symbols.Origin;
import dev.ambit.symbols.SourceAssembly;
import dev.ambit.symbols.SourceFile;
import dev.ambit.text.SourceText;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * A solution at one moment. It is immutable and safe across threads, and everything in it is worked
 * out when first asked for. Ask on threads from {@link Workers}. Paths are absolute and normal.
 */
public final class Snapshot {
  private final Wording wording;
  private final Counters counters;
  private final Libraries libraries;
  private final Layout layout;
  private final Buffers buffers;
  private final List<ProjectState> states;
  final Slots slots;
  private final Map<Object, Object> kept = new ConcurrentHashMap<>();

  private Snapshot(
      Wording wording,
      Counters counters,
      Libraries libraries,
      Layout layout,
      Buffers buffers,
      List<ProjectState> states) {
    this.wording = wording;
    this.counters = counters;
    this.libraries = libraries;
    this.layout = layout;
    this.buffers = buffers;
    this.states = states;
    this.slots = new Slots(layout, states);
  }

  /** Reads the projects of some folders, solutions, projects or files, and no source yet. */
  public static Snapshot load(List<Path> paths, LoadOptions options, Wording wording)
      throws BadPathException {
    return first(Layout.load(paths, options), wording);
  }

  /** Like {@link #load} for an editor's folders, which need not exist. */
  public static Snapshot open(List<Path> folders, LoadOptions options, Wording wording) {
    return first(Layout.open(folders, options, Buffers.NONE), wording);
  }

  private static Snapshot first(Layout layout, Wording wording) {
    Counters counters = new Counters();
    Libraries libraries = new Libraries(Environment::forLibrary);
    return new Snapshot(
        wording,
        counters,
        libraries,
        layout,
        Buffers.NONE,
        new Update(List.of(), layout, Map.of(), libraries, counters).reload());
  }

  /** The snapshot in which exactly these texts, of sources or project files, win over the disk. */
  public Snapshot withBuffers(Map<Path, SourceText> texts) {
    Map<Path, SourceText> all = underAllNames(texts);
    return with(new Buffers(Map.copyOf(all), Set.copyOf(texts.keySet())));
  }

  private Snapshot with(Buffers next) {
    Map<Path, Document> documents = new HashMap<>();
    boolean reload = false;
    for (Path file : Sets.union(next.texts().keySet(), buffers.texts().keySet())) {
      SourceText text = next.texts().get(file);
      boolean opensOrCloses = next.open().contains(file) != buffers.open().contains(file);
      if (Objects.equals(text, buffers.texts().get(file)) && !opensOrCloses) {
        continue;
      }
      Document document = text == null ? layout.document(file) : Document.of(file, text);
      documents.put(file, document);
      boolean onlyText =
          !opensOrCloses
              && text != null
              && !layout.placesOf(file).isEmpty()
              && (Layout.isSource(file) || Disk.isTranslated(file));
      reload |= layout.hangsOnHead(document) || (!onlyText && layout.hangsOnBuffer(file));
    }
    if (documents.isEmpty()) {
      return this;
    }
    return next(
        reload ? Layout.open(layout.roots, layout.options, next) : layout,
        next,
        documents,
        libraries);
  }

  /** A file that projects reach by several paths has one text. */
  private Map<Path, SourceText> underAllNames(Map<Path, SourceText> texts) {
    Map<Path, SourceText> all = new HashMap<>(texts);
    for (Map.Entry<Path, SourceText> text : texts.entrySet()) {
      for (Path name : namesOf(text.getKey())) {
        all.putIfAbsent(name, text.getValue());
      }
    }
    return all;
  }

  /** The snapshot after these files or folders came, went or changed on disk. */
  public Snapshot afterDiskChanges(Collection<Path> paths) {
    Map<Path, Document> documents = new HashMap<>();
    boolean reload = false;
    boolean libraryChanged = false;
    for (Path path : paths) {
      for (Path file : layout.sourcesAt(path)) {
        for (Path name : buffers.texts().containsKey(file) ? List.<Path>of() : namesOf(file)) {
          Document document = layout.document(name);
          documents.put(name, document);
          reload |= layout.hangsOnHead(document);
        }
      }
      libraryChanged |= layout.isLibrary(path);
      reload = reload || libraryChanged || layout.hangsOnDisk(path);
    }
    if (documents.isEmpty() && !reload) {
      return this;
    }
    return next(
        reload ? Layout.open(layout.roots, layout.options, buffers) : layout,
        buffers,
        documents,
        libraryChanged ? new Libraries(Environment::forLibrary) : libraries);
  }

  /** The snapshot for other roots or options. What they leave alone is not worked out again. */
  public Snapshot reconfigured(List<Path> roots, LoadOptions options) {
    return next(Layout.open(roots, options, buffers), buffers, new HashMap<>(), libraries);
  }

  /**
   * Tries out new texts for some sources or project files. This snapshot stays as it is. Unlike a
   * buffer, such a text brings in no project, and makes no file reported.
   */
  public Fork fork(Map<Path, SourceText> edited) {
    Map<Path, SourceText> texts = new HashMap<>(buffers.texts());
    texts.putAll(underAllNames(edited));
    Snapshot fork = with(new Buffers(texts, buffers.open()));
    Set<Path> affected = new LinkedHashSet<>();
    Set<Path> unchecked = new LinkedHashSet<>();
    for (ProjectState state : fork.states) {
      for (Slot slot : state.project().checked() ? state.slots() : List.<Slot>of()) {
        Path file = slot.parse().document().path();
        if (slot.readsBodies()) {
          affected.add(file);
        } else if (slot.isStale() && !slots.allOf(file).contains(slot)) {
          (fork.layout.reported.contains(file) || wasChecked(file) ? affected : unchecked)
              .add(file);
        }
      }
    }
    unchecked.removeAll(affected);
    return new Fork(fork, ImmutableSet.copyOf(affected), ImmutableSet.copyOf(unchecked));
  }

  /** Whether a file has been checked, here or in a snapshot that this one can build on. */
  public boolean wasChecked(Path file) {
    for (Slot slot : slots.checkedOf(file)) {
      if (slot.baseline() == null) {
        return false;
      }
    }
    return true;
  }

  /** Whether a check of a file in another snapshot is one in this snapshot too. */
  public boolean sharesChecksWith(Snapshot other, Path file) {
    return slots.checkedOf(file).equals(other.slots.checkedOf(file));
  }

  private Snapshot next(
      Layout newLayout, Buffers open, Map<Path, Document> documents, Libraries newLibraries) {
    for (Path file : newLayout == layout ? List.<Path>of() : newLayout.recodedSince(layout)) {
      if (!open.texts().containsKey(file)) {
        documents.put(file, newLayout.document(file));
      }
    }
    for (Iterator<Document> each = documents.values().iterator(); each.hasNext(); ) {
      Document document = each.next();
      List<Slot> own = slots.allOf(document.path());
      if (!own.isEmpty() && own.getFirst().parse().document().isKnownToEqual(document)) {
        each.remove();
      }
    }
    for (Map.Entry<Path, SourceText> buffer : open.texts().entrySet()) {
      if (layout.placesOf(buffer.getKey()).isEmpty()) {
        documents.put(buffer.getKey(), Document.of(buffer.getKey(), buffer.getValue()));
      }
    }
    Update update = new Update(states, newLayout, documents, newLibraries, counters);
    List<ProjectState> newStates;
    if (newLibraries != libraries) {
      newStates = update.rebuild();
    } else {
      newStates = newLayout == layout ? update.edit() : update.reload();
    }
    return new Snapshot(wording, counters, newLibraries, newLayout, open, newStates);
  }

  /**
   * A value that is made once, and lives as long as this snapshot. Racing threads may each make it.
   */
  @SuppressWarnings("unchecked") // A key always goes with one type.
  public <T> T once(Object key, Supplier<T> work) {
    Object known = kept.get(key);
    if (known == null) {
      Object made = work.get();
      known = Objects.requireNonNullElse(kept.putIfAbsent(key, made), made);
    }
    return (T) known;
  }

  public Solution solution() {
    return layout.solution;
  }

  /** The folders, solutions, projects or files that were named. */
  public List<Path> roots() {
    return layout.roots;
  }

  /** The files whose text is not the disk's. */
  public Set<Path> openFiles() {
    return buffers.texts().keySet();
  }

  /** The paths by which projects reach one source file. The first is the same for each of them. */
  public List<Path> namesOf(Path file) {
    return layout.solution.namesOf(file);
  }

  public LoadOptions options() {
    return layout.options;
  }

  public Severities severities() {
    return layout.severities;
  }

  Wording wording() {
    return wording;
  }

  public Counters counters() {
    return counters;
  }

  /** The source files whose diagnostics are wanted. */
  public ImmutableSet<Path> reportedFiles() {
    return layout.reported;
  }

  /** The sources, project files, settings and DLLs that it hangs on, whether or not they exist. */
  public Set<Path> inputs() {
    return layout.inputs();
  }

  /** Whether a file is of a kind that could become one of its inputs. */
  public boolean mayDependOn(Path file) {
    return Layout.isSource(file) || Disk.isTranslated(file) || layout.solution.dependsOn(file);
  }

  /** Whether a folder of this name is never searched for source. */
  public static boolean isSkippedFolder(String name) {
    return name.startsWith(".")
        || name.equals("bin")
        || name.equals("obj")
        || name.equals("node_modules");
  }

  /** The text of any file, a project file too; empty if it cannot be read. */
  public Optional<SourceText> text(Path file) {
    SourceText open = buffers.texts().get(file);
    if (open != null) {
      return Optional.of(open);
    }
    List<Slot> own = slots.allOf(file);
    Document.Content content =
        (own.isEmpty() ? layout.document(file) : own.getFirst().parse().document()).content();
    return content.problem() == null ? Optional.of(content.text()) : Optional.empty();
  }

  /**
   * A source file in each target that is checked. The nearest project comes first, and of its
   * targets the newest.
   */
  public List<FileView> views(Path file) {
    List<FileView> views = new ArrayList<>();
    for (Slot slot : slots.checkedOf(file)) {
      views.add(new FileView(this, slot));
    }
    return views;
  }

  /** The same, but the first that compiles what stands at an offset is moved to the front. */
  public List<FileView> views(Path file, int offset) {
    List<FileView> views = views(file);
    for (int i = 0; i < views.size(); i++) {
      if (views.get(i).compiles(offset)) {
        views.addFirst(views.remove(i));
        break;
      }
    }
    return views;
  }

  /**
   * The file that an {@link Origin} of this snapshot is in; empty for the built-in core library's.
   */
  public Optional<FileView> view(SourceFile file) {
    Slot slot = slots.of(file);
    return slot == null ? Optional.empty() : Optional.of(new FileView(this, slot));
  }

  /** Where a declaration's name stands; empty if it is not in the workspace. */
  public Optional<Location> locate(Origin origin) {
    Slot slot = slots.of(origin.file());
    return slot == null
        ? Optional.empty()
        : Optional.of(new FileView(this, slot).location(origin.name()));
  }

  /**
   * The symbols of every compilation, each after those that it refers to. This parses every
   * outline.
   */
  public List<SourceAssembly> assemblies() {
    List<SourceAssembly> assemblies = new ArrayList<>();
    for (ProjectState state : states) {
      assemblies.add(state.compilation().assembly());
    }
    return assemblies;
  }

  /** Parses every outline on all cores, and opens the first project's libraries meanwhile. */
  public void prepare(Checkpoint checkpoint) {
    slots.prepare(checkpoint);
  }

  /** Checks a file, and keeps what later snapshots can reuse. */
  public FileReport report(Path file) {
    return report(file, Checkpoint.NONE);
  }

  public FileReport report(Path file, Checkpoint checkpoint) {
    return checksOf(file).all(checkpoint);
  }

  /**
   * Like {@link #report}, for an answer that must not wait. Beyond a project's newest target it
   * checks only those that had something to say of the file, so that no diagnostic comes and goes.
   * A new error in another target shows with the next full report.
   */
  public FileReport reportQuickly(Path file, Checkpoint checkpoint) {
    return checksOf(file).foremost(checkpoint);
  }

  /** Like {@link #report}, also for a file whose diagnostics nobody asked for. */
  public FileReport reportAnyway(Path file, Checkpoint checkpoint) {
    return new TargetChecks(this, file, slots.checkedOf(file)).all(checkpoint);
  }

  private TargetChecks checksOf(Path file) {
    return new TargetChecks(
        this, file, layout.reported.contains(file) ? slots.checkedOf(file) : List.of());
  }

  /**
   * Checks a file, and keeps nothing.
   *
   * @param observer sees each unit as bound in the first of the file's {@link #views}
   */
  public FileReport reportOnce(Path file, Consumer<Bound> observer) {
    return new TargetChecks(this, file, slots.checkedOf(file)).once(observer);
  }

  /** The notices about projects and DLLs. */
  public List<Diagnostic> notices() {
    return Notices.of(this, layout, states);
  }

  /** Those that stand in a file which is no source. */
  public List<Diagnostic> noticesOn(Path file) {
    List<Diagnostic> found = new ArrayList<>();
    for (Diagnostic notice : Layout.isSource(file) ? List.<Diagnostic>of() : notices()) {
      if (notice.location().file().equals(file)) {
        found.add(notice);
      }
    }
    return found;
  }
}
