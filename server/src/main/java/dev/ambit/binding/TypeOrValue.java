package dev.ambit.binding;

import dev.ambit.symbols.Truth;
import dev.ambit.symbols.Type;
import dev.ambit.symbols.Types;
import dev.ambit.syntax.Expr;
import dev.ambit.syntax.Node;
import dev.ambit.syntax.TypeSyntax;
import java.util.List;

/** A simple name before a dot that may mean a value or a type. */
final class TypeOrValue {
  private final Binder binder;

  TypeOrValue(Binder binder) {
    this.binder = binder;
  }

  /**
   * In {@code Colour.Red}, a value named like its own type may mean the type: section 12.8.7.2. And
   * a refused name may yield to a type that an unresolved using supplies.
   */
  MethodGroup.Reach reach(Expr.Identifier simple, Type type, Lookup lookup, Recorder.Mark start) {
    List<Hit> hits = lookup.succeeded() ? lookup.viable() : lookup.refused();
    boolean faulted = binder.recorder.faultSince(start.uses());
    if (!hits.isEmpty() && !Hit.anyStatic(hits)) {
      return MethodGroup.Reach.INSTANCE;
    }
    String name = simple.name().text();
    if (name.isEmpty()
        || (hits.isEmpty()
            && !faulted
            && binder.context.scope().extensions(lookup.name()).isEmpty())) {
      return MethodGroup.Reach.INSTANCE;
    }
    TypeSyntax asType = asType(simple);
    Type named = binder.environment.silent().type(asType, binder.context);
    if (named instanceof Type.Unknown || Types.same(named, type) != Truth.YES) {
      boolean ownType =
          type instanceof Type.Unknown unknown
              && named instanceof Type.Unknown other
              && unknown.cause().equals(other.cause());
      boolean supplied = named instanceof Type.Unknown && Character.isUpperCase(name.charAt(0));
      if (faulted && (ownType || (supplied && binder.context.scope().maySupply(name)))) {
        binder.recorder.silenceSince(start.uses(), Withheld.Cause.LIBRARY_NAMESAKE);
      }
      return MethodGroup.Reach.INSTANCE;
    }
    if (hits.isEmpty() || !Hit.allStatic(hits)) {
      return MethodGroup.Reach.EITHER;
    }
    binder.recorder.cut(start);
    binder.recorder.takes(simple, binder.type(asType));
    return MethodGroup.Reach.STATIC;
  }

  /** With overloads of both kinds, the one that is chosen says whether the value was meant. */
  Value eitherWay(
      Expr.Member syntax, Expr.Call call, Lookup lookup, Type type, Recorder.Slice asValue) {
    Receiver receiver = new Receiver(syntax.target(), type, false, null);
    Node blamed =
        new TypeNames.Mention(syntax.name(), syntax, syntax.typeArguments(), binder.context)
            .blamed();
    Reference reference =
        new Reference(syntax.name(), blamed, syntax, Use.Form.CALL, receiver, null, call);
    return new MethodGroup(
            binder,
            lookup,
            reference,
            binder.types.types(syntax.typeArguments(), binder.context),
            MethodGroup.Reach.EITHER)
        .telling(instance -> {
          int start = binder.recorder.position();
          if (instance == Truth.NO) {
            binder.recorder.takes(
                syntax.target(), binder.type(asType((Expr.Identifier) syntax.target())));
            return;
          }
          binder.recorder.paste(asValue);
          if (instance == Truth.MAYBE) {
            binder.recorder.silenceSince(start, Withheld.Cause.DOUBTFUL_MEANING);
          }
        });
  }

  private static TypeSyntax asType(Expr.Identifier simple) {
    return new TypeSyntax.Named(null, null, simple.name(), List.of(), simple.from(), simple.to());
  }
}
