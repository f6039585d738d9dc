package dev.ambit.explain;

import dev.ambit.access.AccessRule;
import dev.ambit.access.Site;
import dev.ambit.checks.Code;
import dev.ambit.checks.Finding;
import dev.ambit.checks.Related;
import dev.ambit.symbols.Accessibility;
import dev.ambit.symbols.Accessor;
import dev.ambit.symbols.NamedType;
import dev.ambit.symbols.Origin;
import dev.ambit.symbols.Symbol;
import dev.ambit.symbols.Trait;
import dev.ambit.symbols.TypeSymbol;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The one-line message of a finding, and the labels of its related places. Both are plain text. */
public final class Messages {
  private Messages() {}

  public static String of(Finding finding) {
    return line(finding).capitalized().plain();
  }

  public static String label(Related related) {
    Symbol symbol = related.symbol();
    Line label =
        switch (related.role()) {
          case DECLARATION, OBSTACLE, CANDIDATE -> Phrases.standing(symbol);
          case OVERRIDDEN ->
              Line.of("the overridden {} is {}", Names.kind(symbol), symbol.accessibility());
          case HIDDEN -> Line.of("{} is the {} that is hidden", symbol, Names.kind(symbol));
          case INTERFACE_MEMBER -> Line.of("the interface asks for {}", Names.subject(symbol));
          case FRIENDS -> Line.of("the friends of {} are listed here", Names.subject(symbol));
          case INITIALIZER ->
              Line.of("this runs only when {} itself is used", Phrases.owner(symbol));
          case PART -> Line.of("this part says {}", says(related.origin()));
        };
    return label.capitalized().plain();
  }

  static Line line(Finding finding) {
    if (finding instanceof Finding.OfUse fault) {
      return UseMessages.of(fault);
    }
    if (finding instanceof Finding.NotAFriend stranger) {
      return FriendHover.message(stranger);
    }
    if (finding instanceof Finding.StaticConstructorSkipped skipped) {
      return StaticConstructorHover.message(skipped);
    }
    if (finding instanceof Finding.OverExposed exposed) {
      return ExposureHover.message(exposed);
    }
    if (finding instanceof Finding.LocalFunctionModifier local) {
      return Line.of(
          "{} is a local function, so it cannot be {}: only the block around it can call it",
          Line.code(local.function().text()),
          Line.code(local.at().modifier().keyword()));
    }
    if (finding instanceof Finding.MisplacedModifier misplaced) {
      return ModifierMessages.of(misplaced);
    }
    if (finding instanceof Finding.LessAccessible narrow) {
      return lessAccessible(narrow);
    }
    if (finding instanceof Finding.FileLocalLeak leak) {
      TypeSymbol holder =
          leak.owner() instanceof TypeSymbol type ? type : Phrases.owner(leak.owner());
      return Line.of(
          leak.slot() == Finding.Slot.BASE
              ? "{} is a `file` type, so it cannot be a base of {}, which other files can see"
              : "{} is a `file` type, so it cannot appear in a signature in {}, which other files can see",
          leak.culprit(),
          holder);
    }
    if (finding instanceof Finding.RequiredOutOfReach required) {
      return Line.of(
          "{} is `required`, but {} {}: some code that can create {} could not set it",
          required.member(),
          required.narrow() instanceof Accessor ? "its setter" : "it",
          Phrases.is(required.narrow()),
          Names.a(required.member().container().selfType()));
    }
    if (finding instanceof Finding.OverrideMismatch mismatch) {
      return overrideMismatch(mismatch);
    }
    if (finding instanceof Finding.ImplementationNotPublic miss) {
      return Line.of(
          "{}, but it must be `public` to implement {}",
          Phrases.standing(miss.candidate()),
          Line.of("{}", miss.promised()));
    }
    if (finding instanceof Finding.PartsDisagree parts) {
      return partsDisagree(parts.symbol());
    }
    if (finding instanceof Finding.RecordMember member) {
      return recordMember(member);
    }
    if (finding instanceof Finding.Hides hides) {
      return Line.of(
          canOverride(hides)
              ? "{} hides the inherited {} instead of overriding it: write `override` to replace it, or `new` to keep the two apart"
              : "{} hides the inherited {}: write `new` if that is meant, or rename it",
          hides.symbol(),
          hides.hidden());
    }
    return needlessNew((Finding.NeedlessNew) finding);
  }

