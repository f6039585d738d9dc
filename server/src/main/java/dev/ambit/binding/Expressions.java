package dev.ambit.binding;

import dev.ambit.symbols.Known;
import dev.ambit.symbols.Truth;
import dev.ambit.symbols.Type;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.symbols.Types;
import dev.ambit.syntax.Argument;
import dev.ambit.syntax.Expr;
import dev.ambit.syntax.Name;
import dev.ambit.syntax.TypeSyntax;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Sends each form of expression to the part that binds it, and binds the simple ones. */
final class Expressions {
  private final Binder binder;

  Expressions(Binder binder) {
    this.binder = binder;
  }

  Value bind(Expr expression, Use.Form form) {
    Value value = link(expression, form);
    if (value instanceof Value.Typed typed
        && Types.isValueType(typed.type())
        && !Types.is(typed.type(), Known.NULLABLE)
        && isConditionalChain(expression)) {
      return binder.recorder.means(
          expression,
          new Value.Typed(binder.environment.core(Known.NULLABLE, List.of(typed.type()))));
    }
    return value;
  }

  private static boolean isConditionalChain(Expr expression) {
    Expr link = expression;
    while (true) {
      if (link instanceof Expr.Member member && member.link() != Expr.Link.CONDITIONAL) {
        link = member.target();
      } else if (link instanceof Expr.Index index && index.link() != Expr.Link.CONDITIONAL) {
        link = index.target();
      } else if (link instanceof Expr.Call call) {
        link = call.target();
      } else if (link instanceof Expr.Unary unary
          && unary.operator() == Expr.UnaryOperator.FORGIVE) {
        link = unary.operand();
      } else {
        return link instanceof Expr.Member || link instanceof Expr.Index;
      }
    }
  }

  /**
   * Binds the part of a chain before a dot or bracket, which a {@code ?.} in it does not yet make
   * nullable.
   */
  Value link(Expr expression, Use.Form form) {
    return binder.recorder.means(expression, dispatch(expression, form));
  }

  /** Binds what a call invokes. */
  Value callee(Expr.Call call) {
    Expr target = call.target();
    if (target instanceof Expr.Identifier simple) {
      return binder.recorder.means(target, binder.names.bind(simple, Use.Form.CALL, call));
    }
    return target instanceof Expr.Member member
        ? binder.recorder.means(target, binder.members.bind(member, Use.Form.CALL, call))
        : link(target, Use.Form.CALL);
  }

  private Value dispatch(Expr expression, Use.Form form) {
    if (expression instanceof Expr.Identifier identifier) {
      return binder.names.bind(identifier, form, null);
    }
    if (expression instanceof Expr.Member member) {
      return binder.members.bind(member, form, null);
    }
    if (expression instanceof Expr.Call call) {
      return binder.calls.call(call);
    }
    if (expression instanceof Expr.Literal literal) {
      return literal(literal);
    }
    if (expression instanceof Expr.Binary binary) {
      return binder.operators.binary(binary);
    }
    if (expression instanceof Expr.Assign assign) {
      return binder.assignments.assign(assign);
    }
    if (expression instanceof Expr.Unary unary) {
      return unary.operator() == Expr.UnaryOperator.FORGIVE
          ? link(unary.operand(), form)
          : binder.operators.unary(unary);
    }
    if (expression instanceof Expr.New creation) {
      return binder.creations.create(creation);
    }
    if (expression instanceof Expr.Index index) {
      return binder.indexers.bind(index, form);
    }
    if (expression instanceof Expr.Parenthesized parenthesized) {
      return bind(parenthesized.inner(), form == Use.Form.CALL ? Use.Form.READ : form);
    }
    if (expression instanceof Expr.Lambda lambda) {
      return Lambda.of(lambda, binder);
    }
    return typed(expression);
  }

