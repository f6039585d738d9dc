package dev.ambit.symbols;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A member that the compiler makes, or that a local function stands for. */
public final class SynthesizedMember extends Member {
  private final Supplier<Signature> signature;
  private final List<Origin> origins;
  private final List<TypeParameter> typeParameters;
  private final @Nullable Accessor getter;
  private final @Nullable Accessor setter;

  SynthesizedMember(
      TypeSymbol container,
      Kind kind,
      String name,
      Accessibility accessibility,
      int traits,
      List<Origin> origins,
      List<TypeParameter> typeParameters,
      Supplier<Signature> signature) {
    super(container, kind, name, accessibility, traits | Trait.SYNTHESIZED.bit());
    this.signature = signature;
    this.origins = origins;
    this.typeParameters = typeParameters;
    this.getter =
        kind == Kind.PROPERTY
            ? new Accessor(this, Accessor.Kind.GET, accessibility, List.of())
            : null;
    this.setter =
        kind == Kind.PROPERTY && !origins.isEmpty()
            ? new Accessor(this, Accessor.Kind.INIT, accessibility, List.of())
            : null;
  }

  /** A local function, which overload resolution treats as a method. */
  public static Member localFunction(
      TypeSymbol container,
      String name,
      List<TypeParameter> typeParameters,
      Supplier<Signature> signature) {
    return new SynthesizedMember(
        container,
        Kind.METHOD,
        name,
        Accessibility.PRIVATE,
        Trait.STATIC.bit(),
        List.of(),
        typeParameters,
        signature);
  }

  /** The {@code Equals} by which a derived record overrides its base's. */
  public static Member baseEquals(SourceType record, NamedType base) {
    return new SynthesizedMember(
        record,
        Kind.METHOD,
        "Equals",
        Accessibility.PUBLIC,
        Trait.OVERRIDE.bit() | Trait.SEALED.bit(),
        List.of(),
        List.of(),
        () ->
            new Signature(
                record.host().resolver().core(Known.BOOL, List.of()),
                List.of(new Signature.Param("other", base))));
  }

  @Override
  protected Signature readSignature() {
    return signature.get();
  }

  @Override
  public List<Origin> origins() {
    return origins;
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
