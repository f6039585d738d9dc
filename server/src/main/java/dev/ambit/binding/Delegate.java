package dev.ambit.binding;

import dev.ambit.access.Reason;
import dev.ambit.access.Site;
import dev.ambit.access.Verdict;
import dev.ambit.symbols.Known;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.NamedType;
import dev.ambit.symbols.Signature;
import dev.ambit.symbols.Truth;
import dev.ambit.symbols.Type;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.symbols.Types;
import dev.ambit.syntax.RefKind;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The shape of a delegate type, or of the one in {@code Expression<D>}.
 *
 * @param resultIsOpen its return type is still being inferred
 */
record Delegate(Hit invoke, List<Type> inputs, Type returned, boolean resultIsOpen) {
  private static final int MAX_FUNC_PARAMETERS = 16;

  /** Null for any other type. */
  static @Nullable Delegate of(Type type) {
    Type inner = Types.is(type, Known.EXPRESSION_OF) ? Types.parts(type).getFirst() : type;
    if (!(inner instanceof NamedType named)
        || named.definition().kind() != TypeSymbol.Kind.DELEGATE) {
      return null;
    }
    List<Member> invoke = named.definition().members("Invoke");
    if (invoke.isEmpty()) {
      return null;
    }
    Signature signature = invoke.getFirst().signature();
    List<Type> inputs = new ArrayList<>(signature.parameters().size());
    for (int i = 0; i < signature.parameters().size(); i++) {
      inputs.add(named.apply(signature.parameters().get(i).type()));
    }
    Verdict open =
        new Verdict(invoke.getFirst(), Site.in(named.definition()), null, Reason.Plain.PUBLIC);
    return new Delegate(
        new Hit(invoke.getFirst(), named, open), inputs, named.apply(signature.type()), false);
  }

  /** The same for a function pointer. */
  static Delegate of(Type.FunctionPointer pointer, Environment environment) {
    List<Type> types = pointer.types();
    List<Signature.Param> parameters = new ArrayList<>();
    for (int i = 0; i < types.size() - 1; i++) {
      parameters.add(
          new Signature.Param("", types.get(i), pointer.refKinds().get(i), false, false));
    }
    Signature signature =
        types.isEmpty()
            ? new Signature(Type.UNKNOWN, parameters)
            : Signature.returning(
                types.getLast(), pointer.refKinds().get(types.size() - 1), parameters);
    return Objects.requireNonNull(of(new AnonymousDelegate(signature, environment).selfType()));
  }

  /** The natural type of a function with that signature. */
  static Type natural(Signature signature, Environment environment) {
    List<Type> arguments = new ArrayList<>();
    boolean plain =
        signature.parameters().size() <= MAX_FUNC_PARAMETERS && signature.refKind() == RefKind.NONE;
    for (Signature.Param parameter : signature.parameters()) {
      arguments.add(parameter.type());
      plain &=
          parameter.refKind() == RefKind.NONE && !parameter.optional() && !parameter.isParams();
    }
    boolean action = signature.type() == Type.Special.VOID;
    if (!action) {
      arguments.add(signature.type());
    }
    if (!plain || arguments.stream().anyMatch(TypeFacts::isPointer)) {
      return new AnonymousDelegate(signature, environment).selfType();
    }
    // Whether Func takes a ref struct hangs on the framework.
    return arguments.stream().anyMatch(TypeFacts::isRefLike)
        ? Type.UNKNOWN
        : TypeFacts.inSystem(action ? "Action" : "Func", arguments, environment);
  }

  Delegate withFixed(List<Type> fixedInputs) {
    return new Delegate(invoke, fixedInputs, returned, true);
  }

  RefKind refKind(int parameter) {
    return invoke.member().signature().parameters().get(parameter).refKind();
  }

  RefKind returnRefKind() {
    return invoke.member().signature().refKind();
  }

  Truth takesResultOf(Candidate method, Conversions conversions) {
    if (resultIsOpen) {
      return Truth.YES;
    }
    if (returnRefKind() != method.hit().member().signature().refKind()) {
      return Truth.NO;
    }
    return returnRefKind() == RefKind.NONE
        ? conversions.covariant(method.result(), returned)
        : Types.same(method.result(), returned);
  }

  /** Whether the method's parameters are compatible, which is asked only once it is chosen. */
  Truth suppliesParametersOf(Candidate method, Conversions conversions) {
    Truth result = Truth.YES;
    for (int i = 0; i < inputs.size(); i++) {
      RefKind wanted = method.parameters().get(i + method.invocation().offset()).refKind();
      result =
          result.and(
              wanted == refKind(i)
                  ? conversions.covariant(inputs.get(i), method.target(i))
                  : Truth.MAYBE);
    }
    return result;
  }

  /** Its parameters, as the arguments of a call. */
  List<Arg> arguments() {
    List<Arg> arguments = new ArrayList<>(inputs.size());
    for (int i = 0; i < inputs.size(); i++) {
      arguments.add(new Arg(null, refKind(i), new Value.Typed(inputs.get(i))));
    }
    return arguments;
  }
}
