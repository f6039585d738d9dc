package dev.ambit.fixes;

import com.google.common.collect.Lists;
import dev.ambit.binding.Use;
import dev.ambit.checks.Finding;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.NamedType;
import dev.ambit.symbols.Trait;
import dev.ambit.symbols.Types;
import dev.ambit.syntax.Expr;
import dev.ambit.syntax.Name;
import dev.ambit.text.Span;

/** Casts a receiver: to the interface that has the member, or down to the class that may use it. */
final class Casts implements Family {
  @Override
  public void propose(Problem problem, Proposals proposals) {
    ReceiverFault fault = ReceiverFault.in(problem);
    NamedType derived = fault == null ? null : fault.derivedType();
    if (fault != null && derived != null) {
      cast(
          problem,
          fault.use(),
          derived,
          " (throws if it is not one)",
          Fix.Standing.MANUAL,
          proposals);
    }
    if (problem.finding() instanceof Finding.ExplicitImplementation finding) {
      Use use = finding.use();
      boolean boxes = use.receiver() != null && Types.isValueType(use.receiver().type());
      if (use.owner() != null && !use.symbol().is(Trait.STATIC)) {
        // A method could change the copy, where the author means to change the struct.
        boolean harmless = !boxes || use.form() == Use.Form.READ;
        cast(
            problem,
            use,
            use.owner(),
            harmless ? "" : " (works on a boxed copy)",
            harmless ? Fix.Standing.PREFERRED : Fix.Standing.MANUAL,
            proposals);
      }
    }
  }

  private static void cast(
      Problem problem,
      Use use,
      NamedType type,
      String caveat,
      Fix.Standing standing,
      Proposals proposals) {
    Expr target = use.receiver() == null ? null : use.receiver().syntax();
    if (target == null
        || target instanceof Expr.Base
        || Trees.isConditional(target)
        || use.form() == Use.Form.IMPLIED
        || use.form() == Use.Form.NAMEOF
        || isInitialized(problem, use)) {
      return;
    }
    Span span = problem.view().span(target);
    proposals.addFirstOf(
        Lists.transform(
            Spelling.of(type, use.verdict().site()),
            name ->
                new Fix(
                    "Cast "
                        + Titles.ofCode(problem.textOf(target), "the receiver")
                        + " to "
                        + Titles.quote(name)
                        + caveat,
                    Edits.builder()
                        .insert(problem.view(), span.start(), "((" + name + ")")
                        .insert(problem.view(), span.end(), ")")
                        .rebind(problem.view(), use.name())
                        .mustResolve()
                        .build(),
                    Fix.Exposure.NONE,
                    standing)));
  }

  /** In {@code a with { B = 1 }} the receiver is not what stands before a dot. */
  private static boolean isInitialized(Problem problem, Use use) {
    return use.name() instanceof Name
        && use.symbol() instanceof Member member
        && member.kind() != Member.Kind.INDEXER
        && Trees.accessOf(problem, use) == null;
  }
}
