package dev.ambit.binding;

import dev.ambit.symbols.Member;
import dev.ambit.symbols.NamedType;
import dev.ambit.symbols.Type;

/** A member, and the constructed type that it was found in. */
public record Found(Member member, NamedType owner) {
  /** Its return, field or property type, as seen in the owner. */
  public Type type() {
    return owner.apply(member.signature().type());
  }
}
