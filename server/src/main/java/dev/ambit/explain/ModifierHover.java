package dev.ambit.explain;

import dev.ambit.checks.Finding;
import dev.ambit.checks.Severity;
import dev.ambit.symbols.Accessibility;
import dev.ambit.symbols.Symbol;
import dev.ambit.symbols.Trait;
import java.util.List;
import java.util.Objects;

/** Explains an accessibility that cannot stand where it is. */
final class ModifierHover {
  private ModifierHover() {}

  static void explain(Finding.MisplacedModifier finding, Page page) {
    boolean warning = finding.code().severity() != Severity.ERROR;
    page.headline(
        warning ? "⚠ `protected` adds nothing to {}" : "✗ The accessibility of {} cannot stand",
        Names.subject(finding.symbol()));
    page.paragraph("{}.", ModifierMessages.of(finding));
    page.waysOut(waysOut(finding));
  }

  private static List<Line> waysOut(Finding.MisplacedModifier finding) {
    Symbol symbol = finding.symbol();
    Accessibility written =
        Objects.requireNonNullElse(Phrases.written(finding.origin()), symbol.accessibility());
    Line withoutProtected =
        Line.of(
            "make it {}",
            written == Accessibility.PROTECTED_INTERNAL
                ? Accessibility.INTERNAL
                : Accessibility.PRIVATE);
    return switch (finding.code()) {
      case CS0107 -> List.of(Line.of("keep just one of them"));
      case CS1527 ->
          List.of(
              Line.of("make it `internal`, for this project"),
              Line.of("make it `file`, for this file"),
              Line.of("move it inside the type that uses it"));
      case CS0666, CS1057 -> List.of(withoutProtected);
      case CS0628 ->
          List.of(withoutProtected, Line.of("remove `sealed` from {}", Phrases.owner(symbol)));
      case CS0621 ->
          symbol.is(Trait.OVERRIDE)
              ? List.of(Line.of("give it the accessibility of the member that it overrides"))
              : List.of(
                  Line.of("make it `protected`"),
                  Line.of("make it an ordinary member, which nothing overrides"));
      case CS0558 -> List.of(Line.of("write `public static`"));
      case CS0273 ->
          List.of(
              Line.of("remove {} from the {}", written, Names.kind(symbol)),
              Line.of("make the {} narrower than the property", Names.kind(symbol)));
      case CS0274 -> List.of(Line.of("keep a modifier on the narrower accessor only"));
      case CS0276 -> List.of(Line.of("move the modifier to {}", Names.brief(symbol)));
      case CS0442 ->
          List.of(
              Line.of("make the {} `protected`", Names.kind(symbol)),
              Line.of("remove the {}", Names.kind(symbol)));
      case CS9052 -> List.of(Line.of("remove {}", written), Line.of("remove `file`"));
      case CS9054 ->
          List.of(
              Line.of("make it `private` instead"),
              Line.of("move it out of {}", Phrases.owner(symbol)));
      default -> List.of(Line.of("remove the modifier"));
    };
  }
}
