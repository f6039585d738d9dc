package dev.ambit.symbols;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A member that is not a type: written, compiled or made by the compiler. Its signature is read
 * when it is first asked for. Those with no identifier have the names below; an operator's is
 * {@link #OPERATOR} and its symbol, such as {@code operator +} or {@code operator implicit}.
 */
public non-sealed class Member extends Symbol {
  public static final String CONSTRUCTOR = ".ctor";
  public static final String STATIC_CONSTRUCTOR = ".cctor";
  public static final String FINALIZER = ".dtor";
  public static final String INDEXER = "this[]";
  public static final String OPERATOR = "operator ";
  public static final String IMPLICIT_CONVERSION = OPERATOR + "implicit";

  private final TypeSymbol container;
  private final Kind kind;
  private final List<Origin> origins;
  private final List<TypeParameter> typeParameters;
  private final @Nullable Accessor getter;
  private final @Nullable Accessor setter;
  private final Details details;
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

  /** What is known of a member without resolving a type. */
  public record Header(Kind kind, String name, Accessibility accessibility, int traits) {}

  /** What is read only when it is asked for. Source gives its attributes and values as syntax. */
  public interface Details {
    Signature signature(Member member);

    default boolean bears(WellKnown attribute) {
      return false;
    }

    /** A {@code BigInteger}, for an integer constant. */
    default @Nullable Object constant() {
      return null;
    }

    default int priority() {
      return 0;
    }
  }

  /** A getter or setter. */
  public record Half(Accessor.Kind kind, Accessibility accessibility, List<Origin> origins) {}

  /** One with no declaration in source. */
  public Member(
      TypeSymbol container,
      Header header,
      List<TypeParameter> typeParameters,
      List<Half> halves,
      Details details) {
    this(container, header, List.of(), halves, self -> typeParameters, details);
  }

  Member(
      TypeSymbol container,
      Header header,
      List<Origin> origins,
      List<Half> halves,
      Function<Member, List<TypeParameter>> typeParameters,
      Details details) {
    super(header.name, header.accessibility, header.traits | placedIn(container, origins));
    this.container = container;
    this.kind = header.kind;
    this.origins = origins;
    this.details = details;
    this.typeParameters = typeParameters.apply(this);
    Accessor get = null;
    Accessor set = null;
    for (int i = 0; i < halves.size(); i++) {
      Half half = halves.get(i);
      Accessor accessor = new Accessor(this, half.kind, half.accessibility, half.origins);
      get = half.kind == Accessor.Kind.GET ? accessor : get;
      set = half.kind != Accessor.Kind.GET && set == null ? accessor : set;
    }
    this.getter = get;
    this.setter = set;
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
      result = details.signature(this);
      signature = result;
    }
    return result;
  }

  @Override
  public final List<Origin> origins() {
    return origins;
  }

  /** For a member of an {@code extension} block, the block's come first. */
  public final List<TypeParameter> typeParameters() {
    return typeParameters;
  }

  /** The getter that this very property or indexer declares; an override may inherit another. */
  public final @Nullable Accessor getter() {
    return getter;
  }

  /** Its own {@code set} or {@code init} accessor. */
  public final @Nullable Accessor setter() {
    return setter;
  }

  @Override
  protected final boolean bearsCompiled(WellKnown attribute) {
    return details.bears(attribute);
  }

  /** The value that a DLL gives an integer constant. */
  public final @Nullable Object compiledConstant() {
    return details.constant();
  }

  /** The {@code OverloadResolutionPriority} that a DLL gives it. */
  public final int compiledPriority() {
    return details.priority();
  }
}
