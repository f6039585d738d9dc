package dev.ambit.explain;

import dev.ambit.access.AccessRule;
import dev.ambit.access.Verdict;
import dev.ambit.binding.Overrides;
import dev.ambit.binding.Receiver;
import dev.ambit.binding.Use;
import dev.ambit.symbols.Accessibility;
import dev.ambit.symbols.Accessor;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.NamedType;
import dev.ambit.symbols.Symbol;
import dev.ambit.symbols.Trait;
import dev.ambit.symbols.Truth;
import dev.ambit.symbols.Type;
import dev.ambit.symbols.TypeSymbol;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Why a use of a type or member is in reach or is not. */
final class UseHover {

  private final Neighbours neighbours;
  private final Page page;

  UseHover(Neighbours neighbours, Page page) {
    this.neighbours = neighbours;
    this.page = page;
  }

  /** Explains the most telling of the uses that share one name. None of them is an error. */
  void explain(List<Use> uses, Hovers.Options options) {
    Use use = uses.get(0);
    for (Use other : uses) {
      use = interest(other) > interest(use) ? other : use;
    }
    if (use.verdict().isDenied()) {
      explainFault(use);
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

  void explainFault(Use use) {
    switch (use.status()) {
      case OUTER_INSTANCE -> outerInstance(use);
      case TYPE_THROUGH_INSTANCE -> typeThroughInstance(use);
      case EXPLICIT_IMPLEMENTATION -> explicitImplementation(use);
      case CONSTRUCTOR_CONSTRAINT -> constructorConstraint(use);
      default -> refusal(use);
    }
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

  private void refusal(Use use) {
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

  private void outerInstance(Use use) {
    TypeSymbol outer = UseMessages.outerType(use);
    Line here = Phrases.here(use.verdict().site());
    page.headline(
        "✗ {} needs {} object, and there is none here", use.symbol(), Names.a(outer.selfType()));
    page.check(
        Truth.YES,
        "{} is nested in {}, so it has the right to use {}.",
        here,
        outer,
        Names.brief(use.symbol()));
    page.check(
        Truth.NO,
        "{} is not `static`: each {} has its own. Here `this` is the {}, which is not tied to any {}.",
        Names.brief(use.symbol()),
        outer,
        here,
        outer);
    page.paragraph(
        "Unlike an inner class in Java, a nested type in C# has no outer `this`. Nesting lends rights, not an object.");
    page.waysOut(
        List.of(
            Line.of("pass the {} to the constructor of {}, and keep it in a field", outer, here),
            Line.of("make {} `static`", Names.brief(use.symbol()))));
  }

  private void typeThroughInstance(Use use) {
    page.headline(
        "✗ {} is a type, and cannot be named through an object", Names.brief(use.symbol()));
    page.paragraph(
        "A nested type belongs to {} itself, as a `static` member does. No object has a {} of its own, so {} cannot stand before it.",
        Phrases.owner(use.symbol()),
        Names.brief(use.symbol()),
        Names.receiver(use));
    page.waysOut(List.of(Line.of("write {}", use.symbol())));
  }

  private void explicitImplementation(Use use) {
    Type contract = UseMessages.interfaceOf(use);
    page.headline("✗ {} can only be used through {}", Names.brief(use.symbol()), contract);
    page.bullet(
        "{} implements it explicitly, under the name {}.",
        UseMessages.receiverType(use),
        use.symbol());
    page.bullet(
        "Such a member belongs to the interface alone, so the compiler says that {} has no {}.",
        UseMessages.receiverType(use),
        Line.code(use.symbol().name()));
    List<Line> ways = new ArrayList<>();
    ways.add(
        Line.of(
            "cast first: {}",
            Line.code(
                "(("
                    + Names.of(contract)
                    + ")"
                    + Names.receiverText(use).orElse("…")
                    + ")."
                    + use.symbol().name())));
    if (use.receiver() != null
        && use.receiver().type() instanceof NamedType named
        && named.definition().assembly().isWorkspace()) {
      ways.add(Line.of("implement it as an ordinary `public` member of {}", named.definition()));
    }
    Verdict onContract = AccessRule.check(Phrases.owner(use.symbol()), use.verdict().site(), null);
    if (onContract.isDenied()) {
      page.check(
          Truth.NO, "A cast would not help, since {}.", UseMessages.refusal(onContract, use));
      ways.remove(0);
    }
    page.waysOut(ways);
  }

  private void constructorConstraint(Use use) {
    Symbol constructor = use.symbol();
    page.headline("✗ {} does not meet the `new()` constraint", Phrases.owner(constructor));
    page.bullet(
        "Its constructor {} {}{}.",
        constructor,
        Phrases.isInFull(constructor),
        Refusal.where(constructor));
    page.bullet(
        "`new()` lets the generic code write `new T()`. That code may be anywhere, so the constructor must be `public`, even if you could call it from here.");
    Line factory = Line.of("drop `new()`, and pass in a `Func<T>` that creates the object");
    page.waysOut(
        constructor.assembly().isWorkspace()
            ? List.of(WaysOut.change(constructor, Accessibility.PUBLIC), factory)
            : List.of(factory));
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
