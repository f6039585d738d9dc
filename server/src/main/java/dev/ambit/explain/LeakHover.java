package dev.ambit.explain;

import com.google.common.collect.Lists;
import dev.ambit.access.Domains;
import dev.ambit.checks.Finding;
import dev.ambit.symbols.Accessibility;
import dev.ambit.symbols.Accessor;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.Symbol;
import dev.ambit.symbols.Trait;
import dev.ambit.symbols.Truth;
import dev.ambit.symbols.TypeSymbol;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Explains a declaration that shows something to code that cannot use it, naming such code. */
final class LeakHover {
  private final Neighbours neighbours;
  private final Page page;

  LeakHover(Neighbours neighbours, Page page) {
    this.neighbours = neighbours;
    this.page = page;
  }

  void explain(Finding.LessAccessible finding) {
    Symbol owner = finding.owner();
    TypeSymbol culprit = finding.culprit();
    page.headline(
        "✗ {} exposes {}, which is less accessible", Names.subject(owner).capitalized(), culprit);
    page.bullet(
        "It {}, and {} {}.", Phrases.is(owner), Phrases.verb(finding.slot()), finding.written());
    page.bullet("{} {}{}.", culprit, Phrases.isInFull(culprit), Refusal.where(culprit));
    page.check(
        Truth.NO,
        "{} could see {}, but could not name {}.",
        witness(owner, culprit),
        Names.brief(owner),
        Names.brief(culprit));
    if (owner.accessibility() == Accessibility.PROTECTED_INTERNAL) {
      page.paragraph(
          "`protected internal` means `protected` {} `internal`, so it is wider than either. For both at once, write `private protected`.",
          Line.strong("or"));
    }
    List<Line> ways = new ArrayList<>();
    Accessibility narrower = narrower(owner, culprit);
    if (narrower != null) {
      ways.add(
          WaysOut.change(owner.is(Trait.SYNTHESIZED) ? Phrases.owner(owner) : owner, narrower));
    }
    if (culprit.assembly().isWorkspace()) {
      ways.add(WaysOut.change(culprit, wider(culprit, owner)));
    }
    page.waysOut(ways);
  }

  void explain(Finding.RequiredOutOfReach finding) {
    TypeSymbol type = finding.member().container();
    Symbol narrow = finding.narrow();
    page.headline(
        "✗ {} is `required`, but not all who create {} can set it",
        finding.member(),
        Names.a(type.selfType()));
    page.bullet(
        "Every {} must give it a value.", Line.code("new " + Names.simple(type) + " { … }"));
    page.bullet(
        "{} {}, while {} {}.",
        narrow instanceof Accessor ? "its setter" : "it",
        Phrases.is(narrow),
        type,
        Phrases.is(type));
    page.check(
        Truth.NO,
        "{} could see {}, but could not set {}.",
        witness(type, narrow),
        type,
        Names.brief(narrow));
    page.waysOut(
        List.of(
            WaysOut.change(narrow, wider(narrow, type)),
            Line.of("remove `required`, and set it in a constructor")));
  }

  void explain(Finding.FileLocalLeak finding) {
    TypeSymbol holder =
        finding.owner() instanceof TypeSymbol type ? type : Phrases.owner(finding.owner());
    page.headline(
        "✗ {} would let {} out of its file",
        Names.subject(finding.owner()).capitalized(),
        finding.culprit());
    page.bullet(
        "{} is a `file` type{}: no other file can name it.",
        finding.culprit(),
        new Line.Where(finding.culprit()));
    page.check(
        Truth.NO,
        "{} is not, so other files can see it. A `file` type may stand in the bases and signatures of `file` types only, even where a member is `private`.",
        holder);
    List<Line> ways =
        new ArrayList<>(
            List.of(Line.of("make {} `internal` instead of `file`", finding.culprit())));
    if (holder.container() == null) {
      ways.add(Line.of("make {} a `file` type too", holder));
    }
    page.waysOut(ways);
  }

  /** Code that can reach the one but not the other: a real type if one is at hand. */
  private Line witness(Symbol seen, Symbol unseen) {
    TypeSymbol real = neighbours.witness(seen, unseen);
    if (real != null) {
      return real.assembly() == seen.assembly()
          ? Line.of("code in {}", real)
          : Line.of("code in {}, in the assembly {},", real, real.assembly());
    }
    Accessibility open = Domains.effective(seen);
    boolean foreign =
        !Accessibility.INTERNAL.covers(open)
            && unseen.accessibility() != Accessibility.PRIVATE
            && unseen.accessibility() != Accessibility.PROTECTED;
    Line where =
        foreign ? Line.of(" in another project that references {}", seen.assembly()) : Line.EMPTY;
    for (Symbol limit : Domains.limits(seen)) {
      if (limit.accessibility().involvesProtected()
          && (foreign || limit.accessibility() != Accessibility.PROTECTED_INTERNAL)) {
        return Line.of("a subclass of {}{}", Phrases.owner(limit), where);
      }
    }
    if (foreign || unseen.container() == null) {
      return Line.of("a class{}", where);
    }
    return Line.of(
        unseen.accessibility() == Accessibility.PRIVATE
            ? "a class outside {}"
            : "a class that does not derive from {}",
        Phrases.owner(unseen));
  }

  /** The least that {@code narrow} must become to admit all who reach the other. */
  private static Accessibility wider(Symbol narrow, Symbol other) {
    for (Accessibility candidate : Accessibility.values()) {
      if (candidate.covers(narrow.accessibility())
          && WaysOut.canBe(narrow, candidate)
          && Domains.admitsAll(candidate, narrow, other) == Truth.YES) {
        return candidate;
      }
    }
    return Accessibility.PUBLIC;
  }

  /** The most that the owner may keep; null where its accessibility is not its own to choose. */
  private static @Nullable Accessibility narrower(Symbol owner, TypeSymbol culprit) {
    if (owner.is(Trait.OVERRIDE)
        || (owner instanceof Member member && member.kind() == Member.Kind.OPERATOR)) {
      return null;
    }
    Symbol changed = owner.is(Trait.SYNTHESIZED) ? Phrases.owner(owner) : owner;
    for (Accessibility candidate : Lists.reverse(List.of(Accessibility.values()))) {
      boolean virtual =
          changed instanceof Member && (changed.is(Trait.VIRTUAL) || changed.is(Trait.ABSTRACT));
      if (changed.accessibility().covers(candidate)
          && WaysOut.canBe(changed, candidate)
          && !(virtual && candidate == Accessibility.PRIVATE)
          && Domains.admitsAllIf(culprit, changed, candidate) == Truth.YES) {
        return candidate;
      }
    }
    return null;
  }
}
