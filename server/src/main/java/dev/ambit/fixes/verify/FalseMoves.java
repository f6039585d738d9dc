package dev.ambit.fixes.verify;

import dev.ambit.binding.Unit;
import dev.ambit.binding.Use;
import dev.ambit.semantics.Semantics;
import dev.ambit.semantics.Trees;
import dev.ambit.symbols.Hierarchy;
import dev.ambit.symbols.Known;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.NamedType;
import dev.ambit.symbols.Signature;
import dev.ambit.symbols.Trait;
import dev.ambit.symbols.Truth;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.syntax.Argument;
import dev.ambit.syntax.Expr;
import dev.ambit.syntax.Node;
import dev.ambit.syntax.Pattern;
import dev.ambit.workspace.FileView;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The names that seem to lose their target, though no validly bound one does. */
final class FalseMoves {
  private FalseMoves() {}

  /**
   * Whether the name at an offset found a type where it stands for a value, as {@code Worker.Id}
   * does while the property {@code Worker} is out of reach. Ambit does not report that error.
   */
  static boolean isTypeForValue(FileView view, int offset) {
    Unit unit = view.unitAt(offset);
    List<Node> parents = new ArrayList<>();
    Trees.walk(
        view,
        unit,
        (node, outer) -> {
          if (node instanceof Expr.Identifier && view.span(node).start() == offset) {
            parents.add(outer.isEmpty() ? node : outer.peek());
          }
        });
    Node parent = parents.isEmpty() ? null : parents.getFirst();
    if (parent instanceof Expr.Member access) {
      List<Use> members = Semantics.at(view, view.span(access.name()).start()).uses();
      return !members.isEmpty() && members.stream().allMatch(FalseMoves::needsInstance);
    }
    if (parent instanceof Expr.Call call && call.target() instanceof Expr.Identifier called) {
      return !called.name().text().equals("nameof");
    }
    return parent != null && !(parent instanceof Pattern);
  }

  /**
   * Whether a call that has gained candidates, its arguments being unknown, can only fit one of
   * them where it did not fit its old target.
   */
  static boolean hasNoRival(Use kept, List<Use> candidates) {

    List<Argument> arguments = Trees.argumentsOf(kept);
    if (arguments == null || arguments.stream().anyMatch(each -> each.name() != null)) {
      return false;
    }
    return candidates.stream()
        .filter(other -> !other.symbol().equals(kept.symbol()) && other.form() != Use.Form.TYPE)
        .allMatch(other -> Bindings.isValid(other) && excludeEachOther(kept, other, arguments));
  }

  private static boolean needsInstance(Use use) {
    return use.symbol() instanceof Member
        && !use.symbol().is(Trait.STATIC)
        && use.form() != Use.Form.NAMEOF;
  }

  private static boolean excludeEachOther(Use one, Use other, List<Argument> arguments) {
    for (int i = 0; i < arguments.size(); i++) {
      TypeSymbol a = parameterAt(one, i);
      TypeSymbol b = parameterAt(other, i);
      if (a != null
          && b != null
          && hasOwnType(arguments.get(i).value())
          && (a.kind() == TypeSymbol.Kind.CLASS || b.kind() == TypeSymbol.Kind.CLASS)
          && !mayConvert(a, b)
          && !mayConvert(b, a)) {
        return true;
      }
    }
    return false;
  }

  /** Null unless that argument plainly goes to a class, struct or enum. */
  private static @Nullable TypeSymbol parameterAt(Use use, int index) {
    if (!(use.symbol() instanceof Member member)
        || member.is(Trait.EXTENSION_METHOD)
        || index >= member.signature().parameters().size()) {
      return null;
    }
    Signature.Param parameter = member.signature().parameters().get(index);
    return !parameter.isParams()
            && parameter.type() instanceof NamedType named
            && named.definition().kind() != TypeSymbol.Kind.INTERFACE
            && named.definition().kind() != TypeSymbol.Kind.DELEGATE
        ? named.definition()
        : null;
  }

  /** Unlike {@code null}, {@code new()} and the other forms that take the parameter's type. */
  private static boolean hasOwnType(Expr value) {
    return value instanceof Expr.Identifier
        || value instanceof Expr.Member
        || value instanceof Expr.Call
        || value instanceof Expr.Index
        || value instanceof Expr.Cast
        || value instanceof Expr.As
        || (value instanceof Expr.New creation && creation.type() != null);
  }

  private static boolean mayConvert(TypeSymbol from, TypeSymbol to) {
    // A string's one conversion is to a span, which declares conversions of its own.
    return Hierarchy.inherits(from, to) != Truth.NO
        || (!from.selfType().is(Known.STRING) && mayDeclareConversion(from));
  }

  private static boolean mayDeclareConversion(TypeSymbol type) {
    return type.mayHaveUnseenPart()
        || type.mayHaveUnlisted(Member.IMPLICIT_CONVERSION)
        || !type.members(Member.IMPLICIT_CONVERSION).isEmpty()
        || (type.baseType() instanceof NamedType base && mayDeclareConversion(base.definition()));
  }
}
