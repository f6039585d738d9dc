package dev.ambit.fixes.hazards;

import dev.ambit.fixes.api.Recompilation;
import dev.ambit.symbols.Accessibility;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.Symbol;
import dev.ambit.symbols.Trait;
import java.util.List;

/**
 * The {@code ToString} that the compiler gives a record prints its public fields and properties.
 */
final class RecordPrinting {
  private RecordPrinting() {}

  static void check(Recompilation.Pair pair, List<Hazard> found) {
    if (pair.before() != null
        && pair.after() != null
        && isPrinted(pair.before()) != isPrinted(pair.after())) {
      found.add(new Hazard.RecordPrints(pair.after(), isPrinted(pair.after())));
    }
  }

  private static boolean isPrinted(Symbol symbol) {
    return symbol instanceof Member member
        && member.container().is(Trait.RECORD)
        && member.accessibility() == Accessibility.PUBLIC
        && !member.is(Trait.STATIC)
        && !member.is(Trait.OVERRIDE)
        && (member.kind() == Member.Kind.FIELD
            || (member.kind() == Member.Kind.PROPERTY && member.getter() != null))
        && member.container().members("PrintMembers").stream()
            .anyMatch(each -> each.is(Trait.SYNTHESIZED))
        && member.container().members("ToString").stream()
            .noneMatch(each -> each.is(Trait.OVERRIDE) && !each.is(Trait.SYNTHESIZED));
  }
}
