package dev.ambit.binding;

import dev.ambit.access.Reason;
import dev.ambit.access.Site;
import dev.ambit.access.Verdict;
import dev.ambit.symbols.Known;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.MergedNamespace;
import dev.ambit.symbols.NamedType;
import dev.ambit.symbols.Signature;
import dev.ambit.symbols.Type;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.symbols.Types;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The shape of a delegate type, or of the one in {@code Expression<D>}. */
record Delegate(Hit invoke, List<Type> inputs, Type returned) {
  /** Null for any other type. */
  static @Nullable Delegate of(Type type) {
    Type inner = Types.is(type, Known.EXPRESSION_OF) ? Types.parts(type).get(0) : type;
    if (!(inner instanceof NamedType named)
        || named.definition().kind() != TypeSymbol.Kind.DELEGATE) {
      return null;
    }
    List<Member> invoke = named.definition().members("Invoke");
    if (invoke.isEmpty()) {
      return null;
    }
    Signature signature = invoke.get(0).signature();
    List<Type> inputs = new ArrayList<>(signature.parameters().size());
    for (int i = 0; i < signature.parameters().size(); i++) {
      inputs.add(named.apply(signature.parameters().get(i).type()));
    }
    Verdict open =
        new Verdict(invoke.get(0), Site.in(named.definition()), null, Reason.Plain.PUBLIC);
    return new Delegate(new Hit(invoke.get(0), named, open), inputs, named.apply(signature.type()));
  }

  /** Whether a function's natural type, or something unresolved, may convert to the type. */
  static boolean mayTakeAnyFunction(Type type) {
    if (!(type instanceof NamedType named)) {
      return type instanceof Type.Unknown
          || type instanceof Type.FunctionPointer
          || type == Type.Special.DYNAMIC;
    }
    return named.is(Known.OBJECT)
        || named.is(Known.DELEGATE)
        || named.is(Known.MULTICAST_DELEGATE)
        || named.definition().kind() == TypeSymbol.Kind.DELEGATE
        || named.definition().namespace().equals(Known.EXPRESSION_OF.namespace());
  }

  /** The {@code Func} or {@code Action} of that shape, or unknown. */
  static Type natural(List<Type> inputs, Type result, Environment environment) {
    List<Type> arguments = new ArrayList<>(inputs);
    if (result != Type.Special.VOID) {
      arguments.add(result);
    }
    MergedNamespace system = environment.global().child("System");
    for (TypeSymbol type :
        system == null
            ? List.<TypeSymbol>of()
            : system.types(result == Type.Special.VOID ? "Action" : "Func")) {
      if (type.arity() == arguments.size()) {
        return type.with(arguments);
      }
    }
    return Type.UNKNOWN;
  }

  /** Its parameters, as the arguments of a call. */
  List<Arg> arguments() {
    List<Signature.Param> parameters = invoke.member().signature().parameters();
    List<Arg> arguments = new ArrayList<>(inputs.size());
    for (int i = 0; i < inputs.size(); i++) {
      arguments.add(new Arg(null, parameters.get(i).refKind(), new Value.Typed(inputs.get(i))));
    }
    return arguments;
  }
}
