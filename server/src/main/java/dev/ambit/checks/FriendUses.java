package dev.ambit.checks;

import dev.ambit.access.Site;
import dev.ambit.binding.Bound;
import dev.ambit.binding.Unit;
import dev.ambit.binding.Use;
import dev.ambit.symbols.Symbol;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.syntax.Attribute;
import dev.ambit.syntax.Expr;
import dev.ambit.syntax.Node;
import dev.ambit.syntax.Nodes;
import dev.ambit.syntax.ParsedBody;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** AMB001: uses of what a {@link FriendList} keeps for others. */
public final class FriendUses implements Check.OfUnits {

  @Override
  public void code(Unit unit, Bound bound, List<Finding> findings) {
    // A using directive serves every type of its file, friend or not.
    List<Use> uses = unit instanceof Unit.Directives ? List.of() : bound.uses();
    for (int i = 0; i < uses.size(); i++) {
      Use use = uses.get(i);
      FriendList list = use.status() == Use.Status.BOUND ? refusing(use) : null;
      if (list != null
          && isSure(use, bound)
          && !onlyNames(use, unit, bound)
          && !followsFault(use, list, findings)) {
        findings.add(new NotAFriend(use, list));
      }
    }
  }

  private static @Nullable FriendList refusing(Use use) {
    if (!use.symbol().isInWorkspace()) {
      return null;
    }
    Site site = use.verdict().site();
    for (Symbol step = use.symbol(); step != null; step = step.container()) {
      FriendList list = refusing(step, site);
      if (list != null) {
        return list;
      }
    }
    for (int i = 0; i < use.accessors().size(); i++) {
      FriendList list = refusing(use.accessors().get(i).symbol(), site);
      if (list != null) {
        return list;
      }
    }
    return null;
  }

  /** An override inherits the list, and its own type needs no place on it. */
  private static @Nullable FriendList refusing(Symbol symbol, Site site) {
    FriendList list = FriendList.of(symbol);
    if (list == null) {
      return null;
    }
    TypeSymbol owner = symbol.container();
    return list.admits(site)
            || (owner != null && site.type() != null && site.type().isWithin(owner))
        ? null
        : list;
  }

  /** A syntax error may have cost the body the local that a simple name means. */
  private static boolean isSure(Use use, Bound bound) {
    ParsedBody body = bound.syntax();
    return body == null || body.trusts(use.name()) || use.syntax() instanceof Expr.Member;
  }

  /** {@code nameof(X)} and {@code [Friend(typeof(X))]} run nothing of {@code X}. */
  private static boolean onlyNames(Use use, Unit unit, Bound bound) {
    Node root =
        bound.syntax() != null
            ? bound.syntax().root()
            : unit instanceof Unit.MemberHeader member
                ? member.declaration()
                : unit instanceof Unit.TypeHeader type ? type.declaration() : null;
    return use.form() == Use.Form.NAMEOF || (root != null && isQuoted(use.name(), root));
  }

  private static boolean isQuoted(Node name, Node around) {
    if (!holds(around, name)) {
      return false;
    }
    boolean[] quoted = {
      around instanceof Attribute attribute
          ? FriendList.isFriendAttribute(attribute)
          : around instanceof Expr.Call call
              && call.target() instanceof Expr.Identifier target
              && target.name().text().equals("nameof")
    };
    Nodes.forEachChild(around, child -> quoted[0] = quoted[0] || isQuoted(name, child));
    return quoted[0];
  }

  /** {@code Secret.Open()} and {@code new Secret()} are each one fault, on the type's name. */
  private static boolean followsFault(Use use, FriendList list, List<Finding> findings) {
    for (Finding earlier : findings) {
      if (earlier instanceof NotAFriend other
          && other.list().symbol().equals(list.symbol())
          && !list.symbol().equals(use.symbol())
          && list.symbol() instanceof TypeSymbol
          && (use.form() == Use.Form.CHAIN || holds(use.syntax(), other.use().name()))) {
        return true;
      }
    }
    return false;
  }

  /** The marks of an outline count down where offsets count up. */
  private static boolean holds(Node outer, Node inner) {
    return (outer.from() < 0) == (inner.from() < 0)
        && Math.abs(outer.from()) <= Math.abs(inner.from())
        && Math.abs(inner.to()) <= Math.abs(outer.to());
  }

  /** The modifier allows the use, but a {@code [Friend]} attribute does not. */
  public record NotAFriend(Use use, FriendList list) implements Finding {
    public static final Code CODE = Code.warning("AMB001");

    @Override
    public Code code() {
      return CODE;
    }

    @Override
    public Node at() {
      return use.name().from() == use.name().to() ? use.syntax() : use.name();
    }

    @Override
    public List<Related> related() {
      return List.of(new Related(Related.Role.FRIENDS, list.symbol(), list.attribute()));
    }
  }
}
