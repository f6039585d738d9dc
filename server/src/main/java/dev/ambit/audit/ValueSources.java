package dev.ambit.audit;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.Iterables;
import com.google.common.collect.ListMultimap;
import dev.ambit.binding.Unit;
import dev.ambit.binding.Use;
import dev.ambit.semantics.BoundUnit;
import dev.ambit.semantics.OverrideChains;
import dev.ambit.symbols.Known;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.SourceMember;
import dev.ambit.symbols.Symbol;
import dev.ambit.symbols.Type;
import dev.ambit.symbols.TypeParameter;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.symbols.Types;
import dev.ambit.syntax.Designation;
import dev.ambit.syntax.Expr;
import dev.ambit.syntax.Name;
import dev.ambit.syntax.Node;
import dev.ambit.syntax.Nodes;
import dev.ambit.syntax.Stmt;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Traces what an expression of one unit may hold, for {@link Handovers}. */
final class ValueSources {
  private final Escapes escapes;
  private final BoundUnit typed;
  private final ListMultimap<String, Expr> locals = ArrayListMultimap.create();
  private final Set<List<Object>> followed = new HashSet<>();

  /** For each untyped value, the sink that it last went to. Calls within calls meet it again. */
  private final IdentityHashMap<Node, Object> handed = new IdentityHashMap<>(0);

  ValueSources(Escapes escapes, BoundUnit typed) {
    this.escapes = escapes;
    this.typed = typed;
  }

  /** Remembers what a local is made from, if the node declares one. */
  void note(Node node) {
    if (node instanceof Stmt.Local local) {
      local.declarators().stream()
          .filter(each -> each.value() != null)
          .forEach(each -> locals.put(each.name().text(), each.value()));
    } else if (node instanceof Stmt.Foreach loop
        && loop.variable() instanceof Expr.Declaration variable
        && variable.designation() instanceof Designation.Single single) {
      locals.put(single.name().text(), loop.source());
    }
  }

  /** Where the type of a value says nothing, the value may be made of any of its parts. */
  void hand(Node node, Escapes.Sink sink) {
    if (node instanceof Expr.New creation && PlainCode.isTestData(creation.type())) {
      return;
    }
    Type type = node instanceof Expr value ? typed.typeOf(value) : null;
    if (type != null) {
      escapes.add(type, sink);
    }
    Object kind = sink instanceof Escapes.Escape escape ? escape.level() : sink;
    if ((type != null && !forgets(type)) || kind.equals(handed.put(node, kind))) {
      return;
    }
    if (type != null && holdsObjects(type) && !isTraced(node)) {
      escapes.link(Escapes.Latent.UNTYPED, sink);
    }
    if (node instanceof Name name) {
      handNamed(name, sink);
    } else if (node instanceof Expr.Identifier variable && type != null) {
      if (followed.add(List.of(variable.name().text(), kind))) {
        locals.get(variable.name().text()).forEach(value -> hand(value, sink));
      }
      if (member() instanceof Member method && typed.usesAt(variable.name()).isEmpty()) {
        // It may be a parameter, or be taken from one.
        escapes.link(method, sink);
      }
    }
    Nodes.forEachChild(node, child -> hand(child, sink));
  }

  private void handNamed(Name name, Escapes.Sink sink) {
    for (Use use : typed.usesAt(name)) {
      if (use.symbol() instanceof Member member) {
        if (use.call() == null || member.typeParameters().isEmpty()) {
          escapes.add(member.signature().type(), sink);
        }
        if (use.call() == null) {
          if (holdsObjects(member.signature().type())) {
            escapes.link(Escapes.Latent.UNTYPED, sink);
          }
          member.signature().parameters().forEach(parameter -> escapes.add(parameter.type(), sink));
        }
      } else if (use.symbol().isInWorkspace()) {
        escapes.link(use.symbol(), sink);
      }
    }
    TypeSymbol type = UnboundNames.typeAround(typed.unit());
    for (TypeParameter parameter :
        Iterables.concat(
            member() instanceof Member method ? method.typeParameters() : List.<TypeParameter>of(),
            type == null ? List.<TypeParameter>of() : type.allTypeParameters())) {
      if (parameter.name().equals(name.text())) {
        escapes.add(parameter, sink);
      }
    }
  }

  @Nullable Symbol member() {
    Unit unit = typed.unit() instanceof Unit.Code code ? code.header() : typed.unit();
    return unit instanceof Unit.MemberHeader header ? header.member() : null;
  }

  /** Whether all that a value can be is made from its parts, or comes from the method's callers. */
  private boolean isTraced(Node value) {
    if (value instanceof Expr.Identifier variable) {
      return member() instanceof Member method
          && canBeFollowed(method)
          && method.signature().parameters().stream()
              .anyMatch(each -> each.name().equals(variable.name().text()));
    }
    return !(value instanceof Expr.Member
        || value instanceof Expr.Call
        || value instanceof Expr.Index);
  }

  /** Whether a call surely runs this body. */
  static boolean canBeFollowed(Member member) {
    return member instanceof SourceMember written
        && member.kind() == Member.Kind.METHOD
        && written.declaration().body() != null
        && !OverrideChains.isVirtual(member);
  }

  /** Whether a value of this type no longer shows what it is. */
  static boolean forgets(Type type) {
    return type instanceof Type.Unknown
        || holdsObjects(type)
        || anyPart(type, ValueSources::forgets);
  }

  static boolean holdsObjects(Type type) {
    return type == Type.Special.DYNAMIC
        || Types.is(type, Known.OBJECT)
        || Types.is(type, Known.ENUMERABLE)
        || Types.is(type, Known.DELEGATE)
        || anyPart(type, ValueSources::holdsObjects);
  }

  private static boolean anyPart(Type type, Predicate<Type> test) {
    List<Type> parts = Types.parts(type);
    return !parts.isEmpty() && parts.stream().anyMatch(test);
  }
}
