package dev.ambit.explain;

import dev.ambit.checks.Finding;
import dev.ambit.fixes.Planner;
import dev.ambit.fixes.Proposals;
import dev.ambit.fixes.grants.FriendGrants;
import dev.ambit.fixes.keywords.FileLocalKeywords;
import dev.ambit.fixes.keywords.HidingKeywords;
import dev.ambit.fixes.keywords.Keywords;
import dev.ambit.fixes.keywords.MatchOverride;
import dev.ambit.fixes.keywords.Narrow;
import dev.ambit.fixes.members.Bridge;
import dev.ambit.fixes.members.Factory;
import dev.ambit.fixes.members.ImplementExplicitly;
import dev.ambit.fixes.members.PassOwner;
import dev.ambit.fixes.uses.Casts;
import dev.ambit.fixes.uses.ForceStaticConstructor;
import dev.ambit.fixes.uses.NameThroughType;
import dev.ambit.fixes.uses.Retype;

public final class Rules {
  public static final Planner PLANNER = new Planner(Rules::propose);

  private Rules() {}

  static void propose(Finding f, Proposals p) {
    if (f instanceof Finding.Unreachable x) {
      Retype.propose(p);
      Bridge.propose(p);
      Casts.down(p);
      Factory.propose(x.use(), p);
    }
    if (f instanceof Finding.ExplicitImplementation x) {
      Casts.toInterface(x.use(), p);
    }
    if (f instanceof Finding.TypeThroughInstance x) {
      NameThroughType.propose(x.use(), p);
    }
    if (f instanceof Finding.OuterInstance x) {
      PassOwner.propose(x.use(), p);
    }
    if (f instanceof Finding.ImplementationNotPublic) {
      ImplementExplicitly.propose(p);
    }
    if (f instanceof Finding.LessAccessible x) {
      Narrow.propose(x, p);
    }
    if (f instanceof Finding.OverrideMismatch x) {
      MatchOverride.propose(x, p);
    }
    if (f instanceof Finding.Hides x) {
      HidingKeywords.propose(x, p);
    }
    if (f instanceof Finding.NeedlessNew x) {
      HidingKeywords.propose(x, p);
    }
    if (f instanceof Finding.MisplacedModifier x) {
      Keywords.propose(x, p);
    }
    if (f instanceof Finding.LocalFunctionModifier x) {
      Keywords.propose(x, p);
    }
    if (f instanceof Finding.PartsDisagree x) {
      Keywords.unite(x.symbol(), p);
    }
    if (f instanceof Finding.RecordMember x) {
      Keywords.require(x.member(), x.required(), p);
    }
    if (f instanceof Finding.FileLocalLeak x) {
      FileLocalKeywords.propose(x, p);
    }
    if (f instanceof Finding.NotAFriend x) {
      FriendGrants.extendList(x, p);
    }
    if (f instanceof Finding.StaticConstructorSkipped x) {
      ForceStaticConstructor.propose(x, p);
    }
  }
}
