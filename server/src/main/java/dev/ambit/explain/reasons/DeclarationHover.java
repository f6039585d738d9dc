package dev.ambit.explain.reasons;

import dev.ambit.access.AccessRule;
import dev.ambit.access.Domains;
import dev.ambit.access.Site;
import dev.ambit.binding.Found;
import dev.ambit.binding.Overrides;
import dev.ambit.checks.Inherited;
import dev.ambit.explain.Hovers;
import dev.ambit.explain.Neighbours;
import dev.ambit.explain.words.Line;
import dev.ambit.explain.words.Names;
import dev.ambit.explain.words.Page;
import dev.ambit.explain.words.Phrases;
import dev.ambit.symbols.Accessibility;
import dev.ambit.symbols.Accessor;
import dev.ambit.symbols.Assembly;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.SourceAssembly;
import dev.ambit.symbols.SourceFile;
import dev.ambit.symbols.SourceMember;
import dev.ambit.symbols.Symbol;
import dev.ambit.symbols.Trait;
import dev.ambit.symbols.Truth;
import dev.ambit.symbols.Type;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.syntax.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** A declaration's accessibility, as declared and in effect, and who can reach it. */
public final class DeclarationHover {
  private static final int MAX_NAMED = 3;

  private final Neighbours neighbours;
  private final Page page;

  public DeclarationHover(Neighbours neighbours, Page page) {
    this.neighbours = neighbours;
    this.page = page;
  }

  public void explain(Symbol declared, Hovers.Options options) {
    Symbol symbol = Phrases.decider(declared);
    if (symbol instanceof Member member && explainUncallable(member)) {
      return;
    }
    Accessor narrow = Permission.narrowAccessor(symbol);
    boolean plain =
        Domains.effective(symbol) == Accessibility.PUBLIC
            && narrow == null
            && !Phrases.isByDefault(symbol)
            && FriendHover.listsOn(symbol).isEmpty();
    if (plain && !options.plainlyPublic()) {
      return;
    }
    page.paragraph("{} Reachable from {}.", standing(symbol), audience(symbol));
    if (narrow != null) {
      page.paragraph(
          "Its {} is {}, so it can be {} only from {}.",
          Names.kind(narrow),
          narrow.accessibility(),
          narrow.kind() == Accessor.Kind.GET ? "read" : "set",
          audience(narrow));
    }
    FriendHover.describe(symbol, page);
    if (symbol instanceof Member member) {
      explainInheritance(member);
    }
  }

  /** Covers the members that no code calls by name. */
  private boolean explainUncallable(Member member) {
    if (member.is(Trait.EXPLICIT)) {
      Type contract =
          Objects.requireNonNullElse(member.signature().explicitInterface(), Type.UNKNOWN);
      page.paragraph(
          "{}: it has no accessibility of its own. Whoever can see {} can use it, but only through that interface, never through {}.",
          Line.strong("An explicit implementation"),
          contract,
          member.container());
      return true;
    }
    if (member.kind() == Member.Kind.FINALIZER || member.name().equals(Member.STATIC_CONSTRUCTOR)) {
      page.paragraph(
          "{}: only the runtime calls it, so it takes no access modifier.",
          Line.strong(
              member.kind() == Member.Kind.FINALIZER ? "A finalizer" : "A static constructor"));
      return true;
    }
    return false;
  }

  private static Line standing(Symbol symbol) {
    if (symbol instanceof TypeSymbol type && type.localTo() != null) {
      return Line.strong("Declared `file`").then(".");
    }
    Line declared =
        Line.of(
            Phrases.isByDefault(symbol) ? "No modifier, so {}" : "Declared {}",
            symbol.accessibility());
    List<Symbol> limits = Domains.limits(symbol);
    Accessibility effective = Domains.effective(symbol);
    if (effective == symbol.accessibility()) {
      return Line.strong("{}", declared).then(".");
    }
    Symbol cause = limits.getLast();
    Line start = Line.strong("{}, in effect {}", declared, effective);
    List<Line> causes = new ArrayList<>();
    for (Symbol limit : limits) {
      if (!limit.equals(symbol)) {
        causes.add(Line.of("{} {}", Names.brief(limit), Phrases.is(limit)));
      }
    }
    if (causes.size() > 1) {
      return start.then(", because {}.", Line.join(" and ", causes));
    }
    return cause.accessibility() == effective && !Phrases.isByDefault(cause)
        ? start.then(", because {} is.", Names.brief(cause))
        : start.then(", because {} {}.", Names.brief(cause), Phrases.is(cause));
  }

