package dev.ambit.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A clause of a query expression. */
public sealed interface Clause {
  record From(@Nullable TypeSyntax type, Name variable, Expr source) implements Clause {}

  record Let(Name variable, Expr value) implements Clause {}

  record Where(Expr condition) implements Clause {}

  record Join(
      @Nullable TypeSyntax type,
      Name variable,
      Expr source,
      Expr outerKey,
      Expr innerKey,
      @Nullable Name into)
      implements Clause {}

  /** There is one direction for each key. */
  record OrderBy(List<Expr> keys, List<Boolean> descending) implements Clause {}

  record Select(Expr value) implements Clause {}

  record Group(Expr value, Expr key) implements Clause {}

  record Into(Name variable) implements Clause {}
}
