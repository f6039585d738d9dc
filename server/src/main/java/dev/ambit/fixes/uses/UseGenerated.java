package dev.ambit.fixes.uses;

import dev.ambit.binding.Use;
import dev.ambit.fixes.Problem;
import dev.ambit.fixes.Proposals;
import dev.ambit.fixes.Rank;
import dev.ambit.fixes.Remedy;
import dev.ambit.fixes.edit.Edits;
import dev.ambit.semantics.Trees;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.NamedType;
import dev.ambit.symbols.Type;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.symbols.Types;
import dev.ambit.symbols.generators.Generators;
import dev.ambit.syntax.Argument;
import dev.ambit.syntax.ConstructorCall;
import dev.ambit.syntax.Expr;
import dev.ambit.syntax.Node;
import dev.ambit.syntax.RefKind;
import java.util.List;

/** Uses the property that a generator makes of a field, in place of the field. */
public final class UseGenerated {
  private UseGenerated() {}

  public static void propose(Use use, Proposals proposals) {
    if (!(use.symbol() instanceof Member field) || field.kind() != Member.Kind.FIELD) {
      return;
    }
    Member property = Generators.madeOf(field);
    Problem problem = proposals.problem();
    if (property != null && !needsAVariable(use, field.signature().type(), problem)) {
      proposals.add(
          Rank.USE,
          new Remedy.UseGenerated(field, property),
          Edits.builder()
              .replace(problem.view(), problem.view().span(use.name()), property.name())
              .mustResolve()
              .build());
    }
  }

  /** A property has no address, and hands out a copy of a struct. */
  private static boolean needsAVariable(Use use, Type type, Problem problem) {
    List<Node> around = Trees.around(problem.view(), problem.unit(), use.name());
    int at = 1;
    while (at < around.size() && around.get(at) instanceof Expr.Parenthesized) {
      at++;
    }
    if (at >= around.size()) {
      return false;
    }
    Node value = around.get(at - 1);
    Node user = around.get(at);
    if (user instanceof Expr.Member
        || (user instanceof Expr.Index index && isTarget(index, value))) {
      return mayBeChangedInPlace(type);
    }
    if (user instanceof Expr.Unary unary) {
      return unary.operator() == Expr.UnaryOperator.REF
          || unary.operator() == Expr.UnaryOperator.ADDRESS;
    }
    for (Argument argument : argumentsOf(user)) {
      if (argument.value().from() == value.from() && argument.refKind() != RefKind.NONE) {
        return true;
      }
    }
    return false;
  }

  private static boolean isTarget(Expr.Index index, Node value) {
    return index.target().from() == value.from();
  }

  /** The structs of .NET itself that a model holds, such as numbers and dates, are immutable. */
  private static boolean mayBeChangedInPlace(Type type) {
    if (type instanceof NamedType named) {
      TypeSymbol definition = named.definition();
      return Types.is(type, TypeSymbol.Kind.STRUCT)
          && (!definition.namespace().equals("System") || definition.name().equals("ValueTuple"));
    }
    return !(type instanceof Type.Array);
  }

  private static List<Argument> argumentsOf(Node node) {
    if (node instanceof Expr.Call call) {
      return call.arguments();
    }
    if (node instanceof Expr.New creation && creation.arguments() != null) {
      return creation.arguments();
    }
    return node instanceof ConstructorCall call ? call.arguments() : List.of();
  }
}
