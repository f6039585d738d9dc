package dev.ambit.binding;

import dev.ambit.symbols.Member;
import dev.ambit.symbols.Signature;
import dev.ambit.symbols.Trait;
import dev.ambit.symbols.Type;
import dev.ambit.symbols.TypeSymbol;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One way to call a member: normal, expanded, or as a lifted operator.
 *
 * @param parameters the receiver of an {@code extension} block counts as the first
 * @param expanded its {@code params} parameter takes the arguments one by one
 * @param nullable {@code Nullable<T>}, where the operator is lifted
 */
record Form(
    Hit hit, List<Signature.Param> parameters, boolean expanded, @Nullable TypeSymbol nullable) {
  static Form of(Hit hit, int offset) {
    Member member = hit.member();
    boolean asDeclared = offset == 0 && member.is(Trait.STATIC);
    return new Form(
        hit, asDeclared ? member.signature().parameters() : withReceiver(member), false, null);
  }

  static List<Signature.Param> withReceiver(Member member) {
    Signature signature = member.signature();
    if (signature.receiver() == null) {
      return signature.parameters();
    }
    List<Signature.Param> all = new ArrayList<>(signature.parameters());
    all.add(
        0,
        new Signature.Param("", signature.receiver(), signature.receiverRefKind(), false, false));
    return all;
  }

  /** Null if it has no {@code params} parameter. An override has its base's, whatever it says. */
  @Nullable Form expand() {
    if (parameters.isEmpty()) {
      return null;
    }
    Signature.Param last = parameters.getLast();
    boolean mayDiffer =
        last.isParams() || last.type() instanceof Type.Array || Conversions.isSpan(last.type());
    for (Found base = mayDiffer ? Overrides.overridden(hit.member()) : null;
        base != null;
        base = Overrides.overridden(base.member())) {
      last = base.member().signature().parameters().get(parameters.size() - 1);
    }
    return last.isParams() ? new Form(hit, parameters, true, null) : null;
  }

  boolean spreads(int position) {
    return expanded && position == parameters.size() - 1;
  }

  Type lift(Type type) {
    return nullable == null ? type : nullable.with(List.of(type));
  }
}