  static boolean canOverride(Finding.Hides hides) {
    return hides.code() == Code.CS0114
        && !hides.hidden().is(Trait.SEALED)
        && !hides.symbol().is(Trait.STATIC);
  }

  static Line says(Origin part) {
    Accessibility written = Phrases.written(part);
    return written == null ? Line.of("nothing") : Line.of("{}", written);
  }

  private static Line lessAccessible(Finding.LessAccessible finding) {
    Line start =
        Line.of(
            "{} is {} and {} {}",
            Names.subject(finding.owner()),
            finding.owner().accessibility(),
            Phrases.verb(finding.slot()),
            finding.written());
    boolean itself =
        finding.written() instanceof NamedType named && named.definition() == finding.culprit();
    Line line =
        itself
            ? start.then(", which {}", Phrases.is(finding.culprit()))
            : start.then(", but {}", Phrases.standing(finding.culprit()));
    TypeSymbol home = finding.culprit().container();
    if (home != null && finding.culprit().accessibility().covers(finding.owner().accessibility())) {
      line = line.then(" in {}", home);
    }
    return line.then(
        ": some code could see the {} but not {}",
        Names.kind(finding.owner()),
        Names.brief(finding.culprit()));
  }

  private static Line overrideMismatch(Finding.OverrideMismatch finding) {
    Line start =
        Line.of(
            "{} must be {}, not {}",
            Names.subject(finding.symbol()),
            finding.required(),
            finding.symbol().accessibility());
    return finding.required() == finding.overridden().accessibility()
        ? start.then(
            ": an override keeps the accessibility of {}", Names.subject(finding.overridden()))
        : start.then(
            ": {} is `protected internal` in the assembly {}, and the `internal` half does not carry over to {}",
            Names.subject(finding.overridden()),
            finding.overridden().assembly(),
            finding.symbol().assembly());
  }

  private static Line partsDisagree(Symbol symbol) {
    Map<String, Line> said = new LinkedHashMap<>();
    for (Origin part : symbol.origins()) {
      if (Phrases.written(part) != null || !(symbol instanceof TypeSymbol)) {
        said.put(says(part).plain(), says(part));
      }
    }
    return Line.of(
        "the parts of {} disagree on its accessibility: one says {}",
        Names.subject(symbol),
        Line.join(", another says ", List.copyOf(said.values())));
  }

  private static Line recordMember(Finding.RecordMember finding) {
    Line start = Phrases.standing(finding.member());
    return switch (finding.code()) {
      case CS8878 ->
          start.then(
              ", but a record's copy constructor must be `public` or `protected`, so that derived records can call it");
      case CS8873 ->
          start.then(", but it replaces a method that every record offers, so it must be `public`");
      case CS8875 ->
          start.then(
              ", but it must be `protected`: a record and its derived records share it, and nobody else");
      default ->
          start.then(
              ", but it must be `private`: no record derives from {}",
              finding.member().container());
    };
  }

  private static Line needlessNew(Finding.NeedlessNew finding) {
    Line start = Line.of("{} needs no `new`", finding.symbol());
    Symbol namesake = finding.namesake();
    if (namesake == null) {
      return start.then(
          ": {} inherits nothing named {}",
          Phrases.owner(finding.symbol()),
          Line.code(finding.symbol().name()));
    }
    return AccessRule.check(namesake, Site.in(Phrases.owner(finding.symbol())), null).isDenied()
        ? start.then(": {}, and what is out of reach is not hidden", Phrases.standing(namesake))
        : start.then(": {} has other parameters or type parameters, so it is not hidden", namesake);
  }
}
