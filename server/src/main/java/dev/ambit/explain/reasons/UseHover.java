package dev.ambit.explain.reasons;

import dev.ambit.access.AccessRule;
import dev.ambit.access.Verdict;
import dev.ambit.binding.Overrides;
import dev.ambit.binding.Receiver;
import dev.ambit.binding.Use;
import dev.ambit.explain.Hovers;
import dev.ambit.explain.Neighbours;
import dev.ambit.explain.words.Block;
import dev.ambit.explain.words.Line;
import dev.ambit.explain.words.Names;
import dev.ambit.explain.words.Page;
import dev.ambit.symbols.Accessibility;
import dev.ambit.symbols.Accessor;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.NamedType;
import dev.ambit.symbols.Symbol;
import dev.ambit.symbols.Trait;
import dev.ambit.symbols.Truth;
import dev.ambit.symbols.Type;
import dev.ambit.symbols.TypeSymbol;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Why a use of a type or member is in reach or is not. */
public final class UseHover {

  private final Neighbours neighbours;
  private final Page page;

  public UseHover(Neighbours neighbours, Page page) {
    this.neighbours = neighbours;
    this.page = page;
  }

  /** Explains the most telling of the uses that share one name. None of them is an error. */
  public void explain(List<Use> uses, Hovers.Options options) {
    Use use = uses.get(0);
    for (Use other : uses) {
      use = interest(other) > interest(use) ? other : use;
    }
    if (use.verdict().isDenied()) {
      refusal(use);
      return;
    }
    if (interest(use) == 0 && !options.plainlyPublic()) {
      return;
    }
    page.add(new Block.Paragraph(Permission.of(use)));
    if (use.status() == Use.Status.POSSIBLE) {
      page.paragraph(
          "The call may mean another overload: its arguments could not all be resolved.");
    }
    FriendHover.describe(use.symbol(), page);
    explainTrueOwner(use);
    explainPassedOver(use);
  }

  /** Zero for what is plainly public. */
  private static int interest(Use use) {
    if (use.verdict().isDenied()) {
      return 4;
    }
    if (!PassedOver.of(use).isEmpty()
        || namedThrough(use) != null
        || !FriendHover.listsOn(use.symbol()).isEmpty()) {
      return 3;
    }
    if (use.symbol().accessibility() != Accessibility.PUBLIC
        || Permission.narrowAccessor(use.symbol()) != null) {
      return 2;
    }
    return Permission.limit(use) == null ? 0 : 1;
  }

  /** A use whose verdict refuses, whether or not that is reported. */
  public void refusal(Use use) {
    Verdict verdict = use.verdict();
    boolean sure = use.status() != Use.Status.SILENCED && use.status() != Use.Status.POSSIBLE;
    String mark = Page.mark(sure ? Truth.NO : Truth.MAYBE);
    if (verdict.symbol() instanceof Accessor accessor) {
      page.headline("{} {} {}", mark, use.symbol(), accessorHeadline(accessor, verdict));
    } else if (verdict.failsOnReceiver() && !Names.isConstructor(use.symbol())) {
      page.headline(
          "{} {} cannot be used on {} here",
          mark,
          use.symbol(),
          Names.receiverText(use).map(Line::code).orElse(Line.of("this object")));
    } else {
      Line subject =
          use.status() == Use.Status.REFUSED_EXTENSION
              ? Line.of("the extension {}", use.symbol())
              : Names.subject(use.symbol());
      page.headline("{} {} is out of reach here", mark, subject.capitalized());
    }
    new Refusal(use, neighbours, page).explain(verdict);
    explainTrueOwner(use);
    if (!sure) {
      page.paragraph(
          "This is not marked as an error, because something that it depends on is unresolved or has an error of its own.");
    } else if (use.status() == Use.Status.MISBLAMED
        || use.status() == Use.Status.REFUSED_EXTENSION) {
      page.paragraph("{} This is the real cause.", misblame(use));
    }
    page.waysOut(WaysOut.of(verdict, use));
  }

  private static String accessorHeadline(Accessor refused, Verdict verdict) {
    boolean get = refused.kind() == Accessor.Kind.GET;
    Accessor other = get ? Overrides.setter(refused.owner()) : Overrides.getter(refused.owner());
    if (other != null
        && AccessRule.check(other, verdict.site(), verdict.receiver()).reachable() == Truth.YES) {
      return get ? "can be set here, but not read" : "can be read here, but not set";
    }
    return get ? "cannot be read here" : "cannot be set here";
  }

  private static Line misblame(Use use) {
    Symbol refused = use.verdict().symbol();
    if (!refused.assembly().isWorkspace() && !refused.accessibility().involvesProtected()) {
      return Line.of(
          refused instanceof Accessor
              ? "The compiler does not read a library's private and internal parts, so it says that there is no {}."
              : "The compiler does not read a library's private and internal parts, so it says that there is no such {}.",
          Names.kind(refused));
    }
    if (use.status() == Use.Status.REFUSED_EXTENSION || use.form() == Use.Form.IMPLIED) {
      return Line.of(
          "The compiler skips what is out of reach, so it says that there is no {}.",
          Line.code(refused.name()));
    }
    return Line.of(
        "The compiler skips what is out of reach and tries the other overloads, so its message blames the arguments.");
  }

  /** The derived type that a static member or nested type is named through, if it is. */
  private static @Nullable NamedType namedThrough(Use use) {
    Receiver receiver = use.receiver();
    TypeSymbol owner = use.symbol().container();
    return receiver != null
            && receiver.isType()
            && receiver.syntax() != null
            && owner != null
            && (use.symbol().is(Trait.STATIC) || use.symbol() instanceof TypeSymbol)
            && !use.symbol().is(Trait.EXTENSION_MEMBER)
            && receiver.type() instanceof NamedType named
            && !named.definition().sameAs(owner)
        ? named
        : null;
  }

  private void explainTrueOwner(Use use) {
    NamedType derived = namedThrough(use);
    if (derived == null) {
      return;
    }
    Type owner = UseMessages.interfaceOf(use);
    Line line =
        Line.of(
            "{} really belongs to {}. {} only inherits the name and has no {} of its own, so this means {}.",
            Names.brief(use.symbol()),
            owner,
            derived,
            use.symbol() instanceof TypeSymbol ? "such type" : "copy",
            Line.code(Names.of(owner) + "." + use.symbol().name()));
    List<Member> initializers = derived.definition().members(Member.STATIC_CONSTRUCTOR);
    if (use.symbol() instanceof Member && !initializers.isEmpty()) {
      line =
          line.then(
              " It does not run the static constructor of {}{}.",
              derived,
              new Line.Where(initializers.get(0)));
    }
    page.paragraph("{}", line);
  }

  private void explainPassedOver(Use use) {
    List<Verdict> skipped = PassedOver.of(use);
    if (skipped.isEmpty()) {
      return;
    }
    page.paragraph(
        "The compiler passed over {} of that name without a word, as out of reach:",
        skipped.size() == 1 ? "another" : "others");
    for (Verdict verdict : skipped) {
      page.check(Truth.NO, "{}.", UseMessages.refusal(verdict, use));
    }
  }
}
