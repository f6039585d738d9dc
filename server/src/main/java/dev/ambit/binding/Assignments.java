package dev.ambit.binding;

import dev.ambit.symbols.Known;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.NamedType;
import dev.ambit.symbols.Type;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.symbols.Types;
import dev.ambit.syntax.Argument;
import dev.ambit.syntax.Designation;
import dev.ambit.syntax.Expr;
import dev.ambit.syntax.Name;
import dev.ambit.syntax.Node;
import dev.ambit.syntax.RefKind;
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
      distribute(target, binder.bind(syntax.value()));
      return Value.Typed.UNKNOWN;
    }
    Expr.BinaryOperator operator = syntax.operator();
    Value left =
        operator == null
            ? binder.expressions.link(target, Use.Form.WRITE)
            : binder.operators.updated(target, Operators.symbol(operator) + "=");
    if (left instanceof Value.Out discard) {
      return new Value.Typed(discard.finish(binder.bind(syntax.value(), null)));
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

  /** Gives a value to a variable, a declaration, or a tuple of them. */
  void distribute(Expr target, Value value) {
    if (target instanceof Expr.Declaration declaration) {
      Type declared = binder.typeUnlessVar(declaration.type());
      Type found = value.finish(declared);
      declare(declaration.designation(), declared == null ? found : declared, declaration.type());
    } else if (target instanceof Expr.Tuple tuple) {
      List<Argument> elements = tuple.elements();
      List<Value> parts =
          value instanceof TupleValue literal && literal.values().size() == elements.size()
              ? literal.values()
              : null;
      List<Type> types =
          parts != null ? List.of() : deconstruct(value.finish(null), elements.size(), target);
      for (int i = 0; i < elements.size(); i++) {
        distribute(
            elements.get(i).value(), parts != null ? parts.get(i) : new Value.Typed(types.get(i)));
      }
    } else {
      Value left = binder.expressions.bind(target, Use.Form.WRITE);
      value.finish(left instanceof Value.Out ? null : left.finish(null));
    }
  }

  void declare(Designation designation, Type type, @Nullable TypeSyntax written) {
    if (designation instanceof Designation.Single single) {
      if (!single.name().text().equals("_")) {
        binder.declare(single.name().text(), type, written);
      }
      return;
    }
    List<Designation> parts = ((Designation.Group) designation).parts();
    List<Type> types = deconstruct(type, parts.size(), designation);
    for (int i = 0; i < parts.size(); i++) {
      declare(parts.get(i), types.get(i), null);
    }
  }

  /** The types of the parts of a tuple, or of what {@code Deconstruct} gives. */
  List<Type> deconstruct(Type type, int count, Node at) {
    if (type instanceof Type.Tuple tuple && tuple.elements().size() == count) {
      return tuple.elements();
    }
    if (type instanceof NamedType named
        && named.arguments().size() == count
        && named.definition().name().equals("Tuple")
        && named.definition().namespace().equals("System")) {
      return named.arguments();
    }
    List<Arg> outs = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      outs.add(new Arg(null, RefKind.OUT, new Value.Out(new Variable("_", Type.UNKNOWN, null))));
    }
    binder.calls.implied(type, "Deconstruct", outs, at);
    List<Type> types = new ArrayList<>();
    for (Arg out : outs) {
      types.add(((Value.Out) out.value()).variable().type());
    }
    return types;
  }

  Value declareOut(Expr.Declaration declaration) {
    Type declared = binder.typeUnlessVar(declaration.type());
    if (!(declaration.designation() instanceof Designation.Single single)) {
      declare(declaration.designation(), Type.UNKNOWN, null);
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
      binder.calls.invoke(
          type,
          new Name("Add", element.from(), element.to()),
          List.of(),
          arguments,
          binder.recorder.faultSince(start));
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
      member = binder.calls.index(type, reference, binder.calls.arguments(index.arguments()));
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
