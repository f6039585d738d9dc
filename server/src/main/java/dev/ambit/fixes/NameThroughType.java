package dev.ambit.fixes;

import com.google.common.collect.Lists;
import dev.ambit.binding.Use;
import dev.ambit.checks.Finding;
import dev.ambit.syntax.Expr;
import dev.ambit.text.Span;

/** Names a nested type through its type, rather than through an instance. */
final class NameThroughType implements Family {
  @Override
  public void propose(Problem problem, Proposals proposals) {
    if (!(problem.finding() instanceof Finding.TypeThroughInstance finding)) {
      return;
    }
    Use use = finding.use();
    Expr.Member access = Trees.accessOf(problem, use);
    if (access == null || use.owner() == null) {
      return;
    }
    Span span =
        new Span(problem.view().span(access).start(), problem.view().span(access.name()).start());
    String dropped = problem.textOf(access.target());
    boolean plain =
        isJustAName(access.target()) && !Words.hasTrivia(problem.view().text().slice(span));
    proposals.addFirstOf(
        Lists.transform(
            Spelling.of(use.owner(), use.verdict().site()),
            type ->
                new Fix(
                    "Name "
                        + Titles.quote(use.symbol().name())
                        + " through its type, "
                        + Titles.quote(type)
                        + (plain ? "" : " (drops " + Titles.ofCode(dropped, "the receiver") + ")"),
                    Edits.builder()
                        .replace(problem.view(), span, type + ".")
                        .rebind(problem.view(), use.name())
                        .mustResolve()
                        .build(),
                    Fix.Exposure.NONE,
                    plain ? Fix.Standing.PREFERRED : Fix.Standing.MANUAL)));
  }

  private static boolean isJustAName(Expr expression) {
    return expression instanceof Expr.Identifier
        || expression instanceof Expr.This
        || (expression instanceof Expr.Member member && isJustAName(member.target()));
  }
}
