package dev.ambit.checks;

import com.google.common.collect.FluentIterable;
import dev.ambit.binding.Bound;
import dev.ambit.binding.Unit;
import dev.ambit.binding.Use;
import dev.ambit.symbols.Accessibility;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.Signature;
import dev.ambit.symbols.Symbol;
import dev.ambit.symbols.Trait;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.syntax.Argument;
import dev.ambit.syntax.Expr;
import dev.ambit.syntax.Node;
import dev.ambit.syntax.Nodes;
import dev.ambit.syntax.ParsedBody;
import dev.ambit.syntax.Stmt;
import dev.ambit.syntax.TypeSyntax;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * AMB005: {@code Activator.CreateInstance} looks only at public constructors, unless it is told
 * otherwise.
 */
public final class Activations implements Check.OfUnits, Check.Watching {
  private static final String METHOD = "CreateInstance";

  /**
   * A call that must throw.
   *
   * @param constructor the one without parameters, or else the first
   * @param hasArguments the call passes some to the constructor
   */
  public record HiddenConstructor(Use use, Expr.Call call, Member constructor, boolean hasArguments)
      implements Finding {
    public static final Code CODE = Code.warning("AMB005");

    @Override
    public Code code() {
      return CODE;
    }

    @Override
    public Node at() {
      return use.name();
    }

    @Override
    public List<Related> related() {
      return Related.to(Related.Role.DECLARATION, constructor);
    }
  }

  @Override
  public List<TypeSymbol> watched(Bound bound) {
    return bound.names().contains(METHOD)
        ? FluentIterable.from(bound.uses()).transform(Use::symbol).filter(TypeSymbol.class).toList()
        : List.of();
  }

  @Override
  public void code(Unit unit, Bound bound, List<Finding> findings) {
    ParsedBody body = bound.syntax();
    if (body == null || !bound.names().contains(METHOD)) {
      return;
    }
    for (Use use : bound.uses()) {
      Expr.Call call = use.call();
      if (call != null
          && body.trusts(call)
          && use.status() == Use.Status.BOUND
          && isActivator(use.symbol())
          && !isExpectedToThrow(call, body.root())) {
        check(use, call, bound, findings);
      }
    }
  }

  private static boolean isActivator(Symbol symbol) {
    return symbol instanceof Member method
        && method.name().equals(METHOD)
        && method.container().name().equals("Activator")
        && method.container().namespace().equals("System");
  }

  private static void check(Use use, Expr.Call call, Bound bound, List<Finding> findings) {
    List<Signature.Param> parameters = ((Member) use.symbol()).signature().parameters();
    List<Argument> arguments = call.arguments();
    boolean passesOn = parameters.size() == 2 && parameters.get(1).isParams();
    boolean saysPublic =
        parameters.size() == 2
            && !passesOn
            && arguments.size() == 2
            && arguments.get(1).value() instanceof Expr.Literal literal
            && literal.kind() == Expr.LiteralKind.BOOL
            && literal.to() - literal.from() == "false".length();
    TypeSymbol type =
        parameters.size() <= 1 || passesOn || saysPublic ? created(call, bound) : null;
    if (type == null
        || type.kind() != TypeSymbol.Kind.CLASS
        || type.is(Trait.ABSTRACT)
        || !type.listsAllMembers()
        || type.mayHaveUnseenPart()) {
      return;
    }
    List<Member> fitting =
        type.members(Member.CONSTRUCTOR).stream()
            .filter(each -> passesOn || each.signature().parameters().isEmpty())
            .toList();
    if (!fitting.isEmpty()
        && fitting.stream().noneMatch(each -> each.accessibility() == Accessibility.PUBLIC)) {
      findings.add(new HiddenConstructor(use, call, fitting.getFirst(), passesOn));
    }
  }

  /** The type that the call names, as its type argument or in a {@code typeof}. */
  private static @Nullable TypeSymbol created(Expr.Call call, Bound bound) {
    List<TypeSyntax> named = List.of();
    if (call.arguments().isEmpty()) {
      named =
          call.target() instanceof Expr.Member member
              ? member.typeArguments()
              : call.target() instanceof Expr.Identifier name ? name.typeArguments() : named;
    } else if (call.arguments().getFirst().value() instanceof Expr.TypeOperator operator
        && operator.keyword() == Expr.TypeKeyword.TYPEOF) {
      named = List.of(operator.type());
    }
    for (Use use : bound.uses()) {
      if (named.size() == 1
          && named.getFirst() instanceof TypeSyntax.Named written
          && use.name().equals(written.name())
          && use.status() == Use.Status.BOUND
          && use.symbol() instanceof TypeSymbol type) {
        return type;
      }
    }
    return null;
  }

  /** It is in a test's {@code Throws}, or in a {@code try} that catches this very failure. */
  private static boolean isExpectedToThrow(Expr.Call call, Node around) {
    if (around.from() > call.from() || around.to() < call.to()) {
      return false;
    }
    boolean[] expected = {
      (around instanceof Expr.Call outer
              && outer.target() instanceof Expr.Member method
              && method.name().text().contains("Throw"))
          || (around instanceof Stmt.Try attempt
              && attempt.body().to() >= call.to()
              && attempt.catches().stream()
                  .anyMatch(each ->
                      each.type() instanceof TypeSyntax.Named caught
                          && caught.name().text().startsWith("MissingMe")))
    };
    Nodes.forEachChild(
        around, child -> expected[0] = expected[0] || isExpectedToThrow(call, child));
    return expected[0];
  }
}
