package dev.ambit.explain;

import dev.ambit.checks.Finding;
import dev.ambit.checks.FriendList;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.NamedType;
import dev.ambit.symbols.Symbol;
import dev.ambit.symbols.Truth;
import dev.ambit.symbols.Type;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Who is on a {@code [Friend]} list, and why some code is not. */
final class FriendHover {
  private FriendHover() {}

  static Line message(Finding.NotAFriend finding) {
    return Line.of(
        "{} is only for {}, and {} is not on its `[Friend]` list",
        Names.subject(finding.list().symbol()),
        everyone(finding.list()),
        Phrases.here(finding.use().verdict().site()));
  }

  static void explain(Finding.NotAFriend finding, Page page) {
    FriendList list = finding.list();
    Line here = Phrases.here(finding.use().verdict().site());
    page.headline("⚠ {} is for its friends only", Names.subject(list.symbol()).capitalized());
    page.bullet(
        "Its `[Friend]` attribute{} keeps it for {}, and the types nested in them.",
        new Line.At(list.attribute()),
        everyone(list));
    page.check(Truth.NO, "{} is not among them.", here);
    page.paragraph("The compiler allows this use, since it reads only the modifier.");
    page.waysOut(
        List.of(Line.of("go through {}", names(list).get(0)), Line.of("add {} to the list", here)));
  }

  /** Lists the friends of a symbol, of its accessors, and of the types around it. */
  static void describe(Symbol symbol, Page page) {
    for (FriendList list : listsOn(symbol)) {
      page.paragraph(
          "{} `[Friend]`{} keeps {} for {}, and the types nested in them.",
          Line.strong("Friends only:"),
          new Line.At(list.attribute()),
          Names.subject(list.symbol()),
          everyone(list));
    }
  }

  static List<FriendList> listsOn(Symbol symbol) {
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

  private static Line everyone(FriendList list) {
    List<Line> all = names(list);
    all.add(0, Line.of("{}", list.home()));
    return Line.of(
        "{} and {}", Line.join(", ", all.subList(0, all.size() - 1)), all.get(all.size() - 1));
  }

  private static List<Line> names(FriendList list) {
    List<Line> names = new ArrayList<>();
    for (Type friend : list.friends()) {
      names.add(Line.of("{}", friend instanceof NamedType named ? named.definition() : friend));
    }
    return names;
  }
}
