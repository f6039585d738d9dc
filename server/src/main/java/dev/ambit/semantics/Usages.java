package dev.ambit.semantics;

import dev.ambit.binding.Bound;
import dev.ambit.binding.Unit;
import dev.ambit.binding.Use;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.Symbol;
import dev.ambit.workspace.Checkpoint;
import dev.ambit.workspace.FileView;
import dev.ambit.workspace.Snapshot;
import dev.ambit.workspace.Workers;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Where some symbols are used. The index is the workspace's own record of the names that each unit
 * looked up, which edits keep up to date, so only those units are bound.
 *
 * @param unsure the files that may hold more: an access of that name is unresolved or in error, or
 *     a branch that no target compiles has the name
 */
public record Usages(List<Usage> all, List<FileView> unsure) {
  /** One use, where it stands, and the names that its unit looks up. */
  public record Usage(FileView view, Unit unit, Use use, Set<String> names) {}

  /** Empty unless all are known. */
  public Optional<List<Usage>> ifComplete() {
    return unsure.isEmpty() ? Optional.of(all) : Optional.empty();
  }

  static Usages find(
      Snapshot snapshot, List<Path> files, Set<Symbol> symbols, Checkpoint checkpoint) {
    Symbol sample = symbols.iterator().next();
    String name =
        sample instanceof Member member && member.kind() == Member.Kind.CONSTRUCTOR
            ? member.container().name()
            : sample.name();
    List<Usages> parts =
        Workers.map(
            files,
            file -> {
              Usages part = new Usages(new ArrayList<>(0), new ArrayList<>(0));
              List<FileView> views = snapshot.views(file);
              views.forEach(view -> part.add(view, views, name, symbols, checkpoint));
              return part;
            });
    return new Usages(
        parts.stream().flatMap(part -> part.all.stream()).toList(),
        parts.stream().flatMap(part -> part.unsure.stream()).toList());
  }

  private void add(
      FileView view,
      List<FileView> views,
      String name,
      Set<Symbol> symbols,
      Checkpoint checkpoint) {
    boolean doubt =
        (view.source().isDoubtful() || !view.syntax().testedSymbols().isEmpty())
            && view.text().content().contains(name)
            && (view.source().isDoubtful() || InactiveCode.holds(views, name));
    for (Unit unit : view.unitsLookingUp(Set.of(name), checkpoint)) {
      checkpoint.pass();
      Bound bound = view.bind(unit);
      for (Use use : bound.uses()) {
        if (symbols.contains(use.symbol())) {
          all.add(new Usage(view, unit, use, bound.names()));
          doubt |= use.status() != Use.Status.BOUND;
        }
      }
      doubt |=
          view.isDoubtful(unit)
              || bound.unresolved().stream().anyMatch(each -> each.name().text().equals(name));
    }
    if (doubt) {
      unsure.add(view);
    }
  }
}
