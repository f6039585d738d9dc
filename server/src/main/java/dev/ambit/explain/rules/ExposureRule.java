package dev.ambit.explain.rules;

import dev.ambit.checks.OverExposed;
import dev.ambit.explain.Neighbours;
import dev.ambit.explain.words.Line;
import dev.ambit.explain.words.Names;
import dev.ambit.explain.words.Page;
import dev.ambit.explain.words.Phrases;
import dev.ambit.symbols.Accessor;
import dev.ambit.symbols.Assembly;
import dev.ambit.symbols.SourceAssembly;
import dev.ambit.symbols.TypeSymbol;
import java.util.List;

/** A declaration could be narrower. The audit finds these, and no check. */
public final class ExposureRule extends Rule<OverExposed> {
  public ExposureRule() {
    super(OverExposed.class, OverExposed.CODE, "over-exposure");
  }

  @Override
  Line message(OverExposed finding) {
    return Line.of(
        "{} is {}, but could be {}: {}",
        Names.subject(finding.symbol()),
        finding.symbol().accessibility(),
        finding.needed(),
        reason(finding));
  }

  @Override
  void explain(OverExposed finding, Page page, Neighbours neighbours) {
    page.lead(
        Line.of(
            "{} could be {}.",
            Names.briefSubject(finding.symbol()).capitalized(),
            finding.needed()),
        " It is {}, but {}.",
        finding.symbol().accessibility(),
        reason(finding));
    page.paragraph(
        "The workspace has {} of it. With the change, every name still means what it means now. To keep it as it is, write `#pragma warning disable AMB003`.",
        finding.uses() == 1 ? "one use" : finding.uses() + " uses");
    List<OverExposed> companions = finding.companions().get();
    if (!companions.isEmpty()) {
      page.paragraph(
          "It stands in the signatures of {}{}, which the fix narrows with it.",
          Names.brief(companions.getFirst().symbol()),
          companions.size() == 1 ? "" : " and " + (companions.size() - 1) + " more");
    }
  }

  private static Line reason(OverExposed finding) {
    TypeSymbol owner =
        finding.symbol() instanceof TypeSymbol type && type.container() == null
            ? type
            : Phrases.owner(finding.symbol());
    Assembly assembly = owner.assembly();
    Line home =
        assembly instanceof SourceAssembly source && !source.friendNames().isEmpty()
            ? Line.of("the assembly {} and its friends", assembly)
            : Line.of("the assembly {}", assembly);
    Line users =
        switch (finding.needed()) {
          case PRIVATE -> Line.of("{}", owner);
          case PROTECTED -> Line.of("{} and its subclasses", owner);
          case PRIVATE_PROTECTED -> Line.of("{} and its subclasses in {}", owner, home);
          case INTERNAL -> home;
          case PROTECTED_INTERNAL, PUBLIC -> Line.of("{}, and subclasses of {}", home, owner);
        };
    return Line.of(
        "it is {} only in {}", finding.symbol() instanceof Accessor ? "set" : "used", users);
  }
}
