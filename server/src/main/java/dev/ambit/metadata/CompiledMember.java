package dev.ambit.metadata;

import dev.ambit.symbols.Accessibility;
import dev.ambit.symbols.Accessor;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.Signature;
import dev.ambit.symbols.Trait;
import dev.ambit.symbols.Type;
import dev.ambit.symbols.TypeParameter;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.syntax.RefKind;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A member of a type of a DLL. Its signature is read when it is first asked for. */
final class CompiledMember extends Member {
  private final List<TypeParameter> typeParameters;
  private final Supplier<Signature> signature;
  private final @Nullable Accessor getter;
  private final @Nullable Accessor setter;

  /** What is known of a member without resolving a type. */
  record Header(Kind kind, String name, Accessibility accessibility, int traits) {}

  /** A getter or setter. */
  record Half(Accessor.Kind kind, Accessibility accessibility) {}

  CompiledMember(
      TypeSymbol container,
      Header header,
      List<TypeParameter> typeParameters,
      List<Half> accessors,
      Supplier<Signature> signature) {
    super(container, header.kind, header.name, header.accessibility, header.traits);
    this.typeParameters = typeParameters;
    this.signature = signature;
    Accessor get = null;
    Accessor set = null;
    for (Half half : accessors) {
      Accessor accessor = new Accessor(this, half.kind, half.accessibility, List.of());
      if (half.kind == Accessor.Kind.GET) {
        get = accessor;
      } else {
        set = accessor;
      }
    }
    this.getter = get;
    this.setter = set;
  }

  @Override
  protected Signature readSignature() {
    try {
      return signature.get();
    } catch (MalformedException e) {
      // It takes any arguments, and whether it applies is unknown.
      Signature.Param any =
          new Signature.Param("", new Type.Array(Type.UNKNOWN, 1), RefKind.NONE, false, true);
      boolean takesNone = kind() == Kind.FIELD || kind() == Kind.PROPERTY || kind() == Kind.EVENT;
      return new Signature(
          Type.UNKNOWN,
          takesNone ? List.of() : List.of(any),
          is(Trait.EXPLICIT) ? Type.UNKNOWN : null,
          is(Trait.EXTENSION_MEMBER) ? Type.UNKNOWN : null);
    }
  }

  @Override
  public List<TypeParameter> typeParameters() {
    return typeParameters;
  }

  @Override
  public @Nullable Accessor getter() {
    return getter;
  }

  @Override
  public @Nullable Accessor setter() {
    return setter;
  }
}
