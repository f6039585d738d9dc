package dev.ambit.explain.rules;

import com.google.common.base.Ascii;
import dev.ambit.checks.GrantNames;
import dev.ambit.checks.GrantNames.MalformedGrant;
import dev.ambit.explain.Neighbours;
import dev.ambit.explain.words.Line;
import dev.ambit.explain.words.Page;
import dev.ambit.fixes.Proposals;
import dev.ambit.fixes.grants.FriendNames;
import dev.ambit.symbols.FriendName;
import java.util.List;

/** A grant whose name is malformed grants nothing. */
public final class GrantNameRule extends Rule<MalformedGrant> {
  private static final int MAX_QUOTED = 40;

  public GrantNameRule() {
    super(MalformedGrant.class, MalformedGrant.Codes.values(), "grants", new GrantNames());
  }

  @Override
  Line message(MalformedGrant finding) {
    FriendName friend = finding.friend();
    if (finding.code() == MalformedGrant.Codes.CS7030 || friend.name().isEmpty()) {
      return Line.of("this grant names no friend: it takes the name of an assembly");
    }
    Line culprit = Line.code(Ascii.truncate(friend.culprit(), MAX_QUOTED, "…"));
    return Line.of(
        finding.code() == MalformedGrant.Codes.CS1725
            ? "{} is not made a friend: a grant holds for every build of an assembly, so it cannot say {}"
            : "{} is not made a friend: the compiler cannot read {}",
        Line.code(friend.name()),
        culprit);
  }

  @Override
  void explain(MalformedGrant finding, Page page, Neighbours neighbours) {
    Leads.write(finding, message(finding), page);
    page.paragraph(
        "A friend is named as `Name`, or if it is signed as `Name, PublicKey=…`, with the whole key in hexadecimal. Each friend needs an attribute of its own.");
  }

  @Override
  List<Line> failingAFix(MalformedGrant finding) {
    return List.of(Line.of("correct the name, or remove the attribute"));
  }

  @Override
  void propose(MalformedGrant finding, Proposals proposals) {
    FriendNames.mend(finding.at(), finding.friend(), proposals);
  }
}
