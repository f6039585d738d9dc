package dev.ambit.symbols;

import dev.ambit.syntax.RefKind;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The types in a member's declaration.
 *
 * @param type the return, field, property or event type
 * @param explicitInterface the interface of an explicit implementation
 * @param receiver the type that an {@code extension} block extends
 * @param refKind how it returns: {@code ref}, or {@code IN} for {@code ref readonly}
 */
public record Signature(
    Type type,
    List<Param> parameters,
    @Nullable Type explicitInterface,
    @Nullable Type receiver,
    RefKind refKind,
    RefKind receiverRefKind) {
  public Signature(Type type, List<Param> parameters) {
    this(type, parameters, null, null, RefKind.NONE, RefKind.NONE);
  }

  public static Signature returning(Type type, RefKind refKind, List<Param> parameters) {
    return new Signature(type, parameters, null, null, refKind, RefKind.NONE);
  }

  /** One parameter. */
  public record Param(String name, Type type, RefKind refKind, boolean optional, boolean isParams) {
    public Param(String name, Type type) {
      this(name, type, RefKind.NONE, false, false);
    }
  }
}
