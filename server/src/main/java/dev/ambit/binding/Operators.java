package dev.ambit.binding;

import dev.ambit.symbols.Accessor;
import dev.ambit.symbols.Known;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.Trait;
import dev.ambit.symbols.Truth;
import dev.ambit.symbols.Type;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.symbols.Types;
import dev.ambit.syntax.Expr;
import dev.ambit.syntax.Name;
import dev.ambit.syntax.Node;
import dev.ambit.syntax.Stretch;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Binds unary and binary operators, as far as their result types go. */
final class Operators {
  private final Binder binder;

  Operators(Binder binder) {
    this.binder = binder;
  }

  Value unary(Expr.Unary syntax) {
    Expr.UnaryOperator operator = syntax.operator();
    if (operator == Expr.UnaryOperator.INCREMENT || operator == Expr.UnaryOperator.DECREMENT) {
      return new Value.Typed(
          updated(syntax.operand(), operator == Expr.UnaryOperator.INCREMENT ? "++" : "--")
              .finish(null));
    }
    Value operand = binder.bind(syntax.operand());
    if (operator == Expr.UnaryOperator.REF) {
      return operand;
    }
    Type type = operand.finish(null);
    return switch (operator) {
      case THROW -> Value.Bare.ANY;
      case AWAIT ->
          new Value.Typed(
              binder.iteration.awaited(type, new Stretch(syntax.from(), syntax.operand().from())));
      case FROM_END -> new Value.Typed(binder.core(Known.INDEX));
      case ADDRESS ->
          new Value.Typed(type instanceof Type.Unknown ? Type.UNKNOWN : new Type.Pointer(type));
      case DEREFERENCE ->
          new Value.Typed(type instanceof Type.Pointer pointer ? pointer.element() : Type.UNKNOWN);
      case PLUS -> arithmetic("+", operand, type, syntax);
      case MINUS -> arithmetic("-", operand, type, syntax);
      case COMPLEMENT -> arithmetic("~", operand, type, syntax);
      case NOT -> arithmetic("!", operand, type, syntax);
      default -> Value.Typed.UNKNOWN;
    };
  }

  /**
   * Binds the target of {@code ++} or {@code +=}. An instance operator of C# 14 updates it with no
   * setter.
   */
  Value updated(Expr target, String symbol) {
    int start = binder.recorder.position();
    Value value = binder.expressions.link(target, Use.Form.READ_WRITE);
    if (binder.recorder.faultSince(start)) {
      String name = Member.OPERATOR + symbol;
      Type type = value.typeOrUnknown();
      Lookup lookup = binder.lookup(type, name, 0, Lookup.Want.ANY, null);
      boolean inPlace =
          lookup.viable().stream().anyMatch(hit -> !hit.symbol().is(Trait.STATIC))
              || !binder.context.scope().extensions(name).isEmpty();
      if (inPlace) {
        binder.recorder.silenceSince(
            start,
            use ->
                use.form() == Use.Form.READ_WRITE
                    && use.verdict().symbol() instanceof Accessor accessor
                    && accessor.kind() != Accessor.Kind.GET);
      }
    }
    return value;
  }

  private Value arithmetic(String symbol, Value operand, Type type, Node at) {
    Type bare = Types.withoutNullable(type);
    Known number = Numerics.of(bare);
    if (number == null && !Types.is(bare, Known.BOOL) && !Types.is(bare, TypeSymbol.Kind.ENUM)) {
      return new Value.Typed(userDefined(symbol, List.of(type), at));
    }
    Type result =
        number == null
            ? bare
            : binder.core(
                number == Known.UINT && symbol.equals("-") ? Known.LONG : Numerics.promote(number));
    return result(result, bare != type, isConstant(operand));
  }

  /** A long sum leans left, so its spine is walked in a loop. */
  Value binary(Expr.Binary syntax) {
    if (!(syntax.left() instanceof Expr.Binary)) {
      return combine(binder.bind(syntax.left()), syntax);
    }
    List<Expr.Binary> spine = new ArrayList<>();
    Expr leftmost = syntax;
    while (leftmost instanceof Expr.Binary next) {
      spine.add(next);
      leftmost = next.left();
    }
    Value value = binder.bind(leftmost);
    for (int i = spine.size() - 1; i >= 0; i--) {
      value = binder.recorder.means(spine.get(i), combine(value, spine.get(i)));
    }
    return value;
  }

  private Value combine(Value left, Expr.Binary syntax) {
    Value right = binder.bind(syntax.right());
    if (syntax.operator() == Expr.BinaryOperator.COALESCE) {
      return coalesce(left, right);
    }
    Type a = left.finish(left.type() == null ? right.typeOrUnknown() : null);
    Type b = right.finish(right.type() == null ? left.typeOrUnknown() : null);
    Type bareA = Types.withoutNullable(a);
    Type bareB = Types.withoutNullable(b);
    Type builtIn = builtIn(syntax.operator(), bareA, note(left), bareB, note(right));
    if (builtIn != null) {
      boolean lifted =
          (bareA != a || bareB != b || left == Value.Bare.NULL || right == Value.Bare.NULL)
              && !isComparison(syntax.operator());
      return result(builtIn, lifted, isConstant(left) && isConstant(right));
    }
    Type result = userDefined(symbol(syntax.operator()), List.of(a, b), syntax);
    if (!(result instanceof Type.Unknown)) {
      return new Value.Typed(result);
    }
    if (syntax.operator() == Expr.BinaryOperator.ADD
        && (Types.is(a, Known.STRING) || Types.is(b, Known.STRING))) {
      return new Value.Typed(binder.core(Known.STRING));
    }
    boolean known = !(a instanceof Type.Unknown) && !(b instanceof Type.Unknown);
    return new Value.Typed(
        known && isComparison(syntax.operator()) ? binder.core(Known.BOOL) : result);
  }

