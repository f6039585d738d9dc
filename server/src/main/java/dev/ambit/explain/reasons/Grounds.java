package dev.ambit.explain.reasons;

import dev.ambit.access.Reason;
import dev.ambit.access.Site;
import dev.ambit.access.Verdict;
import dev.ambit.binding.Use;
import dev.ambit.explain.words.Line;
import dev.ambit.explain.words.Names;
import dev.ambit.explain.words.Phrases;
import dev.ambit.symbols.Assembly;
import dev.ambit.symbols.Hierarchy;
import dev.ambit.symbols.NamedType;
import dev.ambit.symbols.Origin;
import dev.ambit.symbols.SourceAssembly;
import dev.ambit.symbols.Truth;
import dev.ambit.symbols.Type;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.syntax.Expr;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** The steps of a verdict, each as a clause: what holds, and what fails. */
final class Grounds {
  private final Verdict verdict;
  private final Use use;
  private final Site site;

  /** One condition, and whether it is met. */
  record Step(Truth holds, Line clause) {}

  Grounds(Verdict verdict, Use use) {
    this.verdict = verdict;
    this.use = use;
    this.site = verdict.site();
  }

  List<Step> steps() {
    Reason reason = verdict.reason();
    if (reason instanceof Reason.Either either) {
      return halves(either.family(), either.assembly());
    }
    return reason instanceof Reason.Both both
        ? halves(both.family(), both.assembly())
        : steps(reason);
  }

  private List<Step> halves(Reason family, Reason assembly) {
    List<Step> steps = new ArrayList<>(steps(family));
    steps.addAll(steps(assembly));
    return steps;
  }

  List<Step> steps(Reason reason) {
    if (reason instanceof Reason.Derived derived) {
      List<Step> steps =
          new ArrayList<>(
              List.of(new Step(Truth.YES, derivation(derived.lender(), derived.owner()))));
      Type receiver = verdict.receiver();
      if (receiver != null
          && use.receiver() != null
          && use.receiver().syntax() != null
          && !(use.receiver().syntax() instanceof Expr.This)) {
        boolean exact =
            receiver instanceof NamedType named && named.definition().equals(derived.lender());
        Line is = Line.of("{} is {}", Names.receiver(use), Names.a(receiver));
        steps.add(
            new Step(
                Truth.YES,
                exact ? is : is.then(", which is {}", Names.a(derived.lender().selfType()))));
      }
      return List.copyOf(steps);
    }
    if (reason instanceof Reason.WrongReceiver wrong) {
      return List.of(
          new Step(Truth.YES, derivation(wrong.lenders().getFirst(), wrong.owner())),
          new Step(Truth.NO, UseMessages.receiverIs(wrong, use)));
    }
    return reason instanceof Reason.Plain plain && plain != Reason.Plain.PUBLIC
        ? List.of(new Step(plain.holds(), plain(plain)))
        : List.of();
  }

  private Line plain(Reason.Plain reason) {
    Assembly owner = verdict.symbol().assembly();
    return switch (reason) {
      case PUBLIC -> Line.EMPTY;
      case INSIDE ->
          Objects.equals(site.type(), verdict.symbol().container())
              ? Line.of("you are inside {}", Phrases.here(site))
              : Line.of(
                  "you are in {}, which is nested in {} and so shares its rights",
                  here(),
                  Phrases.owner(verdict.symbol()));
      case OUTSIDE -> Line.of("you are not inside {}", Phrases.owner(verdict.symbol()));
      case NOT_DERIVED ->
          Line.of(
              "{} does not derive from {}", Phrases.here(site), Phrases.owner(verdict.symbol()));
      case SAME_ASSEMBLY -> Line.of("you are in the same assembly, {}", owner);
      case FRIEND_ASSEMBLY ->
          Line.of(
              "you are in the assembly {}, which {} names as a friend with `InternalsVisibleTo`{}",
              site.assembly(),
              owner,
              grant(owner));
      case OTHER_ASSEMBLY ->
          Line.of(
              "you are in the assembly {}, not in {} or a friend of it", site.assembly(), owner);
      case UNRESOLVED ->
          Line.of(
              "the answer hangs on a base class, a friend assembly or a declaration that could not be resolved");
    };
  }

  private Line grant(Assembly owner) {
    if (!(owner instanceof SourceAssembly source)) {
      return Line.EMPTY;
    }
    Origin attribute = source.friendAttribute(site.assembly().name());
    return attribute == null
        ? Line.of(" in {}", Line.code(String.valueOf(source.project().file().getFileName())))
        : Line.of("{}", new Line.At(attribute));
  }

  private Line derivation(TypeSymbol lender, TypeSymbol owner) {
    Line start =
        lender.equals(site.type())
            ? Line.of("you are in {}", lender)
            : Line.of("{} is nested in {}", here(), lender);
    Line line = start.then(", which {} {}", Phrases.derives(lender, owner), owner);
    List<TypeSymbol> path = Hierarchy.path(lender, owner);
    return path.size() > 2 && path.size() < 6
        ? line.then(" through {}", Line.join(" and ", path.subList(1, path.size() - 1)))
        : line;
  }

  private Line here() {
    return site.type() == null ? Phrases.here(site) : Names.brief(site.type());
  }
}
