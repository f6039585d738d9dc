package dev.ambit.grammar.build;

import static dev.ambit.grammar.generated.CSharpParser.AWAITED;
import static dev.ambit.grammar.generated.CSharpParser.BREAK;
import static dev.ambit.grammar.generated.CSharpParser.CONST;
import static dev.ambit.grammar.generated.CSharpParser.CONTINUE;
import static dev.ambit.grammar.generated.CSharpParser.FIXED;
import static dev.ambit.grammar.generated.CSharpParser.GOTO;
import static dev.ambit.grammar.generated.CSharpParser.LOCK;
import static dev.ambit.grammar.generated.CSharpParser.RULE_block;
import static dev.ambit.grammar.generated.CSharpParser.RULE_doStatement;
import static dev.ambit.grammar.generated.CSharpParser.RULE_expression;
import static dev.ambit.grammar.generated.CSharpParser.RULE_expressions;
import static dev.ambit.grammar.generated.CSharpParser.RULE_forStatement;
import static dev.ambit.grammar.generated.CSharpParser.RULE_foreachStatement;
import static dev.ambit.grammar.generated.CSharpParser.RULE_guarded;
import static dev.ambit.grammar.generated.CSharpParser.RULE_ifStatement;
import static dev.ambit.grammar.generated.CSharpParser.RULE_labeled;
import static dev.ambit.grammar.generated.CSharpParser.RULE_local;
import static dev.ambit.grammar.generated.CSharpParser.RULE_name;
import static dev.ambit.grammar.generated.CSharpParser.RULE_parameters;
import static dev.ambit.grammar.generated.CSharpParser.RULE_returnStatement;
import static dev.ambit.grammar.generated.CSharpParser.RULE_steps;
import static dev.ambit.grammar.generated.CSharpParser.RULE_switchStatement;
import static dev.ambit.grammar.generated.CSharpParser.RULE_tryStatement;
import static dev.ambit.grammar.generated.CSharpParser.RULE_type;
import static dev.ambit.grammar.generated.CSharpParser.RULE_whileStatement;
import static dev.ambit.grammar.generated.CSharpParser.RULE_yieldStatement;
import static dev.ambit.grammar.generated.CSharpParser.THROW;
import static dev.ambit.grammar.generated.CSharpParser.USING;
import static dev.ambit.grammar.generated.CSharpParser.YIELD;

import dev.ambit.grammar.generated.CSharpParser.BlockContext;
import dev.ambit.grammar.generated.CSharpParser.CatchClauseContext;
import dev.ambit.grammar.generated.CSharpParser.DeclaratorContext;
import dev.ambit.grammar.generated.CSharpParser.ExpressionContext;
import dev.ambit.grammar.generated.CSharpParser.LocalFunctionContext;
import dev.ambit.grammar.generated.CSharpParser.ModifierContext;
import dev.ambit.grammar.generated.CSharpParser.StatementContext;
import dev.ambit.grammar.generated.CSharpParser.SwitchLabelContext;
import dev.ambit.grammar.generated.CSharpParser.VariablesContext;
import dev.ambit.grammar.parse.Piece;
import dev.ambit.syntax.Expr;
import dev.ambit.syntax.Node;
import dev.ambit.syntax.Stmt;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes the records of statements. */
public final class StatementBuilder {
  private final Builders build;
  private final Marks marks;
  private final ExpressionBuilder expressions;

  StatementBuilder(Builders build) {
    this.build = build;
    this.marks = build.marks;
    this.expressions = build.expressions;
  }

  public Stmt.Block block(Piece block) {
    List<Stmt> statements = List.of();
    for (Piece piece = block.first; piece != null; piece = piece.next) {
      statements = Lists.add(statements, statement(piece));
    }
    return new Stmt.Block(Lists.done(statements), marks.from(block), marks.to(block));
  }

  /** The block or expression that ends a lambda or a local function. */
  @Nullable Node functionBody(Piece function) {
    if (function.last instanceof BlockContext) {
      return block(function.last);
    }
    return function.last instanceof ExpressionContext
        ? expressions.expression(function.last)
        : null;
  }

  private Stmt statement(Piece statement) {
    int from = marks.from(statement);
    int to = marks.to(statement);
    Piece piece = statement.first;
    if (piece == null) {
      return jump(statement);
    }
    return switch (piece.getRuleIndex()) {
      case RULE_expression ->
          marks.kind(piece) == THROW && piece.to == piece.from + 1
              ? jump(statement)
              : new Stmt.Evaluate(expressions.expression(piece), false, from, to);
      case RULE_block -> block(piece);
      case RULE_local ->
          piece.last instanceof LocalFunctionContext
              ? localFunction(piece, piece.last)
              : local(piece);
      case RULE_ifStatement -> {
        Piece then = piece.first().next();
        yield new Stmt.If(
            expressions.expression(piece.first()),
            statement(then),
            then.next == null ? null : statement(then.next),
            from,
            to);
      }
      case RULE_returnStatement -> new Stmt.Return(expressions.optional(piece.first), from, to);
      case RULE_whileStatement ->
          new Stmt.While(
              false, expressions.expression(piece.first()), statement(piece.last()), from, to);
      case RULE_doStatement ->
          new Stmt.While(
              true, expressions.expression(piece.last()), statement(piece.first()), from, to);
      case RULE_forStatement -> forLoop(piece, from, to);
      case RULE_foreachStatement ->
          new Stmt.Foreach(
              marks.kind(statement) == AWAITED,
              expressions.expression(piece.first()),
              expressions.expression(piece.first().next()),
              statement(piece.last()),
              from,
              to);
      case RULE_switchStatement ->
          new Stmt.Switch(expressions.expression(piece.first()), sections(piece.last()), from, to);
      case RULE_tryStatement -> tryCatch(piece, from, to);
      case RULE_guarded -> guarded(guard(statement.from), piece, from, to);
      case RULE_labeled ->
          new Stmt.Labeled(marks.name(piece).text(), statement(piece.last()), from, to);
      case RULE_yieldStatement ->
          piece.first == null
              ? jump(statement)
              : new Stmt.Yield(expressions.expression(piece.first), from, to);
      default ->
          piece.first instanceof ExpressionContext
              ? new Stmt.Evaluate(expressions.expression(piece.first), true, from, to)
              : jump(statement);
    };
  }

