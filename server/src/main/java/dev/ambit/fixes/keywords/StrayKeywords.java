package dev.ambit.fixes.keywords;

import com.google.common.base.CharMatcher;
import dev.ambit.checks.StrayModifiers.StrayModifier;
import dev.ambit.fixes.Proposals;
import dev.ambit.fixes.Rank;
import dev.ambit.fixes.Remedy;
import dev.ambit.fixes.edit.Edits;
import dev.ambit.syntax.Modifiers;
import dev.ambit.text.Span;
import dev.ambit.workspace.FileView;

/** Deletes access modifiers that say nothing. */
public final class StrayKeywords {
  private StrayKeywords() {}

  public static void propose(StrayModifier finding, Proposals proposals) {
    FileView view = proposals.problem().view();
    String text = view.text().content();
    Edits.Builder edits = Edits.builder();
    for (Modifiers.Written keyword : finding.keywords()) {
      Span span = view.span(keyword);
      int end = CharMatcher.noneOf(" \t").indexIn(text, span.end());
      edits.replace(view, new Span(span.start(), Math.max(end, span.end())), "");
    }
    Remedy remedy =
        finding.code() == StrayModifier.Codes.CS1004
            ? new Remedy.RemoveRepeat(finding.text())
            : new Remedy.RemoveStrayKeywords(finding.text(), finding.name());
    proposals.add(Rank.KEYWORD, remedy, edits.build());
  }
}
