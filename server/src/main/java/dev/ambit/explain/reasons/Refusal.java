package dev.ambit.explain.reasons;

import dev.ambit.access.AccessRule;
import dev.ambit.access.Reason;
import dev.ambit.access.Site;
import dev.ambit.access.Verdict;
import dev.ambit.binding.Found;
import dev.ambit.binding.Overrides;
import dev.ambit.binding.Use;
import dev.ambit.explain.Neighbours;
import dev.ambit.explain.words.Line;
import dev.ambit.explain.words.Names;
import dev.ambit.explain.words.Page;
import dev.ambit.explain.words.Phrases;
import dev.ambit.project.Project;
import dev.ambit.symbols.Accessibility;
import dev.ambit.symbols.Accessor;
import dev.ambit.symbols.Hierarchy;
import dev.ambit.symbols.Known;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.SourceAssembly;
import dev.ambit.symbols.Symbol;
import dev.ambit.symbols.Truth;
import dev.ambit.symbols.TypeSymbol;
import org.jspecify.annotations.Nullable;

/** Lays out a verdict that refuses: first the reason, and then what people get wrong about it. */
public final class Refusal {
  private final Use use;
  private final Verdict verdict;
  private final Verdict obstacle;
  private final Symbol decider;
  private final Page page;

  private Refusal(Use use, Page page) {
    this.use = use;
    this.verdict = use.verdict();
    this.obstacle = verdict.obstacle();
    this.decider = Phrases.decider(obstacle.symbol());
    this.page = page;
  }

  /** For a use whose verdict refuses, whether or not that is reported. */
  public static void explain(Use use, Page page, Neighbours neighbours) {
    boolean sure =
        UseMessages.isEmbedded(use.verdict().obstacle())
            || (use.status() != Use.Status.SILENCED && use.status() != Use.Status.POSSIBLE);
    Refusal refusal = new Refusal(use, page);
    refusal.lead(Page.mark(sure ? Truth.NO : Truth.MAYBE));
    refusal.lesson(neighbours);
    UseHover.explainTrueOwner(use, page);
    if (!sure) {
      page.paragraph(
          "This is not marked as an error, because something that it depends on is unresolved or has an error of its own.");
    } else if (use.status() == Use.Status.MISBLAMED
        || use.status() == Use.Status.REFUSED_EXTENSION) {
      page.paragraph("{}", refusal.misblame());
    }
  }

  public static Line where(Symbol symbol) {
    return symbol.isInWorkspace()
        ? Line.of("{}", new Line.Where(symbol))
        : Line.of(" (in the library {})", symbol.assembly());
  }

  /** Null unless the receiver is what fails. */
  public static Reason.@Nullable WrongReceiver wrongReceiver(Verdict verdict) {
    return verdict.failsOnReceiver()
            && Phrases.family(verdict) instanceof Reason.WrongReceiver wrong
        ? wrong
        : null;
  }

  private void lead(String mark) {
    Reason.WrongReceiver wrong = wrongReceiver(obstacle);
    Line name = Names.brief(use.symbol());
    if (UseMessages.isEmbedded(obstacle)) {
      page.lead(
          Line.of("{} {} is marked `[Embedded]`", mark, decider),
          "{}. The compiler hides such a type from every other assembly, even from a friend, and says that it does not exist.",
          where(decider));
    } else if (verdict.reason() instanceof Reason.Blocked blocked) {
      page.lead(
          Line.of(
              switch (blocked.role()) {
                case CONTAINER -> "{} {} is inside a type that is out of reach.";
                case TYPE_ARGUMENT ->
                    "{} {} belongs to a type whose type argument is out of reach.";
                case RESULT -> "{} {} returns a type that is out of reach.";
              },
              mark,
              name),
          " {} {}{}: {}.",
          decider,
          Phrases.isInFull(decider),
          where(decider),
          audience());
    } else if (wrong != null && Names.isConstructor(decider)) {
      page.lead(
          Line.of("{} The constructor {} is {}", mark, name, decider.accessibility()),
          "{}. A derived class may run it only on itself, with `: base(...)`, and `new` would make a separate {}.",
          where(decider),
          wrong.receiver());
    } else if (wrong != null) {
      page.lead(
          Line.of("{} {}.", mark, UseMessages.receiverIs(wrong, use).capitalized()),
          " From {}, the {} {} works only on {}.",
          Phrases.here(verdict.site()),
          decider.accessibility(),
          decider instanceof Accessor ? Names.kind(decider) : name,
          UseMessages.lenders(wrong));
    } else if (decider instanceof Accessor accessor) {
      page.lead(
          Line.of("{} {} {}.", mark, name, accessorVerdict(accessor)),
          " Its {} is {}{}: {}.",
          Names.kind(decider),
          decider.accessibility(),
          where(decider),
          audience());
    } else {
      Line subject =
          use.status() == Use.Status.REFUSED_EXTENSION
              ? Line.of("the extension {}", name)
              : Names.briefSubject(decider);
      page.lead(
          Line.of("{} {} {}", mark, subject.capitalized(), Phrases.isInFull(decider)),
          "{}. {}.",
          where(decider),
          audience().capitalized());
    }
  }

