package dev.ambit.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A type as written. A leading {@code ref}, {@code readonly} or {@code scoped} is not part of it.
 */
public sealed interface TypeSyntax extends Node {
  /**
   * {@code A}, {@code A.B<C>} or {@code alias::A}; also {@code var}, {@code dynamic}, {@code nint}.
   */
  record Named(
      @Nullable Named qualifier,
      @Nullable String alias,
      Name name,
      List<TypeSyntax> arguments,
      int from,
      int to)
      implements TypeSyntax {
    /** Whether this is the lone identifier {@code word}. */
    public boolean is(String word) {
      return qualifier == null && alias == null && arguments.isEmpty() && name.text().equals(word);
    }
  }

  /** {@code int}, {@code string}, {@code void} and the other keywords. */
  record Predefined(String keyword, int from, int to) implements TypeSyntax {}

  /** {@code T[,][]} is an array of rank 2 whose element is {@code T[]}. */
  record Array(TypeSyntax element, int rank, int from, int to) implements TypeSyntax {}

  record Pointer(TypeSyntax element, int from, int to) implements TypeSyntax {}

  /** {@code T?}. */
  record Annotated(TypeSyntax element, int from, int to) implements TypeSyntax {}

  /** The names are as many as the elements, and empty where none is written. */
  record Tuple(List<TypeSyntax> elements, List<String> names, int from, int to)
      implements TypeSyntax {}

  /**
   * A function pointer.
   *
   * @param convention empty if managed; else {@code unmanaged}, and then the names in its brackets,
   *     sorted
   * @param types the parameter types, then the return type
   * @param refKinds one for each type
   */
  record FunctionPointer(
      List<String> convention, List<TypeSyntax> types, List<RefKind> refKinds, int from, int to)
      implements TypeSyntax {}

  /** The gap in {@code List<>}, or a type that is not typed yet. */
  record Omitted(int from, int to) implements TypeSyntax {}
}
