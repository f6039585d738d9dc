package dev.ambit.explain.rules;

import dev.ambit.checks.Complaints;
import dev.ambit.checks.Complaints.Twins;
import dev.ambit.explain.Neighbours;
import dev.ambit.explain.words.Line;
import dev.ambit.explain.words.Page;
import dev.ambit.explain.words.Phrases;
import dev.ambit.symbols.Accessibility;
import dev.ambit.symbols.Assembly;
import dev.ambit.symbols.Symbol;
import java.util.List;

/** A grant can bring a second type of one name into sight. */
public final class TwinsRule extends Rule<Twins> {
  public TwinsRule() {
    super(Twins.class, Twins.Codes.values(), "grants", new Complaints());
  }

  @Override
  Line message(Twins finding) {
    Symbol type = finding.use().symbol();
    List<Assembly> homes = finding.types().stream().map(Symbol::assembly).distinct().toList();
    Line cause =
        Line.of(
            "{} shares its `internal` one with {}",
            granted(finding).assembly(),
            finding.use().verdict().site().assembly());
    return finding.code() == Twins.Codes.CS0436
        ? Line.of(
            "there are two types named {}: {}, which has its own, and that one is used",
            type,
            cause)
        : Line.of(
            "{} is ambiguous: {} each have one, and {}", type, Line.join(" and ", homes), cause);
  }

  @Override
  void explain(Twins finding, Page page, Neighbours neighbours) {
    Leads.write(finding, message(finding), page);
    for (Symbol type : finding.types()) {
      page.bullet("The one in {} {}{}.", type.assembly(), Phrases.is(type), new Line.Where(type));
    }
    page.paragraph(
        "An `internal` namesake in another assembly does no harm, until an `InternalsVisibleTo` lets it be seen.");
  }

  @Override
  List<Line> byHand(Twins finding) {
    Assembly granting = granted(finding).assembly();
    Line alias = Line.of("give the reference to {} an `extern alias`", granting);
    return finding.code() == Twins.Codes.CS0436
        ? List.of(
            Line.of("delete or rename this project's own, if the one in {} will do", granting),
            alias)
        : List.of(Line.of("rename one of them"), alias);
  }

  /** The twin that only a grant lets be seen. */
  private static Symbol granted(Twins finding) {
    Assembly here = finding.use().verdict().site().assembly();
    return finding.types().stream()
        .filter(
            type -> !type.assembly().equals(here) && type.accessibility() != Accessibility.PUBLIC)
        .findFirst()
        .orElse(finding.use().symbol());
  }
}
