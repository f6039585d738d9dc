package dev.ambit.grammar;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.google.common.reflect.ClassPath;
import dev.ambit.syntax.Body;
import dev.ambit.syntax.Clause;
import dev.ambit.syntax.ConstantSyntax;
import dev.ambit.syntax.Expr;
import dev.ambit.syntax.Node;
import dev.ambit.syntax.Nodes;
import dev.ambit.syntax.Stmt;
import dev.ambit.syntax.Stretch;
import dev.ambit.syntax.SyntaxFile;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Each fixture in {@code trees/} is a line of valid code, with its tree on the line below. */
final class SyntaxTest {
  private final Set<Class<?>> walkedKinds = new HashSet<>();

  @TestFactory
  Stream<DynamicTest> expressions() {
    return cases(
        "expressions",
        code -> "class C { object F = " + code + "; }",
        file -> Trees.bodies(file).get(0));
  }

  @TestFactory
  Stream<DynamicTest> ambiguities() {
    return cases(
        "ambiguities",
        code -> "class C { object F => " + code + "; }",
        file -> Trees.bodies(file).get(0));
  }

  @TestFactory
  Stream<DynamicTest> statements() {
    return cases(
        "statements",
        code -> "class C { void M() { " + code + " } }",
        file -> ((Stmt.Block) file.parse(Trees.bodies(file).get(0)).root()).statements());
  }

  @TestFactory
  Stream<DynamicTest> members() {
    return cases(
        "members",
        code -> "class C { " + code + " }",
        file -> file.outline().root().types().get(0).members());
  }

  @TestFactory
  Stream<DynamicTest> files() {
    return cases("files", code -> code, SyntaxFile::outline);
  }

  /** So a new record cannot escape {@link #checkWalk}, which holds {@link Nodes} to its parts. */
  @Test
  void everyRecordOfTheSyntaxIsInAFixture() throws Throwable {
    for (DynamicTest test :
        Stream.of(expressions(), ambiguities(), statements(), members(), files())
            .flatMap(tests -> tests)
            .toList()) {
      test.getExecutable().execute();
    }
    assertThat(walkedKinds)
        .containsAtLeastElementsIn(
            ClassPath.from(Node.class.getClassLoader()).getAllClasses().stream()
                .filter(info -> info.getPackageName().equals(Node.class.getPackageName()))
                .map(ClassPath.ClassInfo::load)
                .filter(
                    kind -> kind.isRecord() && kind != Stretch.class && kind != Expr.Missing.class)
                .filter(kind ->
                    Node.class.isAssignableFrom(kind) || Clause.class.isAssignableFrom(kind))
                .toList());
  }

  private Stream<DynamicTest> cases(
      String name, UnaryOperator<String> wrap, Function<SyntaxFile, Object> subject) {
    List<String> lines = Trees.resource("trees/" + name + ".txt").lines().toList();
    List<DynamicTest> tests = new ArrayList<>();
    for (int i = 0; i < lines.size(); i += 2) {
      String code = lines.get(i);
      String tree = lines.get(i + 1).strip();
      tests.add(
          dynamicTest(
              code,
              () -> {
                SyntaxFile file = Trees.valid(wrap.apply(code));
                assertThat(Trees.print(file, subject.apply(file))).isEqualTo(tree);
                Trees.topNodes(file).forEach(node -> checkWalk(file, node));
              }));
    }
    return tests.stream();
  }

  /** The walk gives exactly the nodes that reflection finds, each within its parent. */
  private void checkWalk(SyntaxFile file, Node node) {
    List<Node> walked = new ArrayList<>();
    Nodes.forEachChild(node, walked::add);
    List<Node> reflected = new ArrayList<>();
    addParts(node, reflected);
    assertThat(walked).containsExactlyElementsIn(reflected);
    if (node instanceof Body body) {
      walked.add(file.parse(body).root());
    }
    for (Node child : walked) {
      assertThat(List.of(file.start(node), file.start(child), file.end(child), file.end(node)))
          .isInOrder();
      checkWalk(file, child);
    }
  }

  private void addParts(Object record, List<Node> nodes) {
    walkedKinds.add(record.getClass());
    for (RecordComponent component : record.getClass().getRecordComponents()) {
      Object value = Trees.read(component, record);
      for (Object part : value instanceof List<?> list ? list : Collections.singleton(value)) {
        if (part instanceof Node node && !(node instanceof Stretch)) {
          nodes.add(node);
        } else if (part instanceof Record && !(part instanceof ConstantSyntax)) {
          addParts(part, nodes);
        }
      }
    }
  }
}
