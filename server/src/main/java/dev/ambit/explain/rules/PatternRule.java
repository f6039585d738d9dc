package dev.ambit.explain.rules;

import dev.ambit.binding.Use;
import dev.ambit.checks.Complaints;
import dev.ambit.checks.Complaints.PatternMember;
import dev.ambit.explain.Neighbours;
import dev.ambit.explain.reasons.UseMessages;
import dev.ambit.explain.words.Line;
import dev.ambit.explain.words.Page;
import dev.ambit.explain.words.Phrases;

/** A member that a statement or expression calls unseen must be open to it. */
public final class PatternRule extends Rule<PatternMember> {
  public PatternRule() {
    super(PatternMember.class, PatternMember.Codes.values(), "pattern-members", new Complaints());
  }

  @Override
  Line message(PatternMember finding) {
    Use use = finding.use();
    Line construct = Line.of(constructOf(finding));
    if (finding.code() == PatternMember.Codes.CS0279) {
      return Line.of(
          "{} is passed over here: it {}, and iteration uses only what is `public`",
          use.symbol(),
          Phrases.is(use.symbol()));
    }
    return finding.mustBePublic()
        ? Line.of(
            "{} needs a `public` {}: {}",
            construct,
            Line.code(use.symbol().name()),
            Leads.standing(use.verdict().symbol()))
        : Line.of(
            "{} needs {}, which is out of reach. {}",
            construct,
            Line.code(use.symbol().name()),
            (use.verdict().isDenied()
                    ? UseMessages.refusal(use.verdict(), use)
                    : Phrases.standing(use.verdict().symbol()))
                .capitalized());
  }

  @Override
  void explain(PatternMember finding, Page page, Neighbours neighbours) {
    Use use = finding.use();
    Leads.write(finding, message(finding), page);
    Line name = Line.code(use.symbol().name());
    if (finding.code() == PatternMember.Codes.CS0279) {
      page.paragraph(
          "The compiler goes on to the type's interfaces, such as `IEnumerable`, and then to extension methods.");
    } else if (finding.mustBePublic()) {
      page.paragraph(
          "The compiler turns this code into a use of {}, which it finds by name. It takes only a `public` one, even where a narrower one is in reach.",
          name);
    } else {
      page.paragraph(
          "The compiler turns this code into a use of {}, which it finds by name. It skips what is out of reach, so its message says that the type does not support this.",
          name);
    }
  }

  private static String constructOf(PatternMember finding) {
    return switch (finding.code()) {
      case CS0202, CS0279, CS1579 -> "`foreach`";
      case CS8411, CS8412 -> "`await foreach`";
      case CS9212 -> "a spread";
      case CS1674 -> "`using`";
      case CS8410 -> "`await using`";
      case CS8385 -> "`fixed`";
      case CS8129 -> "deconstruction";
      case CS8985 -> "a list pattern";
      case CS1936 -> "this query";
      case CS9187 -> "building this collection";
    };
  }
}
