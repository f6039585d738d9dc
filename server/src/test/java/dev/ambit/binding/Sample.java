package dev.ambit.binding;

import com.google.common.collect.Iterables;
import dev.ambit.conformance.Case;
import dev.ambit.syntax.Expr;
import dev.ambit.syntax.Node;
import dev.ambit.syntax.Nodes;
import dev.ambit.syntax.ParsedBody;
import dev.ambit.workspace.FileView;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The file {@code App/App.cs} of a case, with each unit bound. */
record Sample(FileView view, List<Bound> units) {
  static Sample of(String source, Path folder) {
    FileView view = Case.of(source).open(folder).views(folder.resolve("App/App.cs")).get(0);
    return new Sample(
        view,
        view.units().stream().map(unit -> Binder.bindWithTypes(unit, view.syntax())).toList());
  }

  String text(Node node) {
    return view.text().content().substring(view.span(node).start(), view.span(node).end());
  }

  /** The one use that is written so, with its arguments, and is not of a type. */
  Use use(String written) {
    return Iterables.getOnlyElement(uses(written));
  }

  List<Use> uses(String written) {
    return units.stream()
        .flatMap(bound -> bound.uses().stream())
        .filter(use -> use.form() != Use.Form.TYPE && text(use.extent()).equals(written))
        .toList();
  }

  static List<Expr> expressions(Bound bound) {
    List<Expr> found = new ArrayList<>();
    ParsedBody body = bound.syntax();
    if (body != null) {
      collect(body.root(), found);
    }
    return found;
  }

  private static void collect(Node node, List<Expr> found) {
    if (node instanceof Expr expression) {
      found.add(expression);
    }
    Nodes.forEachChild(node, child -> collect(child, found));
  }
}
