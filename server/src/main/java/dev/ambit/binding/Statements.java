package dev.ambit.binding;

import dev.ambit.markup.MarkupFile;
import dev.ambit.symbols.Accessibility;
import dev.ambit.symbols.Known;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.Signature;
import dev.ambit.symbols.SourceMember;
import dev.ambit.symbols.Trait;
import dev.ambit.symbols.Type;
import dev.ambit.symbols.TypeParameter;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.symbols.Types;
import dev.ambit.syntax.Expr;
import dev.ambit.syntax.Name;
import dev.ambit.syntax.Node;
import dev.ambit.syntax.Parameter;
import dev.ambit.syntax.Stmt;
import dev.ambit.syntax.TypeParameterSyntax;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Binds statements, and keeps the scopes of their locals. */
final class Statements {
  private final Binder binder;

  Statements(Binder binder) {
    this.binder = binder;
  }

  /** A block, or an expression that is the function's result. */
  void body(Node body) {
    if (body instanceof Stmt statement) {
      bind(statement);
    } else {
      binder.returns.accept(binder.bind((Expr) body));
    }
  }

  private void bind(Stmt statement) {
    Local outer = binder.locals;
    switch (statement) {
      case Stmt.Evaluate evaluate -> binder.bind(evaluate.value(), null);
      case Stmt.Local local ->
          binder.protocols.dispose(local(local, local.guard()), local.guard(), local);
      case Stmt.Return exit -> {
        if (exit.value() != null) {
          binder.returns.accept(binder.bind(exit.value()));
        }
      }
      case Stmt.If choice -> choice(choice);
      case Stmt.Block block -> {
        declareFunctions(block.statements());
        all(block.statements());
      }
      case Stmt.Foreach loop -> foreach(loop);
      case Stmt.For loop -> forLoop(loop);
      case Stmt.While loop -> {
        binder.bind(loop.condition(), null);
        embedded(loop.body());
      }
      case Stmt.Labeled labeled -> labeled(labeled);
      case Stmt.Yield item -> binder.bind(item.value(), Iteration.yielded(binder.returns.target()));
      case Stmt.Switch choice -> switchOn(choice, binder.bind(choice.operand(), null));
      case Stmt.Guarded guarded -> {
        if (guarded.guard() == Stmt.Guard.LOCK) {
          bind(guarded.resource());
        } else {
          resource(guarded);
        }
        embedded(guarded.body());
      }
      case Stmt.Try attempt -> attempt(attempt);
      case Stmt.LocalFunction function -> localFunction(function);
      case Stmt.Empty _ -> {}
    }
    if (endsItsLocals(statement)) {
      binder.locals = outer;
    }
  }

  private static boolean endsItsLocals(Stmt statement) {
    return statement instanceof Stmt.Block
        || statement instanceof Stmt.Foreach
        || statement instanceof Stmt.For
        || statement instanceof Stmt.While
        || statement instanceof Stmt.Try
        || (statement instanceof Stmt.Guarded guarded && guarded.guard() != Stmt.Guard.LOCK);
  }

  private void foreach(Stmt.Foreach loop) {
    Type element =
        binder.iteration.element(
            binder.bind(loop.source(), null),
            loop.async() ? Iteration.Kind.AWAIT_FOREACH : Iteration.Kind.FOREACH,
            loop.source());
    binder.assignments.distribute(loop.variable(), new Value.Typed(element), loop.source());
    embedded(loop.body());
  }

  private void forLoop(Stmt.For loop) {
    all(loop.initializers());
    binder.bindIfPresent(loop.condition(), null);
    Local header = binder.locals;
    for (Expr step : loop.steps()) {
      binder.bind(step, null);
    }
    binder.locals = header;
    embedded(loop.body());
  }

  private void all(List<Stmt> statements) {
    for (int i = 0; i < statements.size(); i++) {
      bind(statements.get(i));
    }
  }

  private void embedded(Stmt statement) {
    Local outer = binder.locals;
    bind(statement);
    binder.locals = outer;
  }

  private void labeled(Stmt.Labeled labeled) {
    if (!(labeled.statement() instanceof Stmt.If choice)
        || !labeled.label().equals(MarkupFile.UNLESS_TEXT)) {
      bind(labeled.statement());
      return;
    }
    Type parameter = Type.UNKNOWN;
    if (choice.condition() instanceof Expr.Tuple readings) {
      for (int i = 0; parameter instanceof Type.Unknown && i < readings.elements().size(); i++) {
        parameter = binder.bind(readings.elements().get(i).value(), null);
      }
    }
    if (parameter instanceof Type.Unknown unknown) {
      Name value = new Name(unknown.cause(), choice.then().from(), choice.then().to());
      binder.recorder.unresolved(value, Unresolved.Cause.UNKNOWN_NAME, unknown.cause());
    } else if (!Types.is(parameter, Known.STRING)) {
      embedded(choice.then());
    }
  }

  /** The variables of a condition outlive the statement, but not those of an {@code else if}. */
  private void choice(Stmt.If choice) {
    binder.bind(choice.condition(), null);
    embedded(choice.then());
    if (choice.otherwise() != null) {
      embedded(choice.otherwise());
    }
  }

