package dev.ambit.syntax;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A walk over syntax of any kind. */
public final class Nodes {
  private final Consumer<Node> action;

  private Nodes(Consumer<Node> action) {
    this.action = action;
  }

  /**
   * Gives the direct children of a node, names and modifiers among them, in the order written. The
   * parts of what is no node, such as an {@link Argument} or a {@link Clause}, count as children of
   * the node around it. A type parameter's constraints follow its name. A {@link Body} has none.
   */
  public static void forEachChild(Node node, Consumer<Node> action) {
    Nodes walk = new Nodes(action);
    switch (node) {
      case Expr expression -> walk.expression(expression);
      case Stmt statement -> walk.statement(statement);
      case TypeSyntax type -> walk.type(type);
      case Pattern pattern -> walk.pattern(pattern);
      default -> walk.declaration(node);
    }
  }

  private void expression(Expr node) {
    switch (node) {
      case Expr.Identifier it -> visit(it.name(), it.typeArguments());
      case Expr.Member it -> {
        visit(it.target());
        visit(it.name(), it.typeArguments());
      }
      case Expr.Call it -> visit(it.target(), it.arguments());
      case Expr.Binary it -> visit(it.left(), it.right());
      case Expr.Assign it -> visit(it.target(), it.value());
      case Expr.Unary it -> visit(it.operand());
      case Expr.Index it -> visit(it.target(), it.arguments());
      case Expr.Interpolated it -> visit(it.parts());
      case Expr.TypeName it -> visit(it.type());
      case Expr.ImplicitIndex it -> visit(it.arguments());
      case Expr.New it -> visit(it.type(), it.arguments(), it.initializer());
      case Expr.NewArray it -> visit(it.element(), it.sizes(), it.initializer());
      case Expr.StackAlloc it -> visit(it.element(), it.size(), it.initializer());
      case Expr.AnonymousObject it -> visit(it.members());
      case Expr.Initializer it -> visit(it.elements());
      case Expr.CollectionLiteral it -> visit(it.with(), it.elements());
      case Expr.Tuple it -> visit(it.elements());
      case Expr.Parenthesized it -> visit(it.inner());
      case Expr.Cast it -> visit(it.type(), it.operand());
      case Expr.Conditional it -> visit(it.condition(), it.whenTrue(), it.whenFalse());
      case Expr.Range it -> visit(it.start(), it.end());
      case Expr.Is it -> visit(it.operand(), it.pattern());
      case Expr.As it -> visit(it.operand(), it.type());
      case Expr.TypeOperator it -> visit(it.type());
      case Expr.Lambda it -> visit(it.attributes(), it.returnType(), it.parameters(), it.body());
      case Expr.Switch it -> visit(it.operand(), it.arms());
      case Expr.With it -> visit(it.operand(), it.initializer());
      case Expr.Query it -> visit(it.clauses());
      case Expr.Declaration it -> visit(it.type(), it.designation());
      case Expr.Literal _, Expr.This _, Expr.Base _, Expr.Missing _ -> {}
    }
  }

  private void statement(Stmt node) {
    switch (node) {
      case Stmt.Block it -> visit(it.statements());
      case Stmt.Evaluate it -> visit(it.value());
      case Stmt.Local it -> visit(it.type(), it.declarators());
      case Stmt.If it -> visit(it.condition(), it.then(), it.otherwise());
      case Stmt.Return it -> visit(it.value());
      case Stmt.LocalFunction it ->
          visit(
              it.attributes(),
              it.modifiers().written(),
              it.returnType(),
              it.name(),
              it.typeParameters(),
              it.parameters(),
              it.body());
      case Stmt.While it ->
          visit(it.isDo() ? it.body() : it.condition(), it.isDo() ? it.condition() : it.body());
      case Stmt.For it -> visit(it.initializers(), it.condition(), it.steps(), it.body());
      case Stmt.Foreach it -> visit(it.variable(), it.source(), it.body());
      case Stmt.Switch it -> visit(it.operand(), it.sections());
      case Stmt.Try it -> visit(it.body(), it.catches(), it.finalizer());
      case Stmt.Guarded it -> visit(it.resource(), it.body());
      case Stmt.Yield it -> visit(it.value());
      case Stmt.Labeled it -> visit(it.statement());
      case Stmt.Empty _ -> {}
    }
  }

