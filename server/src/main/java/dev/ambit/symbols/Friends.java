package dev.ambit.symbols;

import dev.ambit.project.Project;
import dev.ambit.syntax.Attribute;
import dev.ambit.syntax.Expr;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * The assemblies that a project's file and attributes grant its internals to. Names ignore case.
 */
final class Friends {
  private final Set<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
  private final Map<String, Origin> attributes = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

  /** The known beginnings of names that go on with a constant. */
  private final List<String> beginnings = new ArrayList<>();

  Friends(Project project, List<SourceFile> files) {
    names.addAll(project.friends());
    if (project.gaps().friends()) {
      beginnings.add("");
    }
    for (SourceFile file : files) {
      for (Attribute attribute : file.outline().attributes()) {
        String name = attribute.type().name().text();
        if ((name.equals("InternalsVisibleTo") || name.equals("InternalsVisibleToAttribute"))
            && !attribute.arguments().isEmpty()) {
          add(attribute.arguments().get(0).value(), new Origin(file.sections().get(0), attribute));
        }
      }
      if (file.isDoubtful()
          && file.outline().root().types().isEmpty()
          && file.outline().root().namespaces().isEmpty()) {
        beginnings.add("");
      }
    }
  }

  private void add(Expr argument, Origin origin) {
    StringBuilder text = new StringBuilder();
    boolean whole = spell(argument, text);
    int comma = text.indexOf(",");
    String name = (comma < 0 ? text.toString() : text.substring(0, comma)).strip();
    if (!whole && comma < 0) {
      beginnings.add(name);
    }
    if (!name.isEmpty()) {
      names.add(name);
      attributes.put(name, origin);
    }
  }

  /** Appends the literal beginning of a string expression, and says whether that was all of it. */
  private static boolean spell(Expr expression, StringBuilder text) {
    if (expression instanceof Expr.Literal literal) {
      text.append(literal.value());
      return true;
    }
    if (expression instanceof Expr.Parenthesized parenthesized) {
      return spell(parenthesized.inner(), text);
    }
    return expression instanceof Expr.Binary sum
        && spell(sum.left(), text)
        && spell(sum.right(), text);
  }

  Truth include(String name) {
    if (names.contains(name)) {
      return Truth.YES;
    }
    for (String beginning : beginnings) {
      if (name.regionMatches(true, 0, beginning, 0, beginning.length())) {
        return Truth.MAYBE;
      }
    }
    return Truth.NO;
  }

  boolean any() {
    return !names.isEmpty();
  }

  Set<String> names() {
    return Collections.unmodifiableSet(names);
  }

  @Nullable Origin attribute(String name) {
    return attributes.get(name);
  }
}
