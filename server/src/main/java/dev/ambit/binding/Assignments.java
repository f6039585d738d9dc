package dev.ambit.binding;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.ambit.symbols.Known;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.Type;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.symbols.Types;
import dev.ambit.syntax.Argument;
import dev.ambit.syntax.Designation;
import dev.ambit.syntax.Expr;
import dev.ambit.syntax.Name;
import dev.ambit.syntax.Node;
import dev.ambit.syntax.TypeSyntax;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Binds assignments, deconstructions, declaration expressions and initializers. */
final class Assignments {
  private final Binder binder;

  Assignments(Binder binder) {
    this.binder = binder;
  }

  Value assign(Expr.Assign syntax) {
    Expr target = syntax.target();
    if (target instanceof Expr.Tuple || target instanceof Expr.Declaration) {
      return new Value.Typed(distribute(target, binder.bind(syntax.value()), syntax.value()));
    }
    Expr.BinaryOperator operator = syntax.operator();
    Value left =
        operator == null
            ? binder.expressions.link(target, Use.Form.WRITE)
            : binder.operators.updated(target, OperatorUses.symbol(operator) + "=");
    if (left instanceof Value.Out discard) {
      return new Value.Typed(discard.finish(binder.bind(syntax.value(), null)));
    }
    if (left instanceof Shadowed shadowed && operator == null) {
      return shadowed.assign(binder.bind(syntax.value()));
    }
    Type type = left.finish(null);
    boolean converts =
        operator == null
            || operator == Expr.BinaryOperator.COALESCE
            || Types.is(type, TypeSymbol.Kind.DELEGATE);
    Type right = binder.bind(syntax.value(), converts ? type : Type.UNKNOWN);
    boolean unwraps =
        operator == Expr.BinaryOperator.COALESCE
            && Types.isValueType(right)
            && !Types.is(right, Known.NULLABLE);
    return new Value.Typed(unwraps ? Types.withoutNullable(type) : type);
  }

  /**
   * Gives a value to a variable, a declaration, or a tuple of them, and gives the type of that.
   *
   * @param source the syntax of the whole value
   */
  @CanIgnoreReturnValue
  Type distribute(Expr target, Value value, Node source) {
    if (target instanceof Expr.Declaration declaration) {
      Type declared = binder.typeUnlessVar(declaration.type());
      Type found = value.finish(declared);
      declare(
          declaration.designation(),
          declared == null ? found : declared,
          declaration.type(),
          source);
      return declared == null ? found : declared;
    }
    if (!(target instanceof Expr.Tuple tuple)) {
      Value left = binder.expressions.bind(target, Use.Form.WRITE);
      Type wanted = left instanceof Value.Out ? null : left.finish(null);
      Type found = value.finish(wanted);
      return wanted == null ? found : wanted;
    }
    List<Argument> elements = tuple.elements();
    List<Value> parts =
        value instanceof TupleValue literal && literal.values().size() == elements.size()
            ? literal.values()
            : binder
                .protocols
                .deconstruct(value.finish(null), elements.size(), target, source)
                .stream()
                .<Value>map(Value.Typed::new)
                .toList();
    List<Type> types = new ArrayList<>();
    for (int i = 0; i < elements.size(); i++) {
      types.add(distribute(elements.get(i).value(), parts.get(i), source));
    }
    return new Type.Tuple(types, Expressions.names(elements));
  }

  /**
   * @param source the value that is taken apart; null in a pattern
   */
  void declare(
      Designation designation, Type type, @Nullable TypeSyntax written, @Nullable Node source) {
    if (designation instanceof Designation.Single single) {
      if (!single.name().text().equals("_")) {
        binder.declare(single.name().text(), type, written);
      }
      return;
    }
    List<Designation> parts = ((Designation.Group) designation).parts();
    List<Type> types =
        source != null
            ? binder.protocols.deconstruct(type, parts.size(), designation, source)
            : binder.patterns.positions(
                Types.withoutNullable(type), parts.size(), designation, true);
    for (int i = 0; i < parts.size(); i++) {
      declare(parts.get(i), types.get(i), null, source);
    }
  }

  Value declareOut(Expr.Declaration declaration) {
    Type declared = binder.typeUnlessVar(declaration.type());
    if (!(declaration.designation() instanceof Designation.Single single)) {
      declare(declaration.designation(), Type.UNKNOWN, null, declaration);
      return Value.Typed.UNKNOWN;
    }
    String name = single.name().text();
    Type type = declared == null ? Type.UNKNOWN : declared;
    Variable variable =
        name.equals("_")
            ? new Variable(name, type, null)
            : binder.declare(name, type, declaration.type());
    return declared == null ? new Value.Out(variable) : new Value.Typed(declared);
  }

  /** An object or collection initializer, or that of {@code with}. */
  void initialize(Type type, Expr.Initializer initializer) {
    for (Expr element : initializer.elements()) {
      if (element instanceof Expr.Assign assign
          && assign.operator() == null
          && (assign.target() instanceof Expr.Identifier
              || assign.target() instanceof Expr.ImplicitIndex)) {
        initializeMember(type, assign);
        continue;
      }
      List<Arg> arguments = new ArrayList<>();
      int start = binder.recorder.position();
      for (Expr value :
          element instanceof Expr.Initializer several ? several.elements() : List.of(element)) {
        arguments.add(new Arg(binder.bind(value)));
      }
      binder.calls.invoke(Calls.implied(type, "Add", element), arguments, start);
    }
  }

  private void initializeMember(Type type, Expr.Assign assign) {
    Use.Form form = assign.value() instanceof Expr.Initializer ? Use.Form.READ : Use.Form.WRITE;
    int start = binder.recorder.position();
    Type member;
    if (assign.target() instanceof Expr.ImplicitIndex index) {
      Reference reference =
          new Reference(
              new Name(Member.INDEXER, index.from(), index.to()),
              index,
              index,
              form,
              new Receiver(null, type, false, null),
              false);
      member = binder.indexers.bind(type, reference, binder.calls.arguments(index.arguments()));
    } else {
      member = binder.members.of(type, ((Expr.Identifier) assign.target()).name(), form);
    }
    if (assign.value() instanceof Expr.Initializer nested) {
      initialize(binder.recorder.faultSince(start) ? Type.UNKNOWN : member, nested);
    } else {
      binder.bind(assign.value(), member);
    }
  }
}
