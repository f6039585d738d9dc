package dev.ambit.binding;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.ambit.access.Site;
import dev.ambit.symbols.Known;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.Section;
import dev.ambit.symbols.SourceAssembly;
import dev.ambit.symbols.Trait;
import dev.ambit.symbols.Truth;
import dev.ambit.symbols.Type;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.syntax.Expr;
import dev.ambit.syntax.ParsedBody;
import dev.ambit.syntax.SyntaxFile;
import dev.ambit.syntax.TypeSyntax;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
  final Constants constants;
  final Expressions expressions = new Expressions(this);
  final SimpleNames names = new SimpleNames(this);
  final MemberAccess members = new MemberAccess(this);
  final Extensions extensions = new Extensions(this);
  final Calls calls = new Calls(this);
  final Indexers indexers = new Indexers(this);
  final Attributes attributes = new Attributes(this);
  final CollectionTypes collections = new CollectionTypes(this);
  final Creations creations = new Creations(this);
  final OperatorUses operators = new OperatorUses(this);
  final Assignments assignments = new Assignments(this);
  final Patterns patterns = new Patterns(this);
  final Statements statements = new Statements(this);
  final Protocols protocols = new Protocols(this);
  final Iteration iteration = new Iteration(this);

  Context context;
  @Nullable Local locals;
  Returns returns = Returns.to(Type.UNKNOWN);
  long fuel = TRIAL_ALLOWANCE;

  /** Whether {@code this} is at hand, so that a simple name may call an instance method. */
  boolean hasThis;

  /** The type of the keyword {@code field}, in a property's accessors. */
  @Nullable Type backingField;

  /** Whether a type is named {@code var}; a maybe until the unit asks. */
  private Truth varIsType = Truth.MAYBE;

  /** The target of the {@code +=} or {@code -=} that is being bound. */
  @Nullable Expr subscription;

  /** The state that a value keeps in order to be finished later. */
  record Frame(Context context, @Nullable Local locals, Returns returns) {}

  private Binder(
      SourceAssembly assembly, Section section, Recorder recorder, Map<Member, Constant> values) {
    this.recorder = recorder;
    environment = Environment.of(assembly);
    types = new TypeNames(environment, recorder);
    conversions = new Conversions(environment, recorder);
    overloads = new Overloads(this);
    constants = new Constants(this, values);
    context = new Context(environment.scope(section), new Site(assembly, null), false, List.of());
  }

  /** A binder for an expression in some other declaration. What it records is not the unit's. */
  static Binder aside(
      SourceAssembly assembly,
      Section section,
      @Nullable TypeSymbol type,
      Map<Member, Constant> values) {
    Binder aside = new Binder(assembly, section, new Recorder(Recorder.Detail.USES), values);
    aside.context = new Context(aside.context.scope(), new Site(assembly, type), false, List.of());
    return aside;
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
    Binder binder = new Binder(unit.assembly(), unit.section(), recorder, new HashMap<>());
    Declarations declarations = new Declarations(binder);
    if (!(unit instanceof Unit.Code code)) {
      declarations.header(unit);
      binder.collections.checkParams(unit);
      return binder.recorder.result(file, null);
    }
    ParsedBody body = file.parse(code.body());
    binder.fuel += 20L * (file.end(code.body()) - file.start(code.body()));
    binder.hasThis = hasThis(code);
    declarations.body(code, body.root());
    if (!body.errors().isEmpty()) {
      // A lost declaration or argument changes what a simple name or a constructor call means.
      binder.recorder.silenceSince(
          0,
          Withheld.Cause.DOUBTFUL_CODE,
          use ->
              !body.trusts(use.extent())
                  && (use.status() != Use.Status.REFUSED
                      || !(use.syntax() instanceof Expr.Member)));
    }
    return binder.recorder.result(file, body);
  }

  private static boolean hasThis(Unit.Code code) {
    Member member = code.header() == null ? null : code.header().member();
    if (member == null || member.is(Trait.STATIC) || member.is(Trait.EXTENSION_MEMBER)) {
      return false;
    }
    return switch (member.kind()) {
      case FIELD, PROPERTY, EVENT -> code.accessor() != null;
      default -> true;
    };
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
    if (!(bare instanceof TypeSyntax.Named named && named.is("var"))) {
      return type(syntax);
    }
    if (varIsType == Truth.MAYBE) {
      recorder.consult("var", Consulted.NO_TYPE);
      varIsType = Truth.of(!(environment.silent().type(named, context) instanceof Type.Unknown));
    }
    return varIsType == Truth.YES ? type(syntax) : null;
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
    if (want == Lookup.Want.INVOCABLE) {
      for (String property : AccessorMethod.propertyNames(name)) {
        recorder.consult(property);
      }
    }
    Lookup lookup =
        Lookup.in(type, new Lookup.Request(name, arity, want, site()), through, environment);
    // What is tried after a failure looks further afield.
    recorder.consult(name, lookup.succeeded() ? lookup.searched() : Consulted.ANY_TYPE);
    return lookup;
  }
}