  private Line audience(Symbol symbol) {
    List<Symbol> limits = Domains.limits(symbol);
    if (limits.isEmpty()) {
      return Line.of("anywhere in {}, and in every project that references it", symbol.assembly());
    }
    List<Line> places = new ArrayList<>();
    for (Symbol limit : limits) {
      places.add(place(limit, symbol));
    }
    boolean open =
        limits.size() == 1 && limits.getFirst().accessibility() == Accessibility.PROTECTED;
    return Line.join(", but only within ", places).then(open ? " in any assembly" : "");
  }

  /** Whom one limit admits. */
  private Line place(Symbol limit, Symbol symbol) {
    SourceFile file = limit instanceof TypeSymbol type ? type.localTo() : null;
    if (file != null) {
      return Line.of("the file {}", Line.code(String.valueOf(file.path().getFileName())));
    }
    return switch (limit.accessibility()) {
      case PRIVATE -> Line.of("{} and the types nested in it", Phrases.owner(limit));
      case PROTECTED -> family(Phrases.owner(limit), symbol);
      case PRIVATE_PROTECTED ->
          family(Phrases.owner(limit), symbol)
              .then(", but {} within {}", Line.strong("only"), assembly(limit.assembly()));
      case PROTECTED_INTERNAL ->
          Line.of(
              "all of {}, {} from {} in any assembly",
              assembly(limit.assembly()),
              Line.strong("and also"),
              family(Phrases.owner(limit), symbol));
      default -> assembly(limit.assembly());
    };
  }

  private Line family(TypeSymbol owner, Symbol symbol) {
    List<TypeSymbol> heirs =
        neighbours.descendants(
            owner,
            MAX_NAMED + 1,
            heir -> AccessRule.check(symbol, Site.in(heir), null).reachable() == Truth.YES);
    return Line.of(
        owner.kind() == TypeSymbol.Kind.INTERFACE
            ? "{} and the types that implement it{}"
            : "{} and its subclasses{}",
        owner,
        some(heirs));
  }

  private static Line assembly(Assembly assembly) {
    List<Line> friends = new ArrayList<>();
    if (assembly instanceof SourceAssembly source) {
      for (String name : source.friendNames()) {
        friends.add(Line.code(name));
      }
    }
    return Line.of(
        friends.isEmpty() ? "the assembly {}{}" : "the assembly {} and its friends{}",
        assembly,
        some(friends));
  }

  private static Line some(List<?> all) {
    if (all.isEmpty()) {
      return Line.EMPTY;
    }
    return Line.of(
        all.size() > MAX_NAMED ? " ({}, …)" : " ({})",
        Line.join(", ", all.subList(0, Math.min(MAX_NAMED, all.size()))));
  }

  private void explainInheritance(Member member) {
    Found overridden = Overrides.overridden(member);
    if (overridden != null) {
      Member base = overridden.member();
      if (Domains.ofOverride(base, member.assembly()) != member.accessibility()) {
        return;
      }
      page.paragraph(
          base.accessibility() == member.accessibility()
              ? "It overrides {}, so it must stay {}."
              : "It overrides {}, which is `protected internal` in another assembly, so it must stay {}.",
          base,
          member.accessibility());
    } else if (member instanceof SourceMember written
        && written.declaration().modifiers().has(Modifier.NEW)) {
      Symbol hidden = Inherited.by(member).hidden();
      if (hidden != null) {
        page.paragraph(
            "It hides {} only from code that can reach it. All other code still gets the inherited one.",
            hidden);
      }
    }
  }
}
