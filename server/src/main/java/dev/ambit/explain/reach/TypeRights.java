package dev.ambit.explain.reach;

import dev.ambit.access.AccessRule;
import dev.ambit.access.Reason;
import dev.ambit.access.Site;
import dev.ambit.access.Verdict;
import dev.ambit.checks.FriendList;
import dev.ambit.explain.reach.Reach.Mark;
import dev.ambit.explain.words.Line;
import dev.ambit.explain.words.Names;
import dev.ambit.explain.words.Phrases;
import dev.ambit.symbols.Accessibility;
import dev.ambit.symbols.Accessor;
import dev.ambit.symbols.Hierarchy;
import dev.ambit.symbols.NamedType;
import dev.ambit.symbols.Origin;
import dev.ambit.symbols.SourceFile;
import dev.ambit.symbols.Symbol;
import dev.ambit.symbols.Truth;
import dev.ambit.symbols.Type;
import dev.ambit.symbols.TypeSymbol;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the code of one type may do with a symbol, by the access rule, and the verdict that says
 * why.
 */
record TypeRights(TypeSymbol type, Mark mark, Verdict verdict) {
  /** With the symbol at its own accessibility, or at one that it is supposed to have. */
  static TypeRights of(TypeSymbol type, Symbol symbol, Accessibility level) {
    Site site = Site.in(type);
    TypeSymbol owner = symbol.container();
    Verdict onAny = check(symbol, level, site, owner == null ? null : owner.selfType());
    if (fileBarrier(type, symbol) != null || isUninvited(type, symbol)) {
      return new TypeRights(type, Mark.CANNOT, onAny);
    }
    if (onAny.reachable() == Truth.YES) {
      return new TypeRights(type, Mark.CAN, onAny);
    }
    Verdict onOwn = check(symbol, level, site, null);
    if (onOwn.isDenied()) {
      return new TypeRights(type, Mark.CANNOT, onOwn);
    }
    if (Names.isConstructor(symbol) && onAny.isDenied() && !chainsTo(type, symbol)) {
      return new TypeRights(type, Mark.CANNOT, onOwn);
    }
    boolean certain = onOwn.reachable() == Truth.YES && onAny.isDenied();
    return certain
        ? new TypeRights(type, Mark.OWN, onOwn)
        : new TypeRights(type, Mark.UNKNOWN, onAny);
  }

  static Verdict check(Symbol symbol, Accessibility level, Site site, @Nullable Type receiver) {
    Verdict real = AccessRule.check(symbol, site, receiver);
    return level == symbol.accessibility() || real.reason() instanceof Reason.Blocked
        ? real
        : new Verdict(
            symbol,
            site,
            real.receiver(),
            AccessRule.supposing(level, symbol, site, real.receiver()));
  }

  /** A few words for the type's box. */
  String why() {
    TypeSymbol local = fileBarrier(type, verdict.symbol());
    if (local != null) {
      return prose(Line.of("not in the file of {}", Names.brief(local)));
    }
    if (type.sameAs(home(verdict.symbol()))) {
      return verdict.symbol().container() == null ? "the type itself" : "declares it";
    }
    boolean modifiersAdmit = !verdict.isDenied() || verdict.failsOnReceiver();
    if (modifiersAdmit && isUninvited(type, verdict.symbol())) {
      return "not on its `[Friend]` list";
    }
    if (mark == Mark.CAN && isInvited(type, verdict.symbol())) {
      return "on its `[Friend]` list";
    }
    return prose(mark == Mark.UNKNOWN ? plain(Reason.Plain.UNRESOLVED) : why(verdict.reason()));
  }

  /** The type that declares a symbol; for a type in a namespace, itself. */
  static TypeSymbol home(Symbol symbol) {
    TypeSymbol owner = symbol.container();
    return owner == null ? (TypeSymbol) symbol : owner;
  }

  /** With no markup but backticks around names. */
  static String prose(Line line) {
    StringBuilder text = new StringBuilder();
    for (Line.Piece piece : line.pieces()) {
      if (piece instanceof Line.Words words) {
        text.append(words.text());
      } else if (piece instanceof Line.Quoted quoted) {
        text.append('`').append(quoted.text().replace('`', '\'')).append('`');
      } else if (piece instanceof Line.Strong strong) {
        text.append(prose(strong.line()));
      }
    }
    return text.toString();
  }

