package dev.ambit.explain.rules;

import dev.ambit.checks.AccessorModifiers;
import dev.ambit.checks.Code;
import dev.ambit.checks.MemberModifiers;
import dev.ambit.checks.MisplacedModifier;
import dev.ambit.checks.Severity;
import dev.ambit.checks.TypeModifiers;
import dev.ambit.explain.Neighbours;
import dev.ambit.explain.words.Line;
import dev.ambit.explain.words.Names;
import dev.ambit.explain.words.Page;
import dev.ambit.explain.words.Phrases;
import dev.ambit.fixes.Proposals;
import dev.ambit.fixes.keywords.Keywords;
import dev.ambit.symbols.Accessibility;
import dev.ambit.symbols.Accessor;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.Origin;
import dev.ambit.symbols.Symbol;
import dev.ambit.symbols.Trait;
import dev.ambit.symbols.Type;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.syntax.Modifier;
import dev.ambit.syntax.Modifiers;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** An accessibility cannot stand where it is. */
public final class MisplacedModifierRule extends Rule<MisplacedModifier> {
  public MisplacedModifierRule() {
    super(
        MisplacedModifier.class,
        MisplacedModifier.Codes.values(),
        "misplaced-modifiers",
        new TypeModifiers(),
        new MemberModifiers(),
        new AccessorModifiers());
  }

  @Override
  public String pageOf(Code code) {
    return switch ((MisplacedModifier.Codes) code) {
      case CS0273, CS0274, CS0276, CS0442 -> "accessor-modifiers";
      case CS9052, CS9054 -> "file-local-types";
      default -> super.pageOf(code);
    };
  }

  @Override
  Line message(MisplacedModifier finding) {
    Symbol symbol = finding.symbol();
    Line subject = Names.subject(symbol);
    Accessibility written =
        Objects.requireNonNullElse(Phrases.written(finding.origin()), symbol.accessibility());
    return switch (finding.code()) {
      case CS0107 ->
          Line.of(
              "{} cannot be {}: the only access modifiers that combine are `protected internal` and `private protected`",
              subject,
              keywords(finding.origin()));
      case CS0106 -> forbidden(finding);
      case CS1527 ->
          Line.of(
              "{} cannot be {}: that is relative to an enclosing type, and it has none. Use `internal`, `public` or `file`",
              subject,
              written);
      case CS0666 ->
          Line.of(
              "{} cannot be {}: nothing can derive from the struct {}",
              subject,
              written,
              Phrases.owner(symbol));
      case CS1057 ->
          Line.of(
              "{} cannot be {}: nothing can derive from the static class {}",
              subject,
              written,
              Phrases.owner(symbol));
      case CS0628 ->
          Line.of(
              "{} need not be {}: {} is `sealed`, so there is no derived class to share it with",
              subject,
              written,
              Phrases.owner(symbol));
      case CS0621 ->
          Line.of(
              "{} cannot be `private`: {} member must be visible to the classes that override it",
              subject,
              virtualKind(symbol));
      case CS0515 ->
          Line.of(
              "the static constructor of {} cannot be {}: only the runtime ever calls it",
              Phrases.owner(symbol),
              written);
      case CS0558 -> operator(symbol);
      case CS0273 ->
          Line.of(
              "{} cannot be marked {}: it must be narrower than the {} itself, which is {}",
              subject,
              written,
              Names.kind(((Accessor) symbol).owner()),
              ((Accessor) symbol).owner().accessibility());
      case CS0274 ->
          Line.of(
              "both accessors of {} have an access modifier: put the wider one on the {} itself",
              subject,
              Names.kind(symbol));
      case CS0276 ->
          Line.of(
              "{} has only one accessor, so its access modifier belongs on the {} itself",
              subject,
              Names.kind(symbol));
      case CS0442 ->
          Line.of(
              "{} cannot be `private`: it is `abstract`, so another type must be able to implement it",
              subject);
      case CS9052 ->
          Line.of(
              "{} cannot be both `file` and {}: `file` already says who can see it",
              subject,
              written);
      case CS9054 ->
          Line.of(
              "{} cannot be a `file` type, because it is nested in {}: only a top-level type can",
              Names.brief(symbol),
              Phrases.owner(symbol));
    };
  }

  @Override
  void explain(MisplacedModifier finding, Page page, Neighbours neighbours) {
    boolean warning = finding.code().severity() != Severity.ERROR;
    page.paragraph("{}.", message(finding).underLead(warning ? "⚠ " : "✗ "));
    String background = background(finding);
    if (!background.isEmpty()) {
      page.paragraph(background);
    }
  }

  @Override
  List<Line> byHand(MisplacedModifier finding) {
    Symbol symbol = finding.symbol();
    return switch (finding.code()) {
      case CS1527 -> List.of(Line.of("move it inside the type that uses it"));
      case CS0628 -> List.of(Line.of("remove `sealed` from {}", Phrases.owner(symbol)));
      case CS0442 -> List.of(Line.of("remove the {}", Names.kind(symbol)));
      case CS9054 -> List.of(Line.of("move it out of {}", Phrases.owner(symbol)));
      default -> List.of();
    };
  }

  @Override
  void propose(MisplacedModifier finding, Proposals proposals) {
    Keywords.propose(finding, proposals);
  }

  private static Line forbidden(MisplacedModifier finding) {
    Symbol symbol = finding.symbol();
    Line keywords = keywords(finding.origin());
    if (symbol instanceof TypeSymbol) {
      return Line.of(
          "an `extension` block cannot be {}: put the modifier on its members", keywords);
    }
    Member member = symbol instanceof Accessor accessor ? accessor.owner() : (Member) symbol;
    if (member.is(Trait.EXPLICIT)) {
      return Line.of(
          "{} cannot be {}: it is an explicit implementation, which is reached only through {}",
          Names.subject(symbol),
          keywords,
          Objects.requireNonNullElse(member.signature().explicitInterface(), Type.UNKNOWN));
    }
    return member.kind() == Member.Kind.FINALIZER
        ? Line.of("the finalizer {} cannot be {}: only the runtime ever calls it", symbol, keywords)
        : Line.of("{} cannot be `file`: only a top-level type can", Names.subject(symbol));
  }

  private static Line operator(Symbol symbol) {
    Line start = Line.of("{} must be `public static`, as every operator is, but ", symbol);
    if (symbol.accessibility() == Accessibility.PUBLIC) {
      return start.then("it is not `static`");
    }
    return start.then(
        symbol.is(Trait.STATIC) ? "it {}" : "it is not `static` and {}", Phrases.is(symbol));
  }

  private static Line virtualKind(Symbol symbol) {
    if (symbol.is(Trait.OVERRIDE)) {
      return Line.of("an `override`");
    }
    return Line.of(symbol.is(Trait.ABSTRACT) ? "an `abstract`" : "a `virtual`");
  }

  /** The access modifiers, as written. */
  private static Line keywords(Origin origin) {
    List<String> words = new ArrayList<>();
    for (Modifiers.Written written : Objects.requireNonNull(origin.modifiers()).written()) {
      if (written.modifier().compareTo(Modifier.FILE) <= 0) {
        words.add(written.modifier().keyword());
      }
    }
    return Line.code(String.join(" ", words));
  }

  /** What a newcomer must know for the message to make sense. */
  private static String background(MisplacedModifier finding) {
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
}
