package dev.ambit.explain.rules;

import dev.ambit.access.Verdict;
import dev.ambit.checks.CalledUnseen;
import dev.ambit.checks.CalledUnseen.Uncallable;
import dev.ambit.explain.Neighbours;
import dev.ambit.explain.words.Line;
import dev.ambit.explain.words.Page;
import dev.ambit.explain.words.Phrases;
import dev.ambit.symbols.Symbol;
import java.util.List;

/** What the compiler calls from anywhere must be open to it. */
public final class UncallableRule extends Rule<Uncallable> {
  public UncallableRule() {
    super(Uncallable.class, Uncallable.Codes.values(), "members-called-unseen", new CalledUnseen());
  }

  @Override
  Line message(Uncallable finding) {
    Verdict verdict = finding.verdict();
    Symbol member = verdict.symbol();
    return switch (finding.code()) {
      case CS8814 ->
          Line.of(
              "a module initializer must be in reach of its whole assembly: {}",
              Leads.standing(verdict.obstacle().symbol()));
      case CS8867 ->
          Line.of(
              "{} cannot copy its base record: {}",
              Phrases.here(verdict.site()),
              Leads.keptFromHeir(verdict));
      case CS8958 ->
          Line.of(
              "a struct's parameterless constructor must be `public`, but {} {}",
              member,
              Phrases.is(member));
      case CS9308 ->
          Line.of(
              "{} must be `public`, as every operator is, but it {}", member, Phrases.is(member));
    };
  }

  @Override
  void explain(Uncallable finding, Page page, Neighbours neighbours) {
    Leads.write(finding, message(finding), page);
    page.paragraph(
        switch (finding.code()) {
          case CS8814 ->
              "The compiler calls it when the assembly is loaded, from code that is in none of your types. So the method, and each type around it, must be at least `internal`.";
          case CS8867 ->
              "The compiler gives every record a copy constructor, for `with`, and that one calls the copy constructor of the base record.";
          case CS8958 ->
              "Any code may write `new` for a struct, generic code too. If the constructor could be out of reach, the same words would run it in one place and skip it in another.";
          case CS9308 ->
              "An operator means the same wherever its type is used. To keep this one from other code, make it an ordinary method.";
        });
  }

  @Override
  List<Line> byHand(Uncallable finding) {
    return finding.code() == Uncallable.Codes.CS8958
        ? List.of(
            Line.of(
                "give the constructor a parameter, or use a class, if only some code should create it"))
        : List.of();
  }
}
