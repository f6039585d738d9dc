package dev.ambit.binding;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.ambit.access.Site;
import dev.ambit.symbols.Known;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.Type;
import dev.ambit.syntax.Expr;
import dev.ambit.syntax.ParsedBody;
import dev.ambit.syntax.SyntaxFile;
import dev.ambit.syntax.TypeSyntax;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Binds one unit. It holds the state of the walk; each of its parts does one job. */
public final class Binder {
  /**
   * How many characters of lambda text a unit may bind anew, beyond twenty times its own length.
   */
  private static final long TRIAL_ALLOWANCE = 100_000;

  final Environment environment;
  final Recorder recorder;
  final TypeNames types;
  final Conversions conversions;
  final Overloads overloads;
  final Expressions expressions = new Expressions(this);
  final SimpleNames names = new SimpleNames(this);
  final MemberAccess members = new MemberAccess(this);
  final Extensions extensions = new Extensions(this);
  final Calls calls = new Calls(this);
  final Creations creations = new Creations(this);
  final Operators operators = new Operators(this);
  final Assignments assignments = new Assignments(this);
  final Patterns patterns = new Patterns(this);
  final Statements statements = new Statements(this);
  final Iteration iteration = new Iteration(this);

  Context context;
  @Nullable Local locals;
  Returns returns = Returns.to(Type.UNKNOWN);
  long fuel = TRIAL_ALLOWANCE;

  /** A variable or local function in scope, and those declared before it. */
  record Local(
      String name,
      @Nullable Variable variable,
      @Nullable Member function,
      @Nullable Local earlier) {}

  /** The state that a value keeps in order to be finished later. */
  record Frame(Context context, @Nullable Local locals, Returns returns) {}

  private Binder(Unit unit, Recorder recorder) {
    this.recorder = recorder;
    environment = Environment.of(unit.assembly());
    types = new TypeNames(environment, recorder);
    conversions = new Conversions(environment, recorder);
    overloads = new Overloads(conversions);
    context =
        new Context(
            environment.scope(unit.section()), new Site(unit.assembly(), null), false, List.of());
  }

  /** Binds a unit of that file, parsing its body if it is one. */
  public static Bound bind(Unit unit, SyntaxFile file) {
    return bind(unit, file, new Recorder(Recorder.Detail.USES));
  }

  /** The same, and records the type of every expression for {@link Bound#typeOf}. */
  public static Bound bindWithTypes(Unit unit, SyntaxFile file) {
    return bind(unit, file, new Recorder(Recorder.Detail.TYPES));
  }

  private static Bound bind(Unit unit, SyntaxFile file, Recorder recorder) {
    Binder binder = new Binder(unit, recorder);
    Declarations declarations = new Declarations(binder);
    if (!(unit instanceof Unit.Code code)) {
      declarations.header(unit);
      return binder.recorder.result(null);
    }
    ParsedBody body = file.parse(code.body());
    binder.fuel += 20L * (file.end(code.body()) - file.start(code.body()));
    declarations.body(code, body.root());
    if (!body.errors().isEmpty()) {
      // A lost declaration or argument changes what a simple name or a constructor call means.
      binder.recorder.silenceSince(
          0,
          Withheld.Cause.DOUBTFUL_CODE,
          use -> use.status() != Use.Status.REFUSED || !(use.syntax() instanceof Expr.Member));
    }
    return binder.recorder.result(body);
  }

  Frame frame() {
    return new Frame(context, locals, returns);
  }

  void enter(Frame frame) {
    context = frame.context;
    locals = frame.locals;
    returns = frame.returns;
  }

  @CanIgnoreReturnValue
  Variable declare(String name, Type type, @Nullable TypeSyntax written) {
    Variable variable = new Variable(name, type, written);
    locals = new Local(name, variable, null, locals);
    return variable;
  }

  Site site() {
    return context.site();
  }

  Type type(TypeSyntax syntax) {
    return types.type(syntax, context);
  }

  /** Null for {@code var}. */
  @Nullable Type typeUnlessVar(TypeSyntax syntax) {
    TypeSyntax bare =
        syntax instanceof TypeSyntax.Annotated annotated ? annotated.element() : syntax;
    return bare instanceof TypeSyntax.Named named && named.is("var") ? null : type(syntax);
  }

  Type core(Known known) {
    return environment.core(known);
  }

  Value bind(Expr expression) {
    return expressions.bind(expression, Use.Form.READ);
  }

  /** Binds an expression in full. */
  @CanIgnoreReturnValue
  Type bind(Expr expression, @Nullable Type target) {
    return bind(expression).finish(target);
  }

  void bindIfPresent(@Nullable Expr expression, @Nullable Type target) {
    if (expression != null) {
      bind(expression, target);
    }
  }

  Lookup lookup(Type type, String name, int arity, Lookup.Want want, @Nullable Type through) {
    recorder.consult(name);
    return Lookup.in(type, new Lookup.Request(name, arity, want, site()), through, environment);
  }
}
