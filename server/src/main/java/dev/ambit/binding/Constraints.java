package dev.ambit.binding;

import dev.ambit.access.AccessRule;
import dev.ambit.access.Site;
import dev.ambit.access.Verdict;
import dev.ambit.symbols.Accessibility;
import dev.ambit.symbols.Known;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.NamedType;
import dev.ambit.symbols.Trait;
import dev.ambit.symbols.Truth;
import dev.ambit.symbols.Type;
import dev.ambit.symbols.TypeParameter;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.symbols.Types;
import dev.ambit.syntax.Node;
import java.util.List;

/** Whether type arguments meet their constraints. */
final class Constraints {
  private Constraints() {}

  /** Checks each type argument of a call for {@code new()}. */
  static void checkConstructors(Candidate chosen, Node blamed, Binder binder) {
    List<TypeParameter> parameters = chosen.hit().member().typeParameters();
    for (int i = 0; i < parameters.size(); i++) {
      checkConstructor(
          parameters.get(i), chosen.typeArguments().get(i), blamed, binder.site(), binder.recorder);
    }
  }

  /** Records a type given for {@code new()} whose parameterless constructor is not public. */
  static void checkConstructor(
      TypeParameter parameter, Type argument, Node blamed, Site site, Recorder recorder) {
    if (!parameter.has(TypeParameter.Bound.CONSTRUCTOR)
        || !(argument instanceof NamedType named)
        || named.definition().kind() != TypeSymbol.Kind.CLASS
        || named.definition().is(Trait.ABSTRACT)) {
      return;
    }
    recorder.consult(named.definition().name());
    for (Member constructor : named.definition().members(Member.CONSTRUCTOR)) {
      if (constructor.signature().parameters().isEmpty()) {
        boolean fails =
            constructor.accessibility() != Accessibility.PUBLIC
                && !constructor.accessibilityInDoubt();
        Verdict verdict = AccessRule.check(constructor, site, named);
        recorder.add(
            new Use(
                blamed,
                blamed,
                blamed,
                Use.Form.IMPLIED,
                constructor,
                named,
                null,
                verdict,
                List.of(),
                List.of(),
                fails ? Use.Status.CONSTRUCTOR_CONSTRAINT : Use.Status.POSSIBLE));
      }
    }
  }

  /**
   * A method whose constraints fail is no candidate. {@code new()} is left for {@link
   * #checkConstructor} to report.
   */
  static Truth met(Hit method, List<Type> arguments, Conversions conversions) {
    List<TypeParameter> parameters = method.member().typeParameters();
    Truth result = Truth.YES;
    for (int i = 0; i < parameters.size() && result != Truth.NO; i++) {
      TypeParameter parameter = parameters.get(i);
      Type argument = arguments.get(i);
      boolean vague = argument instanceof Type.Unknown || argument instanceof TypeParameter;
      if (parameter.has(TypeParameter.Bound.VALUE_TYPE)
          && (!Types.isValueType(argument) || Types.is(argument, Known.NULLABLE))) {
        result = result.and(vague ? Truth.MAYBE : Truth.NO);
      }
      if (parameter.has(TypeParameter.Bound.REFERENCE_TYPE) && Types.isValueType(argument)) {
        result = Truth.NO;
      }
      for (Type constraint : parameter.constraints()) {
        result =
            result.and(
                conversions.byReference(
                    argument, Types.substitute(method.apply(constraint), parameters, arguments)));
      }
    }
    return result;
  }
}
