package dev.ambit.audit;

import dev.ambit.binding.Bound;
import dev.ambit.binding.Unit;
import dev.ambit.binding.Use;
import dev.ambit.symbols.Known;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.Signature;
import dev.ambit.symbols.Type;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.symbols.Types;
import dev.ambit.syntax.Designation;
import dev.ambit.syntax.Expr;
import dev.ambit.syntax.Name;
import dev.ambit.syntax.Node;
import dev.ambit.syntax.Nodes;
import dev.ambit.syntax.Parameter;
import dev.ambit.syntax.Pattern;
import dev.ambit.syntax.Stmt;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The types that a unit's expressions may have, read back from its uses. Where that is not plain,
 * the answer is every type that the expression, or else the unit, touches.
 */
final class ExpressionTypes {
  private final Unit unit;
  private final Bound bound;
  private final Map<Integer, List<Use>> byName = new HashMap<>();
  private final IdentityHashMap<Node, List<Use>> bySyntax = new IdentityHashMap<>();
  private final Set<Integer> unresolved = new HashSet<>();
  private final Set<String> following = new HashSet<>();
  private @Nullable Map<String, List<Node>> locals;

  ExpressionTypes(Unit unit, Bound bound) {
    this.unit = unit;
    this.bound = bound;
    for (Use use : bound.uses()) {
      if (use.form() == Use.Form.IMPLIED) {
        continue;
      }
      if (Declared.isConstructor(use.symbol()) || use.symbol().name().equals(Member.INDEXER)) {
        bySyntax.computeIfAbsent(use.syntax(), unused -> new ArrayList<>(1)).add(use);
      } else {
        byName.computeIfAbsent(use.name().from(), unused -> new ArrayList<>(1)).add(use);
      }
    }
    bound.unresolved().forEach(access -> unresolved.add(access.name().from()));
  }

  static boolean mayHoldAnything(Type type) {
    if (type instanceof Type.Unknown
        || type == Type.Special.DYNAMIC
        || Types.is(type, Known.OBJECT)
        || Types.is(type, Known.ENUMERABLE)
        || Types.is(type, Known.DELEGATE)) {
      return true;
    }
    for (Type part : Types.parts(type)) {
      if (mayHoldAnything(part)) {
        return true;
      }
    }
    return false;
  }

  List<Use> usesAt(Name name) {
    return byName.getOrDefault(name.from(), List.of());
  }

  /** The constructors or indexers that some syntax may mean. */
  List<Use> usesOf(Node syntax) {
    return bySyntax.getOrDefault(syntax, List.of());
  }

  /** Whether a parameter, or a member that the unit uses, may give it a dynamic value. */
  boolean touchesDynamic() {
    if (unit instanceof Unit.Code code && code.header() != null) {
      for (Signature.Param parameter : code.header().member().signature().parameters()) {
        if (Types.mentions(parameter.type(), Type.Special.DYNAMIC)) {
          return true;
        }
      }
    }
    for (Use use : bound.uses()) {
      if (use.symbol() instanceof Member member
          && Types.mentions(member.signature().type(), Type.Special.DYNAMIC)) {
        return true;
      }
    }
    return false;
  }

  boolean isUnresolved(Name name) {
    return unresolved.contains(name.from());
  }

  /** Whether what is assigned to this may lose its type, or go to a library's property. */
  boolean mayHoldAnything(Expr target) {
    Name name =
        target instanceof Expr.Member member
            ? member.name()
            : target instanceof Expr.Identifier simple ? simple.name() : null;
    if (name != null) {
      return isUnresolved(name)
          || usesAt(name).stream()
              .anyMatch(
                  use ->
                      use.symbol() instanceof Member member
                          && mayHoldAnything(member.signature().type()));
    }
    // An element: `ViewData["order"] = order`.
    return usesOf(target).stream()
            .noneMatch(
                use ->
                    use.symbol() instanceof Member member && !mayHoldAnything(typeOf(use, member)))
        && !isArrayElement(target);
  }

  void forEachIn(Node node, Consumer<Type> action) {
    following.clear();
    visit(node, action);
  }

  private void visit(Node node, Consumer<Type> action) {
    if (node instanceof Expr.Interpolated
        || node instanceof Expr.Is
        || (node instanceof Expr.Binary binary
            && binary.operator() != Expr.BinaryOperator.COALESCE)) {
      return;
    }
    Node callee = node instanceof Expr.Call call ? call.target() : node;
    Name name =
        callee instanceof Expr.Member member
            ? member.name()
            : callee instanceof Expr.Identifier simple ? simple.name() : null;
    if (name != null && acceptExactly(usesAt(name), action)) {
      return;
    }
    if (node instanceof Expr.This) {
      if (unit instanceof Unit.Code code) {
        action.accept(code.type().selfType());
      }
    } else if (node instanceof Expr.Identifier simple
        && usesAt(simple.name()).isEmpty()
        && !isUnresolved(simple.name())) {
      variable(simple.name().text(), action);
    } else if (node instanceof Name written) {
      usesAt(written).forEach(use -> touch(use, action));
    } else {
      usesOf(node).forEach(use -> touch(use, action));
      Nodes.forEachChild(node, child -> visit(child, action));
    }
  }

