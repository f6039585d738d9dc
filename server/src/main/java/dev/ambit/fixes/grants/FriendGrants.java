package dev.ambit.fixes.grants;

import dev.ambit.access.AccessRule;
import dev.ambit.access.Site;
import dev.ambit.access.Verdict;
import dev.ambit.checks.FriendList;
import dev.ambit.checks.FriendUses.NotAFriend;
import dev.ambit.checks.Related;
import dev.ambit.fixes.Problem;
import dev.ambit.fixes.Proposal;
import dev.ambit.fixes.Proposals;
import dev.ambit.fixes.Rank;
import dev.ambit.fixes.Remedy;
import dev.ambit.fixes.edit.Declarators;
import dev.ambit.fixes.edit.Edits;
import dev.ambit.fixes.edit.Indentation;
import dev.ambit.fixes.edit.ModifierEdits;
import dev.ambit.symbols.Accessibility;
import dev.ambit.symbols.Origin;
import dev.ambit.symbols.Symbol;
import dev.ambit.symbols.Truth;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.syntax.Attribute;
import dev.ambit.syntax.Modifiers;
import dev.ambit.syntax.Trivia;
import dev.ambit.syntax.TypeSyntax;
import dev.ambit.workspace.FileView;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lets one type in by a {@code [Friend]} attribute. Who is a friend is for a person to say. */
public final class FriendGrants {
  private FriendGrants() {}

  public static void extendList(NotAFriend finding, Proposals proposals) {
    Problem problem = proposals.problem();
    FriendList list = finding.list();
    FileView view = problem.snapshot().view(list.attribute().file()).orElse(null);
    TypeSymbol guest = guestAt(finding.use().verdict().site(), list.symbol());
    if (view == null || guest == null) {
      return;
    }
    List<TypeSyntax> listed = FriendList.typesIn((Attribute) list.attribute().declaration());
    int bracket = Trivia.skip(view.text().content(), view.span(listed.getLast()).end());
    List<Proposal> fixes = new ArrayList<>();
    for (String name : spellingsOf(guest)) {
      fixes.add(
          new Proposal(
              new Remedy.AddFriend(list.symbol(), guest),
              Edits.builder()
                  .insert(view, bracket + 1, ", typeof(" + name + ")")
                  .mustResolve()
                  .build()));
    }
    proposals.addFirstOf(Rank.MANUAL, fixes);
  }

  public static void openToOne(Verdict verdict, Proposals proposals) {
    proposals.addLater(Rank.MANUAL, () -> openings(verdict, proposals.problem()));
  }

  private static List<Proposal> openings(Verdict verdict, Problem problem) {
    Symbol symbol = verdict.symbol();
    Origin origin = Related.decidingOrigin(symbol);
    FileView view = origin == null ? null : problem.snapshot().view(origin.file()).orElse(null);
    Modifiers modifiers = origin == null ? null : origin.modifiers();
    TypeSymbol guest = guestAt(verdict.site(), symbol);
    if (origin == null
        || view == null
        || modifiers == null
        || guest == null
        || symbol.accessibility() != Accessibility.PRIVATE
        || Declarators.sharing(view, origin).size() > 1) {
      return List.of();
    }
    Edits widening =
        new ModifierEdits(problem.snapshot())
            .set(symbol, Accessibility.INTERNAL)
            .build()
            .orElse(null);
    if (widening == null) {
      return List.of();
    }
    int start = view.syntax().offset(modifiers.from());
    TypeSymbol declared = FriendAttributes.visibleFrom(view.assembly());
    List<Proposal> fixes = new ArrayList<>();
    for (String attribute : declared == null ? List.of("FriendAttribute") : spellingsOf(declared)) {
      for (String name : spellingsOf(guest)) {
        Edits.Builder edits = Edits.builder().mustResolve();
        edits
            .insert(
                view,
                start,
                "["
                    + attribute.substring(0, attribute.length() - "Attribute".length())
                    + "(typeof("
                    + name
                    + "))]"
                    + Indentation.breakBefore(view.text(), start))
            .addAll(widening);
        if (declared == null) {
          edits.addAll(FriendAttributes.inFile(view));
        }
        fixes.add(new Proposal(new Remedy.OpenToOne(symbol, guest), edits.build()));
      }
    }
    return List.copyOf(fixes);
  }

  /** The innermost type around the site that the symbol's attribute could name. */
  private static @Nullable TypeSymbol guestAt(Site site, Symbol symbol) {
    Site home =
        new Site(symbol.assembly(), symbol instanceof TypeSymbol type ? type : symbol.container());
    TypeSymbol guest = site.assembly().equals(symbol.assembly()) ? site.type() : null;
    while (guest != null && AccessRule.check(guest, home, null).reachable() != Truth.YES) {
      guest = guest.container();
    }
    return guest;
  }

  /** The ways to write the type in a {@code typeof}, from the shortest. */
  private static List<String> spellingsOf(TypeSymbol type) {
    String name = type.name() + (type.arity() == 0 ? "" : "<" + ",".repeat(type.arity() - 1) + ">");
    List<String> spellings = new ArrayList<>();
    TypeSymbol outer = type.container();
    if (outer == null || outer.allTypeParameters().isEmpty()) {
      spellings.add(name);
    }
    if (outer != null) {
      spellingsOf(outer).forEach(each -> spellings.add(each + "." + name));
    } else {
      spellings.add((type.namespace().isEmpty() ? "global::" : type.namespace() + ".") + name);
    }
    return spellings;
  }
}
