package dev.ambit.fixes.keywords;

import dev.ambit.access.Domains;
import dev.ambit.binding.Found;
import dev.ambit.binding.Overrides;
import dev.ambit.fixes.Proposals;
import dev.ambit.fixes.Rank;
import dev.ambit.fixes.Remedy;
import dev.ambit.fixes.edit.ModifierEdits;
import dev.ambit.symbols.Accessibility;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.Trait;
import org.jspecify.annotations.Nullable;

/** Gives a partial method the access modifier that it needs, or takes off one that binds it. */
public final class PartialKeywords {
  /** C# 9, times ten. */
  private static final int STATED_SINCE = 90;

  private PartialKeywords() {}

  /** A method that states an accessibility must have its body. */
  public static void state(Member method, Proposals proposals) {
    Accessibility accessibility = leastFor(method);
    if (accessibility == null
        || method.origins().size() < 2
        || proposals.problem().view().project().languageVersion() < STATED_SINCE) {
      return;
    }
    ModifierEdits edits = proposals.modifiers();
    method.origins().forEach(part -> edits.state(part, accessibility));
    proposals.add(Rank.KEYWORD, new Remedy.Restate(method, accessibility), edits);
  }

  /** Its calls are then dropped, which only a person can know to be right. */
  public static void makeOptional(Member method, Proposals proposals) {
    proposals.add(
        Rank.MANUAL,
        new Remedy.RemoveKeywords(method.accessibility().keywords(), method),
        proposals.modifiers().state(method.origins().getFirst(), null));
  }

  private static @Nullable Accessibility leastFor(Member method) {
    if (method.is(Trait.OVERRIDE)) {
      Found base = Overrides.overridden(method);
      return base == null ? null : Domains.ofOverride(base.member(), method.assembly());
    }
    return method.is(Trait.VIRTUAL) ? Accessibility.PROTECTED : Accessibility.PRIVATE;
  }
}