  /** Null where no operator of the language is known to apply. */
  private @Nullable Type builtIn(
      Expr.BinaryOperator operator, Type a, Value.Note noteA, Type b, Value.Note noteB) {
    Known left = Numerics.of(a);
    Known right = Numerics.of(b);
    boolean enums =
        (Types.is(a, TypeSymbol.Kind.ENUM) || left != null)
            && (Types.is(b, TypeSymbol.Kind.ENUM) || right != null);
    boolean alike = a == b && (Types.is(a, Known.BOOL) || Types.is(a, Known.STRING));
    if (isComparison(operator)) {
      return enums || alike ? binder.core(Known.BOOL) : null;
    }
    if (left != null && right != null) {
      boolean shift =
          operator == Expr.BinaryOperator.SHIFT_LEFT
              || operator == Expr.BinaryOperator.SHIFT_RIGHT
              || operator == Expr.BinaryOperator.SHIFT_RIGHT_UNSIGNED;
      Known promoted = shift ? Numerics.promote(left) : Numerics.promote(left, noteA, right, noteB);
      return promoted == null ? Type.UNKNOWN : binder.core(promoted);
    }
    if (enums) {
      return operator == Expr.BinaryOperator.SUBTRACT && right == null
          ? Type.UNKNOWN
          : left == null ? a : b;
    }
    if (a instanceof Type.Pointer) {
      return b instanceof Type.Pointer ? binder.core(Known.LONG) : a;
    }
    return alike || Types.is(a, TypeSymbol.Kind.DELEGATE) ? a : null;
  }

  private Type userDefined(String symbol, List<Type> operands, Node at) {
    String name = Member.OPERATOR + symbol;
    List<Hit> hits = new ArrayList<>();
    List<Type> bare = new ArrayList<>(operands.size());
    boolean lifted = false;
    // An extension operator comes after those of the types and of the language.
    boolean whole = !symbol.equals("==") && !symbol.equals("!=");
    for (Type operand : operands) {
      if (operand instanceof Type.Unknown || operand == Type.Special.DYNAMIC) {
        return Iteration.derived(operand);
      }
      Type type = Types.withoutNullable(operand);
      lifted |= type != operand;
      if (bare.isEmpty() || !Types.sameShape(bare.get(0), type)) {
        Lookup lookup = binder.lookup(type, name, 0, Lookup.Want.ANY, null);
        hits.addAll(lookup.viable());
        whole &= lookup.isWhole() && !Types.is(type, Known.STRING);
      }
      bare.add(type);
    }
    Resolution resolution = binder.overloads.resolve(hits, List.of(), Arg.of(bare));
    if (resolution.failed() && whole) {
      resolution = binder.extensions.operators(name, Arg.of(bare));
    }
    if (resolution.failed()) {
      return Type.UNKNOWN;
    }
    Reference reference =
        new Reference(new Name(name, at.from(), at.from()), at, at, Use.Form.IMPLIED, null, true);
    Use.Status status =
        resolution.isSure() && resolution.candidates().size() == 1
            ? Use.Status.BOUND
            : Use.Status.POSSIBLE;
    for (Candidate candidate : resolution.candidates()) {
      binder.recorder.add(reference.use(candidate.hit(), List.of(), status));
    }
    Type result = resolution.result();
    return result(result, lifted && !Types.is(result, Known.BOOL), false).typeOrUnknown();
  }

  private Value coalesce(Value left, Value right) {
    Type a = left.finish(null);
    Type bare = Types.withoutNullable(a);
    for (Type candidate : List.of(bare, a)) {
      Truth fits = binder.conversions.implicit(right, candidate);
      if (fits != Truth.NO) {
        right.finish(candidate);
        return new Value.Typed(
            fits == Truth.YES || right.type() == null ? candidate : Type.UNKNOWN);
      }
    }
    return new Value.Typed(right.finish(null));
  }

  private Value result(Type type, boolean lifted, boolean constant) {
    if (lifted && Types.isValueType(type) && !Types.is(type, Known.NULLABLE)) {
      return new Value.Typed(binder.environment.core(Known.NULLABLE, List.of(type)));
    }
    return constant ? Value.Typed.constant(type) : new Value.Typed(type);
  }

  private static Value.Note note(Value value) {
    return value instanceof Value.Typed typed ? typed.note() : Value.Note.NONE;
  }

  private static boolean isConstant(Value value) {
    return value instanceof Value.Typed typed && typed.isConstant();
  }

  private static boolean isComparison(Expr.BinaryOperator operator) {
    return operator.compareTo(Expr.BinaryOperator.LESS) >= 0
        && operator.compareTo(Expr.BinaryOperator.NOT_EQUAL) <= 0;
  }

  static String symbol(Expr.BinaryOperator operator) {
    return switch (operator) {
      case ADD -> "+";
      case SUBTRACT -> "-";
      case MULTIPLY -> "*";
      case DIVIDE -> "/";
      case REMAINDER -> "%";
      case SHIFT_LEFT -> "<<";
      case SHIFT_RIGHT -> ">>";
      case SHIFT_RIGHT_UNSIGNED -> ">>>";
      case LESS -> "<";
      case GREATER -> ">";
      case LESS_EQUAL -> "<=";
      case GREATER_EQUAL -> ">=";
      case EQUAL -> "==";
      case NOT_EQUAL -> "!=";
      case AND, AND_ALSO -> "&";
      case OR, OR_ELSE -> "|";
      case XOR -> "^";
      case COALESCE -> "??";
    };
  }
}