  private Value typed(Expr expression) {
    TypeSymbol self = binder.site().type();
    if (expression instanceof Expr.This) {
      return self == null ? Value.Typed.UNKNOWN : new Value.Typed(self.selfType());
    }
    if (expression instanceof Expr.Base) {
      Type base = self == null ? null : self.baseType();
      return new Value.Typed(base == null ? Type.UNKNOWN : base);
    }
    if (expression instanceof Expr.TypeName name) {
      return binder.types.typeOrNamespace(name.type(), binder.context);
    }
    if (expression instanceof Expr.Cast cast) {
      Type type = binder.type(cast.type());
      Value operand = binder.bind(cast.operand());
      Constant constant = operand.constant();
      // A cast allows more than the implicit conversions that these two would ask about.
      operand.finish(
          operand instanceof Shadowed || operand instanceof Misblames.Result ? null : type);
      return new Value.Typed(
          type,
          constant != null && PredefinedOperators.isPlain(type) ? constant.as(type) : null,
          null);
    }
    if (expression instanceof Expr.As as) {
      binder.bind(as.operand(), null);
      return new Value.Typed(binder.type(as.type()));
    }
    if (expression instanceof Expr.Is is) {
      binder.patterns.test(is.pattern(), binder.bind(is.operand(), null));
      return new Value.Typed(binder.core(Known.BOOL));
    }
    if (expression instanceof Expr.TypeOperator operator) {
      Type type = binder.type(operator.type());
      return switch (operator.keyword()) {
        case TYPEOF -> new Value.Typed(binder.core(Known.TYPE));
        case SIZEOF -> Value.Typed.constant(binder.core(Known.INT));
        case DEFAULT ->
            new Value.Typed(
                type,
                PredefinedOperators.isPlain(type) ? new Constant(() -> BigInteger.ZERO) : null,
                null);
      };
    }
    if (expression instanceof Expr.Interpolated text) {
      return new Interpolation(text, binder);
    }
    if (expression instanceof Expr.Range range) {
      binder.bindIfPresent(range.start(), null);
      binder.bindIfPresent(range.end(), null);
      return new Value.Typed(binder.core(Known.RANGE));
    }
    return composite(expression);
  }

  private Value composite(Expr expression) {
    if (expression instanceof Expr.Conditional conditional) {
      Value condition = binder.bind(conditional.condition());
      condition.finish(null);
      return Branches.conditional(
          condition,
          binder.bind(conditional.whenTrue()),
          binder.bind(conditional.whenFalse()),
          binder.conversions);
    }
    if (expression instanceof Expr.Switch choice) {
      return switchOn(choice);
    }
    if (expression instanceof Expr.Tuple tuple) {
      return new TupleValue(all(tuple.elements()), names(tuple.elements()));
    }
    if (expression instanceof Expr.AnonymousObject object) {
      List<Type> types = new ArrayList<>();
      for (Argument member : object.members()) {
        types.add(binder.bind(member.value(), null));
      }
      return new Value.Typed(new Type.Anonymous(types, names(object.members())));
    }
    if (expression instanceof Expr.CollectionLiteral collection) {
      return CollectionValue.of(collection, collection.elements(), binder);
    }
    if (expression instanceof Expr.Initializer initializer) {
      return CollectionValue.of(initializer, initializer.elements(), binder);
    }
    if (expression instanceof Expr.NewArray array) {
      for (Expr size : array.sizes()) {
        binder.bind(size, null);
      }
      return new Value.Typed(
          new Type.Array(elements(array.element(), array.initializer()), array.rank()));
    }
    if (expression instanceof Expr.StackAlloc memory) {
      binder.bindIfPresent(memory.size(), null);
      return new StackMemory(elements(memory.element(), memory.initializer()), binder.environment);
    }
    if (expression instanceof Expr.With with) {
      Type type = binder.bind(with.operand(), null);
      binder.assignments.initialize(type, with.initializer());
      return new Value.Typed(type);
    }
    if (expression instanceof Expr.Query query) {
      return new Value.Typed(new Queries(binder).bind(query));
    }
    if (expression instanceof Expr.Declaration declaration) {
      return binder.assignments.declareOut(declaration);
    }
    // An implicit index means something only in an object initializer, which binds it.
    if (expression instanceof Expr.Missing || expression instanceof Expr.ImplicitIndex) {
      return Value.Typed.UNKNOWN;
    }
    throw new IllegalArgumentException("No binding for " + expression.getClass().getSimpleName());
  }

