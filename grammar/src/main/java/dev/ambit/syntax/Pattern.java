package dev.ambit.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A pattern. Parentheses leave no trace. */
public sealed interface Pattern extends Node {
  /** {@code var x}, {@code var (a, b)} or {@code _}. */
  record Var(Designation designation, int from, int to) implements Pattern {}

  /**
   * A constant or a relational pattern. A bare dotted name is one too, though it may name a type.
   */
  record Constant(Expr value, int from, int to) implements Pattern {}

  /** The path of {@code A.B: p} is {@code [A, B]}; it is empty where no name is written. */
  record Sub(List<Name> path, Pattern pattern) {}

  /** A type, declaration, positional or property pattern. */
  record Shape(
      @Nullable TypeSyntax type,
      @Nullable List<Sub> positional,
      List<Sub> properties,
      @Nullable Designation designation,
      int from,
      int to)
      implements Pattern {}

  record Sequence(List<Pattern> elements, @Nullable Designation designation, int from, int to)
      implements Pattern {}

  record Slice(@Nullable Pattern pattern, int from, int to) implements Pattern {}

  record Not(Pattern operand, int from, int to) implements Pattern {}

  record And(Pattern left, Pattern right, int from, int to) implements Pattern {}

  record Or(Pattern left, Pattern right, int from, int to) implements Pattern {}
}
