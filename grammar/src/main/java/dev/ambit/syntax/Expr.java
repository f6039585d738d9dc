package dev.ambit.syntax;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An expression. */
public sealed interface Expr extends Node {
  enum LiteralKind {
    INT,
    UINT,
    LONG,
    ULONG,
    FLOAT,
    DOUBLE,
    DECIMAL,
    CHAR,
    STRING,
    UTF8,
    BOOL,
    NULL,
    DEFAULT
  }

  /**
   * The value is the spelling of a number, {@code true} or {@code false}, or a decoded character. A
   * string has its decoded text in an outline, and none in a body.
   */
  record Literal(LiteralKind kind, String value, int from, int to) implements Expr {}

  /** A part of an interpolated string. */
  sealed interface Part {}

  /** Decoded text, never empty. */
  record Text(String value, Stretch at) implements Part {}

  record Hole(Expr value, @Nullable Expr alignment, boolean hasFormat, Stretch braces)
      implements Part {}

  record Interpolated(List<Part> parts, int from, int to) implements Expr {
    /** The values and alignments. */
    public List<Expr> holes() {
      List<Expr> holes = new ArrayList<>();
      Nodes.forEachChild(this, child -> holes.add((Expr) child));
      return holes;
    }
  }

  /** A simple name, {@code nameof}, {@code field} and {@code _} among them. */
  record Identifier(Name name, List<TypeSyntax> typeArguments, int from, int to) implements Expr {}

  /** {@code int} in {@code int.Parse}, or {@code global::System} in {@code global::System.Math}. */
  record TypeName(TypeSyntax type, int from, int to) implements Expr {}

  record This(int from, int to) implements Expr {}

  record Base(int from, int to) implements Expr {}

  enum Link {
    DOT,
    CONDITIONAL,
    ARROW
  }

  /** {@code a?.b.c} is a {@code DOT} member of a {@code CONDITIONAL} member. */
  record Member(Expr target, Link link, Name name, List<TypeSyntax> typeArguments, int from, int to)
      implements Expr {}

  record Call(Expr target, List<Argument> arguments, int from, int to) implements Expr {}

  /** {@code a[i]} with a {@code DOT} link, {@code a?[i]} with a {@code CONDITIONAL} one. */
  record Index(Expr target, Link link, List<Argument> arguments, int from, int to)
      implements Expr {}

  /** {@code [i]} on the left of an assignment in an object initializer. */
  record ImplicitIndex(List<Argument> arguments, int from, int to) implements Expr {}

  /** The type is null in {@code new()}. */
  record New(
      @Nullable TypeSyntax type,
      List<Argument> arguments,
      @Nullable Initializer initializer,
      int from,
      int to)
      implements Expr {}

  /** The element is {@code int[]} in {@code new int[2][]}, and null in {@code new[] {}}. */
  record NewArray(
      @Nullable TypeSyntax element,
      int rank,
      List<Expr> sizes,
      @Nullable Initializer initializer,
      int from,
      int to)
      implements Expr {}

  record StackAlloc(
      @Nullable TypeSyntax element,
      @Nullable Expr size,
      @Nullable Initializer initializer,
      int from,
      int to)
      implements Expr {}

  record AnonymousObject(List<Argument> members, int from, int to) implements Expr {}

  /** Any list in braces. {@code X = 1} and {@code [0] = 1} are {@link Assign} elements. */
  record Initializer(List<Expr> elements, int from, int to) implements Expr {}

  /** {@code [a, ..b]}; a spread is a {@link Unary}. */
  record CollectionLiteral(
      @Nullable CollectionArguments with, List<Expr> elements, int from, int to) implements Expr {}

  /** The {@code with(...)} that starts a collection expression. */
  record CollectionArguments(List<Argument> arguments, int from, int to) implements Node {}

  record Tuple(List<Argument> elements, int from, int to) implements Expr {}

  /** Also {@code checked(e)}, {@code unchecked(e)} and {@code unsafe(e)}. */
  record Parenthesized(Expr inner, int from, int to) implements Expr {}

  record Cast(TypeSyntax type, Expr operand, int from, int to) implements Expr {}

  enum UnaryOperator {
    PLUS,
    MINUS,
    NOT,
    COMPLEMENT,
    INCREMENT,
    DECREMENT,
    FROM_END,
    ADDRESS,
    DEREFERENCE,
    FORGIVE,
    AWAIT,
    REF,
    THROW,
    SPREAD
  }

  /** Prefix and postfix operators alike. */
  record Unary(UnaryOperator operator, Expr operand, int from, int to) implements Expr {}

  enum BinaryOperator {
    ADD,
    SUBTRACT,
    MULTIPLY,
    DIVIDE,
    REMAINDER,
    SHIFT_LEFT,
    SHIFT_RIGHT,
    SHIFT_RIGHT_UNSIGNED,
    LESS,
    GREATER,
    LESS_EQUAL,
    GREATER_EQUAL,
    EQUAL,
    NOT_EQUAL,
    AND,
    OR,
    XOR,
    AND_ALSO,
    OR_ELSE,
    COALESCE
  }

  record Binary(Expr left, BinaryOperator operator, Expr right, int from, int to) implements Expr {}

  /** The operator is null for a plain {@code =}. */
  record Assign(Expr target, @Nullable BinaryOperator operator, Expr value, int from, int to)
      implements Expr {}

  record Conditional(Expr condition, Expr whenTrue, Expr whenFalse, int from, int to)
      implements Expr {}

  record Range(@Nullable Expr start, @Nullable Expr end, int from, int to) implements Expr {}

  record Is(Expr operand, Pattern pattern, int from, int to) implements Expr {}

  record As(Expr operand, TypeSyntax type, int from, int to) implements Expr {}

  enum TypeKeyword {
    TYPEOF,
    SIZEOF,
    DEFAULT
  }

  record TypeOperator(TypeKeyword keyword, TypeSyntax type, int from, int to) implements Expr {}

  /** The parameters are null in {@code delegate { }}. The body is a block or an expression. */
  record Lambda(
      List<Attribute> attributes,
      boolean async,
      boolean isStatic,
      RefKind refKind,
      @Nullable TypeSyntax returnType,
      @Nullable List<Parameter> parameters,
      Node body,
      int from,
      int to)
      implements Expr {}

  record Arm(Pattern pattern, @Nullable Expr guard, Expr value) {}

  record Switch(Expr operand, List<Arm> arms, int from, int to) implements Expr {}

  record With(Expr operand, Initializer initializer, int from, int to) implements Expr {}

  /** The clauses in order, continuations included. The first is a {@link Clause.From}. */
  record Query(List<Clause> clauses, int from, int to) implements Expr {}

  /** {@code out T x}, {@code var (a, b)}, or an element of {@code (T a, var b) = e}. */
  record Declaration(TypeSyntax type, Designation designation, int from, int to) implements Expr {}

  /** What could not be parsed, or is not typed yet. */
  record Missing(int from, int to) implements Expr {}
}
