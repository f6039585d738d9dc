package dev.ambit.explain.rules;

import dev.ambit.checks.Uses;
import dev.ambit.checks.Uses.UnreachableExtension;
import dev.ambit.explain.Neighbours;
import dev.ambit.explain.reasons.Refusal;
import dev.ambit.explain.reasons.UseMessages;
import dev.ambit.explain.words.Line;
import dev.ambit.explain.words.Page;

/** An extension that would apply, were it in reach. */
public final class ExtensionRule extends Rule<UnreachableExtension> {
  public ExtensionRule() {
    super(UnreachableExtension.class, UnreachableExtension.CODE, "unseen-members", new Uses());
  }

  @Override
  Line message(UnreachableExtension finding) {
    return Line.of("the extension {}", UseMessages.refusal(finding.use().verdict(), finding.use()));
  }

  @Override
  void explain(UnreachableExtension finding, Page page, Neighbours neighbours) {
    Refusal.explain(finding.use(), page, neighbours);
  }
}
