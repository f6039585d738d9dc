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
    if (node instanceof Expr expression) {
      walk.expression(expression);
    } else if (node instanceof Stmt statement) {
      walk.statement(statement);
    } else if (node instanceof TypeSyntax type) {
      walk.type(type);
    } else if (node instanceof Pattern pattern) {
      walk.pattern(pattern);
    } else {
      walk.declaration(node);
    }
  }

  private void expression(Expr node) {
    if (node instanceof Expr.Identifier it) {
      visit(it.name(), it.typeArguments());
    } else if (node instanceof Expr.Member it) {
      visit(it.target());
      visit(it.name(), it.typeArguments());
    } else if (node instanceof Expr.Call it) {
      visit(it.target(), it.arguments());
    } else if (node instanceof Expr.Binary it) {
      visit(it.left(), it.right());
    } else if (node instanceof Expr.Assign it) {
      visit(it.target(), it.value());
    } else if (node instanceof Expr.Unary it) {
      visit(it.operand());
    } else if (node instanceof Expr.Index it) {
      visit(it.target(), it.arguments());
    } else if (node instanceof Expr.Interpolated it) {
      visit(it.parts());
    } else if (node instanceof Expr.TypeName it) {
      visit(it.type());
    } else if (node instanceof Expr.ImplicitIndex it) {
      visit(it.arguments());
    } else if (node instanceof Expr.New it) {
      visit(it.type(), it.arguments(), it.initializer());
    } else if (node instanceof Expr.NewArray it) {
      visit(it.element(), it.sizes(), it.initializer());
    } else if (node instanceof Expr.StackAlloc it) {
      visit(it.element(), it.size(), it.initializer());
    } else if (node instanceof Expr.AnonymousObject it) {
      visit(it.members());
    } else if (node instanceof Expr.Initializer it) {
      visit(it.elements());
    } else if (node instanceof Expr.CollectionLiteral it) {
      visit(it.with(), it.elements());
    } else if (node instanceof Expr.Tuple it) {
      visit(it.elements());
    } else if (node instanceof Expr.Parenthesized it) {
      visit(it.inner());
    } else if (node instanceof Expr.Cast it) {
      visit(it.type(), it.operand());
    } else if (node instanceof Expr.Conditional it) {
      visit(it.condition(), it.whenTrue(), it.whenFalse());
    } else if (node instanceof Expr.Range it) {
      visit(it.start(), it.end());
    } else if (node instanceof Expr.Is it) {
      visit(it.operand(), it.pattern());
    } else if (node instanceof Expr.As it) {
      visit(it.operand(), it.type());
    } else if (node instanceof Expr.TypeOperator it) {
      visit(it.type());
    } else if (node instanceof Expr.Lambda it) {
      visit(it.attributes(), it.returnType(), it.parameters(), it.body());
    } else if (node instanceof Expr.Switch it) {
      visit(it.operand(), it.arms());
    } else if (node instanceof Expr.With it) {
      visit(it.operand(), it.initializer());
    } else if (node instanceof Expr.Query it) {
      visit(it.clauses());
    } else if (node instanceof Expr.Declaration it) {
      visit(it.type(), it.designation());
    }
  }

  private void statement(Stmt node) {
    if (node instanceof Stmt.Block it) {
      visit(it.statements());
    } else if (node instanceof Stmt.Evaluate it) {
      visit(it.value());
    } else if (node instanceof Stmt.Local it) {
      visit(it.type(), it.declarators());
    } else if (node instanceof Stmt.If it) {
      visit(it.condition(), it.then(), it.otherwise());
    } else if (node instanceof Stmt.Return it) {
      visit(it.value());
    } else if (node instanceof Stmt.LocalFunction it) {
      visit(
          it.attributes(),
          it.modifiers().written(),
          it.returnType(),
          it.name(),
          it.typeParameters(),
          it.parameters(),
          it.body());
    } else if (node instanceof Stmt.While it) {
      visit(it.isDo() ? it.body() : it.condition(), it.isDo() ? it.condition() : it.body());
    } else if (node instanceof Stmt.For it) {
      visit(it.initializers(), it.condition(), it.steps(), it.body());
    } else if (node instanceof Stmt.Foreach it) {
      visit(it.variable(), it.source(), it.body());
    } else if (node instanceof Stmt.Switch it) {
      visit(it.operand(), it.sections());
    } else if (node instanceof Stmt.Try it) {
      visit(it.body(), it.catches(), it.finalizer());
    } else if (node instanceof Stmt.Guarded it) {
      visit(it.resource(), it.body());
    } else if (node instanceof Stmt.Yield it) {
      visit(it.value());
    } else if (node instanceof Stmt.Labeled it) {
      visit(it.statement());
    }
  }

  private void type(TypeSyntax node) {
    if (node instanceof TypeSyntax.Named it) {
      visit(it.qualifier());
      visit(it.name(), it.arguments());
    } else if (node instanceof TypeSyntax.Array it) {
      visit(it.element());
    } else if (node instanceof TypeSyntax.Pointer it) {
      visit(it.element());
    } else if (node instanceof TypeSyntax.Annotated it) {
      visit(it.element());
    } else if (node instanceof TypeSyntax.Tuple it) {
      visit(it.elements());
    } else if (node instanceof TypeSyntax.FunctionPointer it) {
      visit(it.types());
    }
  }

  private void pattern(Pattern node) {
    if (node instanceof Pattern.Var it) {
      visit(it.designation());
    } else if (node instanceof Pattern.Constant it) {
      visit(it.value());
    } else if (node instanceof Pattern.Shape it) {
      visit(it.type(), it.positional(), it.properties(), it.designation());
    } else if (node instanceof Pattern.Sequence it) {
      visit(it.elements(), it.designation());
    } else if (node instanceof Pattern.Slice it) {
      visit(it.pattern());
    } else if (node instanceof Pattern.Not it) {
      visit(it.operand());
    } else if (node instanceof Pattern.And it) {
      visit(it.left(), it.right());
    } else if (node instanceof Pattern.Or it) {
      visit(it.left(), it.right());
    }
  }

  private void declaration(Node node) {
    if (node instanceof MemberDeclaration it) {
      visit(
          it.attributes(), it.modifiers().written(), it.type(), it.explicitInterface(), it.name());
      visit(it.typeParameters(), it.parameters(), it.accessors(), it.initializer());
      visit(it.bufferSize(), it.body());
    } else if (node instanceof TypeDeclaration it) {
      visit(it.attributes(), it.modifiers().written(), it.returnType(), it.name());
      visit(it.typeParameters(), it.parameters(), it.caseTypes());
      visit(it.bases(), it.baseArguments(), it.members());
    } else if (node instanceof AccessorDeclaration it) {
      visit(it.attributes(), it.modifiers().written(), it.body());
    } else if (node instanceof Parameter it) {
      visit(it.attributes(), it.type(), it.name(), it.defaultValue());
    } else if (node instanceof Attribute it) {
      visit(it.type(), it.arguments(), it.assignments());
    } else if (node instanceof ConstructorCall it) {
      visit(it.arguments());
    } else if (node instanceof Expr.CollectionArguments it) {
      visit(it.arguments());
    } else if (node instanceof Using it) {
      visit(it.alias(), it.target());
    } else if (node instanceof Designation.Single it) {
      visit(it.name());
    } else if (node instanceof Designation.Group it) {
      visit(it.parts());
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
    if (part instanceof Node node) {
      action.accept(node);
    } else if (part instanceof List<?> list) {
      all(list);
    } else if (part instanceof Argument it) {
      visit(it.name(), it.value());
    } else if (part instanceof Stmt.Declarator it) {
      visit(it.name(), it.value());
    } else if (part instanceof Stmt.Section it) {
      visit(it.labels(), it.statements());
    } else if (part instanceof Stmt.Label it) {
      visit(it.pattern(), it.guard());
    } else if (part instanceof Stmt.Catch it) {
      visit(it.type(), it.variable(), it.filter(), it.body());
    } else if (part instanceof Expr.Hole it) {
      visit(it.value(), it.alignment());
    } else if (part instanceof Expr.Arm it) {
      visit(it.pattern(), it.guard(), it.value());
    } else if (part instanceof Pattern.Sub it) {
      visit(it.path(), it.pattern());
    } else if (part instanceof TypeParameterSyntax it) {
      visit(it.attributes(), it.name(), it.constraints());
    } else if (part instanceof Clause clause) {
      clause(clause);
    }
  }

  private void clause(Clause clause) {
    if (clause instanceof Clause.From it) {
      visit(it.type(), it.variable(), it.source());
    } else if (clause instanceof Clause.Let it) {
      visit(it.variable(), it.value());
    } else if (clause instanceof Clause.Where it) {
      visit(it.condition());
    } else if (clause instanceof Clause.Join it) {
      visit(it.type(), it.variable(), it.source(), it.outerKey(), it.innerKey(), it.into());
    } else if (clause instanceof Clause.OrderBy it) {
      visit(it.keys());
    } else if (clause instanceof Clause.Select it) {
      visit(it.value());
    } else if (clause instanceof Clause.Group it) {
      visit(it.value(), it.key());
    } else if (clause instanceof Clause.Into it) {
      visit(it.variable());
    }
  }
}
