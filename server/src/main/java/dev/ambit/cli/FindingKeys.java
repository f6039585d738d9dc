package dev.ambit.cli;

import com.google.common.base.CharMatcher;
import com.google.common.collect.Lists;
import dev.ambit.project.Project;
import dev.ambit.syntax.Declaration;
import dev.ambit.syntax.MemberDeclaration;
import dev.ambit.syntax.NamespaceDeclaration;
import dev.ambit.syntax.Node;
import dev.ambit.syntax.Parameter;
import dev.ambit.syntax.RefKind;
import dev.ambit.syntax.TypeDeclaration;
import dev.ambit.text.Span;
import dev.ambit.workspace.Diagnostic;
import dev.ambit.workspace.FileView;
import dev.ambit.workspace.NoticeKind;
import dev.ambit.workspace.Snapshot;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Names a finding by its assembly, the declaration around it, its code and the name that it blames,
 * so that it stays the same when lines or files move. Baselines store these keys. Types are spelled
 * as in the source, so a key does not depend on which packages are restored.
 */
final class FindingKeys {
  static final int FIELDS = 4;

  private static final String NONE = "-";
  private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}_]+");

  private final Snapshot snapshot;
  private final Map<Path, List<NavigableMap<Integer, Named>>> outlines = new HashMap<>();

  private record Named(String name, Span span, @Nullable Named outer) {}

  FindingKeys(Snapshot snapshot) {
    this.snapshot = snapshot;
  }

  /** The fields, parted by tabs. */
  String of(Diagnostic diagnostic) {
    Path file = diagnostic.location().file();
    Span span = diagnostic.location().span();
    String fileName = String.valueOf(file.getFileName());
    List<FileView> views = snapshot.views(file);
    if (views.isEmpty() || NoticeKind.isNotice(diagnostic.code())) {
      return join(NONE, fileName, diagnostic.code(), NONE);
    }
    // The name of loose files is their folder's, which differs from one checkout to the next.
    Project project = views.getFirst().project();
    Named around = around(file, views, span.start());
    return join(
        project.kind() == Project.Kind.LOOSE ? NONE : project.assemblyName(),
        around == null ? fileName : around.name(),
        diagnostic.code(),
        WORD.matcher(views.getFirst().text().slice(span))
            .results()
            .reduce((first, last) -> last)
            .map(word -> word.group())
            .orElse(NONE));
  }

  private static String join(String... fields) {
    return String.join("\t", Lists.transform(List.of(fields), Terminal::printable));
  }

  /** The innermost in any view, since only some may compile the branch that holds it. */
  private @Nullable Named around(Path file, List<FileView> views, int offset) {
    Named best = null;
    for (NavigableMap<Integer, Named> outline :
        outlines.computeIfAbsent(file, _ -> views.stream().map(FindingKeys::index).toList())) {
      Map.Entry<Integer, Named> last = outline.floorEntry(offset);
      Named found = last == null ? null : last.getValue();
      while (found != null && !found.span().contains(offset)) {
        found = found.outer();
      }
      if (found != null && (best == null || found.span().length() < best.span().length())) {
        best = found;
      }
    }
    return best;
  }

  /** Each declaration by where it starts. */
  private static NavigableMap<Integer, Named> index(FileView view) {
    NavigableMap<Integer, Named> all = new TreeMap<>();
    add(view, view.syntax().outline().root(), "", all);
    return all;
  }

  private static void add(
      FileView view, NamespaceDeclaration namespace, String above, Map<Integer, Named> all) {
    String prefix = above + String.join("", Lists.transform(namespace.name(), name -> name + "."));
    namespace.namespaces().forEach(inner -> add(view, inner, prefix, all));
    namespace.types().forEach(type -> add(view, type, prefix, null, all));
  }

  private static void add(
      FileView view,
      Declaration declaration,
      String prefix,
      @Nullable Named outer,
      Map<Integer, Named> all) {
    Named named = new Named(prefix + nameOf(view, declaration), view.span(declaration), outer);
    // The fields of `int a, b;` start together, so each after the first begins at its name.
    if (all.putIfAbsent(named.span().start(), named) != null) {
      all.put(view.span(declaration.name()).start(), named);
    }
    if (declaration instanceof TypeDeclaration type) {
      type.members().forEach(member -> add(view, member, named.name() + ".", named, all));
    }
  }

  private static String nameOf(FileView view, Declaration declaration) {
    int arity = declaration.typeParameters().size();
    String name = declaration.name().text() + (arity == 0 ? "" : "`" + arity);
    if (!(declaration instanceof MemberDeclaration member)) {
      return name;
    }
    if (member.explicitInterface() != null) {
      name = textOf(view, member.explicitInterface()) + "." + name;
    }
    List<String> types = new ArrayList<>();
    for (Parameter parameter : member.parameters()) {
      types.add(
          (parameter.type() == null ? "" : textOf(view, parameter.type()))
              + (parameter.refKind() == RefKind.NONE ? "" : "&"));
    }
    return member.parameterList() == null ? name : name + "(" + String.join(",", types) + ")";
  }

  private static String textOf(FileView view, Node node) {
    return CharMatcher.whitespace().removeFrom(view.text().slice(view.span(node)));
  }
}
