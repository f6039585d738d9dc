package dev.ambit.explain.rules;

import dev.ambit.checks.PartialMembers;
import dev.ambit.checks.PartialMembers.PartsDisagree;
import dev.ambit.explain.Messages;
import dev.ambit.explain.Neighbours;
import dev.ambit.explain.words.Line;
import dev.ambit.explain.words.Names;
import dev.ambit.explain.words.Page;
import dev.ambit.explain.words.Phrases;
import dev.ambit.fixes.Proposals;
import dev.ambit.fixes.keywords.Keywords;
import dev.ambit.symbols.Origin;
import dev.ambit.symbols.SourceFile;
import dev.ambit.symbols.Symbol;
import dev.ambit.symbols.TypeSymbol;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The parts of a declaration have one accessibility. */
public final class PartsRule extends Rule<PartsDisagree> {
  public PartsRule() {
    super(
        PartsDisagree.class,
        PartsDisagree.Codes.values(),
        "partial-declarations",
        new PartialMembers());
  }

  @Override
  Line message(PartsDisagree finding) {
    Symbol symbol = finding.symbol();
    Map<String, Line> said = new LinkedHashMap<>();
    for (Origin part : symbol.origins()) {
      if (Phrases.written(part) != null || !(symbol instanceof TypeSymbol)) {
        said.put(Messages.says(part).plain(), Messages.says(part));
      }
    }
    return Line.of(
        "the parts of {} disagree on its accessibility: one says {}",
        Names.subject(symbol),
        Line.join(", another says ", List.copyOf(said.values())));
  }

  @Override
  void explain(PartsDisagree finding, Page page, Neighbours neighbours) {
    Symbol symbol = finding.symbol();
    List<Line> said = new ArrayList<>();
    for (Origin part : symbol.origins()) {
      if (!SourceFile.isUnwritten(part.declaration())
          && (Phrases.written(part) != null || !(symbol instanceof TypeSymbol))) {
        said.add(Line.of("{}{}", Messages.says(part), new Line.At(part)));
      }
    }
    page.lead(
        Line.of("✗ The parts of {} disagree on its accessibility.", Names.briefSubject(symbol)),
        " One part says {}.",
        Line.join(", and another ", said));
    page.paragraph(
        "The `partial` parts make a single {}, and that has one accessibility.",
        Names.kind(symbol));
  }

  @Override
  void propose(PartsDisagree finding, Proposals proposals) {
    Keywords.unite(finding.symbol(), proposals);
  }
}
