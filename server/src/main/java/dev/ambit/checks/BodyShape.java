package dev.ambit.checks;

import com.google.common.collect.Sets;
import dev.ambit.binding.Bound;
import dev.ambit.binding.Use;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.NamedType;
import dev.ambit.symbols.Type;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.syntax.Argument;
import dev.ambit.syntax.Expr;
import dev.ambit.syntax.Node;
import dev.ambit.syntax.Nodes;
import dev.ambit.syntax.RefKind;
import dev.ambit.syntax.Stmt;
import dev.ambit.syntax.TypeSyntax;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the syntax around a body's uses says about them, beyond their {@link Use.Form}. */
final class BodyShape {
  /** A call counts as a change to its receiver only where its name says so. */
  private static final List<String> MUTATORS =
      List.of(
          "Add",
          "TryAdd",
          "GetOrAdd",
          "Insert",
          "Remove",
          "Clear",
          "Push",
          "Enqueue",
          "Append",
          "Set",
          "Put",
          "Register",
          "UnionWith");

  private static final Set<String> COPYING =
      Set.of("System", "System.Linq", "System.Collections.Immutable");

  private final List<Use> uses;
  private final IdentityHashMap<Node, Effects.Kind> kinds = new IdentityHashMap<>();
  private final IdentityHashMap<Node, Node> assignments = new IdentityHashMap<>();
  private final Set<Node> results = Sets.newIdentityHashSet();
  private final List<Node> lambdas = new ArrayList<>();
  private final List<Expr> forcings = new ArrayList<>();
  private final Set<String> memberNames = new HashSet<>();

  BodyShape(Bound bound) {
    uses = bound.uses();
    Node root = Objects.requireNonNull(bound.syntax()).root();
    results.add(root);
    walk(root);
  }

  Effects.Kind kindOf(Use use) {
    return kinds.getOrDefault(use.syntax(), Effects.Kind.READ);
  }

  /** The offset at which the use takes effect. */
  int moment(Use use) {
    return assignments.getOrDefault(use.syntax(), use.syntax()).to();
  }

  /** Whether the body returns just this. */
  boolean isResult(Use use) {
    return results.contains(use.syntax());
  }

  /** Whether it stands in a lambda, which may never run. */
  boolean isDeferred(Use use) {
    for (Node lambda : lambdas) {
      if (holds(lambda, use)) {
        return true;
      }
    }
    return false;
  }

  Set<String> memberNames() {
    return memberNames;
  }

  /**
   * The types given to {@code RunClassConstructor} or {@code new T()}; unknown if none is named.
   */
  List<Type> forcedBefore(int end) {
    List<Type> types = new ArrayList<>();
    for (Expr forcing : forcings) {
      if (forcing.from() >= end) {
        continue;
      }
      Type named = Type.UNKNOWN;
      for (Use use : uses) {
        if (use.symbol() instanceof TypeSymbol type
            && holds(forcing, use)
            && (named instanceof Type.Unknown || forcing instanceof Expr.New)) {
          named = type.selfType();
        }
      }
      if (forcing instanceof Expr.New creation
          && (named instanceof NamedType || !looksLikeTypeParameter(creation.type()))) {
        continue;
      }
      types.add(named);
    }
    return types;
  }

  private static boolean looksLikeTypeParameter(@Nullable TypeSyntax type) {
    return type instanceof TypeSyntax.Named named
        && named.qualifier() == null
        && named.arguments().isEmpty();
  }

  private static boolean holds(Node node, Use use) {
    return node.from() <= use.name().from() && use.name().to() <= node.to();
  }

  private void walk(Node node) {
    switch (node) {
      case Expr.Lambda _ -> lambdas.add(node);
      case Stmt.Return statement when statement.value() != null -> results.add(statement.value());
      case Expr.Member member -> memberNames.add(member.name().text());
      case Expr.New creation when creation.arguments().isEmpty() -> forcings.add(creation);
      case Expr.Assign assign -> {
        assignments.put(assign.target(), assign);
        mutate(holderOf(assign.target()));
      }
      case Expr.Unary unary
          when unary.operator() == Expr.UnaryOperator.INCREMENT
              || unary.operator() == Expr.UnaryOperator.DECREMENT ->
          mutate(holderOf(unary.operand()));
      case Expr.Call call -> call(call);
      default -> {}
    }
    Nodes.forEachChild(node, this::walk);
  }

  private void call(Expr.Call call) {
    String name =
        call.target() instanceof Expr.Member member
            ? member.name().text()
            : call.target() instanceof Expr.Identifier simple ? simple.name().text() : "";
    if (name.equals("RunClassConstructor") && !call.arguments().isEmpty()) {
      forcings.add(call.arguments().getFirst().value());
    }
    for (String mutator : MUTATORS) {
      if (name.startsWith(mutator) && !yieldsCopy(call)) {
        mutate(holderOf(call.target()));
      }
    }
    for (Argument argument : call.arguments()) {
      if (argument.refKind() == RefKind.REF || argument.refKind() == RefKind.OUT) {
        kinds.put(argument.value(), Effects.Kind.ASSIGN);
      }
    }
  }

  /** {@code Add} on a date, a string or an immutable collection, and LINQ's {@code Append}. */
  @SuppressWarnings("ReferenceEquality") // That very piece of syntax is meant.
  private boolean yieldsCopy(Expr.Call call) {
    for (Use use : uses) {
      TypeSymbol owner = use.syntax() == call.target() ? use.symbol().container() : null;
      if (use.syntax() == holderOf(call.target())
          && use.symbol() instanceof Member member
          && member.signature().type() instanceof NamedType held) {
        owner = held.definition();
      }
      if (owner != null && COPYING.contains(owner.namespace())) {
        return true;
      }
    }
    return false;
  }

  private void mutate(@Nullable Expr changed) {
    for (Expr step = changed; step != null; step = holderOf(step)) {
      kinds.put(step, Effects.Kind.MUTATE);
    }
  }

  private static @Nullable Expr holderOf(Expr expression) {
    if (expression instanceof Expr.Member member) {
      return member.target();
    }
    if (expression instanceof Expr.Unary unary && unary.operator() == Expr.UnaryOperator.FORGIVE) {
      return unary.operand();
    }
    return expression instanceof Expr.Index index ? index.target() : null;
  }
}
