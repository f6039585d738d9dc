package dev.ambit.binding;

import dev.ambit.symbols.Accessibility;
import dev.ambit.symbols.Known;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.Signature;
import dev.ambit.symbols.Trait;
import dev.ambit.symbols.Type;
import dev.ambit.symbols.TypeParameter;
import dev.ambit.symbols.TypeSymbol;
import java.util.List;

/**
 * The delegate type that the compiler makes for a function that no {@code Func} or {@code Action}
 * fits.
 */
final class AnonymousDelegate extends TypeSymbol {
  private final Type base;
  private final Signature signature;

  AnonymousDelegate(Signature signature, Environment environment) {
    super(
        environment.assembly(),
        "",
        null,
        Kind.DELEGATE,
        "delegate",
        0,
        Accessibility.PUBLIC,
        Trait.SEALED.bit() | Trait.SYNTHESIZED.bit());
    this.base = environment.core(Known.MULTICAST_DELEGATE);
    this.signature = signature;
  }

  @Override
  protected Bases readBases() {
    return new Bases(base, List.of());
  }

  @Override
  protected List<TypeParameter> readTypeParameters() {
    return List.of();
  }

  @Override
  protected List<Member> readMembers() {
    Member.Header header =
        new Member.Header(
            Member.Kind.METHOD, "Invoke", Accessibility.PUBLIC, Trait.SYNTHESIZED.bit());
    return List.of(new Member(this, header, List.of(), List.of(), self -> signature));
  }

  @Override
  protected List<TypeSymbol> readNestedTypes() {
    return List.of();
  }
}
