package dev.ambit.semantics;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import dev.ambit.binding.Binder;
import dev.ambit.binding.Bound;
import dev.ambit.binding.Unit;
import dev.ambit.binding.Use;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.Type;
import dev.ambit.syntax.ConstructorCall;
import dev.ambit.syntax.Declaration;
import dev.ambit.syntax.Expr;
import dev.ambit.syntax.Name;
import dev.ambit.syntax.Node;
import dev.ambit.syntax.Nodes;
import dev.ambit.workspace.FileView;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One unit's uses, looked up by their syntax, and the types of its expressions. For one thread. */
public final class BoundUnit {
  private final FileView view;
  private final Unit unit;
  private final Bound bound;
  private final ListMultimap<Integer, Use> byName = ArrayListMultimap.create();
  private final IdentityHashMap<Node, List<Use>> bySyntax = new IdentityHashMap<>(2);
  private final Set<Integer> unresolved = new HashSet<>();
  private @Nullable List<Node> nodes;

  BoundUnit(FileView view, Unit unit) {
    this.view = view;
    this.unit = unit;
    this.bound = Binder.bindWithTypes(unit, view.syntax());
    for (Use use : bound.uses()) {
      String name = use.symbol().name();
      if (use.form() == Use.Form.IMPLIED) {
        continue;
      }
      if (name.equals(Member.CONSTRUCTOR) || name.equals(Member.INDEXER)) {
        bySyntax.computeIfAbsent(use.syntax(), _ -> new ArrayList<>(1)).add(use);
      } else {
        byName.put(use.name().from(), use);
      }
    }
    bound.unresolved().forEach(access -> unresolved.add(access.name().from()));
  }

  public FileView view() {
    return view;
  }

  public Unit unit() {
    return unit;
  }

  public Bound bound() {
    return bound;
  }

  /**
   * Its outermost nodes. Members, and a constructor's call, belong to other units than a header.
   */
  public List<Node> roots() {
    List<Node> roots = new ArrayList<>();
    Declaration declaration = Units.declarationOf(unit);
    if (unit instanceof Unit.Code code) {
      roots.add(Objects.requireNonNull(bound.syntax()).root());
      Optional.ofNullable(code.header())
          .map(header -> header.declaration().initializer())
          .ifPresent(roots::add);
    } else if (declaration != null) {
      Nodes.forEachChild(declaration, roots::add);
      roots.removeIf(child ->
          child instanceof Declaration
              || (child instanceof ConstructorCall && unit instanceof Unit.MemberHeader));
    } else if (unit.section().parent() == null) {
      roots.addAll(unit.section().file().outline().attributes());
    }
    return roots;
  }

  /** The roots and all under them but names, each before its children. */
  public List<Node> nodes() {
    if (nodes == null) {
      List<Node> all = new ArrayList<>();
      roots()
          .forEach(
              new Consumer<Node>() {
                @Override
                public void accept(Node node) {
                  if (!(node instanceof Name)) {
                    all.add(node);
                    Nodes.forEachChild(node, this);
                  }
                }
              });
      nodes = all;
    }
    return nodes;
  }

  /** For an expression under {@link #roots}; null where it has no type of its own. */
  public @Nullable Type typeOf(Expr expression) {
    return bound.typeOf(expression);
  }

  public List<Use> usesAt(Name name) {
    return byName.get(name.from());
  }

  /** The constructors or indexers that some syntax may mean. */
  public List<Use> usesOf(Node syntax) {
    return bySyntax.getOrDefault(syntax, List.of());
  }

  public boolean isUnresolved(Name name) {
    return unresolved.contains(name.from());
  }

  /** The node under {@link #roots} that stands where one of another parse does. */
  @Nullable Node find(Node wanted) {
    for (Deque<Node> left = new ArrayDeque<>(roots()); !left.isEmpty(); ) {
      Node node = left.pop();
      if (node.getClass() == wanted.getClass() && view.span(node).equals(view.span(wanted))) {
        return node;
      }
      Nodes.forEachChild(node, left::push);
    }
    return null;
  }
}
