package dev.ambit.symbols;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A member that is not a type. Those with no identifier have the names below; an operator's is
 * {@link #OPERATOR} and its symbol, such as {@code operator +} or {@code operator implicit}.
 */
public abstract non-sealed class Member extends Symbol {
  public static final String CONSTRUCTOR = ".ctor";
  public static final String STATIC_CONSTRUCTOR = ".cctor";
  public static final String FINALIZER = ".dtor";
  public static final String INDEXER = "this[]";
  public static final String OPERATOR = "operator ";
  public static final String IMPLICIT_CONVERSION = OPERATOR + "implicit";

  private final TypeSymbol container;
  private final Kind kind;
  private volatile @Nullable Signature signature;

  /** An enum member is a {@code FIELD}, and a conversion an {@code OPERATOR}. */
  public enum Kind {
    FIELD,
    PROPERTY,
    INDEXER,
    EVENT,
    METHOD,
    CONSTRUCTOR,
    FINALIZER,
    OPERATOR
  }

  protected Member(
      TypeSymbol container, Kind kind, String name, Accessibility accessibility, int traits) {
    super(name, accessibility, traits);
    this.container = container;
    this.kind = kind;
  }

  public final Kind kind() {
    return kind;
  }

  @Override
  public final TypeSymbol container() {
    return container;
  }

  @Override
  public final Assembly assembly() {
    return container.assembly();
  }

  public final Signature signature() {
    Signature result = signature;
    if (result == null) {
      result = readSignature();
      signature = result;
    }
    return result;
  }

  protected abstract Signature readSignature();

  /** For a member of an {@code extension} block, the block's come first. */
  public List<TypeParameter> typeParameters() {
    return List.of();
  }

  /** The getter that this very property or indexer declares; an override may inherit another. */
  public @Nullable Accessor getter() {
    return null;
  }

  /** Its own {@code set} or {@code init} accessor. */
  public @Nullable Accessor setter() {
    return null;
  }
}
