package dev.ambit.explain.reasons;

import dev.ambit.checks.FriendList;
import dev.ambit.explain.words.Line;
import dev.ambit.explain.words.Names;
import dev.ambit.explain.words.Page;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.NamedType;
import dev.ambit.symbols.Symbol;
import dev.ambit.symbols.Type;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Who is on a {@code [Friend]} list. */
public final class FriendHover {
  private FriendHover() {}

  /** Lists the friends of a symbol, of its accessors, and of the types around it. */
  public static void describe(Symbol symbol, Page page) {
    for (FriendList list : listsOn(symbol)) {
      page.paragraph(
          "{} `[Friend]`{} keeps {} for {}, and the types nested in them.",
          Line.strong("Friends only:"),
          new Line.At(list.attribute()),
          Names.subject(list.symbol()),
          everyone(list));
    }
  }

  public static List<FriendList> listsOn(Symbol symbol) {
    List<@Nullable Symbol> guarded = new ArrayList<>();
    if (symbol instanceof Member member) {
      guarded.add(member.getter());
      guarded.add(member.setter());
    }
    for (Symbol step = symbol; step != null; step = step.container()) {
      guarded.add(step);
    }
    List<FriendList> lists = new ArrayList<>();
    for (Symbol each : guarded) {
      FriendList list = each == null ? null : FriendList.of(each);
      if (list != null) {
        lists.add(list);
      }
    }
    return lists;
  }

  public static Line everyone(FriendList list) {
    List<Line> all = names(list);
    all.addFirst(Line.of("{}", list.home()));
    return Line.of("{} and {}", Line.join(", ", all.subList(0, all.size() - 1)), all.getLast());
  }

  public static List<Line> names(FriendList list) {
    List<Line> names = new ArrayList<>();
    for (Type friend : list.friends()) {
      names.add(Line.of("{}", friend instanceof NamedType named ? named.definition() : friend));
    }
    return names;
  }
}
