package dev.ambit.audit;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Sets;
import dev.ambit.binding.Bound;
import dev.ambit.binding.Unit;
import dev.ambit.binding.Use;
import dev.ambit.checks.FriendList;
import dev.ambit.semantics.BoundUnit;
import dev.ambit.symbols.Known;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.Signature;
import dev.ambit.symbols.Symbol;
import dev.ambit.symbols.Trait;
import dev.ambit.symbols.Type;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.symbols.Types;
import dev.ambit.syntax.Argument;
import dev.ambit.syntax.Attribute;
import dev.ambit.syntax.ConstructorCall;
import dev.ambit.syntax.Designation;
import dev.ambit.syntax.Expr;
import dev.ambit.syntax.Name;
import dev.ambit.syntax.Node;
import dev.ambit.syntax.Nodes;
import dev.ambit.syntax.Pattern;
import dev.ambit.syntax.Stmt;
import dev.ambit.syntax.TypeSyntax;
import dev.ambit.workspace.FileView;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reads one unit's syntax for what its uses do not say: the types and objects that it hands to code
 * which may reflect on them, the names in its strings, and the names that were not bound at all.
 */
final class Handovers {

  private final Survey survey;
  private final FileView view;
  private final Unit unit;
  private final Bound bound;
  private final BoundUnit types;

  /** The values that are only compared or printed: a {@code GetType()} among them goes nowhere. */
  private final Set<Node> glancedAt = Sets.newIdentityHashSet();

  private final ListMultimap<String, Expr> locals = ArrayListMultimap.create();
  private final Set<String> followed = new HashSet<>();
  private boolean meetsDynamic;

  Handovers(Survey survey, BoundUnit types) {
    this.survey = survey;
    this.types = types;
    this.view = types.view();
    this.unit = types.unit();
    this.bound = types.bound();
  }

  void run() {
    List<Node> roots = types.roots();
    roots.forEach(this::walk);
    if (unit instanceof Unit.Code && roots.get(0) instanceof Expr result) {
      returned(result);
    }
    if (meetsDynamic) {
      // A dynamic argument picks its overload at run time, among those in reach.
      for (Use use : bound.uses()) {
        if (use.symbol() instanceof Member member && !member.signature().parameters().isEmpty()) {
          survey.unseen.addUnresolved(
              Declared.isConstructor(member) ? member.container().name() : member.name());
        }
      }
    }
  }

  private void walk(Node node) {
    if (node instanceof Attribute attribute && FriendList.isFriendAttribute(attribute)) {
      return;
    }
    meetsDynamic |= node instanceof Expr value && types.typeOf(value) == Type.Special.DYNAMIC;
    if (node instanceof Expr.Literal literal && literal.kind() == Expr.LiteralKind.STRING) {
      survey.unseen.addLiteral(view.text().slice(view.span(node)), node.from() < 0);
    } else if (node instanceof Expr.TypeOperator operator
        && operator.keyword() == Expr.TypeKeyword.TYPEOF) {
      hand(operator.type(), Reflection.Escape.TYPE);
    } else if (node instanceof TypeSyntax.Named named) {

      typeArguments(named.name(), named.arguments());
    } else if (node instanceof Expr.Identifier simple) {
      typeArguments(simple.name(), simple.typeArguments());
    } else if (node instanceof Expr.Member member) {
      member(member);
    } else if (node instanceof Expr.Call call) {
      call(call);
    } else if (node instanceof Expr.New creation) {
      create(creation);
    } else if (node instanceof ConstructorCall call) {
      pass(types.usesOf(call), call.arguments());
    } else if (node instanceof Expr.Assign assign && mayHoldAnything(assign.target())) {
      hand(assign.value(), Reflection.Escape.VALUE);
    } else if (node instanceof Stmt.Local local) {
      local.declarators().stream()
          .filter(each -> each.value() != null)
          .forEach(each -> locals.put(each.name().text(), each.value()));
    } else if (node instanceof Stmt.Foreach loop
        && loop.variable() instanceof Expr.Declaration variable
        && variable.designation() instanceof Designation.Single single) {
      locals.put(single.name().text(), loop.source());
    } else if (node instanceof Stmt.Return statement && statement.value() != null) {
      returned(statement.value());
    } else if (node instanceof Stmt.Yield item) {
      returned(item.value());
    } else if (node instanceof Expr.Interpolated
        || (node instanceof Expr.Binary binary
            && binary.operator() != Expr.BinaryOperator.COALESCE)) {
      Nodes.forEachChild(node, glancedAt::add);
    } else if (node instanceof Pattern.Shape shape) {
      shape.properties().forEach(property -> property.path().forEach(this::requireBound));
    }
    Nodes.forEachChild(node, this::walk);
  }

  private void member(Expr.Member member) {
    requireBound(member.name());
    typeArguments(member.name(), member.typeArguments());
    if (member.name().text().endsWith("Name")) {
      glancedAt.add(member.target());
    }
  }

  private static boolean isGetType(Expr target) {
    Name name = nameOf(target);
    return name != null && name.text().equals("GetType");
  }