  /**
   * Whom the keyword admits. People misread the two compound ones, so those stress the joining
   * word.
   */
  private Line audience() {
    Site site = obstacle.site();
    return switch (decider.accessibility()) {
      case PRIVATE ->
          Line.of("only code inside {} can use it{}", Phrases.owner(decider), youAreIn(site));
      case PROTECTED ->
          Line.of(
              "only {} and the types that derive from it can use it{}",
              Phrases.owner(decider),
              youAreIn(site));
      case INTERNAL, PUBLIC ->
          Line.of(
              "only code in the assembly (the project) {} can use it, and you are in {}",
              decider.assembly(),
              site.assembly());
      case PROTECTED_INTERNAL ->
          Line.of(
              "code must be in a type that derives from {} {} in the assembly {}, and this code is in neither",
              Phrases.owner(decider),
              Line.strong("or"),
              decider.assembly());
      case PRIVATE_PROTECTED ->
          Line.of(
              "code must be in a type that derives from {} {} in the assembly {}. Both are needed",
              Phrases.owner(decider),
              Line.strong("and"),
              decider.assembly());
    };
  }

  private static Line youAreIn(Site site) {
    return site.type() == null ? Line.EMPTY : Line.of(", and you are in {}", site.type());
  }

  private void lesson(Neighbours neighbours) {
    Reason.WrongReceiver wrong = wrongReceiver(obstacle);
    if (wrong != null && !Names.isConstructor(decider)) {
      ReceiverRule.explain(wrong, obstacle, use, neighbours, page);
    }
    if (obstacle.reason() instanceof Reason.Both && wrong == null) {
      new Grounds(obstacle, use)
          .steps()
          .forEach(step -> page.check(step.holds(), "{}.", step.clause()));
    } else if (obstacle.reason() instanceof Reason.Either && wrong != null) {
      page.paragraph(
          "The `internal` half does not help, since you are in the assembly {} and not in {}.",
          obstacle.site().assembly(),
          decider.assembly());
    }
    TypeSymbol here = obstacle.site().type();
    TypeSymbol owner = decider.container();
    if (wrong == null
        && here != null
        && owner != null
        && decider.accessibility() != Accessibility.INTERNAL) {
      misconception(here, owner);
    }
    if (decider.accessibility() == Accessibility.INTERNAL
        && decider.assembly() instanceof SourceAssembly home
        && home.project().kind() == Project.Kind.UNITY) {
      page.paragraph(
          "Unity compiles `Editor` folders, and each folder with an `.asmdef` file, into assemblies of their own. To share the internals of {}, one of its scripts must say {}.",
          home,
          Line.code(
              "[assembly: InternalsVisibleTo(\"" + obstacle.site().assembly().name() + "\")]"));
    }
    Member root = libraryRootOf(decider);
    if (root != null) {
      page.paragraph(
          "It overrides a member of {}{}, so it has to stay {}.",
          root.container(),
          where(root),
          decider.accessibility());
    }
    if (use.form() == Use.Form.CHAIN && Names.isConstructor(decider)) {
      page.paragraph(
          "Every constructor first runs one of its base class, even where `: base(...)` is not written.");
    }
  }

  /** Why the reader may have expected the opposite. */
  private void misconception(TypeSymbol here, TypeSymbol owner) {
    boolean isPrivate = decider.accessibility() == Accessibility.PRIVATE;
    if (owner.isWithin(here)) {
      page.paragraph(
          "A nested type sees the private members of the type around it, never the other way round.");
    } else if (here.kind() == TypeSymbol.Kind.INTERFACE && owner.known() == Known.OBJECT) {
      page.paragraph(
          "{} is an interface, and an interface inherits from no class, not even `object`.", here);
    } else if (isPrivate && Hierarchy.inherits(here, owner) == Truth.YES) {
      page.paragraph(
          "{} {} {}, but what is `private` is not shared even with derived types.",
          here,
          Phrases.derives(here, owner),
          owner);
    } else if (!isPrivate && Hierarchy.inherits(owner, here) == Truth.YES) {
      page.paragraph(
          "{} derives from {}, not the other way round. A base class has no rights to what its subclasses add.",
          owner,
          here);
    }
  }

  /** The library's member that an override in the source goes back to. */
  private static @Nullable Member libraryRootOf(Symbol symbol) {
    Found base =
        symbol instanceof Member member && member.isInWorkspace()
            ? Overrides.overridden(member)
            : null;
    return base == null
        ? null
        : base.member().isInWorkspace() ? libraryRootOf(base.member()) : base.member();
  }

  private String accessorVerdict(Accessor refused) {
    boolean get = refused.kind() == Accessor.Kind.GET;
    Accessor other = get ? Overrides.setter(refused.owner()) : Overrides.getter(refused.owner());
    if (other != null
        && AccessRule.check(other, verdict.site(), verdict.receiver()).reachable() == Truth.YES) {
      return get ? "can be set here, but not read" : "can be read here, but not set";
    }
    return get ? "cannot be read here" : "cannot be set here";
  }

  private Line misblame() {
    Symbol refused = use.verdict().symbol();
    if (!refused.isInWorkspace() && !refused.accessibility().involvesProtected()) {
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
}