  private boolean isArrayElement(Expr target) {
    boolean[] typed = {false};
    if (target instanceof Expr.Index index) {
      forEachIn(
          index.target(), type -> typed[0] |= type instanceof Type.Array && !mayHoldAnything(type));
    }
    return typed[0] || target instanceof Expr.Tuple || target instanceof Expr.Declaration;
  }

  /**
   * A field, a property or the result of a method that is not generic has just its declared type.
   */
  private static boolean acceptExactly(List<Use> uses, Consumer<Type> action) {
    Use use = uses.size() == 1 ? uses.get(0) : null;
    if (use == null
        || !(use.symbol() instanceof Member member)
        || !member.typeParameters().isEmpty()
        || (member.kind() == Member.Kind.METHOD && use.form() != Use.Form.CALL)) {
      return false;
    }
    action.accept(typeOf(use, member));
    return true;
  }

  private void variable(String name, Consumer<Type> action) {
    if (!following.add(name)) {
      return;
    }
    List<Node> sources = locals().getOrDefault(name, List.of());
    boolean known = !sources.isEmpty();
    for (Node source : sources) {
      visit(source, action);
    }
    Unit.MemberHeader header = unit instanceof Unit.Code code ? code.header() : null;
    if (header != null) {
      Signature signature = header.member().signature();
      for (Signature.Param parameter : signature.parameters()) {
        if (parameter.name().equals(name)) {
          action.accept(parameter.type());
          known = true;
        }
      }
      if (!known) {
        action.accept(signature.type());
      }
    }
    if (!known) {
      bound.uses().forEach(use -> touch(use, action));
      primaryParameters(name, action);
    }
  }

  private void primaryParameters(String name, Consumer<Type> action) {
    for (Member constructor :
        unit instanceof Unit.Code code
            ? code.type().members(Member.CONSTRUCTOR)
            : List.<Member>of()) {
      constructor.signature().parameters().stream()
          .filter(each -> each.name().equals(name))
          .forEach(each -> action.accept(each.type()));
    }
  }

  private static void touch(Use use, Consumer<Type> action) {
    if (use.symbol() instanceof TypeSymbol type) {
      action.accept(type.selfType());
    } else if (use.symbol() instanceof Member member) {
      action.accept(
          Declared.isConstructor(member) && use.owner() != null
              ? use.owner()
              : typeOf(use, member));
      if (member.kind() == Member.Kind.METHOD && use.form() == Use.Form.READ) {
        member.signature().parameters().forEach(parameter -> action.accept(parameter.type()));
      }
    }
  }

  private static Type typeOf(Use use, Member member) {
    return use.owner() == null
        ? member.signature().type()
        : use.owner().apply(member.signature().type());
  }

  /** For each local's name, the syntax that gives it a type or a value. */
  private Map<String, List<Node>> locals() {
    Map<String, List<Node>> found = locals;
    if (found == null) {
      found = new HashMap<>();
      if (bound.syntax() != null) {
        collect(bound.syntax().root(), found);
      }
      locals = found;
    }
    return found;
  }

  private static void collect(Node node, Map<String, List<Node>> found) {
    if (node instanceof Stmt.Local local) {
      for (Stmt.Declarator declarator : local.declarators()) {
        add(found, declarator.name(), local.type());
        add(found, declarator.name(), declarator.value());
      }
    } else if (node instanceof Stmt.Foreach loop
        && loop.variable() instanceof Expr.Declaration variable
        && variable.designation() instanceof Designation.Single single) {
      add(found, single.name(), variable.type());
      add(found, single.name(), loop.source());
    } else if (node instanceof Pattern.Shape shape
        && shape.type() != null
        && shape.designation() instanceof Designation.Single single) {
      add(found, single.name(), shape.type());
    } else if (node instanceof Parameter parameter && parameter.type() != null) {
      add(found, parameter.name(), parameter.type());
    } else if (node instanceof Expr.Assign assign
        && assign.target() instanceof Expr.Identifier simple
        && found.containsKey(simple.name().text())) {
      add(found, simple.name(), assign.value());
    }
    Nodes.forEachChild(node, child -> collect(child, found));
  }

  private static void add(Map<String, List<Node>> found, Name name, @Nullable Node source) {
    if (source != null) {
      found.computeIfAbsent(name.text(), unused -> new ArrayList<>(2)).add(source);
    }
  }
}
