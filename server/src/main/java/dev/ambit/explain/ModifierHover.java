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
    page.paragraph("{}.", ModifierMessages.of(finding).underLead(warning ? "⚠ " : "✗ "));
    String background = background(finding);
    if (!background.isEmpty()) {
      page.paragraph(background);
    }
    page.waysOut(waysOut(finding));
  }

  /** What a newcomer must know for the message to make sense. */
  private static String background(Finding.MisplacedModifier finding) {
    return switch (finding.code()) {
      case CS0666, CS1057, CS0628 ->
          "`protected` shares a member with derived types, so it means nothing where there can be none.";
      case CS1527 ->
          "`private` means inside the enclosing type, and `protected` adds the types that derive from that one.";
      case CS0621 ->
          "A member of a class with no access modifier is `private`, and a derived class cannot see that.";
      case CS0273, CS0274, CS0276 ->
          "The property says who can use it at all. One of two accessors may then be narrower, as in `public int Size { get; private set; }`.";
      default -> "";
    };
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