  private void resource(Stmt.Guarded guarded) {
    Stmt resource = guarded.resource();
    Type type =
        resource instanceof Stmt.Local local
            ? local(local, guarded.guard())
            : binder.bind(((Stmt.Evaluate) resource).value(), null);
    binder.protocols.dispose(type, guarded.guard(), resource);
  }

  /** Declares the variables, and gives their type. */
  private Type local(Stmt.Local local, Stmt.Guard guard) {
    Type declared = binder.typeUnlessVar(local.type());
    Type type = Type.UNKNOWN;
    for (Stmt.Declarator declarator : local.declarators()) {
      Variable variable =
          binder.declare(
              declarator.name().text(), declared == null ? Type.UNKNOWN : declared, local.type());
      if (declarator.value() != null) {
        Value value = binder.bind(declarator.value());
        Type found = value.finish(guard == Stmt.Guard.FIXED ? null : declared);
        variable.infer(declared == null ? found : declared);
        if (local.constant()) {
          variable.makeConstant(value);
        } else if (guard == Stmt.Guard.FIXED) {
          binder.protocols.pin(found, declarator.value());
        }
      }
      type = variable.type();
    }
    return type;
  }

  private void attempt(Stmt.Try attempt) {
    bind(attempt.body());
    Local outer = binder.locals;
    for (Stmt.Catch handler : attempt.catches()) {
      Type caught = handler.type() == null ? Type.UNKNOWN : binder.type(handler.type());
      if (handler.variable() != null) {
        binder.declare(handler.variable().text(), caught, handler.type());
      }
      binder.bindIfPresent(handler.filter(), null);
      bind(handler.body());
      binder.locals = outer;
    }
    if (attempt.finalizer() != null) {
      bind(attempt.finalizer());
    }
  }

  /**
   * The sections share their locals, but each keeps its labels' variables and its expression
   * variables.
   */
  private void switchOn(Stmt.Switch choice, Type operand) {
    Local outer = binder.locals;
    for (Stmt.Section section : choice.sections()) {
      declareFunctions(section.statements());
    }
    for (Stmt.Section section : choice.sections()) {
      Local shared = binder.locals;
      for (Stmt.Label label : section.labels()) {
        binder.patterns.bind(label.pattern(), operand);
        binder.bindIfPresent(label.guard(), null);
      }
      Local labelled = binder.locals;
      all(section.statements());
      binder.locals = moved(binder.locals, labelled, shared);
    }
    binder.locals = outer;
  }

  /** The locals down to {@code until}, put on top of {@code onto}. */
  @SuppressWarnings("ReferenceEquality") // A place in the list is meant.
  private static @Nullable Local moved(
      @Nullable Local top, @Nullable Local until, @Nullable Local onto) {
    if (until == onto) {
      return top;
    }
    return top == null || top == until
        ? onto
        : new Local(top.name(), top.variable(), top.function(), moved(top.earlier(), until, onto));
  }

  /** A local function may be called before it is declared. */
  private void declareFunctions(List<Stmt> statements) {
    TypeSymbol container = binder.site().type();
    for (int i = 0; i < statements.size(); i++) {
      Stmt statement = statements.get(i);
      while (statement instanceof Stmt.Labeled labeled) {
        statement = labeled.statement();
      }
      if (statement instanceof Stmt.LocalFunction function && container != null) {
        binder.locals =
            new Local(function.name().text(), null, symbolOf(function, container), binder.locals);
      }
    }
  }

  private Member symbolOf(Stmt.LocalFunction function, TypeSymbol container) {
    TypeNames silent = binder.environment.silent();
    Context outer = binder.context;
    List<TypeParameter> generics = silent.parameters(function.typeParameters(), outer);
    Context inner = outer.with(generics);
    return new Member(
        container,
        new Member.Header(
            Member.Kind.METHOD,
            function.name().text(),
            Accessibility.PRIVATE,
            Trait.STATIC.bit() | Trait.SYNTHESIZED.bit()),
        generics,
        List.of(),
        self ->
            Signature.returning(
                silent.type(function.returnType(), inner),
                function.modifiers().refKind(),
                SourceMember.parameters(
                    function.parameters(), syntax -> silent.type(syntax, inner))));
  }

  private void localFunction(Stmt.LocalFunction function) {
    binder.recorder.add(function);
    Binder.Frame outer = binder.frame();
    Local declared = binder.names.local(function.name().text());
    if (declared != null && declared.function() != null) {
      binder.context = binder.context.with(declared.function().typeParameters());
    }
    for (TypeParameterSyntax parameter : function.typeParameters()) {
      binder.types.types(parameter.constraints(), binder.context);
      binder.attributes.bind(parameter.attributes());
    }
    for (Parameter parameter : function.parameters()) {
      binder.declare(
          parameter.name().text(),
          parameter.type() == null ? Type.UNKNOWN : binder.type(parameter.type()),
          parameter.type());
      binder.attributes.bind(parameter.attributes());
      binder.bindIfPresent(parameter.defaultValue(), Type.UNKNOWN);
    }
    binder.attributes.bind(function.attributes());
    Type returned = binder.type(function.returnType());
    binder.returns = Returns.to(function.async() ? Returns.awaited(returned) : returned);
    if (function.body() != null) {
      body(function.body());
    }
    binder.enter(outer);
  }
}
