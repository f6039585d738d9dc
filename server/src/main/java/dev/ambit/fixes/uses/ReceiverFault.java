package dev.ambit.fixes.uses;

import dev.ambit.access.Reason;
import dev.ambit.binding.Receiver;
import dev.ambit.binding.Use;
import dev.ambit.checks.Uses.Unreachable;
import dev.ambit.fixes.Problem;
import dev.ambit.fixes.edit.TypeSpellings;
import dev.ambit.symbols.Hierarchy;
import dev.ambit.symbols.NamedType;
import dev.ambit.symbols.Truth;
import dev.ambit.symbols.Type;
import dev.ambit.symbols.TypeParameter;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.symbols.Types;
import dev.ambit.syntax.Expr;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A protected member used through the wrong receiver.
 *
 * @param lenders the classes around the site whose instances would do, innermost first
 */
public record ReceiverFault(
    Use use, Receiver receiver, Expr target, NamedType through, List<TypeSymbol> lenders) {

  public static @Nullable ReceiverFault in(Problem problem) {
    if (!(problem.finding() instanceof Unreachable finding)
        || finding.code() != Unreachable.Codes.CS1540) {
      return null;
    }
    Use use = finding.use();
    Reason reason = use.verdict().reason();
    reason =
        reason instanceof Reason.Either either
            ? either.family()
            : reason instanceof Reason.Both both ? both.family() : reason;
    Receiver receiver = use.receiver();
    return reason instanceof Reason.WrongReceiver wrong
            && receiver != null
            && receiver.syntax() != null
            && receiver.type() instanceof NamedType through
        ? new ReceiverFault(use, receiver, receiver.syntax(), through, wrong.lenders())
        : null;
  }

  /** The innermost lender that the receiver could turn out to be; null if it is a cousin of all. */
  @Nullable NamedType derivedType() {
    return lenders.stream()
        .map(TypeSymbol::selfType)
        .filter(lender -> isA(lender, through))
        .findFirst()
        .orElse(null);
  }

  /** By name, since a value in another project or target has symbols of its own. */
  static boolean derives(@Nullable Type type, NamedType wanted) {
    if (type instanceof TypeParameter parameter) {
      return parameter.allConstraints().stream()
          .anyMatch(each -> each instanceof NamedType && derives(each, wanted));
    }
    return type instanceof NamedType named
        && ((TypeSpellings.qualified(named).equals(TypeSpellings.qualified(wanted))
                && named
                    .definition()
                    .assembly()
                    .name()
                    .equals(wanted.definition().assembly().name()))
            || derives(named.baseType(), wanted));
  }

  /** Whether a type is, or derives from, that very construction of another. */
  public static boolean isA(NamedType type, NamedType ancestor) {
    return Hierarchy.constructions(type, ancestor.definition()).stream()
        .anyMatch(each -> Types.same(each, ancestor) == Truth.YES);
  }
}
