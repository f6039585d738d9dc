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
import java.util.function.Function;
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
      Expr before = before(link);
      if (before == null) {
        return link instanceof Expr.Member || link instanceof Expr.Index;
      }
      link = before;
    }
  }

  /** The link before this one in a chain; null if there is none, or if this one is conditional. */
  private static @Nullable Expr before(Expr link) {
    if (link instanceof Expr.Member member) {
      return member.link() == Expr.Link.CONDITIONAL ? null : member.target();
    }
    if (link instanceof Expr.Index index) {
      return index.link() == Expr.Link.CONDITIONAL ? null : index.target();
    }
    if (link instanceof Expr.Call call) {
      return call.target();
    }
    return link instanceof Expr.Unary unary && unary.operator() == Expr.UnaryOperator.FORGIVE
        ? unary.operand()
        : null;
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
    return switch (expression) {
      case Expr.Identifier identifier -> binder.names.bind(identifier, form, null);
      case Expr.Member member -> binder.members.bind(member, form, null);
      case Expr.Call call -> binder.calls.call(call);
      case Expr.Literal literal -> literal(literal);
      case Expr.Binary binary -> binder.operators.binary(binary);
      case Expr.Assign assign -> binder.assignments.assign(assign);
      case Expr.Unary unary ->
          unary.operator() == Expr.UnaryOperator.FORGIVE
              ? link(unary.operand(), form)
              : binder.operators.unary(unary);
      case Expr.New creation -> binder.creations.create(creation);
      case Expr.Index index -> binder.indexers.bind(index, form);
      case Expr.Parenthesized parenthesized ->
          bind(parenthesized.inner(), form == Use.Form.CALL ? Use.Form.READ : form);
      case Expr.Lambda lambda -> Lambda.of(lambda, binder);
      case Expr.This _ -> self(TypeSymbol::selfType);
      case Expr.Base _ -> self(TypeSymbol::baseType);
      case Expr.TypeName name -> binder.types.typeOrNamespace(name.type(), binder.context);
      case Expr.Cast cast -> cast(cast);
      case Expr.As as -> {
        binder.bind(as.operand(), null);
        yield new Value.Typed(binder.type(as.type()));
      }
      case Expr.Is is -> {
        binder.patterns.test(is.pattern(), binder.bind(is.operand(), null));
        yield new Value.Typed(binder.core(Known.BOOL));
      }
      case Expr.TypeOperator operator -> typeOperator(operator);
      case Expr.Interpolated text -> new Interpolation(text, binder);
      case Expr.Range range -> {
        binder.bindIfPresent(range.start(), null);
        binder.bindIfPresent(range.end(), null);
        yield new Value.Typed(binder.core(Known.RANGE));
      }
      case Expr.Conditional conditional -> conditional(conditional);
      case Expr.Switch choice -> switchOn(choice);
      case Expr.Tuple tuple -> new TupleValue(all(tuple.elements()), names(tuple.elements()));
      case Expr.AnonymousObject object -> anonymous(object);
      case Expr.CollectionLiteral collection ->
          CollectionValue.of(collection, collection.elements(), binder);
      case Expr.Initializer initializer ->
          CollectionValue.of(initializer, initializer.elements(), binder);
      case Expr.NewArray array -> array(array);
      case Expr.StackAlloc memory -> {
        binder.bindIfPresent(memory.size(), null);
        yield new StackMemory(elements(memory.element(), memory.initializer()), binder.environment);
      }
      case Expr.With with -> {
        Type type = binder.bind(with.operand(), null);
        binder.assignments.initialize(type, with.initializer());
        yield new Value.Typed(type);
      }
      case Expr.Query query -> new Value.Typed(new Queries(binder).bind(query));
      case Expr.Declaration declaration -> binder.assignments.declareOut(declaration);
      // An implicit index means something only in an object initializer, which binds it.
      case Expr.Missing _, Expr.ImplicitIndex _ -> Value.Typed.UNKNOWN;
    };
  }

  private Value self(Function<TypeSymbol, @Nullable Type> seenAs) {
    TypeSymbol self = binder.site().type();
    Type type = self == null ? null : seenAs.apply(self);
    return type == null ? Value.Typed.UNKNOWN : new Value.Typed(type);
  }

  private Value cast(Expr.Cast cast) {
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

  private Value typeOperator(Expr.TypeOperator operator) {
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

  private Value conditional(Expr.Conditional conditional) {
    Value condition = binder.bind(conditional.condition());
    condition.finish(null);
    return Branches.conditional(
        condition,
        binder.bind(conditional.whenTrue()),
        binder.bind(conditional.whenFalse()),
        binder.conversions);
  }

  private Value anonymous(Expr.AnonymousObject object) {
    List<Type> types = new ArrayList<>();
    for (Argument member : object.members()) {
      types.add(binder.bind(member.value(), null));
    }
    return new Value.Typed(new Type.Anonymous(types, names(object.members())));
  }

  private Value array(Expr.NewArray array) {
    for (Expr size : array.sizes()) {
      binder.bind(size, null);
    }
    return new Value.Typed(
        new Type.Array(elements(array.element(), array.initializer()), array.rank()));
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
