package dev.ambit.explain.rules;

import dev.ambit.checks.StrayModifiers;
import dev.ambit.checks.StrayModifiers.ProtectedExtension;
import dev.ambit.explain.Neighbours;
import dev.ambit.explain.words.Line;
import dev.ambit.explain.words.Names;
import dev.ambit.explain.words.Page;
import dev.ambit.explain.words.Phrases;

/** Nothing in an {@code extension} block can be protected. */
public final class ProtectedExtensionRule extends Rule<ProtectedExtension> {
  public ProtectedExtensionRule() {
    super(
        ProtectedExtension.class, ProtectedExtension.CODE, "stray-modifiers", new StrayModifiers());
  }

  @Override
  Line message(ProtectedExtension finding) {
    return Line.of(
        "{} cannot be {}: it is in an `extension` block, and nothing can derive from that",
        Names.subject(finding.symbol()),
        finding.symbol().accessibility());
  }

  @Override
  void explain(ProtectedExtension finding, Page page, Neighbours neighbours) {
    Leads.write(finding, message(finding), page);
    page.paragraph(
        "An extension belongs to the static class {}, not to the type that it extends. So it cannot be kept for that type's subclasses.",
        Phrases.owner(finding.symbol()));
  }
}
