package dev.ambit.fixes.uses;

import dev.ambit.binding.Unit;
import dev.ambit.checks.Activations.HiddenConstructor;
import dev.ambit.fixes.Problem;
import dev.ambit.fixes.Proposals;
import dev.ambit.fixes.Rank;
import dev.ambit.fixes.Remedy;
import dev.ambit.fixes.edit.Edits;
import dev.ambit.syntax.Expr;
import dev.ambit.syntax.Node;
import dev.ambit.syntax.Nodes;
import dev.ambit.syntax.Stmt;
import dev.ambit.syntax.Trivia;
import dev.ambit.syntax.TypeSyntax;
import dev.ambit.text.Span;
import dev.ambit.workspace.FileView;
import java.util.List;

/** Has {@code Activator.CreateInstance} look at the constructors that are not public too. */
public final class AskForNonPublic {
  private static final String ARGUMENT = "nonPublic: true";
  private static final int CSHARP_8 = 80;

  private AskForNonPublic() {}

  /** It goes round what the class's author chose, so only a person may choose it. */
  public static void propose(HiddenConstructor finding, Proposals proposals) {
    if (finding.hasArguments()) {
      return;
    }
    Problem problem = proposals.problem();
    FileView view = problem.view();
    Expr.Call call = finding.call();
    Span name = view.span(finding.use().name());
    Span whole = view.span(call);
    Edits.Builder edits = Edits.builder().rebind(view, finding.use().name());
    if (call.arguments().isEmpty()) {
      List<TypeSyntax> written =
          call.target() instanceof Expr.Member member
              ? member.typeArguments()
              : ((Expr.Identifier) call.target()).typeArguments();
      String type = problem.textOf(written.getFirst());
      // The other overload gives an object, and a cast can stand neither alone nor before a dot.
      char next =
          view.text()
              .content()
              .charAt(
                  Math.min(
                      Trivia.skip(view.text().content(), whole.end()), view.text().length() - 1));
      if (".?[!".indexOf(next) >= 0 || isStatement(call, problem)) {
        return;
      }
      edits.insert(view, whole.start(), "(" + type + ")");
      edits.replace(
          view,
          new Span(name.end(), whole.end()),
          "(typeof("
              + type
              + "), "
              + ARGUMENT
              + ")"
              + (view.project().languageVersion() >= CSHARP_8 ? "!" : ""));
    } else {
      edits.replace(
          view,
          new Span(view.span(call.arguments().getFirst().value()).end(), whole.end()),
          ", " + ARGUMENT + ")");
    }
    proposals.add(
        Rank.MANUAL, new Remedy.AskForNonPublic(finding.constructor().container()), edits.build());
  }

  private static boolean isStatement(Expr.Call call, Problem problem) {
    return problem.unit() instanceof Unit.Code code
        && isStatement(call, problem.view().syntax().parse(code.body()).root());
  }

  private static boolean isStatement(Expr.Call call, Node around) {
    boolean[] found = {around instanceof Stmt.Evaluate statement && statement.value().equals(call)};
    Nodes.forEachChild(around, child -> found[0] |= isStatement(call, child));
    return found[0];
  }
}
