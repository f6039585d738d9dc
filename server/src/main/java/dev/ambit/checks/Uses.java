package dev.ambit.checks;

import dev.ambit.access.Verdict;
import dev.ambit.binding.Bound;
import dev.ambit.binding.Use;
import dev.ambit.symbols.Accessor;
import dev.ambit.symbols.Member;
import java.util.List;

/** Gives each faulty use the code that the compiler would. */
final class Uses {
  private Uses() {}

  static void check(Bound bound, List<Finding> findings) {
    List<Use> uses = bound.uses();
    for (int i = 0; i < uses.size(); i++) {
      Use use = uses.get(i);
      if (use.status().isFault()) {
        findings.add(findingOf(use));
      }
    }
  }

  private static Finding findingOf(Use use) {
    return switch (use.status()) {
      case OUTER_INSTANCE -> new Finding.OuterInstance(use);
      case TYPE_THROUGH_INSTANCE -> new Finding.TypeThroughInstance(use);
      case EXPLICIT_IMPLEMENTATION -> new Finding.ExplicitImplementation(use);
      case REFUSED_EXTENSION -> new Finding.UnreachableExtension(use);
      case CONSTRUCTOR_CONSTRAINT -> new Finding.ConstructorConstraint(use);
      default ->
          new Finding.Unreachable(
              use.form() == Use.Form.IMPLEMENT ? Code.CS0122 : codeOf(use.verdict()), use);
    };
  }

  private static Code codeOf(Verdict verdict) {
    if (verdict.symbol() instanceof Member member && member.kind() == Member.Kind.CONSTRUCTOR) {
      return Code.CS0122;
    }
    if (verdict.failsOnReceiver()) {
      return Code.CS1540;
    }
    if (verdict.symbol() instanceof Accessor accessor) {
      return accessor.kind() == Accessor.Kind.GET ? Code.CS0271 : Code.CS0272;
    }
    return Code.CS0122;
  }
}
