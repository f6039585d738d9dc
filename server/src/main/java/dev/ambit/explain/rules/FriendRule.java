package dev.ambit.explain.rules;

import dev.ambit.checks.FriendList;
import dev.ambit.checks.FriendUses;
import dev.ambit.checks.FriendUses.NotAFriend;
import dev.ambit.explain.Neighbours;
import dev.ambit.explain.reasons.FriendHover;
import dev.ambit.explain.words.Line;
import dev.ambit.explain.words.Names;
import dev.ambit.explain.words.Page;
import dev.ambit.explain.words.Phrases;
import dev.ambit.fixes.Proposals;
import dev.ambit.fixes.grants.FriendGrants;
import java.util.List;

/** Some code is not on a {@code [Friend]} list. */
public final class FriendRule extends Rule<NotAFriend> {
  public FriendRule() {
    super(NotAFriend.class, NotAFriend.CODE, "friends", new FriendUses());
  }

  @Override
  Line message(NotAFriend finding) {
    return Line.of(
        "{} is only for {}, and {} is not on its `[Friend]` list",
        Names.subject(finding.list().symbol()),
        FriendHover.everyone(finding.list()),
        Phrases.here(finding.use().verdict().site()));
  }

  @Override
  void explain(NotAFriend finding, Page page, Neighbours neighbours) {
    FriendList list = finding.list();
    page.lead(
        Line.of("⚠ {} is for its friends only.", Names.briefSubject(list.symbol()).capitalized()),
        " Its `[Friend]` attribute{} keeps it for {}, and you are in {}.",
        new Line.At(list.attribute()),
        FriendHover.everyone(list),
        Phrases.here(finding.use().verdict().site()));
    page.paragraph("The compiler allows this use, since it reads only the modifier.");
  }

  @Override
  List<Line> byHand(NotAFriend finding) {
    return List.of(Line.of("go through {}", FriendHover.names(finding.list()).getFirst()));
  }

  @Override
  void propose(NotAFriend finding, Proposals proposals) {
    FriendGrants.extendList(finding, proposals);
  }
}
