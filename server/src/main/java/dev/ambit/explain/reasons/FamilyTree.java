package dev.ambit.explain.reasons;

import com.google.common.collect.ImmutableList;
import dev.ambit.explain.words.Block;
import dev.ambit.explain.words.Names;
import dev.ambit.symbols.Hierarchy;
import dev.ambit.symbols.TypeSymbol;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Draws the part of a class hierarchy that an explanation speaks of. */
final class FamilyTree {
  private final TypeSymbol root;
  private final Map<TypeSymbol, List<TypeSymbol>> children = new HashMap<>();
  private final Set<TypeSymbol> placed = new HashSet<>();
  private final Map<TypeSymbol, List<String>> notes = new HashMap<>();
  private final List<String> labels = new ArrayList<>();
  private final List<String> remarks = new ArrayList<>();
  private @Nullable TypeSymbol openEnded;
  private String openNote = "";

  FamilyTree(TypeSymbol root) {
    this.root = root;
  }

  /** Adds a type, and every step from the root down to it. */
  void add(TypeSymbol type, String note) {
    List<TypeSymbol> path = Hierarchy.path(type, root);
    TypeSymbol parent = root;
    for (int i = path.size() - 2; i >= 0; i--) {
      if (placed.add(path.get(i))) {
        children.computeIfAbsent(parent, _ -> new ArrayList<>()).add(path.get(i));
      }
      parent = path.get(i);
    }
    if (!path.isEmpty()) {
      notes.computeIfAbsent(parent, _ -> new ArrayList<>()).add(note);
    }
  }

  /** Adds a branch for the subclasses of a type that are not known, or not yet written. */
  void addOthers(TypeSymbol parent, String note) {
    openEnded = parent;
    openNote = note;
  }

  Block draw() {
    draw(root, "", "");
    int width = 0;
    for (String label : labels) {
      width = Math.max(width, label.length());
    }
    ImmutableList.Builder<String> rows = ImmutableList.builder();
    for (int i = 0; i < labels.size(); i++) {
      rows.add(
          (labels.get(i) + " ".repeat(width + 4 - labels.get(i).length()) + remarks.get(i))
              .stripTrailing());
    }
    return new Block.Diagram(rows.build());
  }

  private void draw(TypeSymbol type, String branch, String indent) {
    labels.add(branch + Names.of(type));
    remarks.add(String.join("; ", notes.getOrDefault(type, List.of())));
    List<TypeSymbol> below = children.getOrDefault(type, List.of());
    boolean open = openEnded != null && type.sameAs(openEnded);
    for (int i = 0; i < below.size(); i++) {
      boolean last = i == below.size() - 1 && !open;
      draw(below.get(i), indent + (last ? "└─ " : "├─ "), indent + (last ? "   " : "│  "));
    }
    if (open) {
      labels.add(indent + "└─ (any other)");
      remarks.add(openNote);
    }
  }
}