  private Value switchOn(Expr.Switch choice) {
    Type operand = binder.bind(choice.operand(), null);
    Local outer = binder.locals;
    List<Value> arms = new ArrayList<>();
    for (Expr.Arm arm : choice.arms()) {
      binder.patterns.bind(arm.pattern(), operand);
      binder.bindIfPresent(arm.guard(), null);
      arms.add(binder.bind(arm.value()));
      binder.locals = outer;
    }
    return Branches.arms(arms, binder.conversions);
  }

  /** Binds an array's elements, and gives their type. */
  private Type elements(@Nullable TypeSyntax written, Expr.@Nullable Initializer initializer) {
    Type declared = written == null ? null : binder.type(written);
    List<Value> values = new ArrayList<>();
    if (initializer != null) {
      flatten(initializer, values);
    }
    Type element =
        declared != null
            ? declared
            : Objects.requireNonNullElse(
                Inference.commonType(values, binder.conversions), Type.UNKNOWN);
    for (Value value : values) {
      value.finish(element);
    }
    return element;
  }

  private void flatten(Expr.Initializer initializer, List<Value> values) {
    for (Expr element : initializer.elements()) {
      if (element instanceof Expr.Initializer row) {
        flatten(row, values);
      } else {
        values.add(binder.bind(element));
      }
    }
  }

  private List<Value> all(List<Argument> arguments) {
    List<Value> values = new ArrayList<>(arguments.size());
    for (Argument argument : arguments) {
      values.add(binder.bind(argument.value()));
    }
    return values;
  }

  /** The names of a tuple's or anonymous object's elements, written or taken from their values. */
  static List<String> names(List<Argument> elements) {
    List<String> names = new ArrayList<>(elements.size());
    for (Argument element : elements) {
      Name name = element.name();
      Expr value =
          element.value() instanceof Expr.Unary unary
                  && unary.operator() == Expr.UnaryOperator.FORGIVE
              ? unary.operand()
              : element.value();
      if (name == null) {
        name =
            value instanceof Expr.Identifier simple
                ? simple.name()
                : value instanceof Expr.Member member ? member.name() : null;
      }
      names.add(name == null ? "" : name.text());
    }
    return names;
  }

  private Value literal(Expr.Literal literal) {
    return switch (literal.kind()) {
      case NULL -> Value.Bare.NULL;
      case DEFAULT -> Value.Bare.ANY;
      case INT -> constant(Known.INT, literal);
      case UINT -> constant(Known.UINT, literal);
      case LONG -> constant(Known.LONG, literal);
      case ULONG -> constant(Known.ULONG, literal);
      case FLOAT -> constant(Known.FLOAT, literal);
      case DOUBLE -> constant(Known.DOUBLE, literal);
      case DECIMAL -> constant(Known.DECIMAL, literal);
      case CHAR -> constant(Known.CHAR, literal);
      case STRING -> constant(Known.STRING, literal);
      case BOOL -> constant(Known.BOOL, literal);
      case UTF8 ->
          new Value.Typed(
              binder.environment.core(Known.READ_ONLY_SPAN, List.of(binder.core(Known.BYTE))));
    };
  }

  private Value constant(Known known, Expr.Literal literal) {
    return new Value.Typed(binder.core(known), Constant.of(literal), null);
  }

  /** {@code stackalloc} is a pointer for {@code var}, and a span elsewhere. */
  private record StackMemory(Type element, Environment environment) implements Value {
    @Override
    public Type type() {
      return environment.core(Known.SPAN, List.of(element));
    }

    @Override
    public Truth fits(Type target, Conversions conversions) {
      return conversions
          .standard(type(), target)
          .or(target instanceof Type.Pointer ? Truth.MAYBE : Truth.NO);
    }

    @Override
    public Type finish(@Nullable Type target) {
      return target != null ? target : new Type.Pointer(element);
    }
  }
}
