package dev.ambit.binding;

import dev.ambit.symbols.Known;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.Signature;
import dev.ambit.symbols.Trait;
import dev.ambit.symbols.Type;
import dev.ambit.symbols.TypeParameter;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.syntax.Expr;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Binds a simple name in an expression, section 12.8.4 of the C# standard. */
final class SimpleNames {
  private final Binder binder;

  SimpleNames(Binder binder) {
    this.binder = binder;
  }

  @Nullable Local local(String name) {
    return binder.locals == null ? null : binder.locals.find(name);
  }

  static List<Signature.Param> primaryParameters(TypeSymbol type) {
    for (Member constructor : type.members(Member.CONSTRUCTOR)) {
      if (constructor.is(Trait.SYNTHESIZED) && !constructor.origins().isEmpty()) {
        return constructor.signature().parameters();
      }
    }
    return List.of();
  }

  Value bind(Expr.Identifier syntax, Use.Form form, Expr.@Nullable Call call) {
    String name = syntax.name().text();
    if (binder.backingField != null
        && name.equals("field")
        && !syntax.name().verbatim()
        && syntax.typeArguments().isEmpty()) {
      return new Value.Typed(binder.backingField);
    }
    Local local = local(name);
    if (local != null && local.variable() != null && syntax.typeArguments().isEmpty()) {
      Variable variable = local.variable();
      return new Value.Typed(variable.type(), variable.constant(), variable);
    }
    if (local != null && local.function() != null) {
      return new LocalFunctionGroup(
          binder,
          local.function(),
          syntax,
          binder.types.types(syntax.typeArguments(), binder.context));
    }
    TypeParameter parameter =
        form == Use.Form.CALL ? null : Context.named(binder.context.typeParameters(), name);
    if (parameter != null && syntax.typeArguments().isEmpty()) {
      return new Value.OfType(parameter, false);
    }
    binder.recorder.consult(name, Consulted.NO_TYPE);
    return new Search(syntax, form, call).run();
  }

  /** The walk outward through the enclosing types and namespaces. */
  private final class Search {
    private final Expr.Identifier syntax;
    private final Use.Form form;
    private final Expr.@Nullable Call call;
    private final Lookup.Request request;
    private final TypeNames.Mention mention;
    private @Nullable Lookup refusing;
    private @Nullable TypeSymbol refusedIn;
    private @Nullable Type gap;
    private Withheld.@Nullable Cause doubt;

    Search(Expr.Identifier syntax, Use.Form form, Expr.@Nullable Call call) {
      this.call = call;
      this.syntax = syntax;
      this.form = form;
      this.request =
          new Lookup.Request(
              syntax.name().text(),
              syntax.typeArguments().size(),
              form == Use.Form.CALL ? Lookup.Want.INVOCABLE : Lookup.Want.ANY,
              binder.site());
      this.mention =
          new TypeNames.Mention(syntax.name(), syntax, syntax.typeArguments(), binder.context);
    }

    Value run() {
      for (TypeSymbol type = binder.site().type(); type != null; type = type.container()) {
        Value value = inType(type);
        if (value != null) {
          return value;
        }
      }
      NamespaceScope scope = binder.context.scope();
      NamespaceScope.Meaning meaning =
          form == Use.Form.CALL
              ? NamespaceScope.Meaning.NOTHING
              : scope.find(request.name(), request.arity());
      Lookup statics =
          scope.staticMembers(request, meaning.exists() ? meaning.depth() - 1 : Integer.MAX_VALUE);
      binder.recorder.consult(statics);
      if (statics.succeeded()) {
        return binder.members.found(
            statics,
            reference(null),
            syntax.typeArguments(),
            doubt == null ? MethodGroup.Reach.EITHER : MethodGroup.Reach.UNSURE);
      }
      Value value = binder.types.meant(meaning, mention);
      if (value != null) {
        return value instanceof Value.OfType type && doubt != null
            ? new Value.OfType(type.type(), true)
            : value;
      }
      refusing = refusing == null && !statics.refused().isEmpty() ? statics : refusing;
      return nothingReachable(meaning.refused());
    }

    private @Nullable Value inType(TypeSymbol type) {
      TypeParameter parameter =
          request.arity() > 0 || type.arity() == 0 || form == Use.Form.CALL
              ? null
              : Context.named(type.typeParameters(), request.name());
      if (parameter != null) {
        return new Value.OfType(parameter, false);
      }
      Lookup lookup = Lookup.in(type.selfType(), request, null, binder.environment);
      binder.recorder.consult(lookup);
      if (lookup.succeeded()) {
        MethodGroup.Reach reach =
            type.equals(binder.site().type())
                ? MethodGroup.Reach.EITHER
                : doubt == null ? MethodGroup.Reach.OUTER : MethodGroup.Reach.UNSURE;
        return binder.members.found(
            refusing == null ? lookup : lookup.after(refusing),
            reference(type),
            syntax.typeArguments(),
            reach);
      }
      for (Signature.Param primary :
          request.arity() == 0 ? primaryParameters(type) : List.<Signature.Param>of()) {
        if (primary.name().equals(request.name())) {
          return new Value.Typed(primary.type());
        }
      }
      if (refusing == null && !lookup.refused().isEmpty()) {
        refusing = lookup;
        refusedIn = type;
        doubt = doubt != null ? doubt : lookup.doubtOfRefusal();
      } else if (doubt == null && !lookup.isWhole()) {
        doubt = lookup.doubt();
      }
      gap = gap == null ? lookup.gap() : gap;
      return null;
    }

    private Value nothingReachable(@Nullable Hit refusedType) {
      if (request.name().equals("_")) {
        return new Value.Out(new Variable("_", Type.UNKNOWN, null));
      }
      if (request.name().equals("nint") || request.name().equals("nuint")) {
        return new Value.OfType(
            binder.core(request.name().equals("nint") ? Known.NINT : Known.NUINT), false);
      }
      NamespaceScope scope = binder.context.scope();
      boolean sure = doubt == null && !scope.mayHaveUnlistedStatic(request.name());
      Hit first = refusing != null ? refusing.refused().getFirst() : refusedType;
      if (first != null && first.symbol() instanceof TypeSymbol) {
        return binder.types.refused(
            first,
            doubt == null && (!sure || scope.maySupplyTwin(first))
                ? Withheld.Cause.LIBRARY_NAMESAKE
                : doubt,
            mention);
      }
      if (refusing != null) {
        Reference reference = reference(refusedIn);
        return binder.members.refused(
            refusing,
            reference.doubting(sure || doubt != null ? doubt : Withheld.Cause.LIBRARY_NAMESAKE),
            syntax.typeArguments());
      }
      if (gap instanceof Type.Unknown unknown && !unknown.cause().isEmpty()) {
        binder.types.types(syntax.typeArguments(), binder.context);
        return new Value.Typed(
            binder.recorder.unresolved(
                syntax.name(), Unresolved.Cause.UNKNOWN_BASE, unknown.cause()));
      }

      return new Value.Typed(Iteration.derived(binder.types.notFound(mention).type()));
    }

    private Reference reference(@Nullable TypeSymbol enclosing) {
      return new Reference(
          syntax.name(),
          mention.blamed(),
          syntax,
          form,
          enclosing == null ? null : new Receiver(null, enclosing.selfType(), false, null),
          null,
          call);
    }
  }
}
