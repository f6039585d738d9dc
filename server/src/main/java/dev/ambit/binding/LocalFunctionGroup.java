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

  LocalFunctionGroup(Binder binder, Member function, Node blamed, List<Type> typeArguments) {
    super(binder, typeArguments);
    this.blamed = blamed;
    this.function =
        new Hit(function, null, new Verdict(function, binder.site(), null, Reason.Plain.INSIDE));
  }

  @Override
  Resolution resolve(Invocation invocation) {
    return binder.overloads.resolve(List.of(function), invocation);
  }

  /** It has no rivals, so a constraint that rules it out is an error. */
  @Override
  Value call(Invocation invocation) {
    Resolution resolution = resolve(invocation);
    if (resolution.failed()
        && binder.overloads.tryAlone(function, invocation) instanceof Rejection rejection
        && rejection.nearest() != null) {
      resolution = new Resolution(List.of(rejection.nearest()));
    }
    if (resolution.isSure()) {
      Constraints.checkConstructors(resolution.candidates().getFirst(), blamed, binder);
    }
    resolution.finish(invocation.arguments());
    return new Value.Typed(resolution.result());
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
