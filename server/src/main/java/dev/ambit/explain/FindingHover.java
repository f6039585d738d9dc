package dev.ambit.explain;

import dev.ambit.checks.Finding;
import dev.ambit.symbols.Accessibility;
import dev.ambit.symbols.Accessor;
import dev.ambit.symbols.Origin;
import dev.ambit.symbols.SourceFile;
import dev.ambit.symbols.Symbol;
import dev.ambit.symbols.Trait;
import dev.ambit.symbols.Truth;
import dev.ambit.symbols.TypeSymbol;
import java.util.ArrayList;
import java.util.List;

/** Explains a fault in a declaration: what is wrong, why the rule exists, and the ways out. */
final class FindingHover {
  private final Neighbours neighbours;
  private final Page page;

  FindingHover(Neighbours neighbours, Page page) {
    this.neighbours = neighbours;
    this.page = page;
  }

  void explain(Finding finding) {
    if (finding instanceof Finding.LessAccessible narrow) {
      new LeakHover(neighbours, page).explain(narrow);
    } else if (finding instanceof Finding.RequiredOutOfReach required) {
      new LeakHover(neighbours, page).explain(required);
    } else if (finding instanceof Finding.FileLocalLeak leak) {
      new LeakHover(neighbours, page).explain(leak);
    } else if (finding instanceof Finding.MisplacedModifier misplaced) {
      ModifierHover.explain(misplaced, page);
    } else if (finding instanceof Finding.LocalFunctionModifier local) {
      page.headline("✗ {}", Messages.line(local));
      page.waysOut(
          List.of(
              Line.of("remove {}", Line.code(local.at().modifier().keyword())),
              Line.of("move it out of the method, to make it a member of the type")));
    } else if (finding instanceof Finding.OverrideMismatch mismatch) {
      overrideMismatch(mismatch);
    } else if (finding instanceof Finding.ImplementationNotPublic miss) {
      implementation(miss);
    } else if (finding instanceof Finding.PartsDisagree parts) {
      parts(parts.symbol());
    } else if (finding instanceof Finding.RecordMember member) {
      page.headline(
          "✗ {} must be {}", Names.subject(member.member()).capitalized(), member.required());
      page.paragraph(
          "The compiler writes this member for every record, unless you do. The rest of what it writes relies on yours having the same accessibility.");
      page.paragraph("{}.", Messages.line(finding));
      page.waysOut(
          List.of(
              WaysOut.change(member.member(), member.required()),
              Line.of("delete it, and let the compiler write it")));
    } else if (finding instanceof Finding.NotAFriend stranger) {
      FriendHover.explain(stranger, page);
    } else if (finding instanceof Finding.StaticConstructorSkipped skipped) {
      StaticConstructorHover.explain(skipped, page);
    } else if (finding instanceof Finding.Hides hides) {
      hides(hides);
    } else if (finding instanceof Finding.NeedlessNew) {
      page.paragraph("{}.", Messages.line(finding).underLead("⚠ "));
      page.paragraph("As a modifier, `new` says that a member hides an inherited one on purpose.");
      page.waysOut(List.of(Line.of("remove `new`")));
    }
  }

  private void overrideMismatch(Finding.OverrideMismatch finding) {
    Symbol own = finding.symbol();
    Symbol base = finding.overridden();
    page.headline("✗ {} must be {}", Names.subject(own).capitalized(), finding.required());
    page.bullet(
        "It overrides {}, which is {}{}.",
        Names.subject(base),
        base.accessibility(),
        Refusal.where(base));
    if (finding.required() != base.accessibility()) {
      page.bullet(
          "Its `internal` half means the assembly {}. You are in {}, where only the `protected` half is left.",
          base.assembly(),
          own.assembly());
    } else if (base.accessibility() == Accessibility.PROTECTED_INTERNAL
        && base.assembly() != own.assembly()) {
      page.bullet(
          "{} is a friend of {}, so the `internal` half counts here too.",
          own.assembly(),
          base.assembly());
    }
    page.check(Truth.NO, "This override {}.", Phrases.isInFull(own));
    page.paragraph(
        "An override is the same member with another body, so it can be neither more nor less accessible.");
    List<Line> ways = new ArrayList<>();
    ways.add(
        own instanceof Accessor
            ? WaysOut.change(own, finding.required())
            : Line.of("write {}", Line.code(finding.required().keywords() + " override")));
    if (base.assembly().isWorkspace()
        && !base.is(Trait.SYNTHESIZED)
        && own.accessibility() != Accessibility.PRIVATE
        && own.assembly() == base.assembly()) {
      ways.add(
          Line.of("make {} and all its overrides {}", Names.subject(base), own.accessibility()));
    }
    page.waysOut(ways);
  }

  private void implementation(Finding.ImplementationNotPublic finding) {
    Symbol candidate = finding.candidate();
    TypeSymbol contract = Phrases.owner(finding.promised());
    page.headline(
        "✗ {} must be `public` to implement {}", Names.subject(candidate).capitalized(), contract);
    page.bullet(
        "{} asks for {}{}.",
        contract,
        Names.subject(finding.promised()),
        new Line.Where(finding.promised()));
    page.check(
        Truth.NO,
        "{} {}{}.",
        Names.subject(candidate),
        Phrases.isInFull(candidate),
        Refusal.where(candidate));
    page.paragraph(
        "Anyone who holds {} as {} can use this member, so it cannot be kept from them. That holds even for an `internal` interface.",
        Names.a(finding.type().selfType()),
        Names.a(contract.selfType()));
    Line explicit =
        Line.of(
            "implement it explicitly, as {}, which keeps it off {} itself",
            Line.code(Names.simple(contract) + "." + Names.simple(finding.promised())),
            finding.type());
    page.waysOut(
        candidate.assembly().isWorkspace()
            ? List.of(WaysOut.change(candidate, Accessibility.PUBLIC), explicit)
            : List.of(explicit));
  }

  private void parts(Symbol symbol) {
    page.headline("✗ The parts of {} disagree on its accessibility", Names.subject(symbol));
    for (Origin part : symbol.origins()) {
      if (!SourceFile.isUnwritten(part.declaration())) {
        page.bullet("One part says {}{}.", Messages.says(part), new Line.At(part));
      }
    }
    boolean type = symbol instanceof TypeSymbol;
    page.paragraph(
        "The `partial` parts make a single {}, and that has one accessibility.",
        Names.kind(symbol));
    Line same = Line.of("write the same modifier on each part");
    page.waysOut(
        type
            ? List.of(same, Line.of("keep it on one part, and leave it off the others"))
            : List.of(same));
  }

  private void hides(Finding.Hides finding) {
    Symbol own = finding.symbol();
    Symbol hidden = finding.hidden();
    boolean canOverride = Messages.canOverride(finding);
    page.headline(
        canOverride ? "⚠ {} hides {} instead of overriding it" : "⚠ {} hides {}", own, hidden);
    page.bullet(
        "The inherited {} is {}{}, so {} can reach it, and now has two of that name.",
        Names.kind(hidden),
        hidden.accessibility(),
        Refusal.where(hidden),
        Phrases.owner(own));
    page.bullet(
        "Through {}, code gets the new one. Through {}, it still gets the old one, even on the same object.",
        Names.a(Phrases.owner(own).selfType()),
        Names.a(Phrases.owner(hidden).selfType()));
    List<Line> ways = new ArrayList<>();
    if (canOverride) {
      ways.add(Line.of("write `override`, so that all code gets the new one"));
    }
    ways.add(Line.of("write `new`, to say that you mean to have two"));
    ways.add(Line.of("rename it"));
    page.waysOut(ways);
  }
}
