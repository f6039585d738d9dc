package dev.ambit.binding;

import dev.ambit.symbols.Accessibility;
import dev.ambit.symbols.Known;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.NamedType;
import dev.ambit.symbols.Signature;
import dev.ambit.symbols.Trait;
import dev.ambit.symbols.Type;
import dev.ambit.symbols.TypeParameter;
import dev.ambit.symbols.TypeSymbol;
import java.util.List;
import java.util.StringJoiner;

/**
 * The delegate type that the compiler makes for a function that no {@code Func} or {@code Action}
 * fits.
 */
final class AnonymousDelegate extends TypeSymbol {
  private final Type base;
  private final Signature signature;

  AnonymousDelegate(Signature signature, Environment environment) {
    super(
        environment.core(Known.DELEGATE) instanceof NamedType root
            ? root.definition().assembly()
            : environment.assembly(),
        "",
        null,
        Kind.DELEGATE,
        nameOf(signature),
        0,
        Accessibility.PUBLIC,
        Trait.SEALED.bit() | Trait.SYNTHESIZED.bit());
    this.base = environment.core(Known.MULTICAST_DELEGATE);
    this.signature = signature;
  }

  /** Two with one signature are one type, as two library types of one name are. */
  private static String nameOf(Signature signature) {
    StringJoiner parameters =
        new StringJoiner(", ", "delegate(", ") " + signature.refKind() + " " + signature.type());
    signature.parameters().forEach(each -> parameters.add(each.refKind() + " " + each.type()));
    return parameters.toString();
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