  private void type(TypeSyntax node) {
    switch (node) {
      case TypeSyntax.Named it -> {
        visit(it.qualifier());
        visit(it.name(), it.arguments());
      }
      case TypeSyntax.Array it -> visit(it.element());
      case TypeSyntax.Pointer it -> visit(it.element());
      case TypeSyntax.Annotated it -> visit(it.element());
      case TypeSyntax.Tuple it -> visit(it.elements());
      case TypeSyntax.FunctionPointer it -> visit(it.types());
      case TypeSyntax.Predefined _, TypeSyntax.Omitted _ -> {}
    }
  }

  private void pattern(Pattern node) {
    switch (node) {
      case Pattern.Var it -> visit(it.designation());
      case Pattern.Constant it -> visit(it.value());
      case Pattern.Shape it -> visit(it.type(), it.positional(), it.properties(), it.designation());
      case Pattern.Sequence it -> visit(it.elements(), it.designation());
      case Pattern.Slice it -> visit(it.pattern());
      case Pattern.Not it -> visit(it.operand());
      case Pattern.And it -> visit(it.left(), it.right());
      case Pattern.Or it -> visit(it.left(), it.right());
    }
  }

  private void declaration(Node node) {
    switch (node) {
      case MemberDeclaration it -> {
        visit(
            it.attributes(),
            it.modifiers().written(),
            it.type(),
            it.explicitInterface(),
            it.name());
        visit(it.typeParameters(), it.parameters(), it.accessors(), it.initializer());
        visit(it.bufferSize(), it.body());
      }
      case TypeDeclaration it -> {
        visit(it.attributes(), it.modifiers().written(), it.returnType(), it.name());
        visit(it.typeParameters(), it.parameters(), it.caseTypes());
        visit(it.bases(), it.baseArguments(), it.members());
      }
      case AccessorDeclaration it -> visit(it.attributes(), it.modifiers().written(), it.body());
      case Parameter it -> visit(it.attributes(), it.type(), it.name(), it.defaultValue());
      case Attribute it -> visit(it.type(), it.arguments(), it.assignments());
      case ConstructorCall it -> visit(it.arguments());
      case Expr.CollectionArguments it -> visit(it.arguments());
      case Using it -> visit(it.alias(), it.target());
      case Designation.Single it -> visit(it.name());
      case Designation.Group it -> visit(it.parts());
      default -> {}
    }
  }

  private void visit(@Nullable Object... parts) {
    for (Object part : parts) {
      part(part);
    }
  }

  private void visit(@Nullable Node only) {
    if (only != null) {
      action.accept(only);
    }
  }

  private void visit(@Nullable Node first, @Nullable Node second) {
    visit(first);
    visit(second);
  }

  private void visit(@Nullable Node first, @Nullable List<?> rest) {
    visit(first);
    all(rest);
  }

  private void all(@Nullable List<?> parts) {
    for (int i = 0; parts != null && i < parts.size(); i++) {
      part(parts.get(i));
    }
  }

  private void part(@Nullable Object part) {
    switch (part) {
      case Node node -> action.accept(node);
      case List<?> list -> all(list);
      case Argument it -> visit(it.name(), it.value());
      case Stmt.Declarator it -> visit(it.name(), it.value());
      case Stmt.Section it -> visit(it.labels(), it.statements());
      case Stmt.Label it -> visit(it.pattern(), it.guard());
      case Stmt.Catch it -> visit(it.type(), it.variable(), it.filter(), it.body());
      case Expr.Hole it -> visit(it.value(), it.alignment());
      case Expr.Arm it -> visit(it.pattern(), it.guard(), it.value());
      case Pattern.Sub it -> visit(it.path(), it.pattern());
      case TypeParameterSyntax it -> visit(it.attributes(), it.name(), it.constraints());
      case Clause clause -> clause(clause);
      case null, default -> {}
    }
  }

  private void clause(Clause clause) {
    switch (clause) {
      case Clause.From it -> visit(it.type(), it.variable(), it.source());
      case Clause.Let it -> visit(it.variable(), it.value());
      case Clause.Where it -> visit(it.condition());
      case Clause.Join it ->
          visit(it.type(), it.variable(), it.source(), it.outerKey(), it.innerKey(), it.into());
      case Clause.OrderBy it -> visit(it.keys());
      case Clause.Select it -> visit(it.value());
      case Clause.Group it -> visit(it.value(), it.key());
      case Clause.Into it -> visit(it.variable());
    }
  }
}
