package dev.ambit.explain.rules;

import dev.ambit.access.Verdict;
import dev.ambit.checks.Finding;
import dev.ambit.checks.Severity;
import dev.ambit.explain.words.Line;
import dev.ambit.explain.words.Page;
import dev.ambit.explain.words.Phrases;
import dev.ambit.symbols.Accessibility;
import dev.ambit.symbols.Symbol;

/** The pieces of a hover that opens with its finding's own message. */
final class Leads {
  private Leads() {}

  /** The message as the first paragraph, with its first clause standing out. */
  static void write(Finding finding, Line message, Page page) {
    page.paragraph(
        "{}.", message.underLead(finding.code().severity() == Severity.ERROR ? "✗ " : "⚠ "));
  }

  /** The symbol, what it is, and in a hover where it is declared. */
  static Line standing(Symbol symbol) {
    return Phrases.standing(symbol).then("{}", new Line.Where(Phrases.decider(symbol)));
  }

  /** Why a type that derives from the symbol's own, or implements it, still cannot reach it. */
  static Line keptFromHeir(Verdict verdict) {
    Symbol symbol = verdict.symbol();
    return symbol.accessibility() == Accessibility.PRIVATE
        ? standing(symbol)
        : Line.of(
            "this code is in {}, and {} in the assembly {}{}",
            verdict.site().assembly(),
            Phrases.standing(symbol),
            symbol.assembly(),
            new Line.Where(symbol));
  }
}
