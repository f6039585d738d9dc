package dev.ambit.fixes.hazards;

import com.google.common.collect.ListMultimap;
import com.google.common.collect.MultimapBuilder;
import dev.ambit.binding.Bound;
import dev.ambit.fixes.api.WarningLevels;
import dev.ambit.symbols.SourceAssembly;
import dev.ambit.symbols.SourceFile;
import dev.ambit.syntax.Node;
import dev.ambit.syntax.Nodes;
import dev.ambit.workspace.Checkpoint;
import dev.ambit.workspace.FileView;
import dev.ambit.workspace.Snapshot;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Where one target of one project has some names. */
final class Occurrences {
  private Occurrences() {}

  /** Every node of a unit's body, if it has one. */
  static Stream<Node> nodesOf(Bound bound) {
    List<Node> nodes = new ArrayList<>();
    if (bound.syntax() != null) {
      nodes.add(bound.syntax().root());
    }
    for (int i = 0; i < nodes.size(); i++) {
      Nodes.forEachChild(nodes.get(i), nodes::add);
    }
    return nodes.stream();
  }

  /** The units that look up any of the names, each bound. */
  static ListMultimap<FileView, Bound> unitsNaming(
      Snapshot snapshot, SourceAssembly user, Set<String> names) {
    ListMultimap<FileView, Bound> found =
        MultimapBuilder.linkedHashKeys().arrayListValues().build();
    for (SourceFile file : user.files()) {
      FileView view = WarningLevels.viewOf(snapshot, file, user);
      view.unitsLookingUp(names, Checkpoint.NONE).forEach(unit -> found.put(view, view.bind(unit)));
    }
    return found;
  }
}
