package dev.ambit.workspace;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Maps;
import dev.ambit.binding.Binder;
import dev.ambit.binding.Bound;
import dev.ambit.binding.Unit;
import dev.ambit.checks.Finding;
import dev.ambit.checks.Severity;
import dev.ambit.project.Project;
import dev.ambit.symbols.SourceAssembly;
import dev.ambit.symbols.SourceFile;
import dev.ambit.syntax.ConstructorCall;
import dev.ambit.syntax.Node;
import dev.ambit.syntax.SyntaxFile;
import dev.ambit.text.SourceText;
import dev.ambit.text.Span;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** One file as one project sees it, in one snapshot. */
public final class FileView {
  private final Snapshot snapshot;
  private final Slot slot;

  private record Kept(Unit unit, Bound bound) {
    @SuppressWarnings("ReferenceEquality") // The index of a snapshot has one object for each unit.
    boolean isOf(Unit other) {
      return unit == other;
    }
  }

  FileView(Snapshot snapshot, Slot slot) {
    this.snapshot = snapshot;
    this.slot = slot;
  }

  public Path path() {
    return slot.parse().document().path();
  }

  public Project project() {
    return slot.compilation().project();
  }

  public SourceAssembly assembly() {
    return slot.compilation().assembly();
  }

  public SourceText text() {
    return slot.parse().get().text();
  }

  public SyntaxFile syntax() {
    return slot.parse().get().syntax();
  }

  public SourceFile source() {
    return slot.parse().get().source();
  }

  /** Where a node of this file's outline or bodies stands. */
  public Span span(Node node) {
    int start = syntax().start(node);
    return new Span(start, Math.max(start, syntax().end(node)));
  }

  public Location location(Node node) {
    return Location.in(path(), text(), span(node));
  }

  /**
   * Whether a tool wrote it: it is under {@code obj}, or its name, its header or a setting says so.
   */
  public boolean isGenerated() {
    return Generated.is(snapshot, path(), project(), text().content());
  }

  public List<Unit> units() {
    return Unit.of(assembly(), source());
  }

  /** The units of which some part may overlap or touch a span. */
  public List<Unit> unitsMeeting(Span span) {
    return index().meeting(span);
  }

  /** The innermost unit around an offset. Outside any type, that is the nearest list of usings. */
  public Unit unitAt(int offset) {
    Unit best = index().first();
    int bestLength = Integer.MAX_VALUE;
    for (Unit unit : unitsMeeting(Span.at(offset))) {
      for (Node part : partsOf(unit)) {
        Span span = span(part);
        boolean narrower =
            span.length() < bestLength
                || (span.length() == bestLength && unit instanceof Unit.Code);
        if (span.touches(offset) && narrower) {
          best = unit;
          bestLength = span.length();
        }
      }
    }
    return best;
  }

  /** Binds it anew. */
  public Bound bind(Unit unit) {
    return Binder.bind(unit, syntax());
  }

  /**
   * The same, but the snapshot keeps the last one. A reader asks about one name after another in a
   * body, which may be long.
   */
  public Bound bindAndKeep(Unit unit) {
    AtomicReference<@Nullable Kept> kept = snapshot.once(Kept.class, AtomicReference::new);
    Kept last = kept.get();
    if (last == null || !last.isOf(unit)) {
      last = new Kept(unit, bind(unit));
      kept.set(last);
    }
    return last.bound();
  }

  /** Whether an {@code #if} on a symbol whose value is not known may change what a unit says. */
  public boolean isDoubtful(Unit unit) {
    return slot.parse()
        .get()
        .undecided()
        .covers(unit instanceof Unit.Code code ? syntax().start(code.body()) : 0);
  }

  /** Whether this target compiles what stands at an offset, or leaves it out. */
  public boolean compiles(int offset) {
    return syntax().isActive(offset);
  }

  /** Those of one unit, before any setting or {@code #pragma} applies. */
  public List<Finding> findings(Unit unit) {
    return findings(unit, bind(unit));
  }

  /** The same for a unit that is already bound. */
  public List<Finding> findings(Unit unit, Bound bound) {
    if (isDoubtful(unit)) {
      return List.of();
    }
    List<Finding> findings = new ArrayList<>(snapshot.wording().checks().run(unit, bound));
    findings.addAll(
        snapshot
            .wording()
            .checks()
            .runAcrossBodies(
                unit, bound, file -> snapshot.view(file).map(FileView::syntax).orElse(null)));
    return List.copyOf(findings);
  }

  /** Those of every unit. */
  public List<Finding> findings() {
    List<Finding> findings = new ArrayList<>();
    for (Unit unit : units()) {
      findings.addAll(findings(unit));
    }
    return findings;
  }

