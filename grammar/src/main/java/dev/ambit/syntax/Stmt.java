package dev.ambit.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A statement. */
public sealed interface Stmt extends Node {
  /** Also the block of {@code checked}, {@code unchecked} and {@code unsafe}. */
  record Block(List<Stmt> statements, int from, int to) implements Stmt {}

  record Declarator(Name name, @Nullable Expr value) {}

  /** The keyword before a resource. */
  enum Guard {
    NONE,
    USING,
    AWAIT_USING,
    FIXED,
    LOCK
  }

  /** Also {@code const}, {@code ref} and {@code using} declarations. */
  record Local(
      Guard guard,
      TypeSyntax type,
      List<Declarator> declarators,
      boolean constant,
      int from,
      int to)
      implements Stmt {}

  /** The body is a block, an expression, or null if {@code extern}. */
  record LocalFunction(
      List<Attribute> attributes,
      Modifiers modifiers,
      TypeSyntax returnType,
      Name name,
      List<TypeParameterSyntax> typeParameters,
      List<Parameter> parameters,
      @Nullable Node body,
      int from,
      int to)
      implements Stmt {
    public boolean async() {
      return modifiers.has(Modifier.ASYNC);
    }

    public boolean isStatic() {
      return modifiers.has(Modifier.STATIC);
    }
  }

  /** An expression statement, {@code throw e;} or {@code goto case e;}. */
  record Evaluate(Expr value, boolean gotoCase, int from, int to) implements Stmt {}

  record If(Expr condition, Stmt then, @Nullable Stmt otherwise, int from, int to)
      implements Stmt {}

  /** {@code while} and {@code do}. */
  record While(boolean isDo, Expr condition, Stmt body, int from, int to) implements Stmt {}

  record For(
      List<Stmt> initializers,
      @Nullable Expr condition,
      List<Expr> steps,
      Stmt body,
      int from,
      int to)
      implements Stmt {}

  /** The variable is an {@link Expr.Declaration}, or a tuple of them. */
  record Foreach(boolean async, Expr variable, Expr source, Stmt body, int from, int to)
      implements Stmt {}

  record Label(Pattern pattern, @Nullable Expr guard) {}

  /** {@code default:} adds no label. */
  record Section(List<Label> labels, boolean hasDefault, List<Stmt> statements) {}

  record Switch(Expr operand, List<Section> sections, int from, int to) implements Stmt {}

  record Catch(
      @Nullable TypeSyntax type, @Nullable Name variable, @Nullable Expr filter, Block body) {}

  record Try(Block body, List<Catch> catches, @Nullable Block finalizer, int from, int to)
      implements Stmt {}

  /**
   * {@code using}, {@code fixed} and {@code lock}. The resource is a {@link Local} or an {@link
   * Evaluate}.
   */
  record Guarded(Guard guard, Stmt resource, Stmt body, int from, int to) implements Stmt {}

  record Return(@Nullable Expr value, int from, int to) implements Stmt {}

  record Yield(Expr value, int from, int to) implements Stmt {}

  record Labeled(String label, Stmt statement, int from, int to) implements Stmt {}

  /** Where a statement sends control. */
  enum Jump {
    NONE,
    BREAK,
    CONTINUE,
    GOTO,
    THROW,
    YIELD_BREAK
  }

  /** A statement that holds no expression, such as {@code ;}. The label may be empty. */
  record Empty(Jump jump, String label, int from, int to) implements Stmt {}
}
