package dev.ambit.symbols;

/** The former home of {@link Synthesis#baseEquals}. */
public final class SynthesizedMember {
  private SynthesizedMember() {}

  public static Member baseEquals(SourceType record, NamedType base) {
    return Synthesis.baseEquals(record, base);
  }
}
