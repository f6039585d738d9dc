package dev.ambit.fixes.uses;

import com.google.common.collect.Lists;
import dev.ambit.binding.Receiver;
import dev.ambit.binding.Use;
import dev.ambit.fixes.Problem;
import dev.ambit.fixes.Proposal;
import dev.ambit.fixes.Proposals;
import dev.ambit.fixes.Rank;
import dev.ambit.fixes.Remedy;
import dev.ambit.fixes.edit.Edits;
import dev.ambit.fixes.edit.TypeSpellings;
import dev.ambit.semantics.Semantics;
import dev.ambit.semantics.Trees;
import dev.ambit.symbols.Hierarchy;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.NamedType;
import dev.ambit.symbols.Trait;
import dev.ambit.symbols.Truth;
import dev.ambit.symbols.Type;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.symbols.Types;
import dev.ambit.syntax.Expr;
import dev.ambit.syntax.Name;
import dev.ambit.syntax.Node;
import dev.ambit.syntax.Stmt;
import dev.ambit.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Casts a receiver: to the interface that has the member, or down to the class that may use it. */
public final class Casts {
  private Casts() {}

  public static void down(Proposals proposals) {
    Problem problem = proposals.problem();
    ReceiverFault fault = ReceiverFault.in(problem);
    NamedType derived = fault == null ? null : fault.derivedType();
    if (fault != null && derived != null && !mustThrow(problem, fault, derived)) {
      cast(problem, fault.use(), derived, Remedy.Cast.Risk.THROWS, proposals);
    }
  }

  /**
   * Whether the receiver is a creation, or a local that is only ever given, what is surely not one.
   */
  private static boolean mustThrow(Problem problem, ReceiverFault fault, NamedType derived) {
    List<Expr> values =
        fault.receiver().variable() == null
            ? List.of(fault.target())
            : valuesOf(problem, fault.receiver().variable().name());
    return !values.isEmpty()
        && values.stream()
            .allMatch(value -> {
              Expr bare = value instanceof Expr.Parenthesized inner ? inner.inner() : value;
              return Semantics.typeOf(problem.view(), bare) instanceof NamedType type
                  && Hierarchy.inherits(type, derived.definition()) == Truth.NO
                  && (bare instanceof Expr.New
                      || (type.definition().kind() == TypeSymbol.Kind.CLASS
                          && Hierarchy.inherits(derived, type.definition()) == Truth.NO));
            });
  }

  /** Empty unless it is a local, and all that it may hold is written in an assignment. */
  private static List<Expr> valuesOf(Problem problem, String name) {
    List<Expr> values = new ArrayList<>();
    List<Node> declared = new ArrayList<>();
    Trees.walk(
        problem.view(),
        problem.unit(),
        (node, outer) -> {
          if (node instanceof Stmt.Local local) {
            for (Stmt.Declarator each : local.declarators()) {
              if (each.name().text().equals(name)) {
                declared.add(node);
                Optional.ofNullable(each.value()).ifPresent(values::add);
              }
            }
          } else if (node instanceof Expr.Identifier read
              && read.name().text().equals(name)
              && !(outer.peek() instanceof Expr.Member)) {
            // Any other use might write it, so it stands for a value of the variable's own type.
            values.add(
                outer.peek() instanceof Expr.Assign assign && assign.target().equals(read)
                    ? assign.value()
                    : read);
          }
        });
    return declared.size() == 1 ? values : List.of();
  }

  /** For a refused use, where an explicit implementation of that name may be what was meant. */
  public static void toImplemented(Use use, Proposals proposals) {
    Receiver receiver = use.receiver();
    if (use.fit() != Truth.NO
        || receiver == null
        || !(receiver.type() instanceof NamedType type)
        || receiver.isType()) {
      return;
    }
    for (Type each : type.definition().allInterfaces()) {
      if (type.apply(each) instanceof NamedType contract
          && !contract.definition().members(use.symbol().name()).isEmpty()) {
        cast(
            proposals.problem(),
            use,
            contract,
            Types.isValueType(type) ? Remedy.Cast.Risk.COPIES : Remedy.Cast.Risk.NONE,
            proposals);
      }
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
        risk == Remedy.Cast.Risk.NONE ? Rank.USE : Rank.MANUAL,
        Lists.transform(
            TypeSpellings.of(type, use.verdict().site()),
            name ->
                new Proposal(
                    new Remedy.Cast(problem.textOf(target), name, risk),
                    Edits.builder()
                        .insert(problem.view(), span.start(), "((" + name + ")")
                        .insert(problem.view(), span.end(), ")")
                        .rebind(problem.view(), use.name())
                        .mustResolve()
                        .build())));
  }

  /** In {@code a with { B = 1 }} the receiver is not what stands before a dot. */
  private static boolean isInitialized(Problem problem, Use use) {
    return use.name() instanceof Name
        && use.symbol() instanceof Member member
        && member.kind() != Member.Kind.INDEXER
        && Trees.accessOf(problem.view(), problem.unit(), use) == null;
  }
}
