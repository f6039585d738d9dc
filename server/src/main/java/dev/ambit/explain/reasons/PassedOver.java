package dev.ambit.explain.reasons;

import dev.ambit.access.Verdict;
import dev.ambit.binding.Use;
import dev.ambit.explain.words.Names;
import dev.ambit.symbols.Accessibility;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.Signature;
import dev.ambit.symbols.Symbol;
import dev.ambit.symbols.Trait;
import java.util.ArrayList;
import java.util.List;

/** Picks, among the namesakes that lookup skipped, those that the reader may have meant. */
final class PassedOver {
  private static final int MAX_SHOWN = 3;

  private PassedOver() {}

  static List<Verdict> of(Use use) {
    List<Verdict> meant = new ArrayList<>();
    for (Verdict verdict : use.passedOver()) {
      if (meant.size() < MAX_SHOWN && mayBeMeant(verdict.symbol(), use.symbol())) {
        meant.add(verdict);
      }
    }
    return meant;
  }

  private static boolean mayBeMeant(Symbol skipped, Symbol chosen) {
    // A library's inner workings are no business of code that binds, and an override is no rival.
    boolean hiddenInLibrary =
        !skipped.isInWorkspace()
            && (Names.isConstructor(skipped)
                || !skipped.accessibility().covers(Accessibility.PROTECTED));
    if (hiddenInLibrary || skipped.is(Trait.OVERRIDE) || skipped.is(Trait.SYNTHESIZED)) {
      return false;
    }
    if (!(skipped instanceof Member rival
        && chosen instanceof Member winner
        && rival.kind() == winner.kind())) {
      return true;
    }
    int shift = winner.is(Trait.EXTENSION_METHOD) && !rival.is(Trait.EXTENSION_METHOD) ? 1 : 0;
    return fewest(rival) + shift <= most(winner) && fewest(winner) - shift <= most(rival);
  }

  private static int fewest(Member member) {
    int count = 0;
    for (Signature.Param parameter : member.signature().parameters()) {
      count += parameter.optional() || parameter.isParams() ? 0 : 1;
    }
    return count;
  }

  private static int most(Member member) {
    List<Signature.Param> parameters = member.signature().parameters();
    return !parameters.isEmpty() && parameters.getLast().isParams()
        ? Integer.MAX_VALUE
        : parameters.size();
  }
}
