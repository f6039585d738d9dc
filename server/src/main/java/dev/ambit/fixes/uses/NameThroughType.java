package dev.ambit.fixes.uses;

import com.google.common.collect.Lists;
import dev.ambit.binding.Use;
import dev.ambit.fixes.Problem;
import dev.ambit.fixes.Proposal;
import dev.ambit.fixes.Proposals;
import dev.ambit.fixes.Rank;
import dev.ambit.fixes.Remedy;
import dev.ambit.fixes.edit.Edits;
import dev.ambit.fixes.edit.TypeSpellings;
import dev.ambit.fixes.edit.Words;
import dev.ambit.semantics.Trees;
import dev.ambit.syntax.Expr;
import dev.ambit.text.Span;

/** Names a nested type through its type, rather than through an instance. */
public final class NameThroughType {
  private NameThroughType() {}

  public static void propose(Use use, Proposals proposals) {
    Problem problem = proposals.problem();
    Expr.Member access = Trees.accessOf(problem.view(), problem.unit(), use);
    if (access == null || use.owner() == null) {
      return;
    }
    Span span =
        new Span(problem.view().span(access).start(), problem.view().span(access.name()).start());
    String dropped = problem.textOf(access.target());
    boolean plain =
        isJustAName(access.target()) && !Words.hasTrivia(problem.view().text().slice(span));
    proposals.addFirstOf(
        plain ? Rank.USE : Rank.MANUAL,
        Lists.transform(
            TypeSpellings.of(use.owner(), use.verdict().site()),
            type ->
                new Proposal(
                    new Remedy.NameThroughType(use.symbol(), type, plain ? null : dropped),
                    Edits.builder()
                        .replace(problem.view(), span, type + ".")
                        .rebind(problem.view(), use.name())
                        .mustResolve()
                        .build())));
  }

  private static boolean isJustAName(Expr expression) {
    return expression instanceof Expr.Identifier
        || expression instanceof Expr.This
        || (expression instanceof Expr.Member member && isJustAName(member.target()));
  }
}
