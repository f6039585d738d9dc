package dev.ambit.explain.rules;

import dev.ambit.checks.NarrowContracts;
import dev.ambit.checks.NarrowContracts.NarrowContract;
import dev.ambit.explain.Neighbours;
import dev.ambit.explain.words.Line;
import dev.ambit.explain.words.Names;
import dev.ambit.explain.words.Page;
import dev.ambit.explain.words.Phrases;
import dev.ambit.symbols.Symbol;
import dev.ambit.symbols.Trait;
import dev.ambit.symbols.TypeSymbol;
import java.util.List;

/** An interface's member that is not public is harder to implement. */
public final class NarrowContractRule extends Rule<NarrowContract> {
  public NarrowContractRule() {
    super(
        NarrowContract.class,
        NarrowContract.Codes.values(),
        "non-public-interface-members",
        new NarrowContracts());
  }

  @Override
  Line message(NarrowContract finding) {
    Symbol promised = finding.verdict().symbol();
    return switch (finding.code()) {
      case CS0535 ->
          Line.of(
              "{} must implement a member that is out of reach: {}",
              finding.symbol(),
              Leads.keptFromHeir(finding.verdict()));
      case CS9044 ->
          Line.of(
              "{} cannot implement a member that is out of reach: {}",
              Names.subject(finding.symbol()),
              Leads.keptFromHeir(finding.verdict()));
      case CS8704 ->
          Line.of(
              "{} needs an explicit implementation before C# 10, since it is {}",
              Names.subject(promised),
              promised.accessibility());
    };
  }

  @Override
  void explain(NarrowContract finding, Page page, Neighbours neighbours) {
    TypeSymbol contract = Phrases.owner(finding.verdict().symbol());
    Leads.write(finding, message(finding), page);
    if (finding.code() == NarrowContract.Codes.CS8704) {
      page.paragraph(
          "In C# 8 and 9, an ordinary `public` member implements only what is `public` in the interface.");
    } else {
      page.paragraph(
          "A type can implement only the members that it can reach, explicitly or not. Authors use this on purpose, so that only {} can implement {}.",
          contract.assembly(),
          contract);
    }
  }

  @Override
  List<Line> byHand(NarrowContract finding) {
    Symbol promised = finding.verdict().symbol();
    TypeSymbol contract = Phrases.owner(promised);
    Line derive =
        Line.of(
            "derive from a class of {} that implements {}, if there is one",
            contract.assembly(),
            contract);
    return switch (finding.code()) {
      case CS0535 ->
          contract.isInWorkspace()
              ? List.of(
                  Line.of(
                      "make {} `protected` or `public`, and implement it here",
                      Names.subject(promised)),
                  derive)
              : List.of(derive);
      case CS9044 ->
          promised.is(Trait.VIRTUAL)
              ? List.of(Line.of("rename this member, and keep the interface's own body"))
              : List.of(derive);
      case CS8704 ->
          List.of(
              Line.of(
                  "implement it explicitly, as {}",
                  Line.code(Names.simple(contract) + "." + Names.simple(promised))),
              Line.of("set `LangVersion` to 10 or later"));
    };
  }
}