  /** Whether a {@code [Friend]} list that guards the symbol names the type, or one around it. */
  static boolean isInvited(TypeSymbol type, Symbol symbol) {
    return friendLists(symbol).stream().anyMatch(list -> list.friendAround(Site.in(type)) != null);
  }

  private static boolean isUninvited(TypeSymbol type, Symbol symbol) {
    return friendLists(symbol).stream().anyMatch(list -> !list.admits(Site.in(type)));
  }

  private static List<FriendList> friendLists(Symbol symbol) {
    List<FriendList> lists = new ArrayList<>();
    for (Symbol step = symbol;
        step != null;
        step = step instanceof Accessor accessor ? accessor.owner() : step.container()) {
      FriendList list = FriendList.of(step);
      if (list != null) {
        lists.add(list);
      }
    }
    return lists;
  }

  /** Only a direct subclass can write {@code : base(...)}. */
  private static boolean chainsTo(TypeSymbol type, Symbol constructor) {
    return type.baseType() instanceof NamedType base && base.definition().sameAs(home(constructor));
  }

  /** The {@code file} type that hides the symbol. Lookup enforces that, and not the access rule. */
  private static @Nullable TypeSymbol fileBarrier(TypeSymbol type, Symbol symbol) {
    TypeSymbol outermost = home(symbol);
    for (TypeSymbol outer = outermost; outer != null; outer = outer.container()) {
      outermost = outer;
    }
    SourceFile file = outermost.localTo();
    if (file == null) {
      return null;
    }
    for (Origin part : type.origins()) {
      if (part.file() == file) {
        return null;
      }
    }
    return outermost;
  }

  private Line why(Reason reason) {
    return switch (reason) {
      case Reason.Either either -> {
        if (mark == Mark.CANNOT) {
          yield Line.of("{}, and {}", why(either.assembly()), why(either.family()));
        }
        yield why(either.assembly().holds() == Truth.YES ? either.assembly() : either.family());
      }
      case Reason.Both both -> {
        if (both.assembly().holds() != Truth.NO) {
          yield why(both.family());
        }
        yield both.family().holds() == Truth.YES
            ? Line.of("a subclass, but {}", why(both.assembly()))
            : why(both.assembly());
      }
      case Reason.Blocked _ -> Line.of("cannot see {}", verdict.obstacle().symbol());
      case Reason.Derived derived -> derived(derived);
      case Reason.Plain plain -> plain(plain);
      default -> plain(Reason.Plain.NOT_DERIVED);
    };
  }

  private Line derived(Reason.Derived derived) {
    if (Names.isConstructor(verdict.symbol())) {
      return Line.of(mark == Mark.OWN ? "only as `: base(…)`" : "not a direct subclass");
    }
    TypeSymbol lender = derived.lender();
    Line start = lender.equals(type) ? Line.EMPTY : Line.of("nested in {}: ", Names.brief(lender));
    if (mark != Mark.OWN) {
      return start.then(
          "{} {}", Phrases.derives(lender, derived.owner()), Names.brief(derived.owner()));
    }
    return start.then("only through {}", Names.a(lender.selfType()));
  }

  private Line plain(Reason.Plain reason) {
    TypeSymbol owner = home(verdict.symbol());
    Line name = Names.brief(owner);
    return switch (reason) {
      case PUBLIC ->
          owner.isPublicEverywhere() ? Line.of("it is `public`") : Line.of("can see {}", name);
      case INSIDE -> Line.of("nested in {}", name);
      case OUTSIDE ->
          Line.of(
              Hierarchy.inherits(type, owner) == Truth.YES
                  ? "derived, but not inside {}"
                  : "not inside {}",
              name);
      case SAME_ASSEMBLY -> Line.of("in the same assembly");
      case FRIEND_ASSEMBLY -> Line.of("in a friend assembly");
      case OTHER_ASSEMBLY -> Line.of("in another assembly");
      case NOT_DERIVED ->
          Line.of(
              Hierarchy.inherits(owner, type) == Truth.YES
                  ? "a base of {}, not a subclass"
                  : owner.kind() == TypeSymbol.Kind.INTERFACE
                      ? "does not implement {}"
                      : "does not derive from {}",
              name);
      case UNRESOLVED -> Line.of("hangs on something unresolved");
    };
  }
}
