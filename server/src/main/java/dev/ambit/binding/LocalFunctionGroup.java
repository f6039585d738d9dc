package dev.ambit.binding;

import dev.ambit.access.Reason;
import dev.ambit.access.Verdict;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.Type;
import dev.ambit.syntax.Node;
import java.util.List;

/** A local function. It has no accessibility, so it is not recorded as a use. */
final class LocalFunctionGroup extends Callable {
  private final Hit function;
  private final Node blamed;
  private final List<Type> typeArguments;

  LocalFunctionGroup(Binder binder, Member function, Node blamed, List<Type> typeArguments) {
    super(binder);
    this.blamed = blamed;
    this.function =
        new Hit(function, null, new Verdict(function, binder.site(), null, Reason.Plain.INSIDE));
    this.typeArguments = typeArguments;
  }

  @Override
  Resolution resolve(List<Arg> arguments) {
    return binder.overloads.resolve(List.of(function), typeArguments, arguments);
  }

  @Override
  Type call(List<Arg> arguments) {
    Resolution resolution = resolve(arguments);
    if (resolution.isSure()) {
      Constraints.checkConstructors(resolution.candidates().get(0), blamed, binder);
    }
    resolution.finish(arguments);
    return resolution.result();
  }

  @Override
  void mention() {}

  @Override
  Hit only() {
    return function;
  }

  @Override
  boolean isWhole() {
    return true;
  }
}
