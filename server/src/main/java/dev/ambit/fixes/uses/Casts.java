package dev.ambit.fixes.uses;

import com.google.common.collect.Lists;
import dev.ambit.binding.Use;
import dev.ambit.fixes.Fix;
import dev.ambit.fixes.Problem;
import dev.ambit.fixes.Proposals;
import dev.ambit.fixes.Remedy;
import dev.ambit.fixes.edit.Edits;
import dev.ambit.fixes.edit.TypeSpellings;
import dev.ambit.semantics.Trees;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.NamedType;
import dev.ambit.symbols.Trait;
import dev.ambit.symbols.Types;
import dev.ambit.syntax.Expr;
import dev.ambit.syntax.Name;
import dev.ambit.text.Span;

/** Casts a receiver: to the interface that has the member, or down to the class that may use it. */
public final class Casts {
  private Casts() {}

  public static void down(Proposals proposals) {
    Problem problem = proposals.problem();
    ReceiverFault fault = ReceiverFault.in(problem);
    NamedType derived = fault == null ? null : fault.derivedType();
    if (fault != null && derived != null) {
      cast(problem, fault.use(), derived, Remedy.Cast.Risk.THROWS, proposals);
    }
  }

  public static void toInterface(Use use, Proposals proposals) {
    Problem problem = proposals.problem();
    boolean boxes = use.receiver() != null && Types.isValueType(use.receiver().type());
    if (use.owner() != null && !use.symbol().is(Trait.STATIC)) {
      // A method could change the copy, where the author means to change the struct.
      boolean harmless = !boxes || use.form() == Use.Form.READ;
      cast(
          problem,
          use,
          use.owner(),
          harmless ? Remedy.Cast.Risk.NONE : Remedy.Cast.Risk.COPIES,
          proposals);
    }
  }

  private static void cast(
      Problem problem, Use use, NamedType type, Remedy.Cast.Risk risk, Proposals proposals) {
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
            TypeSpellings.of(type, use.verdict().site()),
            name ->
                new Fix(
                    new Remedy.Cast(problem.textOf(target), name, risk),
                    Edits.builder()
                        .insert(problem.view(), span.start(), "((" + name + ")")
                        .insert(problem.view(), span.end(), ")")
                        .rebind(problem.view(), use.name())
                        .mustResolve()
                        .build(),
                    Fix.Exposure.NONE,
                    risk == Remedy.Cast.Risk.NONE ? Fix.Standing.PREFERRED : Fix.Standing.MANUAL)));
  }

  /** In {@code a with { B = 1 }} the receiver is not what stands before a dot. */
  private static boolean isInitialized(Problem problem, Use use) {
    return use.name() instanceof Name
        && use.symbol() instanceof Member member
        && member.kind() != Member.Kind.INDEXER
        && Trees.accessOf(problem.view(), problem.unit(), use) == null;
  }
}
