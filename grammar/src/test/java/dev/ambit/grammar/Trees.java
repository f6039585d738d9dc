package dev.ambit.grammar;

import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.io.Resources;
import dev.ambit.syntax.Argument;
import dev.ambit.syntax.Body;
import dev.ambit.syntax.Declaration;
import dev.ambit.syntax.Designation;
import dev.ambit.syntax.Expr;
import dev.ambit.syntax.MemberDeclaration;
import dev.ambit.syntax.Modifiers;
import dev.ambit.syntax.Name;
import dev.ambit.syntax.NamespaceDeclaration;
import dev.ambit.syntax.Node;
import dev.ambit.syntax.Nodes;
import dev.ambit.syntax.RefKind;
import dev.ambit.syntax.Stmt;
import dev.ambit.syntax.SyntaxError;
import dev.ambit.syntax.SyntaxFile;
import dev.ambit.syntax.TypeDeclaration;
import dev.ambit.syntax.TypeSyntax;
import dev.ambit.syntax.Variance;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Parses fixtures, and prints trees as {@code Kind(parts)}, leaving out what is absent or usual.
 */
final class Trees {
  private static final Set<String> UNPRINTED =
      Set.of(
          "from", "to", "parameterList", "block", "keyword", "blamed", "at", "braces", "constant");

  private Trees() {}

  static SyntaxFile parse(String text) {
    return CSharp.parse(text, Set.of());
  }

  static String resource(String name) {
    try {
      return Resources.toString(Resources.getResource(name), UTF_8).replace("\r\n", "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static List<Node> topNodes(SyntaxFile file) {
    List<Node> nodes = new ArrayList<>(file.outline().attributes());
    nodes.addAll(file.outline().statements());
    addTopNodes(file.outline().root(), nodes);
    return nodes;
  }

  private static void addTopNodes(NamespaceDeclaration namespace, List<Node> nodes) {
    nodes.addAll(namespace.usings());
    nodes.addAll(namespace.types());
    namespace.namespaces().forEach(inner -> addTopNodes(inner, nodes));
  }

  static List<Body> bodies(SyntaxFile file) {
    List<Body> bodies = new ArrayList<>();
    topNodes(file).forEach(node -> addBodies(node, bodies));
    return bodies;
  }

  private static void addBodies(Node node, List<Body> bodies) {
    if (node instanceof Body body) {
      bodies.add(body);
    }
    Nodes.forEachChild(node, child -> addBodies(child, bodies));
  }

  static List<SyntaxError> allErrors(SyntaxFile file) {
    List<SyntaxError> errors = new ArrayList<>(file.errors());
    bodies(file).forEach(body -> errors.addAll(file.parse(body).errors()));
    return errors;
  }

  /** Every type and member, by its dotted path from the outermost type. */
  static List<Map.Entry<String, Declaration>> declarations(SyntaxFile file) {
    List<Map.Entry<String, Declaration>> all = new ArrayList<>();
    for (Node node : topNodes(file)) {
      if (node instanceof Declaration declaration) {
        addDeclarations("", declaration, all);
      }
    }
    return all;
  }

  private static void addDeclarations(
      String prefix, Declaration declaration, List<Map.Entry<String, Declaration>> all) {
    String path = prefix + declaration.name().text();
    all.add(Map.entry(path, declaration));
    if (declaration instanceof TypeDeclaration type) {
      type.members().forEach(member -> addDeclarations(path + ".", member, all));
    }
  }

  static boolean isDamaged(Declaration declaration) {
    return declaration instanceof TypeDeclaration type
        ? type.damaged()
        : ((MemberDeclaration) declaration).damaged();
  }

  static String source(SyntaxFile file, Node node) {
    return file.text().substring(file.start(node), file.end(node));
  }

  static SyntaxFile valid(String text) {
    SyntaxFile file = parse(text);
    assertWithMessage("errors in %s", text).that(allErrors(file)).isEmpty();
    return file;
  }

  static String print(SyntaxFile file, Object part) {
    if (part instanceof Body body) {
      return print(file, file.parse(body).root());
    }
    if (part instanceof Name name) {
      return name.text().isEmpty() ? "''" : name.text();
    }
    if (part instanceof Expr.Identifier identifier && identifier.typeArguments().isEmpty()) {
      return identifier.name().text();
    }
    if (part instanceof Expr.Literal || part instanceof TypeSyntax.Predefined) {
      return source(file, (Node) part);
    }
    if (part instanceof TypeSyntax.Named named && named.is(named.name().text())) {
      return named.name().text();
    }
    if (part instanceof Argument argument
        && argument.name() == null
        && argument.refKind() == RefKind.NONE) {
      return print(file, argument.value());
    }
    if (part instanceof Designation.Single single) {
      return print(file, single.name());
    }
    if (part instanceof Modifiers modifiers) {
      return String.join(
          " ", modifiers.written().stream().map(it -> it.modifier().keyword()).toList());
    }
    if (part instanceof List<?> list) {
      return "[" + String.join(" ", list.stream().map(it -> print(file, it)).toList()) + "]";
    }
    return part instanceof Record ? record(file, part) : String.valueOf(part);
  }

  private static String record(SyntaxFile file, Object record) {
    List<String> parts = new ArrayList<>();
    for (RecordComponent component : record.getClass().getRecordComponents()) {
      Object value = read(component, record);
      boolean usual =
          value == null
              || value == RefKind.NONE
              || value == Variance.NONE
              || value == Stmt.Jump.NONE
              || value == Stmt.Guard.NONE
              || value == Expr.Link.DOT;
      String text =
          value instanceof Boolean flag
              ? (flag ? component.getName() : "")
              : usual ? "" : print(file, value);
      if (!text.isEmpty()
          && !text.equals("[]")
          && (value instanceof Enum
              || value instanceof Boolean
              || !UNPRINTED.contains(component.getName()))) {
        parts.add(text);
      }
    }
    String kind = record.getClass().getSimpleName().replaceAll("(?<=.)(Declaration|Syntax)$", "");
    return parts.isEmpty() ? kind : kind + "(" + String.join(" ", parts) + ")";
  }

  static Object read(RecordComponent component, Object record) {
    try {
      Method accessor = component.getAccessor();
      accessor.setAccessible(true);
      return accessor.invoke(record);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(component.toString(), e);
    }
  }
}
