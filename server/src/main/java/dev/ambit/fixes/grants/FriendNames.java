package dev.ambit.fixes.grants;

import dev.ambit.fixes.Proposals;
import dev.ambit.fixes.Rank;
import dev.ambit.fixes.Remedy;
import dev.ambit.fixes.edit.Edits;
import dev.ambit.symbols.FriendName;
import dev.ambit.syntax.Attribute;
import dev.ambit.syntax.Expr;
import dev.ambit.workspace.FileView;

/** Cuts the name in a grant down to what a grant may say. */
public final class FriendNames {
  private FriendNames() {}

  /** What cannot be read may have been a key or a second friend, unless it is a stray comma. */
  public static void mend(Attribute grant, FriendName friend, Proposals proposals) {
    if ((friend.defect() != FriendName.Defect.VERSIONED && !friend.culprit().equals(","))
        || !friend.name().matches("[\\p{L}\\p{N}_.\\- ]+")
        || !(grant.arguments().getFirst().value() instanceof Expr.Literal literal)) {
      return;
    }
    FileView view = proposals.problem().view();
    proposals.add(
        Rank.KEYWORD,
        new Remedy.MendFriendName(friend.name()),
        Edits.builder().replace(view, view.span(literal), '"' + friend.wellFormed() + '"').build());
  }
}