  private void requireBound(Name name) {
    if (types.usesAt(name).isEmpty()) {
      survey.unseen.addUnresolved(name.text());
    }
  }

  private void typeArguments(Name name, List<TypeSyntax> arguments) {
    if (arguments.isEmpty()) {
      return;
    }
    List<Use> uses = types.usesAt(name);
    Symbol generic = uses.isEmpty() ? null : uses.get(0).symbol();
    if (generic == null || !isIncurious(generic)) {
      Reflection.Escape escape =
          generic != null && generic.assembly().isWorkspace()
              ? Reflection.Escape.VALUE
              : Reflection.Escape.TYPE;
      arguments.forEach(argument -> hand(argument, escape));
    }
  }

  private void call(Expr.Call call) {
    Name name = nameOf(call.target());
    List<Use> uses = name == null ? List.of() : types.usesAt(name);
    if (name == null || (uses.isEmpty() && !types.isUnresolved(name))) {
      return;
    }
    pass(types.isUnresolved(name) ? List.of() : uses, call.arguments());
    if (call.target() instanceof Expr.Member member
        && (uses.isEmpty()
            || (uses.get(0).symbol().is(Trait.EXTENSION_METHOD) && mayReflect(uses.get(0))))) {
      hand(member.target(), Reflection.Escape.VALUE);
    }
    if (isGetType(call.target()) && !glancedAt.contains(call)) {
      if (call.target() instanceof Expr.Member owner) {
        hand(owner.target(), Reflection.Escape.TYPE);
      } else if (unit instanceof Unit.Code code) {
        survey.escape(code.type().selfType(), Reflection.Escape.TYPE);
      }
    }
  }

  private void create(Expr.New creation) {
    List<Use> uses = types.usesOf(creation);
    if (uses.isEmpty() && creation.type() == null) {
      survey.unseen.addUnknownCreation(creation.arguments().size());
    }
    pass(uses, creation.arguments());
  }

  /**
   * @param uses what the call may mean; none if it is unresolved
   */
  private void pass(List<Use> uses, List<Argument> arguments) {
    if (!arguments.isEmpty() && (uses.isEmpty() || uses.stream().anyMatch(Handovers::mayReflect))) {
      arguments.forEach(argument -> hand(argument.value(), Reflection.Escape.VALUE));
    }
  }

  private void returned(Expr value) {
    if (unit instanceof Unit.Code code
        && code.header() != null
        && mayHoldAnything(code.header().member().signature().type())) {
      hand(value, Reflection.Escape.VALUE);
    }
  }

  /** Where the type of a value says nothing, the value may be made of any of its parts. */
  private void hand(Node node, Reflection.Escape escape) {
    Type type = node instanceof Expr value ? types.typeOf(value) : null;
    if (type != null) {
      survey.escape(type, escape);
    }
    if (type != null && !mayHoldAnything(type)) {
      return;
    }
    if (node instanceof Name name) {
      for (Use use : types.usesAt(name)) {
        survey.escape(
            use.symbol() instanceof Member member
                ? member.signature().type()
                : ((TypeSymbol) use.symbol()).selfType(),
            escape);
      }
    } else if (node instanceof Expr.Identifier local
        && followed.add(local.name().text() + escape)) {
      locals.get(local.name().text()).forEach(value -> hand(value, escape));
    }
    Nodes.forEachChild(node, child -> hand(child, escape));
  }

  /** Whether what is assigned to this may lose its type, or go to a library's property. */
  private boolean mayHoldAnything(Expr target) {
    Type type = types.typeOf(target);
    return !(target instanceof Expr.Tuple || target instanceof Expr.Declaration)
        && (type == null || mayHoldAnything(type));
  }

  private static boolean mayHoldAnything(Type type) {
    return type instanceof Type.Unknown
        || type == Type.Special.DYNAMIC
        || Types.is(type, Known.OBJECT)
        || Types.is(type, Known.ENUMERABLE)
        || Types.is(type, Known.DELEGATE)
        || Types.parts(type).stream().anyMatch(Handovers::mayHoldAnything);
  }

  /** The workspace's own code is followed no further than a parameter that forgets the type. */
  private static boolean mayReflect(Use use) {
    if (!(use.symbol() instanceof Member member)) {
      return false;
    }
    boolean own = member.assembly().isWorkspace();
    if (!own && !PlainCode.isCollection(member.container())) {
      return !isIncurious(member);
    }
    for (Signature.Param parameter : member.signature().parameters()) {
      Type type = use.owner() == null ? parameter.type() : use.owner().apply(parameter.type());
      if (mayHoldAnything(type)
          || (own
              && member.typeParameters().stream().anyMatch(each -> Types.mentions(type, each)))) {
        return true;
      }
    }
    return false;
  }

  private static boolean isIncurious(Symbol symbol) {
    return PlainCode.includes(
        symbol instanceof TypeSymbol self ? self : Objects.requireNonNull(symbol.container()));
  }

  private static @Nullable Name nameOf(Expr expression) {
    if (expression instanceof Expr.Member member) {
      return member.name();
    }
    return expression instanceof Expr.Identifier simple ? simple.name() : null;
  }
}
