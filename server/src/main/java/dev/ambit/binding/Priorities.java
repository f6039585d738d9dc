package dev.ambit.binding;

import com.google.common.primitives.Ints;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.SourceMember;
import dev.ambit.symbols.Truth;
import dev.ambit.syntax.Attribute;
import dev.ambit.syntax.Expr;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code [OverloadResolutionPriority]}, which ranks the overloads of one type before all else. */
final class Priorities {
  private Priorities() {}

  /**
   * Drops those that an applicable one outranks. One that may be outranked can no longer be sure to
   * win.
   */
  static List<Candidate> highest(List<Candidate> candidates) {
    if (!anyRanked(candidates)) {
      return candidates;
    }
    List<Candidate> left = new ArrayList<>();
    for (Candidate candidate : candidates) {
      Truth outranked = Truth.NO;
      for (Candidate rival : candidates) {
        if (rival.hit().symbol() != candidate.hit().symbol()
            && rival.hit().root() == candidate.hit().root()) {
          outranked = outranked.or(rival.applicable().and(outranks(rival, candidate)));
        }
      }
      if (outranked != Truth.YES) {
        left.add(outranked == Truth.NO ? candidate : candidate.inDoubt());
      }
    }
    return left;
  }

  private static boolean anyRanked(List<Candidate> candidates) {
    for (int i = 0; i < candidates.size(); i++) {
      if (written(candidates.get(i).hit().member()) != null) {
        return true;
      }
    }
    return false;
  }

  private static Truth outranks(Candidate a, Candidate b) {
    Integer left = valueOf(written(a.hit().member()));
    Integer right = valueOf(written(b.hit().member()));
    return left == null || right == null ? Truth.MAYBE : Truth.of(left > right);
  }

  /** An override has the priority of what it overrides. */
  private static @Nullable Expr written(Member member) {
    if (!(member instanceof SourceMember source) || !member.assembly().isWorkspace()) {
      return null;
    }
    List<Attribute> attributes = source.declaration().attributes();
    for (int i = 0; i < attributes.size(); i++) {
      Attribute attribute = attributes.get(i);
      if (attribute.type().name().text().startsWith("OverloadResolutionPriority")
          && attribute.arguments().size() == 1) {
        return attribute.arguments().get(0).value();
      }
    }
    Found base = Overrides.overridden(member);
    return base == null ? null : written(base.member());
  }

  /** Null for anything but a decimal literal. */
  private static @Nullable Integer valueOf(@Nullable Expr priority) {
    if (priority == null) {
      return 0;
    }
    if (priority instanceof Expr.Unary unary && unary.operator() == Expr.UnaryOperator.MINUS) {
      Integer operand = valueOf(unary.operand());
      return operand == null ? null : Integer.valueOf(-operand);
    }
    return priority instanceof Expr.Literal literal ? Ints.tryParse(literal.value()) : null;
  }
}