  private Stmt jump(Piece statement) {
    Stmt.Jump jump =
        switch (marks.kind(statement)) {
          case BREAK -> Stmt.Jump.BREAK;
          case CONTINUE -> Stmt.Jump.CONTINUE;
          case GOTO -> Stmt.Jump.GOTO;
          case THROW -> Stmt.Jump.THROW;
          case YIELD -> Stmt.Jump.YIELD_BREAK;
          default -> Stmt.Jump.NONE;
        };
    return new Stmt.Empty(
        jump, marks.name(statement, 1).text(), marks.from(statement), marks.to(statement));
  }

  private Stmt local(Piece local) {
    List<Stmt.Declarator> declarators = List.of();
    boolean constant = false;
    for (Piece piece = local.first; piece != null; piece = piece.next) {
      constant |= piece instanceof ModifierContext && marks.kind(piece) == CONST;
      if (piece instanceof DeclaratorContext) {
        declarators =
            Lists.add(
                declarators,
                new Stmt.Declarator(
                    marks.name(piece.first()), expressions.optional(piece.first().next)));
      }
    }
    return new Stmt.Local(
        guard(local.from),
        build.types.type(local.the(RULE_type)),
        Lists.done(declarators),
        constant,
        marks.from(local),
        marks.to(local));
  }

  private Stmt localFunction(Piece local, Piece function) {
    SignatureBuilder signatures = build.signatures;
    return new Stmt.LocalFunction(
        signatures.attributes(local),
        signatures.modifiers(local),
        build.types.type(local.the(RULE_type)),
        marks.name(function.first()),
        signatures.typeParameters(function),
        signatures.parameters(function.the(RULE_parameters)),
        functionBody(function),
        marks.from(local),
        marks.to(local));
  }

  private Stmt forLoop(Piece loop, int from, int to) {
    List<Stmt> initializers =
        loop.first instanceof VariablesContext ? List.of(local(loop.first)) : List.of();
    for (Expr initializer : expressions.all(loop.find(RULE_expressions))) {
      initializers = Lists.add(initializers, evaluate(initializer));
    }
    Piece steps = loop.find(RULE_steps);
    return new Stmt.For(
        Lists.done(initializers),
        expressions.optional(loop.find(RULE_expression)),
        expressions.all(steps == null ? null : steps.first),
        statement(loop.last()),
        from,
        to);
  }

  private Stmt.Guard guard(int token) {
    return switch (marks.tokens.kind(token)) {
      case USING -> Stmt.Guard.USING;
      case AWAITED -> Stmt.Guard.AWAIT_USING;
      case FIXED -> Stmt.Guard.FIXED;
      case LOCK -> Stmt.Guard.LOCK;
      default -> Stmt.Guard.NONE;
    };
  }

  private Stmt guarded(Stmt.Guard guard, Piece guarded, int from, int to) {
    Piece resource = guarded.first;
    if (resource == null) {
      return new Stmt.Empty(Stmt.Jump.NONE, "", from, to);
    }
    return new Stmt.Guarded(
        guard,
        resource instanceof VariablesContext
            ? local(resource)
            : evaluate(expressions.expression(resource)),
        statement(guarded.last()),
        from,
        to);
  }

  private static Stmt evaluate(Expr value) {
    return new Stmt.Evaluate(value, false, value.from(), value.to());
  }

  private List<Stmt.Section> sections(Piece block) {
    List<Stmt.Section> sections = List.of();
    Piece piece = block.first;
    while (piece != null) {
      List<Stmt.Label> labels = List.of();
      boolean hasDefault = false;
      for (; piece instanceof SwitchLabelContext; piece = piece.next) {
        hasDefault |= piece.first == null;
        if (piece.first != null) {
          labels =
              Lists.add(
                  labels,
                  new Stmt.Label(build.patterns.pattern(piece.first), build.patterns.guard(piece)));
        }
      }
      List<Stmt> statements = List.of();
      for (; piece instanceof StatementContext; piece = piece.next) {
        statements = Lists.add(statements, statement(piece));
      }
      sections =
          Lists.add(
              sections, new Stmt.Section(Lists.done(labels), hasDefault, Lists.done(statements)));
    }
    return Lists.done(sections);
  }

  private Stmt tryCatch(Piece statement, int from, int to) {
    List<Stmt.Catch> catches = List.of();
    Piece piece = statement.first().next;
    for (; piece instanceof CatchClauseContext; piece = piece.next) {
      catches =
          Lists.add(
              catches,
              new Stmt.Catch(
                  build.types.optional(piece.find(RULE_type)),
                  marks.optionalName(piece.find(RULE_name)),
                  expressions.optional(piece.find(RULE_expression)),
                  block(piece.last())));
    }
    return new Stmt.Try(
        block(statement.first()),
        Lists.done(catches),
        piece == null ? null : block(piece),
        from,
        to);
  }
}
