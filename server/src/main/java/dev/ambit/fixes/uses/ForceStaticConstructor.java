package dev.ambit.fixes.uses;

import dev.ambit.binding.Receiver;
import dev.ambit.binding.Unit;
import dev.ambit.checks.StaticConstructors.StaticConstructorSkipped;
import dev.ambit.fixes.Problem;
import dev.ambit.fixes.Proposal;
import dev.ambit.fixes.Proposals;
import dev.ambit.fixes.Rank;
import dev.ambit.fixes.Remedy;
import dev.ambit.fixes.edit.Edits;
import dev.ambit.fixes.edit.Indentation;
import dev.ambit.symbols.NamedType;
import dev.ambit.symbols.Type;
import dev.ambit.symbols.TypeNotation;
import dev.ambit.syntax.AccessorDeclaration;
import dev.ambit.syntax.Expr;
import dev.ambit.syntax.Modifier;
import dev.ambit.syntax.Node;
import dev.ambit.syntax.Nodes;
import dev.ambit.syntax.Stmt;
import dev.ambit.syntax.Trivia;
import dev.ambit.syntax.TypeSyntax;
import dev.ambit.text.Span;
import dev.ambit.workspace.FileView;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Calls {@code RuntimeHelpers.RunClassConstructor} ahead of the statement that needs it. */
public final class ForceStaticConstructor {
  private static final List<String> QUALIFIERS =
      List.of("", "System.Runtime.CompilerServices.", "global::System.Runtime.CompilerServices.");

  private ForceStaticConstructor() {}

  public static void propose(StaticConstructorSkipped finding, Proposals proposals) {
    Problem problem = proposals.problem();
    if (!(problem.unit() instanceof Unit.Code unit)) {
      return;
    }
    Receiver receiver = Objects.requireNonNull(finding.use().receiver());
    boolean named =
        receiver.type() instanceof NamedType type
            && type.definition().equals(finding.type().definition());
    String type =
        named && receiver.syntax() != null
            ? problem.textOf(receiver.syntax())
            : TypeNotation.of(finding.type());
    Node root = problem.view().syntax().parse(unit.body()).root();
    List<Proposal> fixes = new ArrayList<>();
    for (String qualifier : QUALIFIERS) {
      String call =
          qualifier + "RuntimeHelpers.RunClassConstructor(typeof(" + type + ").TypeHandle);";
      Edits.Builder edits = Edits.builder().mustResolve();
      Node statement = statementAround(root, finding.at());
      if (statement != null) {
        edits.insert(
            problem.view(),
            statement.from(),
            call + Indentation.breakBefore(problem.view().text(), statement.from()));
      } else if (!(root instanceof Expr value)
          || !toBlock(problem.view(), unit, value, call, edits)) {
        return;
      }
      fixes.add(new Proposal(new Remedy.RunStaticConstructor(finding.type()), edits.build()));
    }
    proposals.addFirstOf(Rank.ADDITION, fixes);
  }

  /** The innermost statement around the use before which another can stand. */
  private static @Nullable Node statementAround(Node node, Node use) {
    List<Node> children = new ArrayList<>();
    Nodes.forEachChild(node, children::add);
    for (Node child : children) {
      if (child.from() <= use.from() && use.to() <= child.to()) {
        Node inner = statementAround(child, use);
        return inner == null
                && child instanceof Stmt
                && (node instanceof Stmt.Block || node instanceof Stmt.Switch)
            ? child
            : inner;
      }
    }
    return null;
  }

  /** Gives {@code => value;} a block. An initializer has no place for a statement. */
  private static boolean toBlock(
      FileView view, Unit.Code unit, Expr value, String call, Edits.Builder edits) {
    String text = view.text().content();
    Unit.MemberHeader header = unit.header();
    int arrow = text.lastIndexOf("=>", value.from());
    int semicolon = Trivia.skip(text, value.to());
    if (header == null
        || arrow < 0
        || !text.substring(arrow + 2, value.from()).isBlank()
        || !text.startsWith(";", semicolon)) {
      return false;
    }
    AccessorDeclaration accessor = unit.accessor();
    boolean bare = accessor != null && view.span(accessor.keyword()).start() == arrow;
    boolean throwing =
        value instanceof Expr.Unary unary && unary.operator() == Expr.UnaryOperator.THROW;
    String opening =
        (bare ? "{ get { " : "{ ")
            + call
            + (returnsValue(header, accessor) && !throwing ? " return " : " ");
    edits
        .replace(view, new Span(arrow, value.from()), opening)
        .insert(view, semicolon + 1, bare ? " } }" : " }");
    return true;
  }

  private static boolean returnsValue(
      Unit.MemberHeader header, @Nullable AccessorDeclaration accessor) {
    if (accessor != null) {
      return accessor.kind() == AccessorDeclaration.Kind.GET;
    }
    TypeSyntax type = header.declaration().type();
    return header.declaration().modifiers().has(Modifier.ASYNC)
        ? type instanceof TypeSyntax.Named named && !named.arguments().isEmpty()
        : header.member().signature().type() != Type.Special.VOID;
  }
}