  /** A finding that no check of this file makes, with the user's settings applied. */
  public Diagnostic diagnosticOf(Finding finding, Severity standard) {
    String code = finding.code().id();
    Location location = location(finding.at());
    Severity severity =
        Reporter.isDisabled(syntax().pragmas(), code, location.span().start())
            ? Severity.OFF
            : Reporter.configured(snapshot.severities().levelOf(project(), path(), code), standard);
    return new Diagnostic(
        location, code, severity, snapshot.wording().message().apply(finding), List.of());
  }

  /** The notice for something thrown while the code at an offset was worked on. */
  public Diagnostic noticeOf(Throwable failure, int offset) {
    Fault fault = Fault.ofFailure(failure, "This code", 0, 0);
    Location place = Location.in(path(), text(), new Span(offset, offset));
    return new Diagnostic(place, fault.code(), fault.severity(), fault.message(), List.of());
  }

  /**
   * Checks the file if that is still to do, and has the caller bind the units that need it. So work
   * that binds every unit anyway spares the check its own binding.
   */
  public void checkWith(Function<Unit, Bound> binder, Checkpoint checkpoint) {
    UnitChecker units =
        UnitChecker.incremental(snapshot.wording(), (unit, syntax) -> binder.apply(unit));
    slot.check(new FileChecker(units, snapshot.counters(), checkpoint), () -> null);
  }

  /**
   * The units whose names mean something else in another snapshot's view of this file and target.
   *
   * @param seen the differences that other targets have shown, which are left out. It adds to them.
   */
  public List<Unit> unitsReboundIn(FileView other, Set<Object> seen, Checkpoint checkpoint) {
    FileResult ours = result(checkpoint);
    FileResult theirs = other.result(checkpoint);
    if (ours == theirs) {
      return new ArrayList<>();
    }
    Map<Long, Integer> meanings = Maps.newHashMapWithExpectedSize(theirs.units.length);
    for (UnitResult result : theirs.units) {
      meanings.put(result.identity(), result.meaning());
    }
    return unitsWith(
        ours,
        result -> {
          Integer now = meanings.get(result.identity());
          return now == null
              || (now != result.meaning()
                  && seen.add(List.of(result.identity(), result.meaning(), now)));
        });
  }

  /**
   * The units whose names mean something else here than in the project's earlier targets. This
   * checks the file, if need be.
   */
  public List<Unit> ownUnits(Checkpoint checkpoint) {
    return ownUnits(result -> true, checkpoint);
  }

  /** Those of them that may look up any of some names, written or implied. */
  public List<Unit> unitsLookingUp(Set<String> names, Checkpoint checkpoint) {
    Keys keys = new Keys();
    names.forEach(name -> keys.add(Keys.name(name)));
    keys.add(Keys.ANYTHING);
    return ownUnits(result -> keys.containsAny(result.dependencies()), checkpoint);
  }

  private List<Unit> ownUnits(Predicate<UnitResult> wanted, Checkpoint checkpoint) {
    TargetChecks checks = checks();
    return unitsWith(checks.resultOf(slot, checkpoint), wanted.and(checks.unlikeEarlier(slot)));
  }

  private List<Unit> unitsWith(FileResult results, Predicate<UnitResult> wanted) {
    List<Unit> found = new ArrayList<>();
    List<Unit> units = null;
    for (int i = 0; i < results.units.length; i++) {
      if (wanted.test(results.units[i])) {
        units = units == null ? units() : units;
        found.add(units.get(i));
      }
    }
    return found;
  }

  private FileResult result(Checkpoint checkpoint) {
    return checks().resultOf(slot, checkpoint);
  }

  private TargetChecks checks() {
    return new TargetChecks(snapshot, path(), snapshot.slots.checkedOf(path()));
  }

  private UnitIndex index() {
    return snapshot.once(slot, () -> new UnitIndex(units(), this::extentOf));
  }

  private Span extentOf(Unit unit) {
    int start = text().length();
    int end = 0;
    for (Node part : partsOf(unit)) {
      Span span = span(part);
      start = Math.min(start, span.start());
      end = Math.max(end, span.end());
    }
    return new Span(Math.min(start, end), end);
  }

  private static List<? extends Node> partsOf(Unit unit) {
    if (unit instanceof Unit.Code code) {
      ConstructorCall call =
          code.header() == null ? null : code.header().declaration().initializer();
      return call == null ? List.of(code.body()) : List.of(code.body(), call);
    }
    if (unit instanceof Unit.MemberHeader header) {
      // The fields of `int a, b;` differ only in their names.
      return List.of(header.declaration(), header.declaration().name());
    }
    return unit instanceof Unit.TypeHeader header
        ? ImmutableList.<Node>builder()
            .add(header.declaration())
            .add(header.declaration().name())
            .addAll(header.declaration().bases())
            .build()
        : unit.section().declaration().usings();
  }
}
