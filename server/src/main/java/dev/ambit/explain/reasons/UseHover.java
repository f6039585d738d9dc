package dev.ambit.explain.reasons;

import dev.ambit.access.Verdict;
import dev.ambit.binding.Receiver;
import dev.ambit.binding.Use;
import dev.ambit.explain.Hovers;
import dev.ambit.explain.Neighbours;
import dev.ambit.explain.words.Block;
import dev.ambit.explain.words.Line;
import dev.ambit.explain.words.Names;
import dev.ambit.explain.words.Page;
import dev.ambit.symbols.Accessibility;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.NamedType;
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
    Use use = uses.getFirst();
    for (Use other : uses) {
      use = interest(other) > interest(use) ? other : use;
    }
    if (use.verdict().isDenied()) {
      Refusal.explain(use, page, neighbours);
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
    explainTrueOwner(use, page);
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

  static void explainTrueOwner(Use use, Page page) {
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
              new Line.Where(initializers.getFirst()));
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
